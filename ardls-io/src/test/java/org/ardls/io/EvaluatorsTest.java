package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.ardls.core.Decision;
import org.ardls.core.study.Study;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Several people's marks in one table. Ana marks X 9 and Y 3 for Plan, and Ben 5 and 7; both give 4 and 6 for Team. */
class EvaluatorsTest {
    private static final String MARKS =
            "pairs: [[Plan, Team, 1]]\nscale: {worst: 0, best: 10}\ncriteria: [Plan, Team]\n";
    private static final String ANA = "Name|Plan|Team\nX|9|4\nY|3|6";
    private static final String BEN = "Name|Team|Plan\ny|6|7\nX|4|5";

    @TempDir
    Path folder;

    private StudyReading read(String model, Sheets table) {
        return Tables.read(ModelReader.defaults(), model, table.bytes(Sheets.Format.XLSX), folder);
    }

    private static void assertScores(double x, double y, Study study) {
        Decision decision = Cases.solver().build().solve(study);
        assertEquals(x, decision.score("X").orElseThrow(), 1e-9);
        assertEquals(y, decision.score("Y").orElseThrow(), 1e-9);
    }

    private static void assertBothCount(StudyReading reading) {
        assertEquals(List.of("Ana", "Ben"), List.copyOf(reading.study().people()));
        assertScores((0.7 + 0.4) / 2, (0.5 + 0.6) / 2, reading.study());
        Inputs.assertMentions(Inputs.asFlags(reading.notes()), "2 evaluators");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name|Judge|Plan|Team / X|Ana|9|4 / |Ben|5|4 / Y|Ana|3|6 / |Ben|7|6",
                "Evaluator|Name|Plan|Team / Ana|X|9|4 / |Y|3|6 / |Total|12|10 / Ben|X|5|4 / |Y|7|6 / |Total|12|10",
                "Name|Rater|Plan|Team / X|Ana|9|4 / X|Ben|5|4 / X|Mean|7|4 / Y|Ana|3|6 / Y|Ben|7|6 / Y|Mean|5|6",
                "Evaluator|Name|Plan|Team / Ana|X|9|4 / ana|Y|3|6 / Ben|x|5|4 / Ben|Y|7|6 / Total||24|20",
                "Name|Plan - Ana|Plan - Ben|Team - Ana|Team - Ben / X|9|5|4|4 / Y|3|7|6|6",
                "Name|Ana: Plan|Ana: Team|Ben: Plan|Ben: Team / X|9|4|5|4 / Y|3|6|7|6",
                "Name|Plan (Ana)|Plan (Ben)|Plan (Mean)|Team (Ana)|Team (Ben)|Team / X|9|5|7|4|4|4 / Y|3|7|5|6|6|6",
                "|Ana||Ben| / Name|Plan|Team|Plan|Team / X|9|4|5|4 / Y|3|6|7|6",
                "Name|Plan||Team| / |Ana|Ben|Ana|Ben / X|9|5|4|4 / Y|3|7|6|6",
                "|X|Y / Plan (Ana)|9|3 / Plan (Ben)|5|7 / Team (Ana)|4|6 / Team (Ben)|4|6"
            })
    void eachLayoutGivesTheSameGroup(String cells) {
        assertBothCount(read(MARKS, Tables.of(cells)));
    }

    @Test
    void sheetsThatAreNoEvaluatorsAreNamedAndPassedOver() {
        StudyReading reading = read(
                MARKS,
                new Sheets()
                        .sheet("Form", "Name|Plan|Team\nX\nY")
                        .sheet("Average", "Name|Plan|Team\nX|7|4\nY|5|6")
                        .sheet("Ana", ANA)
                        .sheet("Ben", BEN)
                        .sheet("Lot 2", "Name|Plan|Team\nU|1|1\nV|2|2"));
        assertBothCount(reading);
        Inputs.assertMentions(
                Inputs.asFlags(reading.notes()),
                "\"Form\" was ignored",
                "\"Average\" was ignored",
                "\"Lot 2\" was ignored");
    }

    @Test
    void sheetsMayShareTheCriteriaOut() {
        Study study = read(MARKS, new Sheets().sheet("A", "Name|Plan\nX|9\nY|3").sheet("B", "Name|Team\nY|6\nX|4"))
                .study();
        assertTrue(study.people().isEmpty());
        assertScores(0.65, 0.45, study);
    }

    @Test
    void theModelsVotesHoldForTheTablesPeople() {
        Sheets table = new Sheets().sheet("Ana", ANA).sheet("Ben", BEN);
        assertScores(
                (0.8 + 0.4) / 2,
                (0.4 + 0.6) / 2,
                read(MARKS + "votes: {Ana: 3, Ben: 1}", table).study());
        Inputs.assertRefused(() -> read(MARKS + "votes: {Ana: 3, Benn: 1}", table), "\"Ben\" has no vote");
        Inputs.assertRefused(() -> read(MARKS + "votes: {Ana: 3, Ben: 1, Cy: 1}", table), "\"Cy\" has a vote");
    }

    @Test
    void aMissingMarkIsRefusedOrElseLeftOutOfTheMean() {
        Sheets table = new Sheets().sheet("Ana", ANA).sheet("Ben", "Name|Plan|Team\nX|5|4");
        Inputs.assertRefused(() -> read(MARKS, table), "\"Y\" has no value for \"Plan\" from \"Ben\"", "--partial");
        Study study = Tables.read(
                        ModelReader.defaults().allowingUnfinished(), MARKS, table.bytes(Sheets.Format.ODS), folder)
                .study();
        assertEquals(
                (0.3 + 0.6) / 2,
                Cases.solver().partial(true).build().solve(study).score("Y").orElseThrow(),
                1e-9);
    }

    @Test
    void aMeasuredValueThatEverySheetRepeatsIsNobodys() {
        String model =
                "pairs: [[Plan, Team, 1]]\ncriteria: {Plan: {scale: {worst: 0, best: 10}}, Team: {better: lower}}";
        Study study =
                read(model, new Sheets().sheet("Ana", ANA).sheet("Ben", BEN)).study();
        assertTrue(study.root().children().get(1).answers().orElseThrow().lowerIsBetter());
        assertScores((0.7 + 1) / 2, (0.5 + 4 / 6.0) / 2, study);
    }

    @Test
    void aNameOrAUnitThatDiffersBetweenSheetsIsRefused() {
        ModelReader partial = ModelReader.defaults().allowingUnfinished();
        byte[] misspelt = new Sheets()
                .sheet("Ana", ANA)
                .sheet("Ben", "Name|Plan|Team\nX Ltd|5|4\nY Ltd|7|6")
                .bytes(Sheets.Format.XLSX);
        Inputs.assertRefused(
                () -> Tables.read(partial, MARKS, misspelt, folder), "\"X Ltd\" may be another spelling of \"X\"");
        Sheets units = new Sheets()
                .sheet("Ana", ANA.replace("Plan", "Plan (0-10)"))
                .sheet("Ben", BEN.replace("Plan", "Plan (0-5)"));
        Inputs.assertRefused(() -> read(MARKS, units), "this heading has \"0-5\"");
    }

    @Test
    void aCopiedValueThatDiffersIsNamed() {
        Sheets table = Tables.of("Judge|Name|Plan|Team / Ana|X|9|900 / Ana|Y|3|1000 / Ben|X|5|900 / Ben|Y|7|100");
        Inputs.assertMentions(
                Inputs.asFlags(read("pairs: [[Plan, Team, 1]]", table).notes()), "1000 (Ana), 100 (Ben)");
    }

    @ParameterizedTest
    @CsvSource({"EUR, USD", "2023, 2024", "kg, lb", "Net, Gross"})
    void twoKindsOfOneMeasureAreNoPeople(String one, String other) {
        Sheets table = Tables.of("Name|Plan (" + one + ")|Plan (" + other + ")|Team / X|9|5|4 / Y|3|7|6");
        Inputs.assertRefused(() -> read("pairs: [[Plan, Team, 1]]", table), "has a second column");
    }
}
