package org.ardls.io;

import static org.ardls.io.Inputs.GAP;
import static org.ardls.io.Inputs.assertJudgements;
import static org.ardls.io.Inputs.assertMentions;
import static org.ardls.io.Inputs.assertNoted;
import static org.ardls.io.Inputs.assertRefused;
import static org.ardls.io.Inputs.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.Expert;
import org.ardls.core.model.Panel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyTest {
    private static final ModelReader NEGATIVE = ModelReader.defaults().withSurvey(SurveyConvention.NEGATIVE_LEFT);
    private static final ModelReader POSITIVE = ModelReader.defaults().withSurvey(SurveyConvention.POSITIVE_LEFT);
    private static final ModelReader RATIOS = ModelReader.defaults().withSurvey(SurveyConvention.RATIOS);

    private static Panel panel(Reading reading) {
        return (Panel) reading.model().root().assessment();
    }

    private static List<String> names(Reading reading) {
        return panel(reading).experts().stream().map(Expert::name).toList();
    }

    private static void assertFirst(Reading reading, double... upperTriangle) {
        assertJudgements(panel(reading).experts().get(0).assessment(), upperTriangle);
    }

    @Test
    void eachConventionHasItsMeaning() {
        assertFirst(read(NEGATIVE, "a_b,a_c,c_b\n-6,2,-1"), 6, 0.5, 1);
        assertFirst(read(POSITIVE, "a_b,a_c,c_b\n-6,2,4"), 1.0 / 6, 2, 0.25);
        assertFirst(read(RATIOS, "a_b,a_c,c_b\n6,0.33,1/4"), 6, 1.0 / 3, 4);
        assertFirst(read(POSITIVE, "respondent_id,a_b\n1,3"), 3);
    }

    @Test
    void theConventionIsNeverGuessed() {
        assertRefused(
                "a_b,a_c,b_c\n1,-6,2",
                "line 2, cell B2",
                "--survey negative-left, \"a\" is 6 times \"c\"",
                "--survey positive-left, \"c\" is 6 times \"a\"",
                "--survey ratios, it is refused");
        assertRefused("id,a_b\n7,3\n8,5", "this is a survey");
        assertRefused("a_b,a_c,b_c\n1,3,5\n1,1,2\n3,2,1", "this is a survey");
    }

    @Test
    void anAnswerOfAnotherCodingRefusesTheFile() {
        assertRefused(() -> read(NEGATIVE, "a_b,a_c,b_c\n2,3,4\n2,0,4"), "line 3, cell B3", "slider");
        assertRefused(() -> read(POSITIVE, "a_b,a_c,b_c\n2,1/3,4"), "\"1/3\"", "--survey ratios");
        assertRefused(() -> read(RATIOS, "a_b,a_c,b_c\n2,-3,4"), "\"-3\"", "negative-left");
    }

    @Test
    void theExampleHasOtherColumnsBlanksAndAnUnderscoreInAName() {
        Reading reading = NEGATIVE.read(Inputs.EXAMPLES.resolve("survey.csv"));
        assertEquals(
                List.of("fare", "frequency", "travel_time", "comfort"),
                reading.model().root().items());
        assertTrue(panel(reading).survey());
        assertEquals("R05", names(reading).get(4));
        assertJudgements(panel(reading).experts().get(4).assessment(), 1.0 / 3, GAP, 2, 1, 5, 5);
        assertNoted(reading, "by which a panel can be parted: \"district\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Unit price vs Lead time,Unit price VS. Risk,Lead time versus Risk\n2,3,4",
                "Unit price_Lead time;unit price_Risk;Lead time_risk\n2;3;4",
                "Timestamp,Which? [Unit price vs Lead time],Which? [Unit price vs Risk],Which? [Lead time vs Risk]\n"
                        + "2026-01-03 10:00,2,3,4",
                "Q1. Unit price vs Lead time,Q2. Unit price vs Risk,Q3: Lead time vs Risk?\n2,3,4",
                "q1_Unit price_Lead time,q2_Unit price_Risk,q3_Lead time_Risk\n2,3,4",
                "Price vs risk: a survey\n\nfirst_name,last_name,Risk_appetite,Unit price_Lead time,Unit price_Risk,"
                        + "Lead time_Risk,start_time\nA,B,5,2,3,4,9"
            })
    void headings(String text) {
        Reading reading = read(POSITIVE, text);
        assertEquals(
                List.of("Unit price", "Lead time", "Risk"),
                reading.model().root().items());
        assertFirst(reading, 2, 3, 4);
    }

    @Test
    void whoeverCannotBeReadIsNamedWithTheReason() {
        Reading reading = read(POSITIVE, "ID,a_b,a_c,b_c\np,2,3,4\nq,2,lots,4\nr,,NA,\n,2,,\np,2,2,2\nMean,2,2.5,3");
        assertEquals(List.of("p", "row 5", "p (row 6)"), names(reading));
        List<Exclusion> unreadable = panel(reading).unreadable();
        assertEquals(List.of("q", "r"), unreadable.stream().map(Exclusion::name).toList());
        assertMentions(unreadable.get(0).reason(), "line 3, cell C3", "\"lots\"");
        assertMentions(unreadable.get(1).reason(), "no answer");
        assertNoted(reading, "line 7 sums up", "several rows have one id");
    }

    @Test
    void faultyHeadersAreRefused() {
        assertRefused(() -> read(POSITIVE, "a_b,a_c,b_c"), "no row that can be read");
        assertRefused(() -> read(POSITIVE, "a vs b,c vs d\n2,3"), "{\"a\", \"b\"} and {\"c\", \"d\"}");
        assertRefused(() -> read(POSITIVE, "a_b,a_c,b_c\n2,,\n3,,"), "not connected");
        assertRefused(() -> read(POSITIVE, "lead_time_price\n2"), "more than one way");
        assertRefused(() -> read(POSITIVE, "price_speed,price_style,sped_style\n2,3,4"), "did you mean \"speed\"");
    }

    @Test
    void twoSetsOfItemsAreListedAndPickedByRange() {
        String text = "id,a_b,a_c,b_c,x_y,x_z,y_z\np,2,3,4,5,6,7";
        assertRefused(() -> read(POSITIVE, text), "range B1:D2", "range E1:G2", "--range");
        assertFirst(read(POSITIVE.withRange("E:G"), text), 5, 6, 7);
    }

    @Test
    void aSurveyInAWorkbook() {
        byte[] book = new Workbooks()
                .sheet("About", "Thank you")
                .sheet("Answers", "Name|A vs B|A vs C|B vs C\nAnn|-3||5\nBo|1|2|3")
                .bytes(true);
        Reading reading = read(NEGATIVE, book);
        assertEquals(List.of("Ann", "Bo"), names(reading));
        assertFirst(reading, 3, GAP, 0.2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Strong=4;                     Rent is strongly more important;          4
            Strong=5;                     Rent is very strongly more important;     7
            fortemente=5,muito fortemente=7; Rent é muito fortemente mais importante; 7
            biraz=3;                      Rent biraz daha önemli;                   3
            稍微=3;                        Rent 稍微重要;                              3
            forte=5;                      Rent é fortemente preferido;              5
            viel=5;                       Light ist viel wichtiger als Rent;        0.2
            viel weniger wichtig=5;       Rent ist viel weniger wichtig;            0.2
            viel weniger wichtig=1/5;     Rent ist viel weniger wichtig;            0.2
            çok daha az önemli=1/5;       Rent çok daha az önemli;                  0.2
            viel=5;                       Light Rent viel wichtiger;                0
            stark=5;                      Rent ist sehr stark wichtiger;            0
            important=3;                  Rent is unimportant;                      0
            Much=5;                       Rent is a little much more important;     0
            Much=5;                       Rent is fairly strongly more important;   0
            """)
    void wordsThatAreLeftOverMustNotChangeTheDegree(String words, String answer, double times) {
        ModelReader reader = ModelReader.defaults().withOption("words", words);
        String survey = "id,Rent vs Light,Rent vs Noise,Light vs Noise\nP," + answer + ",Equal,Equal\n";
        if (times == 0) {
            Inputs.assertRefused(() -> Inputs.read(reader, survey), answer);
        } else {
            Panel panel = (Panel) Inputs.read(reader, survey).model().root().assessment();
            Inputs.assertJudgements(panel.experts().get(0).assessment(), times, 1, 1);
        }
    }

    @ParameterizedTest
    @CsvSource({"'Suma,2,5,1', 3", "'Suma,8,9,4', 2", "'Media,4,4.5,2', 2"})
    void aLastRowIsASummaryOnlyByItsNumbers(String last, int people) {
        String survey = "id,A vs B,A vs C,B vs C\nAnn,3,4,1\nBen,5,5,3\n" + last;
        Panel panel = (Panel) Inputs.read(ModelReader.defaults().withOption("survey", "ratios"), survey)
                .model()
                .root()
                .assessment();
        assertEquals(people, panel.experts().size());
    }
}
