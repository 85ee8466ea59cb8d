package org.ardls.io;

import static org.ardls.io.Inputs.assertMentions;
import static org.ardls.io.Inputs.assertRefused;
import static org.ardls.io.Rooms.CRITERIA;
import static org.ardls.io.Rooms.ROOMS;
import static org.ardls.io.Rooms.TOTALS;
import static org.ardls.io.Rooms.WEIGHTS;
import static org.ardls.io.Rooms.assertNoted;
import static org.ardls.io.Rooms.assertRanks;
import static org.ardls.io.Rooms.matrix;
import static org.ardls.io.Rooms.read;
import static org.ardls.io.Rooms.study;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ardls.core.study.FileResult;
import org.ardls.core.study.LooseBlock;
import org.ardls.core.study.Origin;
import org.ardls.core.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How matrices come to their nodes, and what is asked where nothing says. */
class LinkingTest {
    private static final String TITLED = study(name -> "\n" + matrix(name, name));
    private static final String UNTITLED = study(name -> "\n" + matrix(name, ""));

    /** Two people whose geometric mean is 6:3:1. */
    private static final String ANN = matrix("", CRITERIA, List.of(4, 2, 1));

    private static final String BOB = matrix("", CRITERIA, List.of(18, 9, 2));

    private static void assertLinked(String cells, String... rules) {
        StudyReading reading = read(cells);
        assertRanks(TOTALS, reading);
        assertEquals(
                List.of(rules),
                reading.study().provenance().origins().stream()
                        .skip(1)
                        .map(Origin::linkedBy)
                        .toList());
    }

    private static List<FileResult> results(String cells) {
        return read(cells).study().provenance().fileResults();
    }

    private static Study draft(String cells) {
        byte[] bytes = new Sheets().sheet("S", cells).bytes(Sheets.Format.XLSX);
        return ModelReader.defaults()
                .allowingDrafts()
                .readStudy(new ByteArrayInputStream(bytes), "in")
                .study();
    }

    @Test
    void anOriginHasItsNodeItsCellsAndItsEvidence() {
        Origin light = read(study(name -> "\nRooms by " + name + "\n" + matrix(name, "")))
                .study()
                .provenance()
                .origins()
                .get(2);
        assertEquals(List.of("Goal", "Light"), light.place().path());
        assertEquals(Optional.of("S"), light.place().sheet());
        assertEquals(Optional.of("B14:D16"), light.place().cells());
        assertEquals("title", light.linkedBy());
        assertEquals("its title \"Rooms by Light\" in A12", light.evidence());
    }

