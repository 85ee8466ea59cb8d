package org.ardls.io.write;

import java.util.List;
import org.ardls.core.message.Place;
import org.ardls.core.study.Provenance;
import org.ardls.core.text.Phrases;

/** Where a study's parts were read from, in words. The text is not yet made safe for a terminal or a page. */
public final class Sources {
    private Sources() {}

    /** The cells of a place as they are typed in a formula: "Costs!B2:E5", or "B2:E5" in a file without sheets. */
    public static String cells(Place place) {
        String sheet = place.sheet().orElse("");
        String cells = place.cells().orElse("");
        if (sheet.isEmpty() || cells.isEmpty()) {
            return sheet.isEmpty() && cells.isEmpty() ? place.toString() : sheet + cells;
        }
        return (sheet.chars().allMatch(Character::isLetterOrDigit) ? sheet : "'" + sheet.replace("'", "''") + "'") + "!"
                + cells;
    }

    /** The node of a place, and whose answers they are. */
    public static String node(Place place) {
        List<String> path = place.path();
        return Phrases.path(path.size() > 1 ? path.subList(1, path.size()) : path)
                + place.person().map(name -> ", by " + name).orElse("");
    }

    /** Whether there is more to tell than where a lone matrix stood. */
    public static boolean areWorthTelling(Provenance provenance) {
        return provenance.origins().size() > 1 || !provenance.fileResults().isEmpty();
    }
}
