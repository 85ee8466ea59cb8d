package org.ardls.io;

import static org.ardls.io.Inputs.assertRefused;
import static org.ardls.io.Rooms.CRITERIA;
import static org.ardls.io.Rooms.ROOMS;
import static org.ardls.io.Rooms.TOTALS;
import static org.ardls.io.Rooms.WEIGHTS;
import static org.ardls.io.Rooms.assertNoted;
import static org.ardls.io.Rooms.assertRanks;
import static org.ardls.io.Rooms.matrix;
import static org.ardls.io.Rooms.read;
import static org.ardls.io.Rooms.readText;
import static org.ardls.io.Rooms.study;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.core.Cancellation;
import org.ardls.core.message.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Layouts that the files in readings/ do not show, or show in one form only. */
class LayoutKindsTest {
    private static final String SIDES =
            "who,first,second,pick,value\nAnn,Rent,Light,one,2\nAnn,Noise,Rent,two,6\nAnn,Light,Noise,one,3\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                SIDES,
                "id,Rent vs Light,Rent vs Light,Noise vs Rent,Noise vs Rent,Light vs Noise,Light vs Noise\n1,one,2,two,6,one,3\n"
            })
    void unknownWordsForTheSidesAreAskedFor(String text) {
        assertRefused(() -> readText(text), "--sides one,two");
        assertRanks(WEIGHTS, readText(text, "sides", "one,two"));
        assertRanks(WEIGHTS, readText(text, "map", "sides: [one, two]"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|Expert 1|||Expert 2\n|Rent|Light|Noise|Rent|Light|Noise\nRent|1|2|4|1|2|9\nLight|1/2|1|2|1/2|1|9/2\nNoise|1/4|1/2|1|1/9|2/9|1",
                "|Expert 1||||Expert 2\nRent|1|2|4||1|2|9\nLight|1/2|1|2||1/2|1|9/2\nNoise|1/4|1/2|1||1/9|2/9|1"
            })
    void matricesSideBySideShareOneColumnOfNames(String cells) {
        assertRanks(WEIGHTS, read(cells));
    }

    @Test
    void aSpaceMayPartTheNamesOfAHeadingOnceTheCodingIsGiven() {
        assertRanks(
                Map.of("Fare", 0.6, "Travel time", 0.3, "Seat", 0.1),
                readText("Time stamp,Fare Travel time,Fare Seat,Travel time Seat\nnoon,2,6,3\n", "survey", "ratios"));
    }

    @Test
    void ofACrispStudyAndItsFuzzyCopyOneIsRead() {
        String crisp =
                "Goal|Cost|Look\nCost|1|3\nLook|1/3|1\n\nCost|X|Y\nX|1|4\nY|1/4|1\n\nLook|X|Y\nX|1|1/4\nY|4|1\n\n";
        String fuzzy = crisp.replace("|1|", "|(1,1,1)|")
                .replace("|1\n", "|(1,1,1)\n")
                .replace("|3", "|(2,4,5)")
                .replace("|1/3", "|(1/5,1/4,1/2)")
                .replace("|4", "|(3,4,5)")
                .replace("|1/4", "|(1/5,1/4,1/3)");
        assertRanks(
                Map.of("X", 0.65, "Y", 0.35),
                read(crisp + fuzzy.replace("X", "A1").replace("Y", "A2")));
        assertRanks(Map.of("X", 0.68, "Y", 0.32), read(crisp + fuzzy, "fuzzy", "middle"));
    }

    @Test
    void theMiddleOfFourValuesIsTheGeometricMeanOfTheInnerTwo() {
        assertRanks(
                Map.of("A", 0.8, "B", 0.2),
                read("|A||||B\nA|1|1|1|1|1|2|8|9\nB|0.11|0.125|0.5|1|1|1|1|1", "fuzzy", "middle"));
        assertRanks(
                WEIGHTS,
                readText(
                        "a,b,l,m1,m2,u\nRent,Light,1,1,4,5\nRent,Noise,3,4,9,9\nLight,Noise,1,1,9,9\n",
                        "fuzzy",
                        "middle"));
    }

    @Test
    void captionsThatFitBothWaysAreAQuestion() {
        String cells = matrix("Goal", "Goal") + "\n\n\n\n\nRent\n" + matrix("Rent", "") + "Light\n\n"
                + matrix("Light", "") + "Noise\n\n" + matrix("Noise", "") + "Rent";
        assertRefused(() -> read(cells), "as well above their matrices as below");
        assertRanks(TOTALS, read(cells + "\n\n\n\n\nResult\nAttic|0.28\nBarn|0.31\nCellar|0.41"));
    }

    @Test
    void whereTwoGoalsFitTheOrderANoteSaysWhichWasTaken() {
        String cells = Stream.of("P", "Q", "R")
                .map(name -> matrix("", List.of(name + "x", name + "y"), List.of(3, 1)))
                .collect(Collectors.joining("\n"));
        assertRefused(() -> read(cells), "If S!B2:C3 weighs the criteria", "--link order");
        assertNoted(read(cells, "link", "order"), "B10:C11", "would fit as well");
    }

    @Test
    void aWeakBlockCountsWhereTheStudyNeedsIt() {
        String cells =
                "Goal|Cost|Look\nCost|1|3\nLook|1/3|1\n\nAlternatives by Cost|X|Y\nX|1|4\nY|1/4|1\n\n|Look\n|X|Y\n0|1|1\n0|1|1";
        assertRanks(Map.of("X", 0.725, "Y", 0.275), read(cells));
    }

    @Test
    void aStaleGroupMatrixDoesNotOverruleThePeople() {
        Sheets sheets = new Sheets();
        BiFunction<List<Integer>, List<Integer>, String> study = (goal, rent) -> matrix("Goal", CRITERIA, goal) + "\n"
                + matrix("Rent", ROOMS, rent) + "\n" + matrix("Light", "Light") + "\n" + matrix("Noise", "Noise");
        sheets.sheet("Ann", study.apply(List.of(4, 2, 1), List.of(9, 1, 1)))
                .sheet("Bo", study.apply(List.of(5, 3, 1), List.of(8, 1, 2)));
        String pooled = "Goal|Rent|Light|Noise\nRent|1|1.826|4.472\nLight||1|2.449\nNoise|||1\n";
        // The group's weights of the criteria are 0.565, 0.309 and 0.126.
        sheets.sheet(
                "Combined",
                study(name -> "\n" + matrix(name, name)).replace(matrix("Goal", ""), pooled)
                        + "\n\nResult\nAttic|0.29\nBarn|0.31\nCellar|0.40");
        assertRefused(() -> read(sheets), "3 matrices for Goal / Rent", "--link people");
    }

    @Test
    void anArithmeticMeanIsNoMorePerson() {
        StudyReading reading = read("Expert 1\n" + matrix("", CRITERIA, List.of(4, 2, 1)) + "\nExpert 2\n"
                + matrix("", CRITERIA, List.of(18, 9, 2))
                + "\n\nAll of us\n|Rent|Light|Noise\nRent|1|2|6.5\nLight||1|3.25\nNoise|||1");
        assertRanks(WEIGHTS, reading);
    }

    @Test
    void numberedQuestionsAreNoMatrixAndTheRefusalHasTheirLine() {
        String text = "ID,Q1a,Q1b,Q2a,Q2b,Q3a,Q3b\nAnn,1,2,1,6,1,3\nBo,1,2,1,6,1,3\n";
        String lines = assertRefused(() -> readText(text), "looks like a survey")
                .messages()
                .get(0)
                .parts()
                .get("map");
        assertRanks(
                WEIGHTS,
                readText(text, "survey", "side-strength", "map", lines.replace("\"?\"", "Rent, Light, Noise")));
        assertRefused(() -> readText("Site,Pool,Shop,Bar,Gym\nFern,0,1,1,0\nIvy,0,1,1,0\n"), "no matrix was found");
    }

    @Test
    void aQuestionnaireOnEachSheetIsAPerson() {
        String form = "Question|Answer\nRent vs Light|2\nRent vs Noise|%s\nLight vs Noise|%s";
        StudyReading reading = read(
                new Sheets().sheet("Ann", String.format(form, 4, 2)).sheet("Bo", String.format(form, 9, 4.5)),
                "survey",
                "ratios",
                "link",
                "people");
        assertRanks(WEIGHTS, reading);
        assertEquals(List.of("Ann", "Bo"), reading.study().people());
    }

    @Test
    void aRowOfSumsIsNotBlamedForASlipOrForBeingStale() {
        String cells = matrix("Goal", "") + "Sum|2|4|10";
        assertRanks(WEIGHTS, read(cells));
        assertEquals(
                "not-a-number",
                assertRefused(() -> read(cells.replace("Rent|1|2", "Rent|1|2x")))
                        .messages()
                        .get(0)
                        .code());
    }

    @Test
    void bothCellsOfAPairThatDisagreesCanBeCorrected() {
        assertEquals(
                "corrections:\n  \"S!C2\": \"?\"\n  \"S!B3\": \"?\"\n",
                assertRefused(() -> read(matrix("Goal", "").replace("3/6", "12")))
                        .messages()
                        .get(0)
                        .parts()
                        .get("map"));
    }

    @Test
    void theOptionLowerMayNotContradictARowOfDirections() {
        String cells = matrix("Goal", "")
                + "\nRoom|Rent|Light|Noise\nAttic|6|6|1\nBarn|2|3|1\nCellar|1|1|2\n|cost|benefit|min";
        assertRanks(TOTALS, read(cells, "table", "A6:D10"));
        assertRefused(() -> read(cells, "table", "A6:D10", "lower", "Light"), "more is better");
    }

    @Test
    void totalsThatNameAnotherWinnerAreAWarning() {
        StudyReading reading =
                read(study(name -> "\n" + matrix(name, name)) + "\n\nResult\nAttic|0.58\nBarn|0.31\nCellar|0.11");
        Message warning =
                reading.study().provenance().fileResults().get(0).warning().orElseThrow();
        assertEquals(Map.of("theirs", "Attic", "ours", "Cellar"), warning.parts());
        assertTrue(reading.notes().contains(warning));
    }

    @Test
    void aLongReadingIsCancelledAndAShortOneIsNot() {
        Cancellation cancelled = Cancellation.when(() -> true);
        ModelReader reader = ModelReader.defaults().withCancellation(cancelled);
        String small = study(name -> "\n" + matrix(name, name)).replace('|', ',');
        assertRanks(TOTALS, reader.readStudy(new ByteArrayInputStream(small.getBytes(StandardCharsets.UTF_8)), "in"));
        assertThrows(
                CancellationException.class,
                () -> reader.readStudy(
                        new ByteArrayInputStream((small + "\n").repeat(2000).getBytes(StandardCharsets.UTF_8)), "in"));
    }
}
