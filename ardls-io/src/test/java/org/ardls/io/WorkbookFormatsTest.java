package org.ardls.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ardls.io.Inputs.assertRefused;
import static org.ardls.io.Rooms.TOTALS;
import static org.ardls.io.Rooms.WEIGHTS;
import static org.ardls.io.Rooms.assertNoted;
import static org.ardls.io.Rooms.assertRanks;
import static org.ardls.io.Rooms.matrix;
import static org.ardls.io.Rooms.read;
import static org.ardls.io.Rooms.readText;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What .xls and .ods have in common with .xlsx, and the files and tables that are refused by their name. */
class WorkbookFormatsTest {
    private static final Map<String, Double> THREE_TO_ONE = Map.of("1", 0.75, "2", 0.25);

    private static byte[] ods(String upper) {
        String one = "<t:table-cell o:value-type='float' o:value='1'/>";
        return Sheets.ods("<t:table t:name='S'><t:table-row>" + one + upper
                + "</t:table-row><t:table-row><t:table-cell/>" + one + "</t:table-row></t:table>");
    }

    private static byte[] xls(Consumer<HSSFCell> upper) {
        HSSFWorkbook book = new HSSFWorkbook();
        HSSFSheet sheet = book.createSheet("S");
        sheet.createRow(0).createCell(0).setCellValue(1);
        sheet.createRow(1).createCell(1).setCellValue(1);
        upper.accept(sheet.getRow(0).createCell(1));
        return Sheets.bytes(book);
    }

    @ParameterizedTest
    @EnumSource(names = {"XLSX", "ODS", "XLS"})
    void everyFormatGivesTheStudyOrOneSheet(Sheets.Format format) {
        Sheets sheets = new Sheets();
        Rooms.CRITERIA.forEach(name -> sheets.sheet(name, matrix(name, "")));
        byte[] bytes = sheets.sheet("Criteria", matrix("Goal", "")).bytes(format);
        assertRanks(TOTALS, read(bytes));
        assertRanks(WEIGHTS, read(bytes, "sheet", "4"));
        assertRefused(() -> read(bytes, "sheet", "Criterion"), "did you mean \"Criteria\"");
    }

    @Test
    void theCellsOfAnOpenDocument() {
        assertRanks(THREE_TO_ONE, read(ods("<t:table-cell o:value-type='time' o:time-value='PT03H01M00S'/>")));
        assertRanks(THREE_TO_ONE, read(ods("<t:table-cell t:formula='of:=1+2' o:value-type='float' o:value='3'/>")));
        assertRanks(
                THREE_TO_ONE,
                read(
                        ods(
                                "<t:table-cell><o:annotation><x:p>why?</x:p></o:annotation><x:p>3<x:s/>/ <x:span>1</x:span></x:p></t:table-cell>")));
        assertRefused(() -> read(ods("<t:table-cell t:formula='of:=1+2'/>")), "cell B1", "saved without its value");
        assertRefused(() -> read(ods("<t:table-cell o:value-type='date' o:date-value='2026-01-03'/>")), "into a date");
        String hidden = new Sheets()
                .sheet("Old", matrix("Rent", ""))
                .tables()
                .replace("t:name='Old'", "t:name='Old' t:style-name='unseen'");
        assertNoted(
                read(Sheets.ods(
                        hidden + new Sheets().sheet("New", matrix("Goal", "")).tables())),
                "hidden sheets \"Old\"");
    }

    @Test
    void theCellsOfAnOldWorkbook() {
        assertRanks(THREE_TO_ONE, read(xls(cell -> {
            HSSFCellStyle time = cell.getSheet().getWorkbook().createCellStyle();
            time.setDataFormat((short) 20);
            cell.setCellStyle(time);
            cell.setCellValue(181 / 1440.0);
        })));
        assertRanks(THREE_TO_ONE, read(xls(cell -> {
            cell.setCellFormula("1+2");
            cell.setCellValue(3);
        })));
        assertRefused(() -> read(xls(cell -> cell.setCellFormula("1+2"))), "cell B1", "saved without its value");
        byte[] hidden = xls(cell -> {
            cell.setCellValue(3);
            cell.getSheet().getWorkbook().setSheetHidden(0, true);
        });
        assertRefused(() -> read(hidden), "hidden sheets \"S\"", "--sheet S");
        assertRanks(THREE_TO_ONE, read(hidden, "sheet", "S"));
    }

    @ParameterizedTest
    @CsvSource({"WordDocument,a Word document", "EncryptedPackage,a password", "Book,Excel 95"})
    void anOfficeFileIsRefusedByItsName(String stream, String told) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (POIFSFileSystem file = new POIFSFileSystem()) {
            file.createDocument(new ByteArrayInputStream(new byte[8]), stream);
            file.writeFilesystem(bytes);
        }
        assertFalse(assertRefused(() -> read(bytes.toByteArray()), told)
                .getMessage()
                .contains("damaged"));
    }

    @Test
    void tablesWithoutJudgementsAreRefusedByTheirName() {
        assertRefused(
                () -> read("|A|B|C|W\nA|0.6|0.6|0.6|0.6\nB|0.3|0.3|0.3|0.3\nC|0.1|0.1|0.1|0.1"), "B2:D4", "priorities");
        assertRefused(() -> readText("0.652,0.692,0.556\n0.217,0.231,0.333\n0.130,0.077,0.111"), "normalised copy");
        assertRefused(() -> read("|A|B|C\nA|1\nB||1\nC|||1"), "empty template");
        assertRefused(() -> read("<html><table><tr><td>1</td></tr></table></html>".getBytes(UTF_8)), "a web page");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|x|y|z\nx|1|0.82|0.11\ny|0.82|1|0.4\nz|0.11|0.4|1",
                "|Rent|Light|Noise\nRent|3|6|18\nLight|1.5|3|9\nNoise|0.5|1|3",
                "Distance|Attic|Barn|Cellar\nAttic|0|4|7\nBarn|4|0|2\nCellar|7|2|0",
                "Rent vs Light|rent matters more to us\nRent vs Noise|we do not mind noise\nLight vs Noise|likewise"
            })
    void anotherTableIsNoSecondMatrix(String table) {
        assertRanks(WEIGHTS, read(matrix("Goal", "") + "\n" + table));
    }

    @Test
    void unusedSlotsAreTrimmedWhateverFillsThem() {
        String rows = "\nRent|1|2|6|%1$s\nLight|1/2|1|3|%1$s\nNoise|1/6|1/3|1|%1$s\n%2$s|%3$s|%3$s|%3$s|1";
        assertRanks(WEIGHTS, read("|Rent|Light|Noise|0" + String.format(rows, "1", "0", "1")));
        assertRanks(WEIGHTS, read("|Rent|Light|Noise|Criterion 4" + String.format(rows, "", "Criterion 4", "#DIV/0!")));
        assertRefused(
                () -> read("|Rent|Light|Noise|View" + String.format(rows, "", "View", "#DIV/0!")), "not connected");
    }

    @Test
    void theLowerTriangleCanCount() {
        assertRanks(THREE_TO_ONE, readText("1,5\n0.33,1", "triangle", "lower"));
    }
}
