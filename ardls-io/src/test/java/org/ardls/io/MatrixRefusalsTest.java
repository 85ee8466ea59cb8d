package org.ardls.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ardls.io.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixRefusalsTest {
    /** A semicolon stands for a line's end. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            1,3,5;1/3,1,2                                    @ cell C1: the matrix is not square
            1,3;1/3,1;1/5,1/2                                @ cell A3: the matrix is not square
            1,2,2;1/2,1,1;1/2,1,1;1/2,1/4,1/4                @ cell A4: the matrix is not square
            A,B,C;1,3,5                                      @ "B" has a column and no row
            ,A,B;A,1,3;B,1/3,1;C,1/5,1/2                     @ "C" has a row and no column
            ,A,B,Weight;A,1,3,5;B,1/3,1,2                    @ "Weight" has a column and no row
            ,A,B,C;A,1,1.5,4.5;B,2/3,1,2.7                   @ "C" has a column and no row
            ,A,B,C,D;A,1,3,5,2;C,1/5,1/2,1,4;D,1/2,1,1/4,1   @ "B" has a column and no row
            5,3,5;1/3,1,2;1/5,1/2,1                          @ cell A1: 1 against 1 is "5"
            1,3,5;1/3,1,2;1/5,1/2,7                          @ cell C3: 3 against 3 is "7"
            1,3,5;,1,2;,,7                                   @ cell C3: 3 against 3 is "7"
            ,1,3,5,2;,,4,2,2;,,,1,3;,,,,1                    @ cell C2: 2 against 2 is "4"
            1,3,high;1/3,1,low;low,high,1                    @ cell C1: 1 against 3 is "high"
            1,3;2,1                                          @ each must be the reciprocal
            1,0.1;5,1                                        @ each must be the reciprocal
            1,0.31;3,1                                       @ each must be the reciprocal
            1,3,5;3,1,2;5,2,1                                @ each must be the reciprocal
            1,3²;,1                                          @ "3²", which is not a number
            1,1/0;,1                                         @ "1/0", which is not a number
            1,Infinity;,1                                    @ "Infinity", which is not a number
            1,#REF!;,1                                       @ "#REF!", which is not a number
            1,2000000;,1                                     @ from 1e-6 to 1e6
            1,1e-7;,1                                        @ from 1e-6 to 1e6
            1,3-Jan;5,1                                      @ turned a fraction into a date
            1,3-Feb;2-Mar,1                                  @ turned a fraction into a date
            1,"1,500",2.5;,1,2;,,1                           @ may part thousands
            ,A,B,C;A,0,1,1;B,0,0,1;C,0,0,0                   @ chart of wins
            1,1,0;0,1,1;1,0,1                                @ chart of wins
            ,A,B,C;A,1,3,;B,1/3,1,;C,,,1                     @ {"A", "B"} and {"C"}
            1,3,;1/3,1,;,,1                                  @ {"1", "2"} and {"3"}
            A,B,;1,3,5;1/3,1,2;1/5,1/2,1                     @ cell C1: this item has no name
            1   5;1/3 1 2;1/5 1/2 1                          @ write NA in its place
            1,3;1/3,1;;1,5;1/5,1                             @ range A1:B2
            ,A,B;A,1,3;B,1/3,1;;,A,B;A,1,5;B,5,1             @ range B6:C7
            ,A,B;A,1,"3;B,1/3,1                              @ line 2: this row cannot be parted
            id,town,x,y;R1,North,3,2;R2,North,2,;R3,South,5,1  @ no matrix was found
            hello;world                                      @ no matrix was found
            Name,Price;Tea,3;Milk,2                          @ no matrix was found
            a,b,ratio;A,B,3;A,C,5;A,B,4                      @ line 4, cell C4: A against B is "4", but at line 2
            a,b,ratio;A,B,big;A,C,5;B,C,4                    @ line 2, cell C2: A against B is "big"
            A,B,3;A,,5;B,C,4                                 @ line 2: "5" has no two names
            Price,Speed,3;Price,Style,5;Sped,Style,2;Size,Price,2;Size,Speed,2;Size,Style,2 @ did you mean "Speed"
            A,B,A,3;A,C,C,1/5;B,C,B,2                        @ is below 1, though its side is named
            A,B,C;,,;3,,;,3x,                                @ cell A4
            A,B,C;1,1/9,;9,1,1/5;,-4,1                       @ "-4"
            ,-,,;,0.25,5,;,,8,-                              @ no matrix was found
            ,A,B;A,1,;B,#DIV/0!,1                            @ empty template
            A,B,3,2;A,C,5,4;B,C,2,1/2                        @ holds more judgements
            """)
    void isRefused(String text, String told) {
        assertRefused(text.replace(';', '\n'), "in: ", told);
    }

    @Test
    void tellsSeveralProblemsAtOnce() {
        InputException refusal = assertRefused(",A,B,C\nA,1,big,-5\nB,1/3,2,2\nC,1/5,3,1", "C2", "D2", "C3", "D3");
        assertEquals(4, refusal.problems().size());
    }

    @Test
    void countsTheProblemsThatItDoesNotTell() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 10; i++) {
            text.append("2,".repeat(i)).append("1").append(",2".repeat(9 - i)).append('\n');
        }
        assertEquals(
                21,
                assertRefused(text.toString().replace(",2", ",-2"), "in: and 61 more")
                        .problems()
                        .size());
        assertEquals(
                1,
                assertRefused(text.toString(), "45 pairs disagree", "cell B1", "--triangle upper")
                        .problems()
                        .size());
    }

    @Test
    void aLineIsNotARowOnceACellSpansLines() {
        assertRefused(",\"A\nA\",B\n\"A\nA\",1,3\nB,x,1", "line 5, cell B3");
    }

    @Test
    void aGuessedCodePageIsToldWithTheProblems() {
        byte[] bytes = "{\"goal\": \"表\"}".getBytes(Charset.forName("Shift_JIS"));
        assertRefused(() -> Inputs.read(ModelReader.defaults(), bytes), "not valid JSON", "windows-1252", "--encoding");
    }

    @Test
    void aStrayByteInUtf8IsNotGuessedAt() {
        byte[] bytes = ",é,B\né,1,3\nB,1/3,1".getBytes(UTF_8);
        bytes[bytes.length - 7] = (byte) 0xE9;
        assertRefused(() -> Inputs.read(ModelReader.defaults(), bytes), "line 3", "0xe9", "--encoding");
    }
}
