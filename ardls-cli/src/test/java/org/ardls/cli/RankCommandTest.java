package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ardls.fixtures.JsonTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RankCommandTest {
    private static final String TENDER = "../examples/tender.yaml --table ../examples/bids.csv";
    private static final String CRITERIA =
            "scores: {Price: 1, Profit: 1}\ncriteria: {Price: {better: lower}, Profit: {}}\n";

    @TempDir
    Path folder;

    @Test
    void aRankerThatCannotTakeAValueNamesItsCellAndTheOthersGoOn() throws IOException {
        String command = " - --format json --table "
                + Files.writeString(folder.resolve("t.csv"), "Name,Price,Profit\nA,5,-2\nB,4,3\n");
        Run run = Run.of(CRITERIA, "rank" + command);
        assertEquals(0, run.code(), run.err());
        assertEquals(List.of("topsis", "vikor", "promethee2"), texts(run.json().at("results"), "ranker"));
        assertEquals(List.of("saw", "wpm"), texts(run.json().at("failures"), "ranker"));
        assertTrue(
                run.err().contains("warning: line 2, cell C2: saw takes no negative value")
                        && run.err().contains("\"A\" has -2 for \"Profit\""),
                run.err());
        assertEquals(2, Run.of(CRITERIA, "rank" + command + " --ranker saw").code());
        assertEquals(
                1,
                Run.of(CRITERIA, "rank" + command + " --ranker saw --set normalization=minmax")
                        .json()
                        .at("results.0.ranking.0.score")
                        .number());
        Run solved = Run.of(CRITERIA, "solve" + command + " --partial");
        assertTrue(solved.code() == 2 && solved.err().contains("cell C2"), solved.err());
    }

    @Test
    void aSettingGoesToEachRankerThatTakesItAndOneForASingleRankerOverrules() {
        Run run = Run.of(
                "",
                "rank " + TENDER
                        + " --format json --ranker saw,wpm,topsis --set saw.normalization=minmax --set normalization=sum");
        assertEquals(List.of("minmax", "sum", "vector"), texts(run.json().at("results"), "settings.normalization"));
        assertTrue(run.err().contains("for topsis, it takes vector or minmax"), run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --ranker topsys           | no ranker named "topsys"; installed: promethee2, saw, topsis, vikor, wpm
            --set v=2                 | for vikor, it takes a number from 0 to 1
            --set normalisation=sum   | did you mean "normalization"?
            --ranker topsis --set v=1 | "v" is not among the settings
            --set minmax              | it must be a name and a value
            --must Price              | "Price" is no must
            """)
    void aWrongOptionIsRefusedWithItsCause(String options, String cause) {
        Run run = Run.of("", "rank " + TENDER + " " + options);
        assertTrue(run.code() == 2 && run.err().contains(cause) && run.out().isEmpty(), run.err());
    }

    @Test
    void aStudyWithoutAlternativesIsRefused() {
        Run run = Run.of("1,3\n1/3,1\n", "rank -");
        assertTrue(
                run.code() == 2
                        && run.err()
                                .contains("no alternatives to rank; list them, or give a table of them with --table"),
                run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "compare", "crosscheck", "explain", "panel --resamples 50", "rank"})
    void everyCommandListsTheDisqualifiedInEveryFormat(String command) throws IOException {
        String model = """
                alternatives: [North, South, West]
                facts: {North: {Insured: yes}, South: {Insured: no}, West: {Insured: yes}}
                experts:
                  Ann: {pairs: [[South, North, 2], [North, West, 3]]}
                  Bo: {pairs: [[South, North, 5], [North, West, 2]]}
                """;
        String words = command + " - --must Insured=yes --format ";
        for (String format : List.of("text", "csv")) {
            String out = Run.of(model, words + format).out();
            assertTrue(
                    out.lines().anyMatch(line -> line.contains("South") && line.contains("fails Insured=yes (no)")),
                    out);
            assertTrue(out.lines().noneMatch(line -> line.contains("South") && !line.contains("fails")), out);
        }
        JsonTree removed = Run.of(model, words + "json").json().at("disqualified.0");
        assertEquals(
                List.of("South", "Insured=yes", "no"),
                Stream.of("name", "failed.0", "values.0")
                        .map(key -> removed.at(key).text())
                        .toList());
        Path book = folder.resolve("result.xlsx");
        assertEquals(0, Run.of(model, words + "xlsx -o " + book).code());
        assertTrue(unzipped(book).contains("fails Insured=yes (no)"));
    }

    @Test
    void aBatchAndACertificateTakeMustsToo() throws IOException {
        String line =
                "{\"alternatives\": [\"A\", \"B\", \"C\"], \"pairs\": [[\"A\", \"B\", 5], [\"B\", \"C\", 3]], \"facts\": {\"A\": {\"Age\": 9}, \"B\": {\"Age\": 3}, \"C\": {\"Age\": 4}}}\n";
        assertEquals(
                0.75,
                Run.of(line, "batch - --must Age<5")
                        .json()
                        .at("ranking.0.weight")
                        .number(),
                1e-9);
        String against = " --against " + Files.writeString(folder.resolve("m.json"), line);
        String certificate = Run.of(line, "certify - --must Age<5").out();
        Run checked = Run.of(certificate, "check - --must Age<5" + against);
        assertTrue(checked.code() == 0 && checked.out().contains("fails Age<5 (9)"), checked.out() + checked.err());
        assertEquals(1, Run.of(certificate, "check -" + against).code());
    }

    @Test
    void aReportHasTheRankersAndItsWorkbookKeepsTheDisqualified() {
        String page = Run.of(
                        "",
                        "report " + TENDER + " --must Price<100000 --ranker topsis --set normalization=minmax --steps")
                .out();
        for (String part : List.of(
                "TOPSIS: ideal points",
                "Hwang and Yoon, 1981",
                "fails Price&lt;100000 (118000)",
                "--ranker topsis --set 'normalization=minmax'",
                "3 more failed")) {
            assertTrue(page.replace("&#39;", "'").contains(part), part);
        }
        Path book = folder.resolve("report.xlsx");
        assertEquals(0, Run.of("", "report " + TENDER + " -o " + book).code());
        JsonTree direct = Run.of("", "rank " + TENDER + " --format json").json();
        JsonTree again = Run.of("", "rank " + book + " --format json").json();
        assertEquals(direct.at("disqualified"), again.at("disqualified"));
        assertEquals(direct.at("results"), again.at("results"));
    }

    private static List<String> texts(JsonTree list, String key) {
        return list.list().stream().map(entry -> entry.at(key).text()).toList();
    }

    private static String unzipped(Path book) throws IOException {
        StringBuilder all = new StringBuilder();
        try (ZipFile zip = new ZipFile(book.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                all.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return all.toString();
    }
}
