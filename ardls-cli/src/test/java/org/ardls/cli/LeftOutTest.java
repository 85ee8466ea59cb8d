package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whoever is left out is named in every output, with the reason and their CR; and a provisional ranking is not "proved". */
class LeftOutTest {
    /** With t³ = a13 / (a12 a23), λmax is 1 + t + 1/t. So Bo's CR is 1.9397 (t = 4), and Cy's 0.0462 (t³ = 1/2). */
    private static final String STUDY = """
            goal: G
            alternatives: [X, Y]
            votes: {Ann: 1, Bo: 1, Cy: 0}
            experts:
              Ann: {pairs: [[A, B, 2], [A, C, 4], [B, C, 2]]}
              Bo: {pairs: [[B, A, 4], [A, C, 4], [C, B, 4]]}
              Cy: {pairs: [[A, B, 2], [A, C, 2], [B, C, 2]]}
            criteria:
              A: {pairs: [[X, Y, 2]]}
              B: {pairs: [[X, Y, 3]]}
              C: {pairs: [[Y, X, 5]]}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve               | Bo: CR 1.9397 is above 0.2 | Cy: their vote is 0; CR 0.0462
            explain             | Bo: CR 1.9397 is above 0.2 | Cy: their vote is 0; CR 0.0462
            compare             | Bo: CR 1.9397 is above 0.2 | Cy: their vote is 0; CR 0.0462
            report              | Bo: CR 1.9397 is above 0.2 | Cy: their vote is 0; CR 0.0462
            solve --format csv  | G,Bo,,1.939\\d+,+left out,CR | G,Cy,,0.0462\\d+,+left out,their vote is 0
            compare --format csv | G,Bo,,1.939\\d+,+left out,CR | G,Cy,,0.0462\\d+,+left out,their vote is 0
            explain --format csv | Bo,CR 1.9397 is above 0.2,,1.939       | Cy,their vote is 0,,0.0462
            solve --format json | is above 0.2",\\s*"cr": 1.939 | their vote is 0",\\s*"cr": 0.0462
            """)
    void theOutputNamesThem(String command, String bo, String cy) {
        Run run = Run.of(STUDY, command + " - --max-cr 0.2");
        assertEquals(0, run.code(), run.err());
        assertTrue(Pattern.compile(bo).matcher(run.out()).find(), run.out());
        assertTrue(Pattern.compile(cy).matcher(run.out()).find(), run.out());
    }

    @Test
    void aVoteOf0IsNoPerson() {
        String text = Run.of(STUDY, "solve -").out();
        assertTrue(text.contains("2 people; their judgements are pooled."), text);
        assertEquals(
                2,
                Run.of(STUDY, "solve - --format json")
                        .json()
                        .at("nodes.0.experts")
                        .list()
                        .size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "explain", "report", "solve --format csv"})
    void theyAreNamedEvenWhereNobodyIsLeft(String command) {
        Run run = Run.of(STUDY.replace("Ann: 1", "Ann: 0"), command + " - --max-cr 0.2 --partial");
        assertEquals(0, run.code(), run.err());
        assertTrue(run.out().contains("CR 1.9397 is above 0.2"), run.out());
    }

    @Test
    void provedSaysWhatIsProvedAndNeverStandsBesideAProvisionalRanking() {
        String finished = Run.of(STUDY, "solve -").out();
        assertTrue(finished.contains("The weights of each matrix are proved unique"), finished);
        assertTrue(finished.contains("The proof does not cover"), finished);
        String unfinished = STUDY.replace("[Y, X, 5]", "[Y, X, null]");
        String text = Run.of(unfinished, "solve - --partial").out();
        assertFalse(text.substring(0, text.indexOf("\nG\n")).contains("proved"), text);
        String page = Run.of(unfinished, "report - --partial").out();
        assertFalse(page.substring(0, page.indexOf("</header>")).contains("proved"));
    }
}