    @Test
    void eachRuleLinksAndSaysSo() {
        assertLinked(TITLED, "name", "name", "name");
        assertLinked(
                TITLED.replace("\nLight|Attic", "\nLigth|Attic").replace("\nNoise|Attic", "\nNois.|Attic"),
                "name",
                "shortened",
                "shortened");
        assertLinked(
                "F1 = Rent\nF2 = Light\nF3 = Noise\n\n"
                        + study(name -> "\n" + matrix(name, "F" + (CRITERIA.indexOf(name) + 1))),
                "legend",
                "legend",
                "legend");
        assertLinked(
                study(name -> "\n" + matrix(name, "Criterion " + (CRITERIA.indexOf(name) + 1))),
                "number",
                "number",
                "number");
        assertLinked(TITLED.replace("\nLight|Attic", "\nBrightness|Attic"), "name", "elimination", "name");
        assertLinked(
                UNTITLED + "\n|Noise|Rent|Light\nAttic|0.4|0.1|0.6\nBarn|0.4|0.3|0.3\nCellar|0.2|0.6|0.1",
                "weights",
                "weights",
                "weights");
        assertLinked(UNTITLED + "\n\nResult\nAttic|0.28\nBarn|0.31\nCellar|0.41", "result", "result", "result");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%sTable: %s\n\n\n",
                "%sTable: %s\n\n",
                "%s\nTable: %s\n\n",
                "%2$s\n\nStep 1\nFill in the cells\n\n\n\n\n%1$s\n"
            })
    void aCaptionMayStandBelowOrFarAbove(String layout) {
        assertRanks(
                TOTALS,
                read(String.format(layout, matrix("Goal", ""), "criteria")
                        + CRITERIA.stream()
                                .map(name -> String.format(layout, matrix(name, ""), name))
                                .collect(Collectors.joining())));
    }

    @Test
    void aTitleOverrulesACornerThatWasCopied() {
        assertRanks(TOTALS, read(study(name -> "\nBy " + name + "\n" + matrix(name, "Rent"))));
    }

    @Test
    void titlesThatAreTheCodesOfAHeaderMakeNoMatrix() {
        String coded = study(name -> "\nC" + (CRITERIA.indexOf(name) + 1) + "\n" + matrix(name, ""));
        assertRanks(
                TOTALS,
                read(coded.replace("|Rent|Light|Noise", "|C1|C2|C3").replace("|Attic|Barn|Cellar", "|A1|A2|A3")));
    }

    @Test
    void itemsAreCodedAfterTheirParent() {
        String cells = matrix("", List.of("C1", "C2"), List.of(3, 1)) + "\n"
                + matrix("", List.of("C11", "C12"), List.of(2, 1));
        assertRanks(Map.of("C11", 0.5, "C12", 0.25, "C2", 0.25), read(cells));
    }

    @Test
    void orderCountsOnlyIfTheUserOrTheTotalsSaySo() {
        assertRefused(() -> read(UNTITLED), "no name links", "B7:D9", "--link order");
        assertRanks(TOTALS, read(UNTITLED, "link", "order"));
        assertRefused(() -> read(UNTITLED + "\n\nResult\nAttic|0.43\nBarn|0.31\nCellar|0.26"), "--link order");
        assertRefused(
                () -> read(
                        matrix("Goal", "") + "\n" + matrix("Rent", "") + "\n" + matrix("Light", ""), "link", "order"),
                "in no one order");
    }

    @Test
    void aMissingMatrixIsNamedWithTheOutline() {
        String cells = study(name -> name.equals("Noise") ? "" : "\n" + matrix(name, name));
        assertRefused(
                () -> read(cells), "for \"Noise\"", "--partial", "Goal B2:D4 [Rent B7:D9, Light B12:D14, Noise ?]");
        assertEquals(
                List.of("Goal", "Noise"), draft(cells).gaps().get(0).place().path());
    }

    @Test
    void peopleAreToldByTheirLabelsAndTheirMeanIsNoMorePerson() {
        StudyReading reading =
                read("Responden|1\n" + ANN + "\nResponden|2\n" + BOB + "\nGabungan\n" + matrix("Goal", ""));
        assertEquals(List.of("Responden 1", "Responden 2"), reading.study().people());
        assertRanks(WEIGHTS, reading);
        assertNoted(reading, "not counted as one more person", "B15:D17");
    }

    @Test
    void sheetsArePeopleOnlyIfTheUserSaysSo() {
        Sheets sheets = new Sheets().sheet("Ann", ANN).sheet("Bob", BOB);
        assertRefused(() -> read(sheets), "--link people", "criteria \"Ann\", \"Bob\" is missing");
        assertEquals(
                List.of("Ann", "Bob"), read(sheets, "link", "people").study().people());
        assertRanks(WEIGHTS, read(sheets, "link", "people"));
    }

    @Test
    void aTemplatesInputSheetsAreItsPeople() {
        UnaryOperator<String> unnamed =
                cells -> cells.replace("Rent", "1").replace("Light", "2").replace("Noise", "3");
        Sheets sheets = new Sheets()
                .sheet("Summary", matrix("Goal", ""))
                .sheet("In1", unnamed.apply(ANN))
                .sheet("In2", unnamed.apply(BOB))
                .sheet("In3", "1|1|1\n1|1|1\n1|1|1");
        assertEquals(List.of("In1", "In2"), read(sheets).study().people());
        assertRanks(WEIGHTS, read(sheets));
    }

    @Test
    void theTotalsShowWhichOfTwoAttemptsWasUsed() {
        String cells = TITLED + "\n" + matrix("Rent", ROOMS, List.of(1, 1, 2));
        assertRefused(() -> read(cells), "2 matrices for Goal / Rent");
        StudyReading settled = read(cells + "\n\nResult\nAttic|0.28\nBarn|0.31\nCellar|0.41");
        assertRanks(TOTALS, settled);
        assertNoted(settled, "left out", "B22:D24");
    }

    @Test
    void gradesAreNotRankedWhereATableGivesThem() {
        String cells = study(name -> "\n" + matrix(name, List.of("Good", "Poor"), List.of(4, 1)));
        // Attic has 0.6 + 0.4 / 4 = 0.7, and Barn 0.6 / 4 + 0.4 = 0.55.
        assertRanks(
                Map.of("Attic", 0.56, "Barn", 0.44),
                read(cells + "\nRoom|Rent|Light|Noise\nAttic|Good|Poor|Poor\nBarn|Poor|Good|Good"));
    }

    @Test
    void aDraftKeepsEveryLooseMatrixWithItsCandidates() {
        Study draft = draft(UNTITLED);
        List<LooseBlock> loose = draft.provenance().looseBlocks();
        assertEquals(
                List.of("B7:D9", "B12:D14", "B17:D19"),
                loose.stream()
                        .map(block -> block.question().place().cells().orElseThrow())
                        .toList());
        assertEquals(ROOMS, loose.get(1).items());
        assertEquals(6, loose.get(1).matrix().get(0, 2));
        assertEquals(
                CRITERIA.stream().map(name -> List.of("Goal", name)).toList(),
                loose.get(0).candidates());
        assertFalse(draft.isFinished());
    }

    @Test
    void aDraftKeepsAFaultyMatrixAsAQuestion() {
        List<LooseBlock> loose = draft(TITLED.replace("Barn|1|1|2", "Barn|1|1|high"))
                .provenance()
                .looseBlocks();
        assertEquals(
                List.of("not-a-number"),
                loose.stream().map(block -> block.question().code()).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.28|0.31|0.41", "28|31|41", "28%|31%|41%", "0.683|0.756|1"})
    void totalsMatchOnAnyScale(String totals) {
        FileResult result = results(TITLED
                        + String.format("\n\nResult\nAttic|%s\nBarn|%s\nCellar|%s", (Object[]) totals.split("\\|")))
                .get(0);
        assertEquals(Optional.of("B23:B25"), result.place().cells());
        assertTrue(result.matches().contains("amnc"), result::toString);
    }

    @Test
    void aSlipIsToldWhereItBegins() {
        String slip =
                "\n|Attic|Barn|Cellar|Weight\nAttic|0.1|0.1|0.1|0.6\nBarn|0.3|0.3|0.3|0.3\nCellar|0.6|0.6|0.6|0.1\n";
        String cells = study(name -> "\n" + matrix(name, name) + (name.equals("Rent") ? slip : ""));
        FileResult totals = results(cells + "\n\nResult\nAttic|0.58\nBarn|0.31\nCellar|0.11")
                .get(0);
        assertEquals(0.3, totals.distance(), 1e-9);
        assertMentions(
                totals.verdict(), "they put \"Attic\" first, and ours \"Cellar\"", "those of Goal / Rent, in E12:E14");
    }

    @Test
    void numbersThatNothingCallsTotalsAreNotJudged() {
        assertEquals(List.of(), results(TITLED + "\n\nRoom|Area\nAttic|14.5\nBarn|60.2\nCellar|21.7"));
    }

    @Test
    void everyRangeThatARefusalOffersCanBeSolved() {
        int offered = 0;
        for (int seed = 0; seed < 120; seed++) {
            byte[] bytes =
                    new UntidyStudy(seed).unlabelled().unlabelled().unlabelled().bytes();
            try {
                read(bytes, "survey", "ratios");
            } catch (InputException e) {
                Matcher range = Pattern.compile("as with --range (.*)").matcher(Inputs.asFlags(e.messages()));
                for (; range.find(); offered++) {
                    assertEquals(
                            1,
                            read(bytes, "survey", "ratios", "range", range.group(1))
                                    .study()
                                    .nodes()
                                    .size(),
                            "seed " + seed);
                }
            }
        }
        assertTrue(offered > 10, "offered: " + offered);
    }

    @Test
    void theExampleIsReadWhole() {
        Study study = ModelReader.defaults()
                .readStudy(Inputs.EXAMPLES.resolve("office.xlsx"))
                .study();
        assertEquals(List.of("Harbour", "Campus", "Old Town"), study.alternatives());
        assertEquals(6, study.nodes().size());
        assertEquals(List.of("amnc"), study.provenance().fileResults().get(0).matches());
    }
}
