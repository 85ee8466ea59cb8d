package org.ardls.io.read.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ardls.core.message.Place;
import org.ardls.core.text.Names;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.Limits;
import org.ardls.io.read.Range;
import org.ardls.io.read.judgement.Entry;

/** The cells of a text table or of one sheet, as tidy text. Every cell outside its bounds is empty. */
public final class Grid {
    private final String sheet;
    private final List<Row> rows;
    private final Set<Long> unsaved;
    private final boolean gapsUnknown;
    private final Range bounds;
    private long reads;

    private Grid(String sheet, List<Row> rows, Set<Long> unsaved, boolean gapsUnknown, Range bounds) {
        this.sheet = sheet;
        this.rows = rows;
        this.unsaved = unsaved;
        this.gapsUnknown = gapsUnknown;
        this.bounds = bounds;
    }

    /** A view of the cells in a range, which keep their addresses. */
    public Grid crop(Range range) {
        int bottom = Math.min(range.bottom(), bounds.bottom());
        return new Grid(sheet, rows, unsaved, gapsUnknown, new Range(range.top(), range.left(), bottom, range.right()));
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

    /** Whether a cell is empty because it holds a formula that was saved without its value. */
    public boolean isUnsaved(int row, int column) {
        return !unsaved.isEmpty() && unsaved.contains((long) row * Limits.MAX_COLUMNS + column);
    }

    /** How many cells have been looked at, which is the measure of a search's work. */
    public long reads() {
        return reads;
    }

    public String text(int row, int column) {
        reads++;
        if (!bounds.contains(row, column)) {
            return "";
        }
        Row cells = rows.get(row);
        return cells.text.substring(cells.start(column), cells.start(column + 1));
    }

    public Entry entry(int row, int column) {
        return Entry.of(text(row, column));
    }

    /** A column from which a row has no more text. */
    public int end(int row) {
        return row < bounds.top() || row > bounds.bottom()
                ? 0
                : Math.min(rows.get(row).ends.length, bounds.right() + 1);
    }

    public boolean isBlank(int row) {
        return end(row) == 0
                || rows.get(row).start(bounds.left()) == rows.get(row).start(bounds.right() + 1);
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
        return row >= 0 && row < rows.size() && rows.get(row).line > 0 ? rows.get(row).line : row + 1;
    }

    /** A row's cells in one string, which takes a fraction of the memory of a string for each. */
    private static final class Row {
        static final Row BLANK = new Row(0, "", new int[0]);

        final int line;
        final String text;
        final int[] ends;

        Row(int line, String text, int[] ends) {
            this.line = line;
            this.text = text;
            this.ends = ends;
        }

        int start(int column) {
            return column == 0 ? 0 : column > ends.length ? text.length() : ends[column - 1];
        }
    }

    /** Collects the rows of one file, sheet after sheet, within the limits. */
    static final class Builder {
        private final Diagnostics diagnostics;
        private List<Row> rows = new ArrayList<>();
        private Set<Long> unsaved = new HashSet<>();
        private long cellsHeld;
        private long textHeld;

        Builder(Diagnostics diagnostics) {
            this.diagnostics = diagnostics;
        }

        /** Adds the next row. Its line, from 1, is not its row once a quoted cell has spanned lines. */
        void add(int line, List<String> cells) {
            put(rows.size(), line, cells);
        }

        /** Adds a row below all earlier ones. */
        void put(int row, int line, List<String> cells) {
            int width = cells.size();
            while (width > 0 && Names.tidy(cells.get(width - 1)).isEmpty()) {
                width--;
            }
            if (row >= Limits.MAX_ROWS && width == 0) {
                return;
            }
            cellsHeld += width + Math.max(0, row - rows.size());
            if (cellsHeld > Limits.MAX_VALUES || textHeld > Limits.MAX_BYTES) {
                throw diagnostics.fatal(
                        "row " + line,
                        textHeld > Limits.MAX_BYTES ? "the text " + Limits.TOO_LARGE : Limits.TOO_MANY_VALUES);
            } else if (row >= Limits.MAX_ROWS) {
                throw diagnostics.fatal(
                        "row " + line, "there are more than the limit of 1,048,576 rows; split the table");
            } else if (row < rows.size()) {
                throw diagnostics.fatal(
                        "row " + line, "the rows are out of order; open the workbook and save it again");
            }
            while (rows.size() < row) {
                rows.add(Row.BLANK);
            }
            StringBuilder text = new StringBuilder();
            int[] ends = new int[width];
            for (int column = 0; column < width && text.length() <= Limits.MAX_BYTES; column++) {
                ends[column] = text.append(Names.tidy(cells.get(column))).length();
            }
            textHeld += text.length();
            if (text.length() > Limits.MAX_BYTES) {
                throw diagnostics.fatal("row " + line, "the text " + Limits.TOO_LARGE);
            }
            rows.add(width == 0 ? Row.BLANK : new Row(line, text.toString(), ends));
        }

        void markUnsaved(int row, int column) {
            unsaved.add((long) row * Limits.MAX_COLUMNS + column);
        }

        /** The grid of the rows since the last one was built. */
        Grid build(String sheet, boolean gapsUnknown) {
            Grid grid = new Grid(
                    sheet, rows, unsaved, gapsUnknown, new Range(0, 0, rows.size() - 1, Limits.MAX_COLUMNS - 1));
            rows = new ArrayList<>();
            unsaved = new HashSet<>();
            return grid;
        }
    }
}
