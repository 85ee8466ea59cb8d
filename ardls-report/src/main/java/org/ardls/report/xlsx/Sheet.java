package org.ardls.report.xlsx;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.ardls.report.wording.Escaping;
import org.ardls.report.wording.TextWidth;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.SheetProtectionOption;
import org.dhatim.fastexcel.Worksheet;

/** A sheet that is written row by row. Text goes in as text alone, so that no name can be a formula. */
final class Sheet {
    static final String HEADING_FILL = "E8ECF2";

    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_HELD = 2000;
    private static final int MOST_LINES = 26;

    final Worksheet cells;

    /** The name of its file within the workbook. */
    final String file;

    private final Map<Integer, Integer> heights = new HashMap<>();
    private int row;
    private int lastRow;
    private int lastColumn;
    private boolean locked;

    Sheet(Book book, String name, int... widths) {
        cells = book.newWorksheet(name);
        file = book.add(this);
        for (int column = 0; column < widths.length; column++) {
            cells.width(column, widths[column]);
        }
    }

    /** The row that is being written, from 0. */
    int row() {
        return row;
    }

    /** The cells from A1 to the last row and column that were written. */
    String usedRange() {
        return "A1:" + address(lastRow, lastColumn);
    }

    boolean isLocked() {
        return locked;
    }

    /** A cell's address, such as B7, for a row and a column that count from 0. */
    static String address(int row, int column) {
        return letters(column) + (row + 1);
    }

    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Prints all columns on one page's width, and the rows on as many pages as they need. */
    void fitToPageWidth() {
        cells.paperSize(PaperSize.A4_PAPER);
        cells.setFitToPage(true);
        cells.fitToWidth((short) 1);
        cells.fitToHeight((short) 999);
    }

    /** Makes a row tall enough for texts that wrap in cells of this width, as not every program does that by itself. */
    void fitHeight(int row, int width, List<String> texts) {
        int lines = texts.stream()
                .mapToInt(text -> TextWidth.wrap(text, width, MOST_LINES).size())
                .max()
                .orElse(1);
        if (lines > 1) {
            cells.rowHeight(row, 15.0 * heights.merge(row, lines, Math::max));
        }
    }

    /** Locks every cell that is not marked as open. There is no password, as the lock is against slips. */
    void lock() {
        locked = true;
        cells.protect(
                "",
                EnumSet.complementOf(EnumSet.of(
                        SheetProtectionOption.SELECT_LOCKED_CELLS,
                        SheetProtectionOption.SELECT_UNLOCKED_CELLS,
                        SheetProtectionOption.FORMAT_COLUMNS)));
    }

    boolean isFull() {
        return row == Worksheet.MAX_ROWS;
    }

    /** Writes texts and numbers from the first column on, and ends the row. */
    void line(Object... values) {
        for (int column = 0; column < values.length; column++) {
            put(column, values[column]);
        }
        next();
    }

    void heading(Object... values) {
        requireRoom(values.length - 1);
        cells.range(row, 0, row, values.length - 1)
                .style()
                .bold()
                .fillColor(HEADING_FILL)
                .wrapText(true)
                .verticalAlignment("top")
                .set();
        line(values);
    }

    void title(Object... values) {
        cells.style(row, 0).bold().fontSize(14).set();
        line(values);
    }

    /** Writes a text or a number in the current row. An empty text leaves the cell blank. */
    void put(int column, Object value) {
        put(row, column, value);
    }

    /** The same in a row that has not been compressed yet. */
    void put(int row, int column, Object value) {
        requireRoom(column);
        lastRow = Math.max(lastRow, row);
        lastColumn = Math.max(lastColumn, column);
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            cells.value(row, column, number);
        } else if (value.toString().length() > LONGEST_TEXT) {
            throw new ProblemException(Message.of("limit")
                    .name("name", value.toString())
                    .say(" is longer than the 32,767 characters that a cell holds; shorten it, or write YAML"));
        } else if (!value.toString().isEmpty()) {
            cells.inlineString(row, column, escape(value.toString()));
        }
    }

    /** Ends the row. Earlier rows are compressed now and then, so that they take little memory. */
    void next() {
        if (++row % ROWS_HELD == 0) {
            try {
                cells.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    void finish() throws IOException {
        cells.finish();
    }

    private void requireRoom(int column) {
        if (isFull() || column >= Worksheet.MAX_COLS) {
            throw new ProblemException(Message.of(
                    "limit",
                    "the sheet " + Names.quote(cells.getName())
                            + " would pass a workbook's 1,048,576 rows or 16,384 columns; write another format"));
        }
    }

    /** What XML cannot hold is spelt as _x001B_, and so is the underscore of a text that looks like such a spelling. */
    static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (char c :
                (text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text).toCharArray()) {
            safe.append(
                    c < ' ' || c >= 0xFFFE
                            ? "_x" + Escaping.escape(c).substring(2).toUpperCase(Locale.ROOT) + "_"
                            : String.valueOf(c));
        }
        return safe.toString();
    }
}
