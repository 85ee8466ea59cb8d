package org.ardls.read.map;

import java.util.List;
import java.util.Map;
import org.ardls.core.message.Place;
import org.jspecify.annotations.Nullable;

/**
 * What the cells of a file are, as its owner says or as the rules propose. docs/maps.md has the format.
 *
 * @param only whether judgements that it does not name are left out
 * @param alternatives their names; empty if the rules are to tell, or if the option "alternatives" says that there are none
 * @param alternativesPlace where they stand in the map
 * @param options the texts of the options of reading that go with the file, by name
 */
public record ReadingMap(
        boolean only,
        List<String> alternatives,
        Place alternativesPlace,
        Map<String, String> options,
        List<MapEntry> entries,
        List<Correction> corrections) {
    /** The version of the format. */
    public static final int FORMAT = 1;

    /** A map that says nothing. */
    public static final ReadingMap NONE = of(false, List.of(), Map.of());

    /** The options that a map can hold. They say what the cells mean, whereas the blocks say where they are. */
    public static final List<String> OPTIONS =
            List.of("encoding", "survey", "words", "sides", "triangle", "fuzzy", "lower", "decimal");

    /** A map without blocks or corrections. */
    public static ReadingMap of(boolean only, List<String> alternatives, Map<String, String> options) {
        return new ReadingMap(only, alternatives, Place.NONE, options, List.of(), List.of());
    }

    public ReadingMap withEntries(List<MapEntry> others) {
        return new ReadingMap(only, alternatives, alternativesPlace, options, List.copyOf(others), corrections);
    }

    public ReadingMap withCorrections(List<Correction> others) {
        return new ReadingMap(only, alternatives, alternativesPlace, options, entries, List.copyOf(others));
    }

    /** The line that names the table of alternatives; null if none does. */
    public @Nullable MapEntry table() {
        for (MapEntry entry : entries) {
            if (entry.kind() == MapEntry.Kind.TABLE) {
                return entry;
            }
        }
        return null;
    }
}
