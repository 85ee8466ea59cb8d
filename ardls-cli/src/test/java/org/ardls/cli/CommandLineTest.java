package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ardls.fixtures.JsonTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands, their options and their exit codes. */
class CommandLineTest {
    private static final String CASE_2 = ",A,B,C\nA,1,1/4,1/2\nB,4,1,3\nC,2,1/3,1\n";
    private static final String STILL_TIED = "1,5,5,5\n1/5,1,1/9,9\n1/5,9,1,1/9\n1/5,1/9,9,1\n";

    @Test
    void textOpensOnTheRankingAndSaysAJudgementBack() {
        Run run = Run.of("", "solve ../examples/fintech.yaml");
        assertEquals(0, run.code());
        assertEquals(
                List.of(
                        "1 Robo-advisory 0.3455 █",
                        "2 Fraud detection 0.2540 █",
                        "3 Digital payments 0.2376 █",
                        "4 P2P lending 0.1628 █"),
                run.out()
                        .lines()
                        .skip(1)
                        .limit(4)
                        .map(line -> line.strip().replaceAll("([ █])\\1+", "$1"))
                        .toList());
        assertTrue(run.out().contains("\"Robo-advisory\" is 8 times as important as \"Fraud detection\"."));
        assertTrue(run.err().startsWith("warning: Select a FinTech project: CR is"), run.err());
    }

    @Test
    void jsonHasTheDocumentedKeysAndValues() {
        JsonTree result = Run.of(CASE_2, "solve - --format json").json();
        assertEquals(
                Set.of(
                        "format",
                        "method",
                        "anchor",
                        "optimizer",
                        "ranking",
                        "nodes",
                        "warnings",
                        "sources",
                        "fileResults"),
                result.keys());
        assertEquals("B", result.at("ranking.0.name").text());
        JsonTree node = result.at("nodes.0");
        double[] weights = {0.1485, 0.622, 0.2295};
        for (String key : List.of("weights", "proof.minima.0", "dls.minima.0")) {
            assertArrayEquals(weights, node.at(key).numbers(), 5e-5, key);
        }
        assertArrayEquals(
                new double[] {0.1365, 0.625, 0.2385}, node.at("anchorWeights").numbers(), 5e-5);
        String[] keys =
                "anchorDse anchorRmsv lambda objective dse penalty rmsv consistency.lambdaMax consistency.ci consistency.cr proof.lowerBound dls.dse"
                        .split(" ", -1);
        double[] values = {0.5514, 0.2475, 1, 0.3494, 0.3491, 0.0002, 0.197, 3.0183, 0.0091, 0.0158, 0.3494, 0.3491};
        for (int k = 0; k < keys.length; k++) {
            assertEquals(values[k], node.at(keys[k]).number(), 5e-5, keys[k]);
        }
        assertEquals(129.8, node.at("dls.curvature.min").number(), 0.05);
        assertEquals("unique", node.at("proof.status").text());
    }

    @Test
    void keysThatDoNotApplyAreLeftOut() {
        JsonTree result = Run.of(CASE_2, "solve - --format json --method LLS").json();
        assertEquals("ngmr", result.at("method").text());
        assertEquals(
                Set.of("format", "method", "ranking", "nodes", "warnings", "sources", "fileResults"), result.keys());
        assertEquals(
                Set.of("path", "items", "weights", "dse", "rmsv", "consistency"),
                result.at("nodes.0").keys());
    }

    @Test
    void givenWeightsCanBeTheAnchor() {
        JsonTree node = Run.of(CASE_2, "solve - --format json --anchor 5,3,2 --lambda 1e12")
                .json()
                .at("nodes.0");
        assertArrayEquals(new double[] {0.5, 0.3, 0.2}, node.at("weights").numbers(), 1e-8);
    }

    @Test
    void compareGivesEachMethodAndItsRefinement() {
        List<JsonTree> results =
                Run.of(CASE_2, "compare - --format json").json().at("results").list();
        assertEquals(18, results.size());
        assertEquals("nrs", results.get(0).at("method").text());
        assertEquals("nrs", results.get(1).at("anchor").text());
        assertArrayEquals(
                new double[] {0.1484, 0.6219, 0.2296},
                results.get(1).at("nodes.0.weights").numbers(),
                5e-5);
        assertEquals("dls", results.get(17).at("anchor").text());
        assertEquals(
                1 + 18 * 3,
                Run.of(CASE_2, "compare - --format csv").out().lines().count());
        assertTrue(Run.of("", "compare ../examples/fintech.yaml")
                .out()
                .matches("(?s).*ardls\\(ev\\) +0.2376 \\(3\\) +0.3455 \\(1\\).*"));
    }

