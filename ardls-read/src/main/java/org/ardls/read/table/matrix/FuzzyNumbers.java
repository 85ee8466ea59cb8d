package org.ardls.read.table.matrix;

import java.util.ArrayList;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;

/** Recognises triangular fuzzy numbers, written as (2, 3, 4) in one cell or in three cells side by side. */
final class FuzzyNumbers {
    private static final int LONGEST = 70;

    private FuzzyNumbers() {}

    /** Whether any cell is the fuzzy 1 of a diagonal, or any fuzzy number in brackets. */
    static boolean hasUnitCell(Grid grid) {
        for (int row = grid.bounds().top(); row <= grid.bounds().bottom(); row++) {
            for (int column = grid.bounds().left(); column < grid.end(row); column++) {
                String text = grid.text(row, column);
                boolean likely =
                        text.startsWith("(") || text.startsWith("[") || (text.startsWith("1") && text.endsWith("1"));
                if (likely && !middle(text).equals(text)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The middle value of a cell that holds a fuzzy number; any other text as it is. */
    static String middle(String text) {
        if (text.length() < 5 || text.length() > LONGEST || Character.isLetter(text.charAt(0))) {
            return text;
        }
        boolean bracketed = "([{<".indexOf(text.charAt(0)) >= 0 && ")]}>".indexOf(text.charAt(text.length() - 1)) >= 0;
        String inner = bracketed ? text.substring(1, text.length() - 1).strip() : text;
        String mark = inner.contains(";") ? ";" : inner.contains(", ") ? ", " : inner.contains(" ") ? " " : ",";
        String[] parts = inner.split(mark, -1);
        if (parts.length != 3) {
            return text;
        }
        return isOrdered(Entry.of(parts[0].strip()), Entry.of(parts[1].strip()), Entry.of(parts[2].strip()))
                ? parts[1].strip()
                : text;
    }

    /** The matrices whose every judgement takes three cells, each laid out over its middle values. */
    static List<Layout> inTriples(Grid grid, Diagnostics diagnostics) {
        List<Layout> layouts = new ArrayList<>();
        for (int row = grid.bounds().top(); row < grid.bounds().bottom(); row++) {
            for (int column = grid.bounds().left(); column + 5 < grid.end(row + 1); column++) {
                if (isUnit(grid, row, column)
                        && !grid.entry(row, column - 1).isValue()
                        && !grid.entry(row - 1, column).isValue()) {
                    int n = 1;
                    while (n < ComparisonMatrix.MAX_SIZE && isUnit(grid, row + n, column + 3 * n)) {
                        n++;
                    }
                    if (n > 1 && holdsTriples(grid, row, column, n)) {
                        layouts.add(layOut(grid, row, column, n, diagnostics));
                    }
                }
            }
        }
        return layouts;
    }

    private static boolean isUnit(Grid grid, int row, int column) {
        return grid.entry(row, column).isOne()
                && grid.entry(row, column + 1).isOne()
                && grid.entry(row, column + 2).isOne();
    }

    /** Whether nearly all triples rise, and most of those with a spread have a reciprocal partner or none. */
    private static boolean holdsTriples(Grid grid, int row, int column, int n) {
        int spread = 0;
        int misfits = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                Entry low = grid.entry(row + i, column + 3 * j);
                Entry middle = grid.entry(row + i, column + 3 * j + 1);
                Entry high = grid.entry(row + i, column + 3 * j + 2);
                Entry partner = grid.entry(row + j, column + 3 * i + 1);
                boolean fits = isOrdered(low, middle, high) && (partner.isAbsent() || partner.isReciprocalOf(middle));
                spread += fits && low.value() < high.value() ? 1 : 0;
                misfits += fits || middle.isAbsent() ? 0 : 1;
            }
        }
        return spread >= n - 1 && spread > 2 * misfits;
    }

    private static Layout layOut(Grid grid, int row, int column, int n, Diagnostics diagnostics) {
        Layout layout = new Layout(grid, diagnostics.trial());
        for (int i = 0; i < n; i++) {
            layout.add(row + i, column + 3 * i + 1);
        }
        layout.cover(new Range(row, column, row + n - 1, column + 3 * n - 1));
        if (grid.entry(row, column - 1).isWord()) {
            layout.labelColumn = column - 1;
        }
        // A row of "l, m, u" may stand between the names and the numbers.
        for (int above = row - 1; above >= row - 2 && layout.headerRow == Layout.NONE; above--) {
            int shift = grid.text(above, column).isEmpty() ? 0 : 1;
            String first = grid.text(above, column + 1 - shift);
            if (!first.isEmpty() && !first.equals(grid.text(above, column + 4 - shift))) {
                layout.headerRow = above;
                layout.headerShift = shift;
            }
        }
        return layout;
    }

    private static boolean isOrdered(Entry low, Entry middle, Entry high) {
        return low.value() > 0 && low.value() <= middle.value() && middle.value() <= high.value();
    }
}
