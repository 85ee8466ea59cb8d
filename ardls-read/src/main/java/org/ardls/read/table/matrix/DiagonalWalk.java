package org.ardls.read.table.matrix;

import java.util.HashSet;
import java.util.Set;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.jspecify.annotations.Nullable;

/** Lays out a matrix by position, following its diagonal from the first cell. It may have names on any side, or none. */
final class DiagonalWalk {
    /** With more wrong cells on the diagonal than this, it is some other table of numbers. */
    private static final int MOST_MISFITS = 2;

    /** How many columns before the judgements the rows' names may stand. */
    private static final int FARTHEST_NAMES = 5;

    private DiagonalWalk() {}

    /** The matrix that begins at this cell, if one could. */
    static @Nullable Layout from(Grid grid, int row, int column, Diagnostics diagnostics) {
        if (!couldBeFirst(grid, row, column)) {
            return null;
        }
        Layout layout = new Layout(grid, diagnostics.trial());
        // For the walk, the neighbours only tell totals by their names; whether they name the items is settled after.
        layout.headerRow = row - 1;
        layout.labelColumn = column - 1;
        layout.add(row, column);
        boolean emptyDiagonal = grid.text(row, column).isEmpty();
        while (layout.diagonalMisfits() <= MOST_MISFITS) {
            int nextRow = layout.row(layout.size() - 1) + 1;
            int nextColumn = column + layout.size();
            if (grid.isBlank(nextRow)
                    && (!emptyDiagonal || layout.isTwoSided())
                    && grid.entry(nextRow + 1, nextColumn).text().equals(grid.text(row, column))) {
                nextRow++; // an empty line between two rows
            }
            if (!layout.isItem(nextRow, nextColumn)) {
                break;
            }
            layout.add(nextRow, nextColumn);
        }
        Padding.trim(layout);
        closeSides(layout);
        return emptyDiagonal && (layout.size() == 1 || isShiftedTriangle(layout)) ? null : layout;
    }

    /** The matrix that fills a square range. */
    static Layout over(Grid grid, Range range, Diagnostics diagnostics) {
        Layout layout = new Layout(grid, diagnostics.trial());
        for (int i = 0; i <= range.bottom() - range.top(); i++) {
            layout.add(range.top() + i, range.left() + i);
        }
        closeSides(layout);
        return layout;
    }

    private static boolean couldBeFirst(Grid grid, int row, int column) {
        Entry first = grid.entry(row, column);
        if (first.isOne()) {
            return true;
        }
        Entry right = grid.entry(row, column + 1);
        Entry below = grid.entry(row + 1, column);
        if (!right.isValue() && !below.isValue()) {
            return !first.text().isEmpty()
                    && first.fitsDiagonal()
                    && first.text().equals(grid.text(row + 1, column + 1));
        }
        Entry next = grid.entry(row + 1, column + 1);
        if (right.isReciprocalOf(below)) {
            return first.fitsDiagonal() || next.fitsDiagonal();
        }
        // An empty corner beside a name like 2030 begins no matrix: more names follow it.
        boolean name = (right.value() > 9 && grid.entry(row, column + 2).isWord())
                || (below.value() > 9 && grid.entry(row + 2, column).isWord());
        return first.text().isEmpty() ? next.text().isEmpty() && !name : first.fitsDiagonal();
    }

    /** An empty cell beside a triangle with 1s on its diagonal looks like the start of a larger triangle without. */
    private static boolean isShiftedTriangle(Layout layout) {
        int ones = 0;
        boolean allNamed = true;
        for (int i = 0; i < layout.size(); i++) {
            ones += i > 0
                            && (layout.entry(i - 1, i).isOne()
                                    || layout.entry(i, i - 1).isOne())
                    ? 1
                    : 0;
            allNamed &= !layout.name(i).isEmpty();
        }
        // With names beside the rows only, the first "item" is then the title of the triangle under it.
        boolean titled = ones == layout.size() - 1
                && layout.headerRow == Layout.NONE
                && layout.entry(1, 0).isOne()
                && (ones > 2 || (ones == 2 && layout.row(0) > 2));
        return !layout.isTwoSided() && (titled || (!allNamed && 2 * ones >= layout.size()));
    }