    @Test
    void crosscheckExitsOneUnderAToleranceThatCannotBeMet() {
        Run agreed = Run.of("", "crosscheck ../examples/fintech.yaml --format json");
        assertEquals(0, agreed.code());
        assertEquals("true", agreed.json().at("agree").text());
        assertTrue(agreed.json().at("results.0.nodes.0.run.iterations").number() > 0);
        for (String format : List.of("text", "csv")) {
            Run strict = Run.of("", "crosscheck ../examples/fintech.yaml --tolerance 0 --format " + format);
            assertEquals(1, strict.code());
            assertTrue(strict.out().contains("hipparchus") && strict.err().contains("differ by"));
        }
    }

    @ParameterizedTest
    @CsvSource({"'', 0", "' --lambda paper', 1", "' --method dls', 1", "' --method ev', 1", "' --proof-budget 0', 1"})
    void requireProofFailsOnAnythingButAProvedUniqueAnswer(String options, int code) {
        Run run = Run.of(STILL_TIED, "solve - --format json --require-proof" + options);
        assertEquals(code, run.code(), run.err());
        assertEquals(4, run.json().at("ranking").list().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve - --method evv | no operator named \"evv\"; installed: amnc, cosmax, ev,",
                "solve - --optimizer newtn | no optimizer named \"newtn\"; installed: hipparchus, newton,",
                "solve - --anchor 0.5,0.5 | standard input: Goal: the anchor has 2 weights, but the matrix has 3 items",
                "solve - --anchor 1,0,1 | --anchor: weight 2 of the anchor is 0.0",
                "solve - --anchor 1,x,1 | --anchor is \"1,x,1\"",
                "solve - --lambda -1 | --lambda: lambda is -1.0",
                "solve - --lambda NaN | it must be auto, paper, estimate, or a number",
                "solve - --alpha 1,2 | --alpha is \"1,2\"; it must be a number",
                "solve - --random-index saaty | it must be saaty-1980, saaty-2005,",
                "solve - --format xml | --format is \"xml\"; it must be one of text, json, csv",
                "solve - --encoding utf-9 | --encoding is \"utf-9\"",
                "solve - --plugins nowhere.jar | there is no plug-in jar or folder at nowhere.jar",
                "solve - --lamda 1 | did you mean --lambda",
                "solve absent.csv | absent.csv",
                "solve | FILE",
                "slove - | solve",
                "batch - --threads 0 | --threads is \"0\"",
                "batch absent.jsonl | absent.jsonl: there is no such file",
                "crosscheck - --method ev | uses no optimizer",
            })
    void badUsageExitsTwoAndSaysWhy(String commandLine, String message) {
        Run run = Run.of(CASE_2, commandLine);
        assertEquals(2, run.code());
        assertEquals("", run.out());
        assertTrue(run.err().startsWith("error: ") && run.err().contains(message), run.err());
        assertFalse(run.err().contains("Exception"));
    }

    @Test
    void helpListsEveryOptionOfEveryCommand() {
        for (String name : Commands.NAMES) {
            Command command = Commands.named(name);
            assertTrue(Run.of("", "--help").out().contains(name));
            String help = Run.of("", name + " --help").out();
            assertTrue(command.options().stream().allMatch(option -> help.contains(option.flag())), help);
        }
        assertEquals(2, Run.of("", "").code());
        assertTrue(Run.of("", "--version").out().matches("ardls \\d+\\.\\d+\\.\\d+\n"));
        assertTrue(Run.of("", "completion").out().contains("--require-proof"));
    }

    @Test
    void theLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        for (String format : List.of("text", "json", "csv")) {
            String commandLine = "solve - --method PIGM --synthesis IDEAL --random-index 0.5 --format " + format;
            Run expected = Run.of(CASE_2, commandLine);
            assertEquals(0, expected.code());
            try {
                for (String tag : List.of("tr-TR", "ar-EG")) {
                    Locale.setDefault(Locale.forLanguageTag(tag));
                    assertEquals(expected, Run.of(CASE_2, commandLine));
                }
            } finally {
                Locale.setDefault(before);
            }
        }
    }
}
