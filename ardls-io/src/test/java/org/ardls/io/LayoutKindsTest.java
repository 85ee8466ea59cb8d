package org.ardls.io;

import static org.ardls.io.Inputs.assertRefused;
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
