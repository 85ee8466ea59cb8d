package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.study.FileResult;
import org.ardls.core.study.Provenance;
import org.ardls.core.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of a file's own weights and totals is no more than the numbers show. */
class FileResultsTest {
    /** Under amnc these weigh 0.6333, 0.2605 and 0.1062. */
    private static final String GOAL = "|Rent|Light|Noise%s\nRent|1|3|5%s\nLight|1/3|1|3%s\nNoise|1/5|1/3|1%s\n";

    private static final String LEAVES =
            Rooms.CRITERIA.stream().map(name -> "\n" + Rooms.matrix(name, name)).collect(Collectors.joining());

    private static Study read(String cells) {
        byte[] bytes = new Sheets().sheet("S", cells).bytes(Sheets.Format.XLSX);
        return ModelReader.defaults()
                .readStudy(new ByteArrayInputStream(bytes), "in")
                .study();
    }

    /** The verdicts on the goal's matrix with these columns beside it, each a heading and three numbers. */
    private static String verdicts(String... columns) {
        Object[] beside = IntStream.range(0, 4)
                .mapToObj(row -> Arrays.stream(columns)
                        .map(column -> "|" + column.split(",", -1)[row])
                        .collect(Collectors.joining("", "|", "")))
                .toArray();
        return read(String.format(GOAL, beside)).provenance().fileResults().stream()
                .map(FileResult::verdict)
                .collect(Collectors.joining("\n"));
    }

    private static String onTotals(String... totals) {
        String cells = String.format(GOAL, "", "", "", "")
                + LEAVES
                + String.format("\n\nResult\nAttic|%s\nBarn|%s\nCellar|%s", (Object[]) totals);
        return read(cells).provenance().fileResults().get(0).verdict();
    }

    @ParameterizedTest
    @CsvSource({"ardls, match ardls", "dls, match dls"})
    void ourOwnWeightsAndTotalsMatch(String method, String verdict) {
        Decision ours =
                Ardls.builder().method(method).build().solve(read(String.format(GOAL, "", "", "", "") + LEAVES));
        Inputs.assertMentions(
                verdicts("Weight,"
                        + Arrays.stream(ours.node().weights().toArray())
                                .mapToObj(Double::toString)
                                .collect(Collectors.joining(","))),
                verdict);
        Inputs.assertMentions(
                onTotals(Rooms.ROOMS.stream()
                        .map(name -> Double.toString(ours.ranked(name).weight()))
                        .toArray(String[]::new)),
                verdict);
    }

    @Test
    void roundingIsBlamedOnlyWhereItGivesTheSameDigits() {
        // Shares of the columns at two places: (0.65 + 0.69 + 0.56) / 3, (0.22 + 0.23 + 0.33) / 3, (0.13 + 0.08 + 0.11)
        // / 3.
        Inputs.assertMentions(
                verdicts("Weight,0.63333,0.26,0.10667"), "of amnc, as rounding along the way could explain");
        Inputs.assertMentions(verdicts("Weight,0.63111,0.26222,0.10667"), "match no method");
        // With the criteria at 0.63, 0.26 and 0.11, Attic has 0.063 + 0.156 + 0.044.
        Inputs.assertMentions(
                onTotals("~0.2630", "~0.3110", "~0.4260"), "of amnc, as rounding along the way could explain");
        Inputs.assertMentions(onTotals("0.2655", "0.3085", "0.4261"), "match no method");
    }

    @Test
    void twoMethodsInOneFileAreNotRounding() {
        // The goal by row sums, 9 : 4.333 : 1.533, and Rent's matrix, which is the goal's under other names, by amnc.
        String rent =
                "\nRent|Attic|Barn|Cellar||Weight\nAttic|1|3|5||0.6333\nBarn|1/3|1|3||0.2605\nCellar|1/5|1/3|1||0.1062\n";
        String cells = String.format(GOAL, "||Weight", "||0.6054", "||0.2915", "||0.1031") + rent
                + LEAVES.substring(LEAVES.indexOf("\nLight|Attic"))
                + "\n\nResult\nAttic|0.5995\nBarn|0.2864\nCellar|0.1141";
        Inputs.assertMentions(
                read(cells).provenance().fileResults().get(0).verdict(), "match no method", "different methods");
    }

    @Test
    void weightsThatDoNotSumTo1AreTold() {
        Inputs.assertMentions(verdicts("Weight,0.475,0.1954,0.0796"), "match amnc; they sum to 0.75 and not to 1");
    }

    @Test
    void aWorkingColumnIsNotTheWeights() {
        assertEquals("", verdicts("Total,9,4.3333,1.5333", "Weighted sum vector,1.9456,0.7901,0.3197"));
        assertEquals("", verdicts("Priority,0.6522,0.2174,0.1304"));
        Inputs.assertMentions(
                verdicts("Total,1.9,0.7815,0.3185", "Mean,0.6333,0.2605,0.1062"), "in G2:G4", "match amnc");
        Inputs.assertMentions(
                verdicts("Step,0.6333,0.2605,0.1062", "Weight,0.5,0.3,0.2"), "in G2:G4", "match no method");
    }

    @Test
    void anEditDropsWhatNoLongerHolds() {
        Study study = read(Rooms.study(name -> "\n" + Rooms.matrix(name, name))
                + "\n\nResult\nAttic|0.28\nBarn|0.31\nCellar|0.41");
        assertEquals(1, study.toBuilder().build().provenance().fileResults().size());
        Study.Builder edited = study.toBuilder();
        edited.goal().judge("Light", "Rent", 9);
        Provenance after = edited.build().provenance();
        assertEquals(List.of(), after.fileResults());
        assertEquals(
                Rooms.CRITERIA,
                after.origins().stream()
                        .map(origin -> origin.place().path().get(1))
                        .toList());
    }
}
