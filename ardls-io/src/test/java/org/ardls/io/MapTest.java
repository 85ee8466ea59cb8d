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
import static org.ardls.io.Rooms.readText;
import static org.ardls.io.Rooms.study;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ardls.core.Ardls;
import org.ardls.core.study.Origin;
import org.ardls.core.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each key of a map does, and how a bad map is told. */
class MapTest {
    /** The goal in B2:D4, and then rent in B7:D9, light in B12:D14 and noise in B17:D19. */
    private static final String UNTITLED = study(name -> "\n" + matrix(name, ""));

    private static final String TITLED = study(name -> "\n" + matrix(name, name));

    private static StudyReading mapped(String cells, String... lines) {
        return read(cells, "map", "blocks:\n  - " + String.join("\n  - ", lines));
    }

    private static String proposed(String cells) {
        return ModelReader.defaults()
                .proposeMap(
                        new ByteArrayInputStream(new Sheets().sheet("S", cells).bytes(Sheets.Format.XLSX)), "in");
    }

    @Test
    void whatItNamesIsSettledAndTheRestIsFound() {
        StudyReading reading =
                mapped(UNTITLED, "{cells: 'S!B7:D9', under: [Rent]}", "{cells: 'A16:D19', under: noise}");
        assertRanks(TOTALS, reading);
        assertEquals(
                List.of("root", "map", "elimination", "map"),
                reading.study().provenance().origins().stream()
                        .map(Origin::linkedBy)
                        .toList());
    }

    @Test
    void itOverrulesLabels() {
        // With rent and light exchanged, Attic has 0.6 × 0.6 + 0.3 × 0.1 + 0.1 × 0.4.
        assertRanks(
                Map.of("Attic", 0.43, "Barn", 0.31, "Cellar", 0.26),
                mapped(TITLED, "{cells: B7:D9, under: [Light]}", "{cells: B12:D14, under: [Rent]}"));
    }

    @Test
    void aSecondAttemptYieldsToTheBlockThatItNames() {
        StudyReading reading =
                mapped(TITLED + "\n" + matrix("Rent", ROOMS, List.of(1, 1, 2)), "{cells: B7:D9, under: [Rent]}");
        assertRanks(TOTALS, reading);
        assertNoted(reading, "left out", "B22:D24");
    }

    @Test
    void theGoalThatItNamesLeadsTheOrder() {
        String goalSecond = matrix("Rent", "") + "\n" + matrix("Goal", "") + "\n" + matrix("Light", "") + "\n"
                + matrix("Noise", "");
        String bare = goalSecond.replaceAll("(?m)^\\|.*$|^[A-Za-z]+\\|", "");
        StudyReading reading = read(
                bare,
                "link",
                "order",
                "map",
                "alternatives: [Attic, Barn, Cellar]\nblocks: [{cells: 'A7:C9', under: []}]");
        assertRanks(TOTALS, reading);
    }

    @Test
    void aMapThatIsHalfDoneLeavesTheRestAQuestion() {
        String two = "1|3\n1/3|1\n\n\n";
        String three = "1|2|4\n1/2|1|2\n1/4|1/2|1\n\n\n";
        List<String> lines = new ArrayList<>(
                List.of("{cells: A1:B2, under: []}", "{cells: A5:B6, under: ['1']}", "{cells: A9:B10, under: ['2']}"));
        for (int k = 0; k < 3; k++) { // the last is then the only one left
            InputException refusal = assertRefused(
                    () -> mapped(two.repeat(3) + three.repeat(4), lines.toArray(String[]::new)), "no name links");
            assertEquals(
                    Integer.toString(4 - k),
                    refusal.messages().get(0).parts().get("count"),
                    "though they are all alike");
            lines.add("{cells: A" + (13 + 5 * k) + ":C" + (15 + 5 * k) + ", under: ['" + (1 + k / 2) + "', '"
                    + (1 + k % 2) + "']}");
        }
        assertRanks(
                Map.of("1", 4 / 7.0, "2", 2 / 7.0, "3", 1 / 7.0),
                mapped(two.repeat(3) + three.repeat(4), lines.toArray(String[]::new)));
    }

    @Test
    void namingOnePersonDoesNotLeaveTheOthersOut() {
        String cells = TITLED + "\n" + matrix("", List.of("Rent", "Light", "Noise"), List.of(1, 1, 2));
        assertRefused(() -> mapped(cells, "{cells: B2:D4, under: [], person: Ann}"), "2 matrices for Goal");
        assertRefused(
                () -> mapped(
                        cells, "{cells: B2:D4, under: [], person: Ann}", "{cells: B22:D24, under: [], person: Ann}"),
                "more than one is by \"Ann\"");
    }

