package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ardls.fixtures.JsonTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each release's examples still give its answers. Keys may be added, and columns at the end; nothing else changes. */
class ReleasedAnswersTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");
    private static final double TOLERANCE = 1e-9;

    /** A sharper proof moves its bound, which is no part of the answer. */
    private static final double BOUND_TOLERANCE = 1e-6;

    /** Numbers that depend on the clock or on a back end's path to the minimum. They need only be there. */
    private static final Set<String> EFFORT = Set.of("seconds", "iterations", "restarts");

    /** The optimizers that every build has, and which a cross-check lists first. */
    private static final Set<String> ALWAYS_INSTALLED = Set.of("newton", "hipparchus");

    /** What a file is read and solved with. Where people answered different pairs, the releases skipped the gaps. */
    private static final Map<String, String> OPTIONS = Map.of(
            "survey.csv", " --survey negative-left --gaps skip",
            "group.yaml", " --gaps skip",
            "supplier-criteria.csv", " --table " + RELEASED.resolve("suppliers.csv") + " --lower Price,Delivery");

    static List<Path> answers() throws IOException {
        try (Stream<Path> files = Files.walk(RELEASED)) {
            return files.filter(file -> RELEASED.equals(file.getParent().getParent()))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void theReleasesCertificateStillHolds() {
        Run run = Run.of("", "check " + RELEASED.resolve("committee.certificate.json"));
        assertEquals(0, run.code(), run.err());
        assertTrue(run.out().contains("Every claim holds (10)."), run.out());
    }

    @ParameterizedTest
    @MethodSource("answers")
    void theAnswerIsTheReleasesOwn(Path answer) throws IOException {
        String[] parts = answer.getFileName().toString().split("\\.", -1);
        String input = parts[0] + "." + parts[1];
        String command = parts[2];
        String format = parts[3];
        String options = command.equals("convert") ? "" : OPTIONS.getOrDefault(input, "");
        Run run = Run.of("", command + " " + RELEASED.resolve(input) + " --format " + format + options);
        assertEquals(0, run.code(), run.err());

        String released = Files.readString(answer);
        if (format.equals("json")) {
            assertKept(JsonTree.parse(released), run.json(), command);
        } else {
            assertKept(rows(released), rows(run.out()));
        }
    }

    private static void assertKept(JsonTree released, JsonTree now, String place) {
        if (released.value() instanceof Map<?, ?> members) {
            assertEquals(
                    List.copyOf(members.keySet()),
                    now.keys().stream().filter(members::containsKey).toList(),
                    "the released keys of " + place);
            members.forEach((key, value) -> assertKept((JsonTree) value, now.at(key.toString()), place + "." + key));
        } else if (released.value() instanceof List<?> elements) {
            boolean growsWithPlugins = place.matches("crosscheck\\.(results|distances)");
            int size = now.list().size();
            assertTrue(growsWithPlugins ? size >= elements.size() : size == elements.size(), "the length of " + place);
            for (int k = 0; k < elements.size(); k++) {
                assertKept((JsonTree) elements.get(k), now.list().get(k), place + "." + k);
            }
        } else if (released.value() instanceof Double number) {
            assertKept(number, assertInstanceOf(Double.class, now.value(), place), place);
        } else {
            assertEquals(released.value(), now.value(), place);
        }
    }

    private static void assertKept(List<List<String>> released, List<List<String>> now) {
        assertEquals(released.size(), now.size(), "the number of rows");
        List<String> headings = released.get(0);
        for (int row = 0; row < released.size(); row++) {
            for (int column = 0; column < headings.size(); column++) {
                String before = released.get(row).get(column);
                String after = now.get(row).get(column);
                String place = "row " + (row + 1) + "." + headings.get(column);
                if (before.matches("-?\\d+\\.\\d+([eE]-?\\d+)?|\\de-\\d+") || (row > 0 && isEffort(place))) {
                    assertKept(Double.parseDouble(before), Double.parseDouble(after), place);
                } else {
                    assertEquals(before, after, place);
                }
            }
        }
    }

    private static void assertKept(double released, double now, String place) {
        if (isEffort(place)) {
            assertTrue(now >= 0, place);
        } else {
            double tolerance = place.endsWith(".lowerBound") ? BOUND_TOLERANCE : TOLERANCE;
            assertEquals(released, now, tolerance * Math.max(1, Math.abs(released)), place);
        }
    }

    private static boolean isEffort(String place) {
        return EFFORT.contains(place.substring(place.lastIndexOf('.') + 1));
    }

    /** The rows of a table, less those of optimizers that a build may lack. */
    private static List<List<String>> rows(String csv) {
        List<List<String>> rows = CsvReader.builder().ofCsvRecord(csv).stream()
                .map(CsvRecord::getFields)
                .toList();
        boolean byOptimizer = rows.get(0).get(0).equals("optimizer");
        return rows.stream()
                .filter(row -> !byOptimizer || row.equals(rows.get(0)) || ALWAYS_INSTALLED.contains(row.get(0)))
                .toList();
    }
}
