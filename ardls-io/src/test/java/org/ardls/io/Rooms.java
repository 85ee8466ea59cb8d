package org.ardls.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ardls.core.Ardls;
import org.ardls.core.Ranked;

/**
 * A small study whose matrices are consistent, so that every method gives the same answer, worked out by hand. The
 * criteria weigh 6:3:1, and the rooms 1:3:6 by rent, 6:3:1 by light and 2:2:1 by noise.
 */
final class Rooms {
    static final List<String> CRITERIA = List.of("Rent", "Light", "Noise");
    static final List<String> ROOMS = List.of("Attic", "Barn", "Cellar");
    static final Map<String, Double> WEIGHTS = Map.of("Rent", 0.6, "Light", 0.3, "Noise", 0.1);
    static final Map<String, Double> TOTALS = Map.of("Attic", 0.28, "Barn", 0.31, "Cellar", 0.41);
    private static final Map<String, List<Integer>> PROPORTIONS = Map.of(
            "Goal", List.of(6, 3, 1), "Rent", List.of(1, 3, 6), "Light", List.of(6, 3, 1), "Noise", List.of(2, 2, 1));
    private static final Ardls SOLVER = Ardls.builder().method("amnc").build();

    private Rooms() {}

    /** The matrix of the goal or a criterion, as lines of cells parted by bars. */
    static String matrix(String node, String corner) {
        return matrix(corner, itemsOf(node), PROPORTIONS.get(node));
    }

    static String matrix(String corner, List<String> items, List<Integer> proportions) {
        StringBuilder text = new StringBuilder(corner + "|" + String.join("|", items) + "\n");
        for (int i = 0; i < items.size(); i++) {
            text.append(items.get(i));
            for (int other : proportions) {
                text.append('|').append(ratio(proportions.get(i), other));
            }
            text.append('\n');
        }
        return text.toString();
    }

    /** The goal's matrix, and then what a function makes of each criterion. */
    static String study(UnaryOperator<String> block) {
        return matrix("Goal", "") + CRITERIA.stream().map(block).collect(Collectors.joining());
    }

    /** A text for each of the study's pairs, from a format of the node, the two items and the judgement. */
    static List<String> pairs(String format) {
        List<String> texts = new ArrayList<>();
        for (String node : List.of("Goal", "Rent", "Light", "Noise")) {
            List<Integer> sizes = PROPORTIONS.get(node);
            for (int i = 0; i < 3; i++) {
                for (int j = i + 1; j < 3; j++) {
                    texts.add(String.format(
                            format,
                            node,
                            itemsOf(node).get(i),
                            itemsOf(node).get(j),
                            ratio(sizes.get(i), sizes.get(j))));
                }
            }
        }
        return texts;
    }

    /** Reads lines of cells parted by bars, as a workbook of one sheet. Options are names and values in turn. */
    static StudyReading read(String cells, String... options) {
        return read(new Sheets().sheet("S", cells), options);
    }

    static StudyReading read(Sheets sheets, String... options) {
        return read(sheets.bytes(Sheets.Format.XLSX), options);
    }

    static StudyReading readText(String text, String... options) {
        return read(text.getBytes(UTF_8), options);
    }

    static StudyReading read(byte[] bytes, String... options) {
        ModelReader reader = ModelReader.defaults();
        for (int k = 0; k < options.length; k += 2) {
            reader = reader.withOption(options[k], options[k + 1]);
        }
        return reader.readStudy(new ByteArrayInputStream(bytes), "in");
    }

    static void assertRanks(Map<String, Double> expected, StudyReading reading) {
        List<Ranked> ranking = SOLVER.solve(reading.study()).ranking();
        assertEquals(expected.keySet(), ranking.stream().map(Ranked::name).collect(Collectors.toSet()));
        ranking.forEach(place -> assertEquals(expected.get(place.name()), place.weight(), 1e-9, place.name()));
    }

    static void assertNoted(StudyReading reading, String... told) {
        Inputs.assertMentions(Inputs.asFlags(reading.notes()), told);
    }

    private static List<String> itemsOf(String node) {
        return node.equals("Goal") ? CRITERIA : ROOMS;
    }

    private static String ratio(int a, int b) {
        return a % b == 0 ? Integer.toString(a / b) : a + "/" + b;
    }
}
