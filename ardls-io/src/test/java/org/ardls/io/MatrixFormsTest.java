package org.ardls.io;

import static org.ardls.io.Inputs.GAP;
import static org.ardls.io.Inputs.assertNoted;
import static org.ardls.io.Inputs.assertReads;
import static org.ardls.io.Inputs.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFormsTest {
    private static final List<String> ABC = List.of("A", "B", "C");
    private static final List<String> NUMBERED = List.of("1", "2", "3");

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",A,B,C\rA,1,3,5\rB,1/3,1,1/2\rC,1/5,2,1",
                "\"\", \"A\", \"B\", \"C\"\n\"A\", \"1\", 3, 5\nB , 1 / 3, 1, 1/2 \nC,1/5,2,1,,\n,,,\n",
                "sep=;\n;A;B;C\nA;1;3;5\nB;0,33;1;0,5\nC;0,2;2;1",
                ",A,B,C\nA,1,3,5\nB,\"0,33\",1,\"0,5\"\nC,\"0,2\",2,1",
                "| | A | B | C |\n|---|:-:|--:|---|\n| A | 1 | 3 | 5 |\n| B | 1/3 | 1 | 1/2 |\n| C | 1/5 | 2 | 1 |",
                "```csv\n,A,B,C\nA,1,3,5\nB,1/3,1,1/2\nC,1/5,2,1\n```\n",
                "A,B,C\nA,1,3,5\nB,1/3,1,1/2\nC,1/5,2,1",
                "     A   B   C\nA    1   3   5\nB  1/3   1 1/2\nC  1/5   2   1",
                "A B C\n1 3 5\n  1 0,5\n    1",
                "Goal: pick one\nCriteria:\n,A,B,C\nA,1,3,5\nB,1/3,1,1/2\nC,1/5,2,1",
                ",A,B,C\nA,1,3,5\n\n,,,\nB,1/3,1,1/2\nC,1/5,2,1",
                "A,1,3,5\n\nB,1/3,1,1/2\nC,1/5,2,1",
                ",Group,,\n,A,B,C\n,times,times,times\nA,1,3,5\nB,1/3,1,1/2\nC,1/5,2,1",
                "No,Item,A,B,C\n1,A,1,3,5\n2,B,1/3,1,1/2\n3,C,1/5,2,1",
                ",About,A,B,C\nA,first,1,3,5\nB,second,1/3,1,1/2\nC,third,1/5,2,1",
                ",A,B,C\nA,,3,5\nB,,,\nC,,2,",
                ",A,B,C\nA,x,3,5\nB,NA,x,?\nC,-,2,x",
                ",B,C\nA,3,5\nB,,1/2",
                ",A,B\nB,1/3,\nC,1/5,2",
                "A,B,C\n,,\n1/3,,\n1/5,2,",
                "A,,3,5\nB,,,1/2\nC",
                ",A,B,C\nA,1,=3/1,5:1\nB,=1/3,1.0,1:2\nC,2e-1,２,1",
                ",A,B,C\nA,1,3,5\nB,01.Mrz,1,1/2/2026\nC,1月5日,2,1",
                ",A,B,C\nA,1,3,5\nB,0.33333334,1,0.5\nC,0.2,2,1",
                ",A,B,C,Total\nA,1,3,5,9\nB,1/3,1,1/2,1.83\nC,1/5,2,1,3.2\nTotal,1.53,6,6.5,14.03",
                ",A,B,C,w\nA,1,3,5,0.66\nB,1/3,1,1/2,0.16\nC,1/5,2,1,0.18\ns,1.53,6,6.5,1",
                "A,B,C,Rank\n1,3,5,1\n1/3,1,1/2,3\n1/5,2,1,2",
                ",A,B,C,Share\nA,1,3,5,66%\nB,1/3,1,1/2,16%\nC,1/5,2,1,18%\nCR,0.14",
                ",A,B,C,A,B,C\nA,1,3,5,0.65,0.5,0.77\nB,1/3,1,1/2,0.22,0.17,0.08\nC,1/5,2,1,0.13,0.33,0.15",
                ",A,B,C\nA,1,3,5\nB,,1,1/2\nC,,,1\n\n,A,B,C\nA,1,3,5\nB,1/3,1,1/2\nC,1/5,2,1",
                ",A,Bee,C\nA,1,3,5\nB,1/3,1,1/2\nC,1/5,2,1",
                ",Sea,B,A\nA,5,3,1\nB,1/2,1,1/3\nC,1,2,1/5",
                ",K1,K2,K3\nA,1,3,5\nB,1/3,1,1/2\nC,1/5,2,1",
                ",A,B,C\nA,1,3,5\nB,1/3,1,1/2\n,1/5,2,1",
                "A,B,3\nA,C,5\nC,B,2\nB,A,0.33\na,c,5",
                "Left;Judgement;Right\nA;3;B\nA;5;C\nB;0,5;C",
                "A,B,3,A\nA,C,5,A\nB,C,2,C",
                "A,B,A,3\nA,C,A,5\nB,C,C,2",
                "A B 3\nA C 5\nB C 1/2",
                "C,B,A,\n5,3,1,A\n1/2,1,1/3,B\n1,2,1/5,C",
                "A,B,C\n(x),,(x)\n1,3,5\n1/3,1,1/2\n1/5,2,1",
                "ratio,second,first\n1/3,A,B\n5,C,A\n2,B,C",
                "first,second,ratio\nA,B,\nA,C,5\nC,B,2\nA,B,3",
                "// made by hand\n{\"items\": [\"A\", \"B\", \"C\"], \"matrix\": [[1, 3, 5], [null, 1, 0.5], [null, null, 1]]}",
                "id,a,b,ratio,comment\n1,A,B,3,sure\n2,A,C,5,\n3,C,B,2,close",
                "{items: [A, B, C], matrix: [[1, 3, 5], [1/3, 1, 1/2], [1/5, 2, 1]]}"
            })
    void namedForms(String text) {
        assertReads(read(text), ABC, 3, 5, 0.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1\n1/3,1\n1/5,2,1",
                ",,\n,1,3,5\n,,1,1/2\n,,,1",
                "Title\n,1\n,1/3,1\n,1/5,2,1",
                ",3,5\n,,1/2",
                "-,3,5\n1/3,-,1/2\n1/5,2,-",
                "1 3 5\n1/3 1 0,5\n0,2 2 1",
                "1,3,5,9\n1/3,1,1/2,1.83\n1/5,2,1,3.2\n1.53,6,6.5",
                ",1,2,3\n1,1,3,5\n2,1/3,1,1/2\n3,1/5,2,1",
                ",3,1,2\n1,5,1,3\n2,1/2,1/3,1\n3,1,1/5,2",
                "1,2,3\n1,3,5\n1/3,1,1/2\n1/5,2,1",
                "i,j,value\n1,2,3\n1,3,5\n3,2,2",
                "[[1, 3, 5], [0.333, 1, 0.5], [0.2, 2, 1]]"
            })
    void numberedForms(String text) {
        assertReads(read(text), NUMBERED, 3, 5, 0.5);
    }

    @Test
    void namesAreTakenAsTyped() {
        for (List<String> names : List.of(
                List.of("2024", "2025", "2026"),
                List.of("1.10", "1.1", "007"),
                List.of("No", "null", "true"),
                List.of("NA", "EU", "Asia"),
                List.of("a", "A", "b"),
                List.of("a_b", "a_c", "b_c"),
                List.of("Cost", "Total", "Weight"),
                List.of("价格", "جودة", "Срок"))) {
            String text = ",%1$s,%2$s,%3$s\n%1$s,1,3,5\n%2$s,,1,1/2\n%3$s,,,1".formatted(names.toArray());
            assertReads(read(text), names, 3, 5, 0.5);
        }
    }

    @Test
    void namesWithSpacesSurviveSpacedColumns() {
        assertReads(read("Lead time Price\nLead time 1 3\nPrice 1/3 1"), List.of("Lead time", "Price"), 3);
        assertReads(read("  Plan 1  Plan 2\nPlan 1  1  3\nPlan 2  1/3  1"), List.of("Plan 1", "Plan 2"), 3);
        assertReads(read("Lead time  Unit price  3"), List.of("Lead time", "Unit price"), 3);
    }

    @Test
    void sizesOneAndTwo() {
        assertReads(read("1"), List.of("1"));
        assertReads(read(",A\nA,1"), List.of("A"));
        assertReads(read("1,4\n1/4,1"), List.of("1", "2"), 4);
        assertReads(read(",A,B\nA,,4\nB,,"), List.of("A", "B"), 4);
        assertReads(read("1,1\n1,1"), List.of("1", "2"), 1);
    }

    @Test
    void theLargerPartnerIsTheJudgement() {
        assertReads(read("1,0.333\n3.003,1"), List.of("1", "2"), 1 / 3.003);
        assertReads(read("1,0.16\n6,1"), List.of("1", "2"), 1.0 / 6);
        assertReads(read("1,1½\n2/3,1"), List.of("1", "2"), 1.5);
    }

    @Test
    void aLoneDecimalIsASaatyFractionOnlyIfAllAreOnThatScale() {
        assertReads(read("1,0.33,0.12\n,1,0.142857\n,,1"), NUMBERED, 1.0 / 3, 1.0 / 8, 1.0 / 7);
        assertReads(read("1,0.33,2.5\n,1,2\n,,1"), NUMBERED, 0.33, 2.5, 2);
        assertReads(read("1,0.3,2\n,1,2\n,,1"), NUMBERED, 0.3, 2, 2);
    }

    @Test
    void gapsStayGaps() {
        Reading reading = read(",A,B,C\nA,1,NA,5\nB,0,1,\nC,1/5,2,1");
        assertReads(reading, ABC, GAP, 5, 0.5);
        assertNoted(reading, "A against B has no judgement", "0 was read as no judgement");
        assertReads(read("1,,5\n,1,2\n1/5,1/2,1"), NUMBERED, GAP, 5, 2);
        assertEquals(
                4,
                Inputs.matrix(ModelReader.defaults().read(Inputs.EXAMPLES.resolve("incomplete.csv")))
                        .missingPairs());
    }

    @Test
    void theCalculatorsWeightsAreNoRowEvenWhenTheyLookLikeOne() {
        String text = "sep=,\nAHP priorities,x\n3\nA,B,C\n1,2,2\n0.5,1,1\n0.5,1,1\n0.500000,0.250000,0.250000\n3.0,0.0";
        assertReads(read(text), ABC, 2, 2, 1);
    }

    @Test
    void weightsAndTotalsAreNoItemThoughTheyAreEachOthersReciprocals() {
        String rows = "\nA,1,2,6,0.6\nB,1/2,1,3,0.3\nC,1/6,1/3,1,0.1\nΣ,1.667,3.333,10,1";
        assertReads(read(",A,B,C,w" + rows), ABC, 2, 6, 3);
        assertReads(read("1,2,6,0.6\n1/2,1,3,0.3\n1/6,1/3,1,0.1\n1.667,3.333,10,1"), NUMBERED, 2, 6, 3);
        assertReads(read(",A,B,Weight\nA,1,1,0.5\nB,1,1,0.5\nTotal,2,2,1"), List.of("A", "B"), 1);
        assertReads(read(",A,B,C\nA,1,1,0.5\nB,1,1,0.5\nC,2,2,1"), ABC, 1, 0.5, 0.5);
    }

    @Test
    void aRangeSettlesWhatTheCellsCannot() {
        assertReads(read(ModelReader.defaults().withRange("A1:C3"), ",1,3\n,,1\n,,"), NUMBERED, 1, 3, 1);
        assertReads(
                read(ModelReader.defaults().withRange("B2:C3"), ",A,B,C\nA,1,3,5\nB,1/3,1,2"), List.of("A", "B"), 3);
        Reading twice = read(ModelReader.defaults().withRange("B2:C3"), ",A,A\nA,1,3\nA,1/3,1");
        assertReads(twice, List.of("1", "2"), 3);
        assertNoted(twice, "repeat \"A\"");
    }

    @Test
    void encodings() {
        String text = ",Цена,Срок\nЦена,1,3\nСрок,1/3,1";
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-16", "X-UTF-32LE-BOM")) {
            assertReads(
                    read(ModelReader.defaults(), text.getBytes(Charset.forName(charset))), List.of("Цена", "Срок"), 3);
        }
        Charset cyrillic = Charset.forName("windows-1251");
        assertNoted(read(ModelReader.defaults(), text.getBytes(cyrillic)), "windows-1251", "\"encoding\"");
        assertReads(
                read(ModelReader.defaults().withEncoding(cyrillic), text.getBytes(cyrillic)),
                List.of("Цена", "Срок"),
                3);
        assertReads(read(",e\u0301,B\né,1,3\nB,1/3,1"), List.of("é", "B"), 3);
    }

    @Test
    void theLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                Reading reading = read(",TIME,PRICE\nprice,2.5,1\ntime,1,0.4");
                assertReads(reading, List.of("price", "time"), 2.5);
                assertNoted(reading, "B2:C3");
            }
        } finally {
            Locale.setDefault(before);
        }
    }
}
