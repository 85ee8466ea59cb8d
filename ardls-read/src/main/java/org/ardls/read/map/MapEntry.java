package org.ardls.read.map;

import java.util.List;
import java.util.Locale;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * One line of a map's blocks.
 *
 * @param cells null if the line only adds the criterion that {@code under} ends in
 * @param under the criteria from below the goal down; empty for the goal, and null if the rules are to find the place
 * @param person empty if it is not said
 * @param items names in place of those in the cells; empty if those stand
 * @param kind null if the cells are to tell
 * @param transposed whether a cell says how many times its column's item is worth its row's
 * @param place where the line stands in the map
 */
public record MapEntry(
        @Nullable Address cells,
        @Nullable List<String> under,
        String person,
        List<String> items,
        @Nullable Kind kind,
        boolean transposed,
        Place place) {
    /** What a proposed line has where its owner must fill something in. */
    public static final String OPEN = "?";

    /** What cells can be. */
    public enum Kind {
        MATRIX,
        SURVEY,
        PAIRS,
        PRIORITIES,
        TABLE,
        NOTHING;

        /** Its name in a map. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A line that says no more than what some cells are. */
    public static MapEntry of(@Nullable Address cells, @Nullable Kind kind) {
        return new MapEntry(cells, null, "", List.of(), kind, false, Place.NONE);
    }

    public MapEntry withUnder(@Nullable List<String> path) {
        return new MapEntry(cells, path, person, items, kind, transposed, place);
    }

    public MapEntry withPerson(String name) {
        return new MapEntry(cells, under, name, items, kind, transposed, place);
    }

    public MapEntry withItems(List<String> names) {
        return new MapEntry(cells, under, person, names, kind, transposed, place);
    }

    public MapEntry withCells(Address other) {
        return new MapEntry(other, under, person, items, kind, transposed, place);
    }

    /** A problem with this line, which names its cells. */
    public Message problem(Message cause) {
        return Message.of("bad-map", cells == null ? "" : Names.clip(cells.toString()) + ": ")
                .say(cause)
                .at(place);
    }

    public Message problem(String cause) {
        return problem(Message.of("bad-map", cause));
    }
}
