package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** check --against confirms a certificate only for the input and the options that it was made from. */
class CheckAgainstTest {
    /** Pooled, Ann's 8 and Bo's 1 give A twice B. So X has 2/3 × 3/4 + 1/3 × 1/7, as the rooms weigh 1:2:4 under B. */
    private static final String STUDY = """
            goal: G
            alternatives: [X, Y, Z]
            votes: {Ann: 1, Bo: 2}
            experts: {Ann: {pairs: [[A, B, 8]]}, Bo: {pairs: [[A, B, 1]]}}
            criteria:
              A: {pairs: [[X, Y, 6], [X, Z, 6], [Y, Z, 1]]}
              B: {pairs: [[Y, X, 2], [Z, X, 4], [Z, Y, 2]]}
            """;

    private static final String INCONSISTENT = STUDY.replace("[Y, Z, 1]", "[Y, Z, 2]");

    @TempDir
    Path folder;

    private Run check(String certificate, String input, String options) throws IOException {
        return Run.of(
                input, "check " + Files.writeString(folder.resolve("c.json"), certificate) + " --against -" + options);
    }

    private static String certify(String input, String options) {
        return Run.of(input, "certify -" + options).out();
    }

    private static void assertFails(Run run, String told) {
        assertEquals(1, run.code(), run.out());
        assertTrue(run.err().contains(told), run.err());
        assertEquals(
                "Not confirmed: the certificate does not cover this decision, so no ranking follows from it.\n",
                run.out());
    }

    @Test
    void itGivesTheRankingAndSaysWhichStepsWereExact() throws IOException {
        Run run = check(certify(STUDY, ""), STUDY, "");
        assertEquals(new Run(0, run.out(), ""), run);
        for (String part : List.of(
                "all 3 matrices", "1  X  0.5476", "In exact arithmetic", "In floating point", "pooling people's")) {
            assertTrue(run.out().contains(part), run.out());
        }
    }

    @Test
    void theItemsMayStandInAnotherOrder() throws IOException {
        Run run = check(certify(INCONSISTENT, ""), INCONSISTENT.replace("[X, Y, Z]", "[Z, X, Y]"), "");
        assertEquals(0, run.code(), run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [X, Z, 6]  | [X, Z, 5]      | G / A: "X" against "Z" is 6 in the certificate, but 5 from the input
            [X, Z, 6]  | [X, Z, 6.00001] | is 6 in the certificate, but 6.00001
            [X, Z, 6]  | [X, Z, null]   | is 6 in the certificate, but missing
            Bo: 2      | Bo: 1          | G: "A" against "B" is 2 in the certificate, but 2.828 from the input
            Z          | W              | the certificate compares
            Ann        | Amy            | G, by Ann: the certificate has this matrix, but
            """)
    void aChangedInputFails(String before, String after, String told) throws IOException {
        assertFails(check(certify(STUDY, ""), STUDY.replace(before, after), ""), told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --anchor amnc      | the anchor's weight of "X" is
            --lambda 2         | lambda is 1 in the certificate, but 2 under these options
            --method dls       | lambda is 1 in the certificate, but 0
            --method ev        | an operator's weights minimise nothing
            --group priorities | G: the certificate has this matrix, but
            """)
    void otherOptionsFail(String options, String told) throws IOException {
        assertFails(check(certify(INCONSISTENT, ""), INCONSISTENT, " " + options), told);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " --anchor amnc",
                " --lambda 0",
                " --lambda 2",
                " --method dls",
                " --group priorities",
                " --anchor dls --synthesis ideal"
            })
    void theSameOptionsGiveTheRankingOfSolve(String options) throws IOException {
        Run run = check(certify(INCONSISTENT, options), INCONSISTENT, options);
        assertEquals(0, run.code(), run.err());
        Run.of(INCONSISTENT, "solve -" + options)
                .out()
                .lines()
                .skip(1)
                .limit(3)
                .forEach(line -> assertTrue(run.out().contains(line), run.out()));
    }

    @Test
    void everyClaimThatTheRankingRestsOnIsNeededAndNoOther() throws IOException {
        List<String> claims = certify(INCONSISTENT, "")
                .lines()
                .filter(line -> line.startsWith("{\"path\""))
                .map(line -> line.replaceFirst(",$", ""))
                .toList();
        assertEquals(10, claims.size());
        for (String dropped : claims) {
            String rest = claims.stream()
                    .filter(claim -> !claim.equals(dropped))
                    .collect(Collectors.joining(",", "{\"format\":1,\"claims\":[", "]}"));
            Run run = check(rest, INCONSISTENT, "");
            if (dropped.contains("\"person\"")) {
                assertEquals(0, run.code(), run.err());
            } else {
                assertFails(run, "the ranking rests on this matrix, but the certificate has no claim on");
            }
        }
    }

    @Test
    void aFalseClaimFailsThoughItsNumbersAreTheInputs() throws IOException {
        assertFails(
                check(certify(STUDY, "").replaceFirst("\"lowerBound\":[^,]*", "\"lowerBound\":5"), STUDY, ""),
                "the lower bound is too high");
    }

    @Test
    void theReleasesCertificateCoversItsWorkbook() {
        String released = "src/test/resources/released/committee.";
        Run run = Run.of("", "check " + released + "certificate.json --against " + released + "xlsx");
        assertEquals(0, run.code(), run.err());
        assertTrue(run.out().contains("Birch  0.7579  0.4034"), run.out());
    }

    @Test
    void aTimeLimitThatHasPassedConfirmsNothing() throws IOException {
        String certificate = certify(STUDY, "");
        assertFails(check(certificate, STUDY, " --time-limit 1e-9"), "the check was stopped with");
        Run plain = Run.of(certificate, "check - --time-limit 1e-9");
        assertEquals(new Run(1, "Not confirmed: 0 shown, 10 not.\n", plain.err()), plain);
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        String certificate = certify(INCONSISTENT, "");
        assertEquals(Run.of(certificate, "check - --threads 1"), Run.of(certificate, "check - --threads 5"));
    }

    @Test
    void theInputIsNeededForItsOptionsAndIsNeverOverwritten() throws IOException {
        assertEquals(2, Run.of(certify(STUDY, ""), "check - --anchor ev").code());
        Path input = Files.writeString(folder.resolve("in.yaml"), STUDY);
        assertEquals(
                2,
                Run.of(certify(STUDY, ""), "check - --against " + input + " -o " + input)
                        .code());
        assertEquals(STUDY, Files.readString(input));
    }
}
