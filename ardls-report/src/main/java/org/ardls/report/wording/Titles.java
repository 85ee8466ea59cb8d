package org.ardls.report.wording;

import java.util.List;
import java.util.Locale;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.explain.MatrixReview;
import org.ardls.core.message.Place;
import org.ardls.core.text.Phrases;

/** What nodes, matrices, cells and winners are called. The text is not yet escaped for any format. */
public final class Titles {
    private Titles() {}

    /** A name in quotation marks. */
    public static String quoted(String name) {
        return "\"" + name + "\"";
    }

    /** A path without the goal, unless the goal is all of it. */
    public static String of(List<String> path) {
        return Phrases.path(path.size() > 1 ? path.subList(1, path.size()) : path);
    }

    /** The node of a place, and whose answers they are. */
    public static String of(Place place) {
        return of(place.path())
                + (place.person().isPresent() ? ", by " + place.person().get() : "");
    }

    /** One of a node's matrices: "Cost", "Cost, pooled", "Cost, by Ann" or "Cost, grades". */
    public static String of(NodeResult node, SolvedMatrix matrix) {
        return of(node.path())
                + matrix.person()
                        .map(person -> ", by " + person)
                        .orElse(
                                matrix.comparesGrades()
                                        ? ", grades"
                                        : node.group().isPresent() ? ", pooled" : "");
    }

    /** The same for a matrix that was reviewed. */
    public static String of(MatrixReview review) {
        return of(review.node(), review.matrix());
    }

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

    /** The names of those who rank first. */
    public static List<String> winnerNames(List<Ranked> ranking) {
        return ranking.stream()
                .takeWhile(place -> place.rank() == 1)
                .map(Ranked::name)
                .toList();
    }

    /** The same in words, each quoted. */
    public static String winners(List<Ranked> ranking) {
        return and(winnerNames(ranking).stream().map(Titles::quoted).toList());
    }

    /** "A, B and C"; of many, the first few. */
    public static String and(List<String> parts) {
        return parts.size() < 2 || parts.size() > 10
                ? Phrases.some(parts)
                : String.join(", ", parts.subList(0, parts.size() - 1)) + " and " + parts.get(parts.size() - 1);
    }

    /** A circular preference: "A" over "B" over "C" over "A". */
    public static String circle(List<String> names) {
        return "\"" + String.join("\" over \"", names) + "\" over " + quoted(names.get(0));
    }

    /** A text with a capital first letter. */
    public static String capitalised(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
