package org.ardls.read.grid;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.Range;
import org.ardls.read.judgement.Entry;
import org.jspecify.annotations.Nullable;

/** The cells of a text table or of one sheet, as tidy text. Every cell outside its bounds is empty. */
public final class Grid {
    private final String sheet;
    private final Cells cells;
    private final boolean gapsUnknown;
    private final boolean hidden;
    private final Range bounds;
    private @Nullable UnaryOperator<String> rewriting;
    private long reads;

    private Grid(String sheet, Cells cells, boolean gapsUnknown, boolean hidden, Range bounds) {
        this.sheet = sheet;
        this.cells = cells;
        this.gapsUnknown = gapsUnknown;
        this.hidden = hidden;
        this.bounds = bounds;
    }

    /** A view of the cells in a range, which keep their addresses. */
    public Grid crop(Range range) {
        int bottom = Math.min(range.bottom(), bounds.bottom());
        return new Grid(sheet, cells, gapsUnknown, hidden, new Range(range.top(), range.left(), bottom, range.right()));
    }

    /** A view in which each cell reads as a function makes of its text. */
    public Grid rewritten(UnaryOperator<String> function) {
        Grid view = new Grid(sheet, cells, gapsUnknown, hidden, bounds);
        view.rewriting = function;
        return view;
    }

    /** A copy of a whole sheet in which every cell of each range has another text. */
    public Grid corrected(Map<Range, String> texts) {
        Cells copy = cells.copy();
        texts.forEach((range, text) -> {
            while (!text.isEmpty() && copy.rows.size() <= range.bottom()) {
                copy.rows.add(Row.BLANK);
            }
            for (int row = range.top(); row <= Math.min(range.bottom(), copy.rows.size() - 1); row++) {
                copy.rows.set(row, copy.rows.get(row).with(range.left(), range.right(), text));
                copy.unsaved.getOrDefault(row, new BitSet()).clear(range.left(), range.right() + 1);
            }
        });
        return new Grid(sheet, copy, gapsUnknown, hidden, new Range(0, 0, copy.rows.size() - 1, bounds.right()));
    }

    /** The problem of a cell that {@link #isUnsaved}. */
    public static Message unsavedFormula() {
        return Message.of(
                "unsaved-formula",
                "this formula was saved without its value; open the workbook in a spreadsheet and save it");
    }

    /** Whether the workbook hides this sheet. */
    public boolean isHidden() {
        return hidden;
    }

    /** The first hidden row of a range that is not blank, or -1. */
    public int firstHiddenRow(Range range) {
        int row = cells.hiddenRows.nextSetBit(range.top());
        while (row >= 0 && row <= range.bottom() && isBlank(row)) {
            row = cells.hiddenRows.nextSetBit(row + 1);
        }
        return row <= range.bottom() ? row : -1;
    }

    /** Whether its last row is the last of its sheet, so that it is not cropped there. */
    public boolean reachesEnd() {
        return bounds.bottom() == cells.rows.size() - 1;
    }

    public Range bounds() {
        return bounds;
    }

    /** The sheet's name; empty for text. */
    public String sheet() {
        return sheet;
    }

    /** Whether cells were parted by spaces, so that a short row does not show which cell it lacks. */
    public boolean gapsUnknown() {
        return gapsUnknown;
    }

    /** Whether a cell is empty or 0 because it holds a formula that was never calculated. */
    public boolean isUnsaved(int row, int column) {
        BitSet columns = cells.unsaved.isEmpty() ? null : cells.unsaved.get(row);
        return columns != null && column >= 0 && columns.get(column);
    }

    /** Whether a workbook holds a cell as a number, so that a point in its text is a decimal point. */
    public boolean isStoredNumber(int row, int column) {
        return !sheet.isEmpty()
                && !format(row, column).text()
                && entry(row, column).isNumber();
    }

    /** The currency or unit that a workbook shows beside a cell's number; empty if it shows none. */
    public String shownUnit(int row, int column) {
        return format(row, column).unit();
    }

    /** Whether a workbook shows a cell's number as a percentage, as it shows 0.5 as 50%. */
    public boolean isPercentage(int row, int column) {
        return format(row, column).percentage();
    }

    private CellFormat format(int row, int column) {
        byte[] formats = bounds.contains(row, column) ? cells.rows.get(row).formats : Row.BLANK.formats;
        return column >= 0 && column < formats.length ? cells.formats.get(formats[column]) : CellFormat.PLAIN;
    }

    /** How many cells have been looked at, which is the measure of a search's work. */
    public long reads() {
        return reads;
    }

    public String text(int row, int column) {
        reads++;
        cells.interruption.check(1);
        if (!bounds.contains(row, column)) {
            return "";
        }
        Row line = cells.rows.get(row);
        String text = line.text.substring(line.start(column), line.start(column + 1));
        return rewriting == null ? text : rewriting.apply(text);
    }

    public Entry entry(int row, int column) {
        return Entry.of(text(row, column));
    }

    /** A column from which a row has no more text. */
    public int end(int row) {
        return row < bounds.top() || row > bounds.bottom()
                ? 0
                : Math.min(cells.rows.get(row).ends.length, bounds.right() + 1);
    }

    /** A column from which no row has more text. */
    public int end() {
        int end = 0;
        for (int row = bounds.top(); row <= bounds.bottom(); row++) {
            end = Math.max(end, end(row));
        }
        return end;
    }

