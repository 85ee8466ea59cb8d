package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.ardls.fixtures.JsonTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PanelCommandTest {
    private static final String PANEL = " ../examples/panel.csv --survey ratios";

    @TempDir
    Path folder;

    private static JsonTree json(String command) {
        Run run = Run.of("", command + " --format json");
        assertEquals(0, run.code(), run.err());
        return JsonTree.parse(run.out());
    }

    @Test
    void theJsonHasTheRankingOfSolveWithIntervalsPeopleAndSegments() {
        String options = PANEL + " --max-cr 0.2 --exclude person";
        JsonTree panel = json("panel" + options + " --by group --by experience --resamples 99");
        JsonTree solve = json("solve" + options);
        for (String key : List.of(
                "ranking.0.name",
                "ranking.0.weight",
                "ranking.2.rank",
                "nodes.1.path",
                "nodes.1.items",
                "nodes.1.weights")) {
            assertEquals(solve.at(key), panel.at(key), key);
        }
        assertTrue(panel.at("ranking.0.low").number()
                < panel.at("ranking.0.weight").number());
        assertTrue(panel.at("nodes.1.high.0").number()
                > panel.at("nodes.1.weights.0").number());
        assertEquals(
                1,
                panel.at("ranking").list().stream()
                        .mapToDouble(place -> place.at("first").number())
                        .sum(),
                1e-12);
        assertEquals("Agency", panel.at("people.0.attributes.group").text());
        assertEquals(
                solve.at("nodes.0.excluded").list().stream()
                        .map(person -> person.at("name").text())
                        .toList(),
                panel.at("people").list().stream()
                        .filter(person -> person.at("matrices.0.counted").text().equals("false"))
                        .map(person -> person.at("name").text())
                        .toList());
        assertEquals(
                List.of("Agency", "Farmers", "Residents", "Junior", "Senior"),
                panel.at("segments").list().stream()
                        .map(segment -> segment.at("value").text())
                        .toList());
        assertEquals("experience", panel.at("differences.1.by").text());
        assertEquals(0.01, panel.at("differences.0.p").number(), "no shuffle of 99 differs as much");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            panel ../examples/fintech.yaml | no people's answers count in this study
            report ../examples/fintech.yaml --by team | no people's answers count in this study
            panel ../examples/group.yaml --by team | the people have no attribute "team", nor any other
            panel ../examples/panel.csv --survey ratios --by Timestamp | use one of "group", "experience"
            panel ../examples/group.yaml --resamples 5 | --resamples is "5"; it must be a whole number from 20
            solve ../examples/group.yaml --exclude all | one of matrix, person
            """)
    void badInputIsRefused(String command, String words) {
        Run run = Run.of("", command);
        assertEquals(2, run.code());
        assertTrue(run.err().contains(words), run.err());
    }

    /** Each person answers one pair. All together cancel out, which is proved at once, but some of them make a cycle. */
    @Test
    void requiringAProofCoversTheResamples() {
        String model = "alternatives: [A, B, C]\nexperts:\n"
                + IntStream.range(0, 6)
                        .mapToObj(k -> "  P" + k + ": {pairs: "
                                + List.of(
                                                "[[A, B, 9]]",
                                                "[[B, C, 9]]",
                                                "[[C, A, 9]]",
                                                "[[B, A, 9]]",
                                                "[[C, B, 9]]",
                                                "[[A, C, 9]]")
                                        .get(k)
                                + "}\n")
                        .collect(Collectors.joining());
        Run run = Run.of(model, "panel - --proof-budget 0 --resamples 200 --require-proof");
        assertEquals(1, run.code(), run.err());
        assertTrue(run.err().contains("not every matrix that was pooled anew"), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "docx", "tex", "md", "xlsx"})
    void aReportHoldsOnlyTheAttributesThatAreAskedFor(String ending) throws IOException {
        String plain = report(ending, "");
        assertFalse(plain.contains("Farmers") || plain.contains("Senior"));
        assertTrue(plain.contains("resamples of the 18 people")
                && plain.contains("Hesterberg, T. C.")
                && plain.contains("CR at each node"));
        assertFalse(plain.contains("trials"), "the intervals take the place of the simulation");
        String parted = report(ending, " --by GROUP");
        assertTrue(parted.contains("Farmers") && parted.contains("permutation test with 50 shuffles"));
        assertFalse(parted.contains("Senior"));
    }

    /** The text of a report, or of all the files in it. */
    private String report(String ending, String options) throws IOException {
        Path file = folder.resolve("report." + ending);
        Run run = Run.of("", "report" + PANEL + " --resamples 50 -o " + file + options);
        assertEquals(0, run.code(), run.err());
        StringBuilder text = new StringBuilder();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            while (zip.getNextEntry() != null) {
                text.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return text.isEmpty() ? Files.readString(file) : text.toString();
    }
}
