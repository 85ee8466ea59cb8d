package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Disqualified;
import org.ardls.core.study.Study;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MustsTest {
    private static final String PRICE = "criteria: {Price: {better: lower}}\n";
    private static final String MARKS =
            "scores: {Price: 1, Plan: 1}\ncriteria: {Price: {better: lower}, Plan: {scale: {worst: 0, best: 10}}}\n";
    private static final Ardls SOLVER = Cases.solver().build();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            X;         yes|No|Y;                          X=yes;         B
            X;         TRUE|1|✗;                          x == Yes;      C
            X;         yes|no|no;                         X!=no;         B C
            X;         DE|NO|FR;                          X!=NO;         B
            X;         none|fraud|None;                   X=none;        B
            X;         29|30|31;                          X<=30;         C
            X;         29|30|31;                          X<30;          B C
            X;         29|30|31;                          X ≥ 30;        A
            X;         29|30|31;                          X>30;          A B
            X;         -1|0|~0.0;                         X=0;           A
            X (days);  20|45|30;                          X<=30 days;    B
            X (days);  20|45|30;                          X (days)<=30;  B
            X;         20 days|45 days|1 day;             X<=30;         B
            X;         $900|$1,250.00|$1,200.00;          X<=$1,200;     B
            X;         900|1.3k|1200;                     X<=1.2k;       B
            X;         850k|1200k|900k;                   X<=1M;         B
            X;         99.9%|99%|99.5%;                   X>=99.5%;      B
            X;         0.999@0.0%|0.99@0.0%|0.995@0.0%;   X>=99.5;       B
            X;         2027-03-31|2027-04-01|2026-12-01;  X<=2027-03-31; B
            X;         2027-03-31 14:05|2027-04-01 0:10|2026-12-01; X<=2027-03-31; B
            X;         2027-03-31 12:00|2027-03-31T12:00:01|2027-03-30; X<=2027-03-31 12:00; B
            X;         46477.4@d/m/yy h:mm|46477.6@d/m/yy h:mm|46476@d/m/yy; X<=2027-03-31 12:00; B
            X;         900|1300|1100;                     X<=€1,200;     B
            X;         0.9|1.3|1.1;                       X<=1,200;      B
            X;         Compliant|Non-compliant|Compliant; X!=non compliant; B
            X;         A-|A|A;                            X!=A-;         A
            X > 1M;    yes|yes|no;                        X > 1M=yes;    C
            X;         1|2|3;                             Price<=2;      C
            X;         1|2|3;                             Name!=B;       B
            """)
    void aMustTestsAnyColumn(String heading, String cells, String must, String failing) {
        assertEquals(failing, failing(read(PRICE, column(heading, cells), must).study()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            yes||no;             X=yes;      cell C3: "B" has no value for the must
            yes|n/a|no;          X!=no;      cell C3: "B" has no value
            yes|pending|no;      X=yes;      cell C3: "B" has "pending" for the must "X=yes"
            20|soon|40;          X<=30;      cell C3: "B" has "soon"
            20|3 weeks|40 days;  X<=30;      another unit
            20 days|40 days|1 day; X<=3 weeks; not in the column's unit, days
            no|no|no;            X=yes;      no alternative meets the must "X=yes"
            20|30|40;            X<=soon;    "soon" is not a number
            20|30|40;            Prize<=2;   did you mean "Price"?
            2027-03-30|2027-03-31|2027-04-01; X<=2027-03-31 12:00; cell C3: "B" has "2027-03-31"
            2027-03-30|2027-03-31|2027-04-01; X<=31/03/2027; is not a date such as 2027-03-31
            2|1300|1100;         X<=1,200;   could have thousands or decimals
            99.9%|99%|98%;       X>=0.995;   write it with a percent sign
            0.01|0.03|0.02;      X<=2%;      the column has none
            850k|1200k|900k;     X<=1000000; write it in that unit
            """)
    void whatCannotBeTestedIsRefused(String cells, String must, String cause) {
        Inputs.assertRefused(() -> read(PRICE, column("X", cells), must), cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            99.9  | 99.5  | X>=99.7% | B |
            45%   | 29 %  | X>=30%   | B |
            2 kg  | 4kg   | X<=3 kg  | B |
            99.9  | 99.5  | X>=0.997 |   | if the values are percentages, write 99.7
            0.9   | 2     | X>=0.5   |   |
            North | South | X!=Nort  |   | did you mean "North"?
            North | South | X!=Lima  |   |
            """)
    void storedValuesAreTestedAsTheyAreWrittenAndALikelySlipIsWarnedOf(
            String a, String b, String must, String failing, String doubt) {
        Study study = stored(a, b, must);
        assertEquals(Objects.toString(failing, ""), failing(study));
        assertEquals(
                doubt == null ? List.of() : List.of("the must \"" + must + "\" removes nobody; " + doubt),
                SOLVER.solve(study).warnings());
    }

    @ParameterizedTest
    @CsvSource({"0.99, 0.95, X>=98%", "20, 45, X<=3 weeks", "2 kg, 400 g, X<=3 kg"})
    void aLimitInAnotherUnitThanStoredValuesIsRefused(String a, String b, String must) {
        Inputs.assertRefused(() -> SOLVER.solve(stored(a, b, must)), "a number");
    }

    @Test
    void mustsThatNobodyMeetsTogetherAreRefused() {
        Inputs.assertRefused(
                () -> read(PRICE, column("X", "no|yes|yes"), "X=yes; Price<2"),
                "no alternative meets all the musts",
                "A fails X=yes (no)");
    }

    @Test
    void aBlankIsAnErrorEvenInAPartialSolve() {
        Study study = Tables.read(
                        ModelReader.defaults().allowingUnfinished().withOption("must", "X=yes"),
                        PRICE,
                        column("X", "yes||no").bytes(Sheets.Format.CSV),
                        folder)
                .study();
        assertEquals(
                "untested",
                assertThrows(
                                ProblemException.class,
                                () -> Cases.solver().partial(true).build().solve(study))
                        .messages()
                        .get(0)
                        .code());
    }

    @Test
    void percentagesOnAScaleOfFractionsAreTestedAsTheyAreSeen() {
        String model = "criteria: {Defects: {scale: {worst: 0.05, best: 0}}}\n";
        assertEquals(
                "B",
                failing(read(model, Tables.of("Name|Defects / A|2% / B|3%"), "Defects<=2")
                        .study()));
    }

    @Test
    void onlyThoseWhoQualifyNeedTheirOtherValues() {
        String table = "Name|Price|Plan|Insured / A|||no / B|0|no bid|no / C|4|8|yes / D|2|5|";
        StudyReading reading = read(MARKS, Tables.of(table + "yes"), "Insured=yes");
        assertEquals(0.75, SOLVER.solve(reading.study()).score("D").orElseThrow(), 1e-12);
        Inputs.assertMentions(reading.notes().toString(), "this value was not read, as \"B\" is disqualified");
        Inputs.assertRefused(
                () -> read(MARKS, Tables.of(table + "yes / E|3||yes"), "Insured=yes"),
                "cell C6",
                "\"E\" has no value for \"Plan\"");
    }

    @Test
    void aMustCanRemoveAValueThatHasNoProportion() {
        Sheets table = Tables.of("Name|Price / A|0 / B|1 / C|3");
        assertEquals(
                0.75,
                SOLVER.solve(read(PRICE, table, "Price>0").study()).ranked("B").weight(),
                1e-12);
        Inputs.assertRefused(() -> read(PRICE, table, "Price<3"), "has no reciprocal");
    }

    @Test
    void severalEvaluatorsAreTestedByTheirMeanAndMustAgreeOnAFact() {
        Sheets book = new Sheets()
                .sheet("Ann", "Name|Price|Plan\nA|1|5.9\nB|2|7\nC|3|9")
                .sheet("Bo", "Name|Plan\nA|6.1\nB|4\nC|")
                .sheet("Checks", "Name|Insured\nA|yes\nB|yes\nC|no");
        Inputs.assertRefused(
                () -> read(MARKS, book, "Plan>=6; Insured=yes"), "\"C\" has no value for \"Plan\" from \"Bo\"");
        assertEquals("C", failing(read(MARKS, book, "Insured=yes").study()));
        book.put("Bo", 3, 1, "9");
        assertEquals(
                "[B fails Plan>=6 (5.5), C fails Insured=yes (no)]",
                SOLVER.solve(read(MARKS, book, "Plan>=6; Insured=yes").study())
                        .disqualified()
                        .toString());
        book.sheet("Second check", "Name|Insured\nA|no\nB|yes\nC|no");
        Inputs.assertRefused(() -> read(MARKS, book, "Insured=yes"), "a must needs one value");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{grades: {Poor: 0, Best: 1, Good: 0.5}}",
                "{grades: [Poor, Best, Good], pairs: [[Best, Good, 2], [Good, Poor, 3]]}"
            })
    void gradesAreOrderedByTheirWorth(String scale) {
        String model = "alternatives: [A, B, C]\nmusts: [Plan>=good]\ncriteria: {Plan: {scale: " + scale
                + ", ratings: {A: Good, B: Poor, C: Best}}}\n";
        assertEquals("B", failing(model(ModelReader.defaults(), model)));
    }

    @Test
    void aTableMayHoldNothingButFactsAndAHubThatFailsStillConnectsTheRest() {
        String model = "alternatives: [A, B, C]\npairs: [[A, B, 2], [A, C, 6]]\n";
        Decision decision = SOLVER.solve(read(model, Tables.of("Name|Insured / A|no / B|yes / C|yes"), "Insured=yes")
                .study());
        assertEquals(0.75, decision.ranked("B").weight(), 1e-9);
        assertEquals(
                List.of("implied-by-disqualified"),
                decision.messages().stream().map(Message::code).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            musts: [Look=good]                           | as it is compared in pairs
            musts: [Insured=yes]                         | "Insured" is not among the facts
            musts: [{Insured: yes}]                      | line 3: a must is a map
            facts: {Z: {Insured: yes}}                   | "Z" is not among the alternatives
            disqualified: {A: {X=1: 2}}                  | both an alternative and disqualified
            preference: usual                            | belongs to a criterion that has none below it
            """)
    void aSlipInAModelFileIsNamed(String line, String cause) {
        Inputs.assertRefused(
                () -> model(
                        ModelReader.defaults(),
                        "alternatives: [A, B]\ncriteria: {Look: {pairs: [[A, B, 2]]}}\n" + line),
                cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: linear, q: 5}       | takes q and p
            {type: linear, q: 5, p: 2} | q is above p
            {type: gaussian, s: 0}     | above 0
            {type: steep}              | one of usual, u-shape
            {q: 5}                     | needs a type
            """)
    void aWrongPreferenceIsRefused(String preference, String cause) {
        Inputs.assertRefused(
                () -> model(
                        ModelReader.defaults(),
                        "alternatives: [A, B]\nscores: {A: 1, B: 2}\npreference: " + preference),
                "line 3",
                cause);
    }

    @ParameterizedTest
    @EnumSource(StudyFormat.class)
    void mustsFactsPreferencesAndSignsSurviveEveryFormat(StudyFormat format) throws IOException {
        ModelReader reader = ModelReader.defaults().allowingAnySign();
        Study tender = reader.withTable(Inputs.EXAMPLES.resolve("bids.csv"))
                .readStudy(Inputs.EXAMPLES.resolve("tender.yaml"))
                .study();
        Study.Builder signed = tender.toBuilder();
        signed.under("Experience").measure("Alder", -2.5);
        for (Study study : List.of(tender, tender.qualified(), signed.build())) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            format.write(study, file);
            Study back = reader.readStudy(new ByteArrayInputStream(file.toByteArray()), "file")
                    .study();
            assertEquals(study, back);
            assertEquals(
                    15_000,
                    back.preference(List.of(study.root().name(), "Price")).p());
        }
    }

    @Test
    void aModelRefusesToLoseItsMusts() {
        Inputs.assertRefused(
                "alternatives: [A, B]\ncriteria: {X: {scores: {A: 1, B: 2}}}\nmusts: [X<2]", "cannot hold musts");
    }

    private static Sheets column(String heading, String cells) {
        return new Sheets()
                .sheet("S", "Name|Price|" + heading + "\nA|1|" + cells.replaceFirst("\\|(.*)\\|", "\nB|2|$1\nC|3|"));
    }

    private StudyReading read(String model, Sheets table, String musts) {
        return Tables.read(
                ModelReader.defaults().withOption("must", musts), model, table.bytes(Sheets.Format.XLSX), folder);
    }

    private static Study model(ModelReader reader, String text) {
        return reader.readStudy(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "model")
                .study();
    }

    private static Study stored(String a, String b, String must) {
        return model(
                ModelReader.defaults().withOption("must", must),
                "alternatives: [A, B]\npairs: [[A, B, 2]]\nfacts: {A: {X: '" + a + "'}, B: {X: '" + b + "'}}");
    }

    private static String failing(Study study) {
        return SOLVER.solve(study).disqualified().stream()
                .map(Disqualified::name)
                .collect(Collectors.joining(" "));
    }
}
