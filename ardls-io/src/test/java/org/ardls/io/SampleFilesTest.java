package org.ardls.io;

import static org.ardls.io.Inputs.SAMPLES;
import static org.ardls.io.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SampleFilesTest {
    /** The paper's matrix A1. */
    private static final double[][] CLEAN = {
        {1, 1.0 / 3, 1.0 / 5, 4}, {3, 1, 1.0 / 3, 8}, {5, 3, 1, 7}, {1.0 / 4, 1.0 / 8, 1.0 / 7, 1}
    };

    private static final List<String> NAMES = List.of("Price", "Qualité", "Lead time", "Service");
    private static final Set<String> UNNAMED = Set.of("no-labels.csv", "spaces.txt");
    private static final Set<String> PLAIN = Set.of(
            "clean.csv",
            "dash-diagonal.csv",
            "fraction-glyphs.csv",
            "gluc-2.ahp",
            "header-only.csv",
            "no-labels.csv",
            "row-labels-only.csv",
            "spaces.txt",
            "utf16-tabs.txt");

    private static final Map<String, List<String>> TOLD = Map.ofEntries(
            Map.entry("not-reciprocal.csv", List.of("C2", "\"1/3\"", "B3", "\"2\"", "reciprocal")),
            Map.entry("negative.csv", List.of("line 2", "E2", "\"-4\"", "positive")),
            Map.entry("word-in-cell.csv", List.of("line 4", "C4", "\"high\"", "not a number")),
            Map.entry("diagonal-not-one.csv", List.of("line 4", "D4", "\"5\"", "diagonal")),
            Map.entry("date-without-partner.csv", List.of("C2", "3-Jan", "turned a fraction into a date")),
            Map.entry("row-missing.csv", List.of("\"Service\" has a column and no row")),
            Map.entry("name-twice.csv", List.of("\"Price\" is named twice")),
            Map.entry(
                    "disconnected.csv",
                    List.of(
                            "{\"Price\", \"Service\"}",
                            "{\"Lead time\", \"Qualité\"}",
                            "\"Price\" against \"Lead time\"")),
            Map.entry("pair-contradicted.csv", List.of("line 4", "line 8")),
            Map.entry(
                    "two-matrices.xlsx",
                    List.of(
                            "\"Sheet1\", range B2:E5",
                            "\"Sheet1\", range I2:L5",
                            "--link people",
                            "--range Sheet1!B2:E5")),
            Map.entry("misspelt-name.yaml", List.of("line 8", "\"Suoth\"", "did you mean \"South\"")),
            Map.entry("tab-indent.yaml", List.of("line 4", "YAML is indented with spaces")),
            Map.entry("holds-r-code.ahp", List.of("\"Lead time\"", "R code", "\"score\" with a list of Name: value")));

    static List<Path> same() throws IOException {
        return list("same");
    }

    static List<Path> refuse() throws IOException {
        return list("refuse");
    }

    private static List<Path> list(String folder) throws IOException {
        try (Stream<Path> files = Files.list(SAMPLES.resolve(folder))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("same")
    void givesTheCleanMatrixAndNotesWhatWasInterpreted(Path file) {
        String name = file.getFileName().toString();
        Reading reading = ModelReader.defaults().read(file);
        List<String> items = reading.model().root().items();
        List<String> expected = UNNAMED.contains(name) ? List.of("1", "2", "3", "4") : NAMES;
        assertEquals(Set.copyOf(expected), Set.copyOf(items));
        ComparisonMatrix matrix = Inputs.matrix(reading);
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                assertEquals(
                        CLEAN[i][j], matrix.get(items.indexOf(expected.get(i)), items.indexOf(expected.get(j))), 1e-14);
            }
        }
        assertEquals(PLAIN.contains(name), reading.notes().isEmpty(), reading.notes()::toString);
    }

    @ParameterizedTest
    @MethodSource("refuse")
    void isRefusedWithItsCause(Path file) {
        String[] told = TOLD.get(file.getFileName().toString()).toArray(new String[0]);
        InputException refusal = assertRefused(() -> ModelReader.defaults().read(file), told);
        assertEquals(1, refusal.problems().size());
        Inputs.assertMentions(refusal.problems().get(0), file + ": ");
    }

    @Test
    void aRangePicksOneOfTwoMatricesWithOrWithoutItsNames() {
        Path file = SAMPLES.resolve("refuse/two-matrices.xlsx");
        for (String range : List.of("I2:L5", "h1:l5", "Sheet1!$I$2:$L$5", "H:L", "G1:Z30")) {
            Inputs.assertReads(ModelReader.defaults().withRange(range).read(file), NAMES, 2, 5, 7, 3, 8, 4);
        }
    }

    @Test
    void whatIsNoFileIsRefusedByName() {
        assertRefused(() -> ModelReader.defaults().read(SAMPLES.resolve("absent.csv")), "absent.csv", "no such file");
        assertRefused(() -> ModelReader.defaults().read(SAMPLES), "is a folder");
        assertRefused("", "in: is empty");
        assertRefused("\uFEFF \r\n", "in: is empty");
        assertRefused("%PDF-1.7", "neither text nor");
        assertRefused(() -> ModelReader.defaults().withRange("B2"), "\"range\" \"B2\"", "B2:E5");
    }
}