    @Test
    void onlyLeavesTheRestOutWithANote() {
        StudyReading reading = read(TITLED, "map", "only: true\nblocks: [{cells: 'B2:D4', under: []}]");
        assertRanks(WEIGHTS, reading);
        assertNoted(reading, "the map does not name them", "B7:D9");
    }

    @Test
    void eachSheetThatFitsAStarIsAPerson() {
        Sheets sheets = new Sheets()
                .sheet("Reply Ann", matrix("", CRITERIA, List.of(4, 2, 1)))
                .sheet("Notes", "x")
                .sheet("Reply Bo", matrix("", CRITERIA, List.of(18, 9, 2)));
        StudyReading reading = read(sheets, "map", "blocks: [{cells: 'Reply *!B2:D4', under: []}]");
        assertRanks(WEIGHTS, reading);
        assertEquals(List.of("Reply Ann", "Reply Bo"), reading.study().people());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x|x|x¶x|1|2|6¶x|1/2|1|3¶x|1/6|1/3|1¶7|7|7|7; cells: B2:D4
            1|1/2|1/6¶2|1|1/3¶6|3|1;                     cells: A1:C3, transposed: true
            1||2||6¶¶1/2||1||3¶¶1/6||1/3||1;             cells: A1:E5, as: matrix
            |2|6¶||3¶;                                   cells: A1:C3
            first|2¶second|6¶third|3;                    cells: B1:B3, as: pairs
            2|note¶¶||6¶3;                               cells: "A1,C3,A4", as: pairs
            60%|30%|10%;                                 cells: A1:C1
            id|Q1|Q2|Q3¶Ann|2|4|2¶Bo|2|9|4.5;            cells: "B1:D", as: survey
            """)
    void oddCellsAreReadWithTheirItems(String cells, String line) {
        assertRanks(
                WEIGHTS,
                read(
                        cells.replace('¶', '\n'),
                        "map",
                        "survey: ratios\nblocks: [{" + line + ", under: [], items: [Rent, Light, Noise]}]"));
    }

    @Test
    void prioritiesTakeTheNamesBeforeThem() {
        String cells = study(name -> name.equals("Rent") ? "" : "\n" + matrix(name, name))
                + "\nRoom|Area|Share\nCellar|9|6\nAttic|14|1\nBarn|60|3";
        assertRanks(TOTALS, mapped(cells, "{cells: C17:C19, under: [Rent], as: priorities}"));
    }

    @Test
    void nothingHidesCellsFromTheSearch() {
        String cells = "|Rent|Light|Noise|Spare\nRent|1|2|6|3\nLight|1/2|1|3|5\nNoise|1/6|1/3|1|2";
        assertMentions(
                assertRefused(() -> read(cells), "has a column and no row")
                        .messages()
                        .get(0)
                        .parts()
                        .get("map"),
                "{cells: \"S!B2:D4\", as: matrix}");
        assertRanks(WEIGHTS, mapped(cells, "{cells: E1:E4, as: nothing}"));
        assertRanks(WEIGHTS, mapped(cells, "{cells: B2:D4, as: matrix}"));
    }

    @Test
    void aTableGivesTheAlternativesAndTakesCorrections() {
        String cells = matrix("Goal", "") + "\nRoom|Rent|Light|Noise\nAttic|1|6|2\nBarn|3|three|2\nCellar|6|1|1";
        assertRanks(TOTALS, read(cells, "map", "blocks: [{cells: A6:D9, as: table}]\ncorrections: {C8: 3}"));
    }

    @Test
    void criteriaThatNoMatrixWeighsAreAGap() {
        String cells = matrix("Rent", "") + "\n" + matrix("Light", "");
        String map = "blocks: [{cells: B2:D4, under: [Rent]}, {cells: B7:D9, under: [Light]}]";
        assertRefused(() -> read(cells, "map", map), "\"Rent\", \"Light\"", "--partial");
        Study study = ModelReader.defaults()
                .allowingUnfinished()
                .withOption("map", map)
                .readStudy(
                        new ByteArrayInputStream(new Sheets().sheet("S", cells).bytes(Sheets.Format.CSV)), "in")
                .study();
        assertEquals(
                0.35,
                Ardls.builder()
                        .partial(true)
                        .build()
                        .solve(study)
                        .ranked("Attic")
                        .weight(),
                1e-9);
    }

    @Test
    void aCellIsCorrectedOrSkippedWithANote() {
        String cells = TITLED.replace("Barn|1|1|2", "Barn|1|1|2x").replace("Light|3/6", "Light|l/2");
        assertEquals(
                "corrections:\n  \"S!B3\": \"?\"\n  \"S!D18\": \"?\"\n",
                assertRefused(() -> read(cells)).messages().get(0).parts().get("map"));
        StudyReading reading = read(cells, "map", "corrections: {\"S!B3\": , \"S!D18\": 2}");
        assertRanks(TOTALS, reading);
        assertNoted(reading, "cell B3: \"l/2\" was skipped", "cell D18: \"2x\" was read as \"2\"");
    }

    @Test
    void aWrittenMapReadsTheSurveyAgainOnceItHasMoreRows() {
        String survey = "id,Rent vs Light,Rent vs Noise,Light vs Noise\nAnn,2,4,2\n";
        String map = ModelReader.defaults()
                .withOption("survey", "ratios")
                .proposeMap(new ByteArrayInputStream(survey.getBytes(StandardCharsets.UTF_8)), "in");
        StudyReading reading = readText(survey + "Bo,2,9,4.5\n", "map", map);
        assertRanks(WEIGHTS, reading);
        assertEquals(List.of("Ann", "Bo"), reading.study().people());
    }

    @Test
    void whatIsOpenStandsAsCommentsAndStaysAQuestion() {
        String map = proposed(UNTITLED);
        assertRefused(() -> read(UNTITLED, "map", map), "no name links");
        assertRefused(() -> read(UNTITLED, "map", map.replace("#- ", "- ")), "\"under\" is still open");
        String filled = map.replace("#- ", "- ").replaceFirst("\"\\?\"", "");
        for (String name : CRITERIA) {
            filled = filled.replaceFirst("\"\\?\"", name);
        }
        assertRanks(TOTALS, read(UNTITLED, "map", filled));
    }

    @Test
    void aWrittenMapHasTheNamesThatTheRulesHadToMatch() {
        String cells =
                study(name -> "\n" + matrix(name, name).replace("Cellar", name.equals("Light") ? "Celar" : "Cellar"));
        assertMentions(proposed(cells), "{cells: \"S!B12:D14\", under: [Light], items: [Attic, Barn, Cellar]}");
        assertRanks(TOTALS, read(cells, "map", proposed(cells)));
    }

    @Test
    void oddNamesStayTextInAWrittenMap() {
        List<String> names = List.of("a: [b], #c", "say \\ \"no\"", "true");
        String cells = matrix("Goal", names, List.of(6, 3, 1))
                + names.stream()
                        .map(name -> "\n" + matrix(name, ROOMS, List.of(1, 3, 6)))
                        .collect(Collectors.joining());
        assertEquals(names, read(cells, "map", proposed(cells)).study().root().items());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {cells: B7:D9, under: [Rnet]};                  B7:D9: ;       did you mean "Rent"
            {cells: "T!B7:D9"};                             T!B7:D9: ;     the sheets
            {cells: B7-D9};                                 "B7-D9" ;      names no cells
            {cells: H7:J9};                                 H7:J9: ;       are empty
            {cells: B7:D8, as: matrix, items: [A, B]};      B7:D8: ;       2 rows of 3 cells
            {cells: B7:D9, items: [A, B]};                  B7:D9: ;       no matrix of the 2 "items"
            {cells: B7:B9};                                 B7:B9: ;       as: priorities
            {cells: B7:D9, items: [Barn, Attic, Cellar]};   B7:D9: ;       in another order
            {cells: B7:D9, items: [A, B, A]};               "items" ;      "A" twice
            {cells: B7:D7, as: pairs, items: [A, B]};       B7:D7: ;       3 cells
            {cells: B7:D9, as: matrx};                      "matrx" ;      did you mean "matrix"
            {cells: B7:D9, undr: [Rent]};                   the key ;      did you mean "under"
            {cells: A1:D9, under: []};                      A1:D9: ;       2 sets of judgements
            {person: Ann};                                  this block ;   no "cells"
            """)
    void aBadLineIsToldWithItsNumberItsCellsAndTheCause(String line, String subject, String cause) {
        assertRefused(
                () -> mapped(TITLED, "{cells: B17:D19, under: [Noise]}", line), "the map: line 3: " + subject, cause);
    }

    @Test
    void aSlipInTheAlternativesIsTold() {
        assertRefused(
                () -> read(TITLED, "map", "format: 1\nalternatives: [Attic, Barn, Celar]"),
                "line 2: S!B7:D9: \"Cellar\" is not among the map's alternatives");
    }

    @Test
    void aLaterFormatIsRefused() {
        assertEquals(
                "newer-format",
                assertRefused(() -> read(TITLED, "map", "format: 2"))
                        .messages()
                        .get(0)
                        .code());
    }
}