    /** Finds the names, and refuses any row or column at the sides that could be judgements. */
    private static void closeSides(Layout layout) {
        Grid grid = layout.grid;
        Range range = layout.range();
        layout.headerRow = Layout.NONE;
        layout.labelColumn = Layout.NONE;
        int above = range.top() - 1;
        AdjacentLine top = new AdjacentLine(layout, false, above);
        AdjacentLine higher = new AdjacentLine(layout, false, above - 1);
        AdjacentLine left = new AdjacentLine(layout, true, range.left() - 1);
        boolean header = holdsNames(top);
        boolean labels = holdsNames(left);
        // An empty row, or one of units, may stand between the names and the judgements.
        boolean spacer = !top.hasValues() && !(header && isFull(top));
        if (spacer && !higher.hasValues() && isFull(higher) && holdsNames(higher)) {
            layout.headerRow = above - 1;
        } else if (header) {
            layout.headerRow = above;
        }
        layout.labelColumn = labels ? range.left() - 1 : Layout.NONE;
        if (layout.hasUnitDiagonal() && layout.size() > 1) {
            lookPastBlanksAndNumbers(layout, top, left);
        }
        if (!header) {
            layout.requireIgnorable(false, above);
        }
        if (!labels) {
            layout.requireIgnorable(true, range.left() - 1);
        }
        // A named row or column without judgements does not end the matrix: others may follow it.
        int right = range.right() + 1;
        while (!layout.columnName(right).isEmpty() && isEmpty(new AdjacentLine(layout, true, right))) {
            right++;
        }
        layout.requireIgnorable(true, right);
        int bottom = range.bottom() + 1;
        while (!layout.rowName(bottom).isEmpty() && isEmpty(new AdjacentLine(layout, false, bottom))) {
            bottom++;
        }
        // The AHP-OS calculator writes the size above the names, and under the matrix weights that may look like a row.
        boolean calculator = header
                && grid.entry(above - 1, range.left()).value() == layout.size()
                && grid.end(above - 1) == range.left() + 1;
        // Under a title, a new diagonal begins the next matrix.
        boolean next = bottom > range.bottom() + 1
                && grid.entry(bottom, range.left()).isOne()
                && grid.entry(bottom + 1, range.left() + 1).isOne()
                && !grid.entry(bottom, range.left() + layout.size()).isOne();
        if (!calculator && !next) {
            layout.requireIgnorable(false, bottom);
        }
    }

    /** Names in merged cells, or with the items' numbers after them, stand a few cells away. */
    private static void lookPastBlanksAndNumbers(Layout layout, AdjacentLine top, AdjacentLine left) {
        Range range = layout.range();
        AdjacentLine higher = new AdjacentLine(layout, false, range.top() - 2);
        if (top.isNumbering() && holdsOnlyNames(higher)) {
            layout.headerRow = range.top() - 2;
        }
        AdjacentLine passed = left;
        for (int column = range.left() - 2;
                column >= range.left() - FARTHEST_NAMES && (isEmpty(passed) || passed.isNumbering());
                column--) {
            passed = new AdjacentLine(layout, true, column);
            boolean headed = layout.headerRow != Layout.NONE;
            if (headed
                    && holdsOnlyNames(passed)
                    && (left.isNumbering() || passed.entries[0].text().equals(layout.columnName(range.left())))) {
                layout.labelColumn = column;
            }
        }
    }

    private static boolean holdsOnlyNames(AdjacentLine line) {
        return isFull(line) && !line.hasValues() && holdsNames(line);
    }

    private static boolean isEmpty(AdjacentLine line) {
        return !line.hasValues() && !line.hasWords();
    }

    /** Whether every item has a text of its own there. */
    private static boolean isFull(AdjacentLine line) {
        Set<String> seen = new HashSet<>();
        for (Entry entry : line.entries) {
            if (entry.text().isEmpty() || !seen.add(entry.text())) {
                return false;
            }
        }
        return true;
    }

    /** Words over most of the items are names. Numbers are only if they are whole, differ, and are no judgements. */
    private static boolean holdsNames(AdjacentLine line) {
        int filled = 0;
        int words = 0;
        int judgements = 0;
        boolean large = true;
        boolean positive = true;
        Set<String> distinct = new HashSet<>();
        for (Entry entry : line.entries) {
            filled += entry.text().isEmpty() ? 0 : 1;
            words += entry.isWord() ? 1 : 0;
            judgements += Double.isNaN(entry.onScale()) ? 0 : 1;
            large &= entry.value() >= 100;
            positive &= entry.value() > 0;
            distinct.add(entry.text());
        }
        if (words > 0) {
            return 2 * filled > line.entries.length
                    && words > 2 * judgements
                    && (2 * words >= filled || (isFull(line) && line.canBeIgnored()));
        }
        return line.isCounts()
                && distinct.size() == line.entries.length
                && (line.isNumbering()
                        || large
                        || (positive && line.canBeIgnored() && !line.isOfNextMatrix() && !line.isOfMatrixAlongside()));
    }
}
