package org.ardls.io.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlOptions;
import org.ardls.io.ReportFormat;
import org.ardls.io.ResultWorkbook;
import org.ardls.io.StudyFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;

/** Some readers believe the size that a sheet declares, and some refuse a lock that breaks the schema. */
class WorkbookSchemaTest {
    @ParameterizedTest
    @EnumSource(names = {"UNIQUE", "RATED", "GROUP", "UNFINISHED", "CATALOGUE"})
    void everyKindOfWorkbookDeclaresItsSizeAndHasValidLocks(Sample sample) throws IOException {
        check(out -> sample.report().write(ReportFormat.XLSX, out));
        check(out -> ResultWorkbook.write(sample.decision(), out));
        check(out -> StudyFormat.XLSX.write(sample.study(), out));
    }

    private static void check(Written.Content<OutputStream> content) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Written.bytes(content)))) {
            for (Sheet sheet : book) {
                CTWorksheet xml = ((XSSFSheet) sheet).getCTWorksheet();
                CellRangeAddress declared =
                        CellRangeAddress.valueOf(xml.getDimension().getRef());
                for (Row row : sheet) {
                    for (Cell cell : row) {
                        assertTrue(
                                cell.getCellType() == CellType.BLANK || declared.isInRange(cell),
                                () -> sheet.getSheetName() + "!" + cell.getAddress() + " is outside " + declared);
                    }
                }
                if (xml.isSetSheetProtection()) {
                    List<XmlError> errors = new ArrayList<>();
                    xml.getSheetProtection().validate(new XmlOptions().setErrorListener(errors));
                    assertEquals(List.of(), errors, sheet.getSheetName());
                }
            }
        }
    }
}
