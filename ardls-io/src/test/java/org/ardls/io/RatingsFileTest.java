package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ardls.core.Decision;
import org.ardls.core.Proof;
import org.ardls.core.message.Message;
import org.ardls.core.study.Study;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ratings in model files and in tables of alternatives. */
class RatingsFileTest {
    private static final String CRITERIA = ",Price,Quality\nPrice,1,3\nQuality,1/3,1\n";
    private static final String SCALED = """
            pairs: [[Price, Quality, 1]]
            criteria:
              Price: {scale: {worst: 2000, best: 1000}}
              Quality: {scale: {grades: {Good: 1, Poor: 0.2}}}
            """;

    @TempDir
    Path folder;

    private static StudyReading read(ModelReader reader, String text) {
        return reader.readStudy(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "in");
    }

    private StudyReading withTable(ModelReader reader, String model, String table) throws IOException {
        return read(reader.withTable(Files.writeString(folder.resolve("table.csv"), table.replace('|', '\n'))), model);
    }

    @Test
    void fiveComparedGradesAreWorthWhatAhpAnpLibPublishes() {
        Study study = read(ModelReader.defaults(), """
                alternatives: [X]
                scale:
                  grades: [a, b, c, d, e]
                  matrix: [[1, 2, 5, 7, 9], [~, 1, 4, 5, 8], [~, ~, 1, 4, 7], [~, ~, ~, 1, 3], [~, ~, ~, ~, 1]]
                ratings: {X: B}
                """).study();
        Decision decision = Cases.solver().method("ev").build().solve(study);
        assertArrayEquals(
                new double[] {1, 0.664, 0.306, 0.126, 0.065},
                decision.node().grades().orElseThrow().ratings().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                5e-4);
        assertEquals(0.664, decision.score("X").orElseThrow(), 5e-4);
        assertEquals(
                Proof.Status.UNIQUE,
                Cases.solver()
                        .build()
                        .solve(study)
                        .matrices()
                        .get(0)
                        .solution()
                        .proof()
                        .orElseThrow()
                        .status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            scale: {grades: {Good: 1, Poor: 0}}|ratings: {X: Godo, Y: Poor}; unknown-grade; 3; did you mean "Good"
            ratings: {X: 0.5, Y: };                                          unanswered;    2; no rating for "Y"
            ratings: {X: 0.5, Y: 7};                                         bad-rating;    2; from 0 to 1
            ratings: {X: 0.5, Z: 1};                                         unknown-name;  2; "Z"
            scale: {worst: 5, best: 5}|ratings: {X: 1, Y: 2};                bad-scale;     2; must differ
            scale: {grades: {Good: 5, Poor: 1}}|ratings: {X: Good, Y: Poor}; bad-scale;     2; divide each
            scale: {worst: 5}|ratings: {X: 1, Y: 2};                         bad-scale;     2; a scale is one of
            scale: {grades: [A, B], pairs: []}|ratings: {X: A, Y: B};        disconnected;  2; not connected
            experts: {P: {ratings: {X: 1, Y: 0}}, Q: {pairs: [[X, Y, 2]]}};  mixed-answers; 2; everyone rates
            """)
    void aSlipInAModelHasACodeALineAndACause(String body, String code, int line, String cause) {
        InputException refusal = Inputs.assertRefused(
                () -> read(ModelReader.defaults(), "alternatives: [X, Y]\n" + body.replace('|', '\n')), cause);
        assertEquals(code, refusal.messages().get(0).code());
        assertEquals(line, refusal.messages().get(0).place().line().orElseThrow());
    }

    @Test
    void onlyAFrontEndSpellsAnOptionAsAFlag() {
        InputException refusal = Inputs.assertRefused("alternatives: [X, Y]", "--partial");
        assertEquals(List.of("partial"), refusal.messages().get(0).options());
        assertFalse(refusal.getMessage().contains("--"), refusal.getMessage());
    }

    /** X costs 1,250 and is good, so it scores (0.75 + 1) / 2; Y costs 1,900.5 and is poor, (0.0995 + 0.2) / 2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Price,Quality|X,1250,Good|Y,1900.5,Poor",
                "Country,Price,Quality,Supplier|Peru,1250,Good,X|Chad,1900.5,Poor,Y",
                ",X,Y|Price,1250,1900.5|Quality,Good,Poor",
                "Offers, March||No.,Country,Name,quality,PRICE (EUR)|1,Spain,X,good,1250||2,Spain,Y,POOR,1900.5|,,Mean,,1575||Source: ours",
                "Name;Price [€];Quality|X;1.250;Good|Y;1.900,50;Poor",
                "Name,\"Price, $\",Quality|,dollars,grade|X,\"$1,250\",Good|Y,\"$1,900.50\",Poor",
                "Name\tPrice in EUR\tQuality|X\t1 250 €\tGood|Y\t1 900,5 €\tPoor"
            })
    void anUntidyTableReadsLikeACleanOne(String table) throws IOException {
        Decision decision = Cases.solver()
                .build()
                .solve(withTable(ModelReader.defaults(), SCALED, table).study());
        assertEquals(List.of("X", "Y"), decision.study().alternatives());
        assertEquals(0.875, decision.score("X").orElseThrow(), 1e-9);
        assertEquals(0.14975, decision.score("Y").orElseThrow(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Name,Price,Quality|X,1250,Godo|Y,1900,Poor;     unknown-grade;    C2; did you mean "Good"
            Name,Price,Quality|X,,Good|Y,1900,Poor;         unanswered;       B2; never taken as 0
            Name,Price,Quality|X,1,Good|Y,n/a,Poor;         unanswered;       B3; "Y" has no value
            Name,Price,Quality|X,1,Good|Y,,|Z,2,Poor;       unanswered;       B3; "Y" has no value
            Name,Price,Quality|X,1,Good|Z,2,Poor|Y,,;       unanswered;       B4; "Y" has no value
            Name,Prize,Quality|X,1250,Good|Y,1900,Poor;     no-column;        B1; did you mean "Price"
            Name,Price,Quality|X,1250,Good|X,1900,Poor;     repeated-name;    A3; cell A2
            Name,Price,Quality|X,1250,Good|,1900,Poor;      no-name;          A3; no name
            Name,Price,Quality|X,"1,250",Good|Y,900,Poor;   ambiguous-number; B2; thousands or decimals
            Name,Price,Quality|X,12 kg,Good|Y,900 g,Poor;   mixed-units;      B3; another unit
            Name,Price,Quality|X,cheap,Good|Y,900,Poor;     bad-rating;       B2; not a number
            """)
    void aSlipInATableIsNamedWithItsCell(String table, String code, String cell, String cause) {
        Message problem = Inputs.assertRefused(
                        () -> withTable(ModelReader.defaults(), SCALED, table), "table.csv", cause)
                .messages()
                .get(0);
        assertEquals(
                List.of(code, cell),
                List.of(problem.code(), problem.place().cells().orElseThrow()));
    }

    @Test
    void withoutAScaleAColumnIsScoresAndLowerTakesReciprocals() throws IOException {
        String table = "Name,Colour,Price,Quality|X,red,100,3|Y,blue,300,1";
        StudyReading reading = withTable(ModelReader.defaults().withOption("lower", "price"), CRITERIA, table);
        assertEquals(
                0.75, Cases.solver().build().solve(reading.study()).ranked("X").weight(), 1e-9);
        assertEquals(
                List.of("Colour"),
                reading.notes().stream().map(note -> note.parts().get("name")).toList());
        Study higher = withTable(ModelReader.defaults(), CRITERIA, table).study();
        assertEquals(0.375, Cases.solver().build().solve(higher).ranked("X").weight(), 1e-9);
        Inputs.assertRefused(
                () -> withTable(ModelReader.defaults().withOption("lower", "Prize"), CRITERIA, table),
                "--lower",
                "did you mean \"Price\"");
    }

    @Test
    void pyAhpSubCriteriaBecomeALevelOfTheHierarchy() {
        Study study = read(ModelReader.defaults(), """
                {"name": "TV", "criteria": ["a", "b"], "subCriteria": {"b": ["c", "d"]}, "alternatives": ["X", "Y"],
                 "preferenceMatrices": {"criteria": [[1, 1], [1, 1]], "subCriteria:b": [[1, 3], [[1, 3], 1]],
                  "alternatives:a": [[1, 1], [1, 1]], "alternatives:c": [[1, 4], [0.25, 1]], "alternatives:d": [[1, 0.25], [4, 1]]}}
                """).study();
        assertEquals(
                0.25 + 0.375 * 0.8 + 0.125 * 0.2,
                Cases.solver().build().solve(study).ranked("X").weight(),
                1e-9);
    }
}
