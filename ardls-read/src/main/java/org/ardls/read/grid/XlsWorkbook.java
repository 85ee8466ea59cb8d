package org.ardls.read.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.ardls.core.message.Message;
import org.ardls.read.Diagnostics;
import org.jspecify.annotations.Nullable;

/**
 * Reads an .xls workbook of Excel 97 to 2003 as a stream of records, so that only its cells are held. This is the only
 * class that loads Apache POI.
 */
final class XlsWorkbook {
    private final SheetCollector sheets;
    private final List<BoundSheetRecord> tabs = new ArrayList<>();
    private final Map<Integer, CellFormat> spelt = new HashMap<>();
    private final List<Integer> formats = new ArrayList<>();
    private SSTRecord strings = new SSTRecord();
    private int daysLacking;

    /** The formula whose text is in the next record of its kind. */
    private @Nullable FormulaRecord awaiting;

    private XlsWorkbook(SheetCollector sheets) {
        this.sheets = sheets;
    }

    static void read(byte[] bytes, SheetCollector sheets, Diagnostics diagnostics) throws IOException {
        Message password = GridFiles.foreign("a workbook with a password", "save it without one");
        try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            DirectoryNode root = file.getRoot();
            if (root.hasEntryCaseInsensitive("WordDocument")) {
                throw diagnostics.fatal(GridFiles.document("a Word document"));
            } else if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw diagnostics.fatal(password);
            } else if (!root.hasEntryCaseInsensitive("Workbook")) {
                throw diagnostics.fatal(
                        root.hasEntryCaseInsensitive("Book")
                                ? GridFiles.foreign("a workbook of Excel 95 or older", "save it as .xlsx")
                                : GridFiles.document("an Office file other than a workbook"));
            }
            try (InputStream in = root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"))) {
                new XlsWorkbook(sheets).read(new RecordFactoryInputStream(in, false));
            }
        } catch (EncryptedDocumentException e) {
            throw diagnostics.fatal(password);
        }
    }

    private void read(RecordFactoryInputStream records) throws IOException {
        for (RecordBase next = required(records); !(next instanceof EOFRecord); next = required(records)) {
            takeGlobal(next);
        }
        int chosen =
                sheets.choose(tabs.stream().map(BoundSheetRecord::getSheetname).toList());
        for (BoundSheetRecord tab : BoundSheetRecord.orderByBofPosition(tabs)) {
            boolean wanted = chosen < 0 || tab.equals(tabs.get(chosen));
            int depth = 0; // a chart is a stream of its own inside its sheet's
            do {
                RecordBase next = required(records);
                depth += next instanceof BOFRecord ? 1 : next instanceof EOFRecord ? -1 : 0;
                if (wanted && depth == 1) {
                    takeCell(next);
                }
            } while (depth > 0);
            if (wanted) {
                sheets.endSheet(tab.getSheetname(), tab.isHidden() || tab.isVeryHidden());
            }
        }
    }

    private static RecordBase required(RecordFactoryInputStream records) throws IOException {
        RecordBase next = records.nextRecord();
        if (next == null) {
            throw new IOException("it ends too early");
        }
        return next;
    }

    private void takeGlobal(RecordBase next) {
        if (next instanceof BoundSheetRecord tab) {
            tabs.add(tab);
        } else if (next instanceof SSTRecord table) {
            strings = table;
        } else if (next instanceof FormatRecord format) {
            spelt.put(format.getIndexCode(), CellFormat.of(0, format.getFormatString()));
        } else if (next instanceof ExtendedFormatRecord style) {
            formats.add((int) style.getFormatIndex());
        } else if (next instanceof DateWindow1904Record window && window.getWindowing() == 1) {
            daysLacking = NumberStyle.DAYS_TO_1904;
        }
    }

    private void takeCell(RecordBase next) {
        if (next instanceof RowRecord row && row.getZeroHeight()) {
            sheets.hideRow(row.getRowNumber());
        } else if (next instanceof FormulaRecord formula) {
            awaiting = formula;
            sheets.formula(formula.getRow(), formula.getColumn(), saved(formula), format(formula));
        } else if (next instanceof StringRecord text && awaiting != null) {
            sheets.formula(awaiting.getRow(), awaiting.getColumn(), text.getString(), CellFormat.TEXT);
        } else if (next instanceof CellValueRecordInterface cell) {
            sheets.cell(
                    cell.getRow(),
                    cell.getColumn(),
                    text(cell),
                    cell instanceof NumberRecord ? format(cell) : CellFormat.TEXT);
        }
    }

    private static String saved(FormulaRecord formula) {
        return switch (formula.getCachedResultType()) {
            case NUMERIC -> NumberStyle.CALCULATED.text(formula.getValue(), 0);
            case BOOLEAN -> formula.getCachedBooleanValue() ? "TRUE" : "FALSE";
            case ERROR -> error(formula.getCachedErrorValue());
            default -> "";
        };
    }

    private CellFormat format(CellValueRecordInterface cell) {
        int id = cell.getXFIndex() >= 0 && cell.getXFIndex() < formats.size() ? formats.get(cell.getXFIndex()) : 0;
        return spelt.getOrDefault(id, CellFormat.of(id, null));
    }

    private String text(CellValueRecordInterface cell) {
        if (cell instanceof NumberRecord number) {
            return format(cell).style().text(number.getValue(), daysLacking);
        } else if (cell instanceof LabelSSTRecord label) {
            return strings.getString(label.getSSTIndex()).getString();
        } else if (cell instanceof BoolErrRecord flag) {
            return flag.isError() ? error(flag.getErrorValue()) : flag.getBooleanValue() ? "TRUE" : "FALSE";
        }
        return cell instanceof LabelRecord label ? label.getValue() : "";
    }

    private static String error(int code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#VALUE!";
    }
}
