package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ardls.fixtures.Approved;
import org.ardls.fixtures.Masks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each command as its user sees it: the exit code, standard error and standard output. The inputs are the release's
 * examples, whose numbers {@link ReleasedAnswersTest} holds; the writers' every case is approved in ardls-io.
 */
class ApprovedCommandsTest {
    private static final String FILES = "src/test/resources/released/";

    /** Standard input, for the commands that name it: a line that is solved, a tie, and a line that is refused. */
    private static final String LINES = """
            {"id": "pair", "matrix": [[1, 3], ["1/3", 1]]}
            {"id": "circle", "matrix": [[1, 0.25, 4], [4, 1, 0.25], [0.25, 4, 1]]}
            {"id": "negative", "matrix": [[1, -3], [3, 1]]}
            """;

    private static final String WILD = "1,9,1/8,5,1/6\n1/9,1,7,1/4,3\n8,1/7,1,9,1/5\n1/5,4,1/9,1,8\n6,1/3,5,1/8,1\n";

    static Stream<String[]> commands() {
        return Stream.of(
                command("solve-unique", "", "solve @case2.csv"),
                command("solve-tied", "", "solve @case3.csv --method dls --require-proof"),
                command("solve-unproved", WILD, "solve - --proof-budget 0 --require-proof"),
                command("solve-high-cr", "", "solve @case4.csv --format csv"),
                command("solve-incomplete", "", "solve @incomplete.csv --format json"),
                command("solve-scored", "", "solve @measured.yaml --synthesis ideal"),
                command("solve-rated", "", "solve ../examples/ratings.yaml --format csv"),
                command("solve-group", "", "solve @survey.csv --survey negative-left --max-cr 0.2"),
                command("solve-refused", "1,3\n3,1\n", "solve -"),
                command("compare", "", "compare @case2.csv"),
                command("crosscheck", "", "crosscheck @case2.csv"),
                command("explain", "", "explain @case4.csv"),
                command(
                        "panel",
                        "",
                        "panel ../examples/panel.csv --survey ratios --by group --resamples 200 --max-cr 0.3"),
                command(
                        "panel-csv",
                        "",
                        "panel @survey.csv --survey negative-left --by district --resamples 50 --max-cr 0.2 --format csv"),
                command("rank", "", "rank ../examples/tender.yaml --table ../examples/bids.csv"),
                command(
                        "rank-steps",
                        "",
                        "rank ../examples/tender.yaml --table ../examples/bids.csv --ranker topsis,vikor,promethee2 --steps"),
                command("report", "", "report @case3.csv --anchor ngmr"),
                command("batch", LINES, "batch - --method dls"),
                command("convert", "", "convert @incomplete.csv"),
                command("experiment", "", "experiment --sizes 4 --noise 0.3 --count 20"),
                command("plugins", "", "plugins"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void aCommand(String name, String input, String commandLine) {
        verify(name, commandLine, Run.of(input, commandLine.replace("@", FILES)));
    }

    /** A certificate's evidence follows the proof's path, so what is approved is the checker's account of it. */
    @Test
    void certifyAndCheck() {
        Run certified = Run.of("", "certify " + FILES + "case3.csv");
        assertEquals(0, certified.code(), certified.err());
        verify("check", "certify @case3.csv | ardls check -", Run.of(certified.out(), "check -"));
    }

    @Test
    void everyCommandIsApprovedOrKnownToBeTestedElsewhere() {
        Set<String> names = new TreeSet<>(Set.of("certify", "check", "serve", "completion"));
        commands().forEach(row -> names.add(row[2].split(" ", -1)[0]));
        assertEquals(new TreeSet<>(Commands.NAMES), names);
    }

    private static String[] command(String name, String input, String commandLine) {
        return new String[] {name, input, commandLine};
    }

    private void verify(String name, String commandLine, Run run) {
        String seen = "$ ardls " + commandLine.replace("@", "") + "\nexit " + run.code() + "\n" + run.err() + "--\n"
                + sameInEveryBuild(commandLine, run.out());
        Approved.verify(getClass(), name, Masks.bounds(seen.replace(FILES, "")));
    }

    /** Leaves out NLopt, which a build may lack, the jars' places, a back end's last digits, and a page's markup. */
    private static String sameInEveryBuild(String commandLine, String out) {
        String text = out.replaceAll("(?m)^  (\\S+ +)?nlopt .*\n|nlopt, ", "");
        return switch (commandLine.split(" ", -1)[0]) {
            case "plugins" -> text.replaceAll(" +\\S+(\\.jar|classes/) *", "  ").replaceAll("From +", "From  ");
            case "crosscheck" ->
                Masks.effort(text.replaceFirst("All \\d", "All #"), "\\w+")
                        .replaceAll("(?s)(Largest difference in any weight\n).*", "$1");
            case "report" ->
                text.replaceAll("(?s).*(<h1>.*?</p>).*(<p class=\"command\">.*?</p>).*", "$1\n$2\n")
                        .replaceAll("<[^>]*>", " ")
                        .replaceAll(" +", " ");
            default -> text;
        };
    }
}
