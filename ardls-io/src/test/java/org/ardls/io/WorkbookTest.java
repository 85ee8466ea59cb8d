package org.ardls.io;

import static org.ardls.io.Inputs.assertNoted;
import static org.ardls.io.Inputs.assertReads;
import static org.ardls.io.Inputs.assertRefused;
import static org.ardls.io.Inputs.read;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final List<String> AB = List.of("A", "B");
    private static final ModelReader READER = ModelReader.defaults();

    private static byte[] withCells(String upper, String lower) {
        return new Workbooks()
                .sheet("S", "|A|B\nA|1|" + upper + "\nB|" + lower + "|1")
                .bytes(true);
    }

    @Test
    void aFormulaGivesItsSavedValueOrElseItsPartnersReciprocal() {
        assertReads(read(READER, withCells("<><f>2+2</f><v>4</v>", "")), AB, 4);
        assertReads(read(READER, withCells("4", "<><f>1/C2</f>")), AB, 4);
        assertRefused(() -> read(READER, withCells("<><f>2+2</f>", "")), "cell C2", "saved without its value");
        assertRefused(() -> read(READER, withCells("4", "<t=\"e\"><f>1/Z9</f><v>#DIV/0!</v>")), "cell B3", "#DIV/0!");
        assertRefused(() -> read(READER, withCells("<t=\"b\"><v>1</v>", "")), "cell C2", "TRUE");
    }

    @Test
    void aStoredDecimalIsAsPreciseAsItWasTyped() {
        assertReads(read(READER, withCells("3", "0.33000000000000002")), AB, 3);
        assertReads(read(READER, withCells("12", "<><v>8.3333333333333329E-2</v>")), AB, 12);
    }

    @Test
    void aDateIsAFractionInEitherOrderOfDayAndMonth() {
        assertReads(read(READER, withCells("3", "<s=\"1\"><v>46025</v>")), AB, 3); // 3 January 2026
        assertReads(read(READER, withCells("3", "<s=\"1\"><v>46082</v>")), AB, 3); // 1 March 2026
        assertReads(read(READER, withCells("<s=\"1\"><v>3</v>", "")), AB, 3); // 3 typed over a date
        assertRefused(() -> read(READER, withCells("<s=\"1\"><v>46025</v>", "")), "cell C2", "into a date");
    }

    @Test
    void sheetsAreListedAndPickedByNameOrNumber() {
        byte[] book = new Workbooks()
                .sheet("Notes", "Nothing here")
                .sheet("Costs", "|A|B\nA|1|3\nB||1")
                .sheet("Risks", "\n||A|B\n|A|1|5\n|B||1")
                .bytes(false);
        assertRefused(
                () -> read(READER, book), "\"Costs\", range B2:C3", "\"Risks\", range C3:D4", "--range Costs!B2:C3");
        assertReads(read(READER.withSheet("risks"), book), AB, 5);
        assertReads(read(READER.withSheet("2"), book), AB, 3);
        assertReads(read(READER.withRange("C3:D4"), book), AB, 5);
        assertRefused(() -> read(READER.withSheet("Risk"), book), "did you mean \"Risks\"");
        assertRefused(() -> read(READER.withSheet("Notes"), book), "no matrix", "Nothing here");
    }

    @Test
    void anOptionThatDoesNotApplyIsNoted() {
        assertNoted(read(READER.withSheet("Costs"), "1,3\n1/3,1"), "the option \"sheet\" was ignored");
        assertNoted(read(READER.withSurvey(SurveyConvention.RATIOS), "1,3\n1/3,1"), "\"survey\" was ignored");
    }

    @Test
    void damageIsNamed() {
        byte[] book = withCells("3", "");
        assertRefused(() -> read(READER, Arrays.copyOf(book, book.length / 2)), "damaged workbook");
        assertRefused(
                () -> read(READER, withCells("<t=\"s\"><v>2000000000</v>", "")), "damaged workbook", "shared string");
        assertRefused(() -> read(READER, Workbooks.zip(Map.of("notes.txt", "a"))), "an archive with no workbook");
        assertRefused(
                () -> read(READER, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}),
                "damaged workbook",
                "save it as");
    }

    @Test
    void anEntityOpensNoOtherFile(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private words");
        Workbooks book = new Workbooks().sheet("S", "1|x\n|1");
        book.parts.put(
                "xl/sharedStrings.xml",
                "<!DOCTYPE sst [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><sst><si><t>&e;</t></si></sst>");
        assertFalse(
                assertRefused(() -> read(READER, book.bytes(true))).getMessage().contains("private words"));
    }
}
