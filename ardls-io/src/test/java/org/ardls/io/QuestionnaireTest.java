package org.ardls.io;

import static org.ardls.io.Inputs.assertRefused;
import static org.ardls.io.Rooms.TOTALS;
import static org.ardls.io.Rooms.WEIGHTS;
import static org.ardls.io.Rooms.assertNoted;
import static org.ardls.io.Rooms.assertRanks;
import static org.ardls.io.Rooms.pairs;
import static org.ardls.io.Rooms.read;
import static org.ardls.io.Rooms.readText;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Surveys as form tools export them, long lists, and tick grids. A semicolon stands for a line's end. */
class QuestionnaireTest {
    private static StudyReading readLines(String text, String option, String value) {
        return option == null ? readText(text.replace(';', '\n')) : readText(text.replace(';', '\n'), option, value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%2$s vs %3$s wrt %1$s",
                "%2$s vs %3$s (%1$s)",
                "Which is better for %s? [%s vs %s]",
                "%s - %s vs %s",
                "Compare %2$s vs %3$s for %1$s",
                "Regarding %s, which is better: %s or %s?",
                "In terms of %s, how much better is %s than %s?",
                "%s [%s - %s]",
                "%s/%s-to-%s",
                "%s_%s_%s",
                "%2$s_%3$s_%1$s"
            })
    void headingsNameTheirNode(String heading) {
        String answers = String.join("|", pairs("%4$s"));
        assertRanks(
                TOTALS,
                read(
                        "id|" + String.join("|", pairs(heading)) + "\nAnn|" + answers + "\nBob|" + answers,
                        "survey",
                        "ratios"));
    }

    @Test
    void roundsWithoutNamesNeedTheirOrder() {
        String cells = String.join("|", pairs("%2$s vs %3$s")) + "\n" + String.join("|", pairs("%4$s"));
        assertRefused(() -> read(cells, "survey", "ratios"), "--link order");
        assertRanks(TOTALS, read(cells, "survey", "ratios", "link", "order"));
    }

    @Test
    void aLongListHasItsCriterionInAnyColumn() {
        assertRanks(TOTALS, read("a|b|criterion|score\n" + String.join("\n", pairs("%2$s|%3$s|%1$s|%4$s"))));
        assertRanks(TOTALS, read(String.join("\n", pairs("%s|%s|%s|%s"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            Rent or Light?,How much?,Rent or Noise?,How much?,Light or Noise?,How much?;Rent,2,Rent,6,Light,3  @ @
            Light vs Rent,Rent vs Noise,Light vs Noise;Rent 2,6x Rent,left (3)                                 @ @
            Rent vs Light,Rent vs Noise,Light vs Noise;Rent a bit,Rent by far,Light clearly   @ words @ a bit=2,by far=6,clearly=3
            Light vs Rent,Rent vs Noise,Light vs Noise;8,14,11                                @ survey @ 17..1
            id,Rent,Rent,Light;,Light,Noise,Noise;Ann,2,6,3                                   @ survey @ ratios
            id,Rent vs Light,Rent vs Noise,Light vs Noise;,Response,Response,Response;7,2,6,3 @ survey @ ratios
            Date,Q1,Q2,Q3;Date,Pick - Rent:Light,Pick - Rent:Noise,Pick - Light:Noise;{a},{b},{c},{d};x,8,4,7 @ survey @ 1..17
            Pair,Ann,Bob,Geomean;Rent vs Light,2,2,2;Rent vs Noise,4,9,6;Light vs Noise,2,4.5,3 @ survey @ ratios
            Item 1,Item 2,Ann,Bob;Rent,Light,2,2;Rent,Noise,4,9;Light,Noise,2,4.5             @ survey @ ratios
            A,B,Preferred,Strength;Light,Rent,2,2;Noise,Rent,2,6;Light,Noise,1,3              @ survey @ side-strength
            i,j,A,B,A or B,(1-9);1,2,Rent,Light,A,2;1,3,,Noise,A,6;2,3,Light,Noise,A,3        @ @
            Rent,vs,Light,2;Rent,vs,Noise,6;Light,vs,Noise,3                                  @ @
            Left,L,Equal,R,Right;Rent,2,,,Light;Noise,,,6,Rent;Light,3,,,Noise                @ @
            A,B,6,3,2,1,2,3,6;Rent,Light,,,x,,,,;Noise,Rent,,,,,,,x;Light,Noise,,x,,,,,       @ @
            """)
    void givesTheWeights(String text, String option, String value) {
        assertRanks(WEIGHTS, readLines(text, option, value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            a vs b,a vs c,b vs c;a slightly,a much,b much                 @ @ @ --words
            a vs b,a vs c,b vs c;Strongly more,Moderately less,Equal      @ @ @ names neither item
            a vs b,a vs c,b vs c;3,18,5                                   @ survey @ 1..17 @ outside the row of buttons
            a vs b,a vs c,b vs c;1,2,1                                    @ survey @ side-strength @ no column for its strength
            A,B,Preferred,Strength;p,q,2,2;p,r,2,6;q,r,1,3                @ @ @ --survey side-strength
            Item 1,Item 2,Ann,Bob;p,q,2,2;p,r,4,9;q,r,2,4                 @ @ @ can mean opposite things
            p,x,,,,,q;p,,,x,,,r;q,,,,x,,r                                 @ @ @ --survey 1..5
            A,3,2,1,2,3,B;p,x,,,,,q;p,,x,x,,,r;q,,,,x,,r                  @ @ @ more than one tick
            """)
    void whatCouldReverseTheRankingIsAsked(String text, String option, String value, String told) {
        assertRefused(() -> readLines(text, option, value), told);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", ";", "|"})
    void aTableOfWordsIsPartedWhereItsLinesAgree(String separator) {
        String text = "Rent vs Light,Rent vs Noise,Light vs Noise\nRent (2),Rent (6),Light (3)";
        assertRanks(WEIGHTS, readText(text.replace(",", separator)));
    }

    @Test
    void theMatrixUnderASurveyIsNoMoreRespondents() {
        String cells = "id|Rent vs Light|Rent vs Noise|Light vs Noise\nAnn|2|4|2\nBob|2|9|4.5\nGeomean|2|6|3\n\n"
                + Rooms.matrix("Goal", "");
        assertEquals(
                List.of("Ann", "Bob"), read(cells, "survey", "ratios").study().people());
        assertRanks(WEIGHTS, read(cells));
        assertNoted(read(cells), "the matrices were read, and not this survey");
    }
}
