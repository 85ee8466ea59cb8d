package org.ardls.io.read.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.NameIndex;
import org.ardls.core.text.Names;
import org.ardls.io.read.Diagnostics;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an .xlsx workbook. A formula gives the value that was saved with it; none is ever evaluated. */
public final class Workbook {
    /** A spreadsheet keeps 15 digits, so that the 0.33000000000000002 in its file was typed as 0.33. */
    private static final MathContext TYPED_DIGITS = new MathContext(15);

    private Workbook() {}

    /** The cells of every sheet, or only of the one with this name or number. */
    public static List<Grid> read(byte[] bytes, @Nullable String only, Diagnostics diagnostics) {
        try {
            ReadingOptions options = new ReadingOptions(WorkbookArchive.inspect(bytes, diagnostics), true);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
                List<Sheet> sheets = workbook.getSheets().toList();
                Grid.Builder builder = new Grid.Builder(diagnostics);
                List<Grid> grids = new ArrayList<>();
                for (Sheet sheet : only == null ? sheets : List.of(choose(sheets, only, diagnostics))) {
                    grids.add(read(sheet, builder));
                }
                return grids;
            }
        } catch (ProblemException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library tells of a damaged part by whatever exception its parsing runs into.
            throw diagnostics.fatal(
                    "",
                    "is a damaged workbook, or an archive that is no .xlsx workbook"
                            + (e.getMessage() == null ? "" : " (" + Names.clip(Names.tidy(e.getMessage())) + ")")
                            + "; open it in a spreadsheet and save it as an ordinary .xlsx or as CSV");
        }
    }

    private static Sheet choose(List<Sheet> sheets, String wanted, Diagnostics diagnostics) {
        List<String> names =
                sheets.stream().map(sheet -> Names.tidy(sheet.getName())).toList();
        int index = new NameIndex(names).find(Names.tidy(wanted));
        index = index >= 0 ? index : Names.numbered(names.size()).indexOf(wanted);
        if (index < 0) {
            throw diagnostics.fatal(
                    "", "--sheet " + Names.quote(wanted) + " names no sheet; " + Names.suggest(wanted, names));
        }
        return sheets.get(index);
    }

    private static Grid read(Sheet sheet, Grid.Builder builder) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                List<String> cells = new ArrayList<>();
                int row = -1;
                for (Cell cell : each.next()) {
                    String text = cell == null ? "" : text(cell);
                    cells.add(text);
                    if (cell != null) {
                        row = cell.getAddress().getRow();
                        if (text.isEmpty() && cell.getFormula() != null && cell.getValue() == null) {
                            builder.markUnsaved(row, cell.getColumnIndex());
                        }
                    }
                }
                if (cells.stream().anyMatch(text -> !text.isEmpty())) {
                    builder.put(row, row + 1, cells);
                }
            }
        }
        return builder.build(sheet.getName(), false);
    }

    private static String text(Cell cell) {
        Object value = cell.getValue();
        if (!(value instanceof BigDecimal number)) {
            return value instanceof Boolean ? value.toString().toUpperCase(Locale.ROOT) : orEmpty(cell.getRawValue());
        }
        double size = Math.abs(number.doubleValue());
        if (isDate(cell) && size > 366 && size < 1e6 && cell.getFormula() == null) {
            return cell.asDate().toLocalDate().toString();
        } else if (size == 0 || size > 1e20 || size < 1e-20) {
            return size == 0 ? "0" : Double.toString(number.doubleValue());
        }
        return number.round(TYPED_DIGITS).stripTrailingZeros().toPlainString();
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    /** Formats 27 to 36 and 50 to 58 are the dates of East Asian locales, which a file need not spell out. */
    private static boolean isDate(Cell cell) {
        String format = cell.getDataFormatString();
        if (format == null) {
            Integer id = cell.getDataFormatId();
            return id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
        }
        String codes = format.replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "").toLowerCase(Locale.ROOT);
        return codes.indexOf('d') >= 0 || codes.indexOf('y') >= 0;
    }
}