    public boolean isBlank(int row) {
        return end(row) == 0
                || cells.rows.get(row).start(bounds.left())
                        == cells.rows.get(row).start(bounds.right() + 1);
    }

    /** Where a cell is, for a message. */
    public String place(int row, int column) {
        return (sheet.isEmpty() ? place(row) : "sheet " + Names.quote(sheet)) + ", cell " + Range.cell(row, column);
    }

    /** Where a row is, for a message. */
    public String place(int row) {
        if (!sheet.isEmpty()) {
            return "sheet " + Names.quote(sheet) + ", row " + (row + 1);
        }
        return "line " + line(row);
    }

    /** Where a range is, for a message. */
    public String place(Range range) {
        return (sheet.isEmpty() ? "" : "sheet " + Names.quote(sheet) + ", ") + "range " + range;
    }

    /** The place of a cell. */
    public Place at(int row, int column) {
        return at(row, place(row, column)).withCells(Range.cell(row, column));
    }

    /** The place of a row. */
    public Place at(int row) {
        return at(row, place(row));
    }

    /** The place of a range. */
    public Place at(Range range) {
        return at(range.top(), place(range)).withCells(range.toString());
    }

    private Place at(int row, String words) {
        return Place.of(words).withSheet(sheet).withLine(line(row));
    }

    private int line(int row) {
        return row >= 0 && row < cells.rows.size() && cells.rows.get(row).line > 0 ? cells.rows.get(row).line : row + 1;
    }

    /** Collects the rows of one file, sheet after sheet, within the limits. */
    static final class Builder {
        private final Diagnostics diagnostics;
        private Cells cells;
        private long cellsHeld;
        private long textHeld;

        Builder(Diagnostics diagnostics) {
            this.diagnostics = diagnostics;
            this.cells = new Cells(diagnostics.interruption());
        }

        /** Adds the next row. Its line, from 1, is not its row once a quoted cell has spanned lines. */
        void add(int line, List<String> texts) {
            put(cells.rows.size(), line, texts, List.of());
        }

        /** Adds a row below all earlier ones. Cells past the end of the formats are plain. */
        void put(int row, int line, List<String> texts, List<CellFormat> formats) {
            List<Row> rows = cells.rows;
            int width = texts.size();
            while (width > 0 && Names.tidy(texts.get(width - 1)).isEmpty()) {
                width--;
            }
            if (row >= Limits.MAX_ROWS && width == 0) {
                return;
            }
            cellsHeld += width + Math.max(0, row - rows.size());
            if (cellsHeld > Limits.MAX_VALUES) {
                throw refusal(line, "limit", Limits.TOO_MANY_VALUES);
            } else if (row >= Limits.MAX_ROWS) {
                throw refusal(line, "limit", "there are more than the limit of 1,048,576 rows; split the table");
            } else if (row < rows.size()) {
                throw refusal(line, "damaged", "the rows are out of order; open the workbook and save it again");
            }
            while (rows.size() < row) {
                rows.add(Row.BLANK);
            }
            StringBuilder text = new StringBuilder();
            int[] ends = new int[width];
            for (int column = 0; column < width; column++) {
                ends[column] = text.append(Names.tidy(texts.get(column))).length();
                if (textHeld + text.length() > Limits.MAX_BYTES) {
                    throw refusal(line, "limit", "the text " + Limits.TOO_LARGE);
                }
            }
            textHeld += text.length();
            rows.add(width == 0 ? Row.BLANK : new Row(line, text.toString(), ends, positions(formats)));
        }

        /** The formats' positions in the sheet's list. Past 128 different units on one sheet, further ones are not kept. */
        private byte[] positions(List<CellFormat> formats) {
            byte[] positions = formats.isEmpty() ? Row.BLANK.formats : new byte[formats.size()];
            for (int column = 0; column < positions.length; column++) {
                CellFormat format = formats.get(column);
                if (cells.formats.size() <= Byte.MAX_VALUE && !cells.formats.contains(format)) {
                    cells.formats.add(format);
                }
                positions[column] = (byte) Math.max(0, cells.formats.indexOf(format));
            }
            return positions;
        }

        void markUnsaved(int row, int column) {
            if (row < Limits.MAX_ROWS && column < Limits.MAX_COLUMNS) {
                cells.unsaved.computeIfAbsent(row, key -> new BitSet()).set(column);
            }
        }

        void markHidden(int row) {
            if (row < Limits.MAX_ROWS) {
                cells.hiddenRows.set(row);
            }
        }

        /** The grid of a text's rows. */
        Grid buildText(boolean gapsUnknown) {
            return build("", gapsUnknown, false);
        }

        /** The sheet of the rows since the last one was built. */
        Grid buildSheet(String name, boolean hidden) {
            return build(name, false, hidden);
        }

        private Grid build(String sheet, boolean gapsUnknown, boolean hidden) {
            Range bounds = new Range(0, 0, cells.rows.size() - 1, Limits.MAX_COLUMNS - 1);
            Grid grid = new Grid(sheet, cells, gapsUnknown, hidden, bounds);
            cells = new Cells(diagnostics.interruption());
            return grid;
        }

        private ProblemException refusal(int line, String code, String words) {
            return diagnostics.fatal(
                    Message.of(code, words).at(Place.of("row " + line).withLine(line)));
        }
    }
}
