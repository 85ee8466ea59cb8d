package org.ardls.read.table.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;

/** Recognises fuzzy numbers of three values or of four, written as (2, 3, 4) in one cell or in cells side by side. */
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
        Entry[] values = Stream.of(inner.split(mark, -1))
                .map(part -> Entry.of(part.strip()))
                .toArray(Entry[]::new);
        if (values.length == 3 && isOrdered(values)) {
            return values[1].text();
        }
        return values.length == 4 && bracketed && isOrdered(values) ? between(values[1], values[2]) : text;
    }

    /** The matrices whose every judgement takes three or four cells, each laid out over its middle values. */
    static List<Layout> inSeveralCells(Grid grid, Diagnostics diagnostics) {
        List<Layout> layouts = new ArrayList<>();
        for (int row = grid.bounds().top(); row < grid.bounds().bottom(); row++) {
            for (int column = grid.bounds().left(); column + 5 < grid.end(row + 1); column++) {
                for (int width = 3;
                        width <= 4
                                && isUnit(grid, row, column, width)
                                && !grid.entry(row, column - 1).isValue()
                                && !grid.entry(row - 1, column).isValue();
                        width++) {
                    int n = 1;
                    while (n < ComparisonMatrix.MAX_SIZE && isUnit(grid, row + n, column + width * n, width)) {
                        n++;
                    }
                    Range cells = new Range(row, column, row + n - 1, column + width * n - 1);
                    if (n > 1 && holdsFuzzyNumbers(grid, cells)) {
                        layouts.add(layOut(width == 3 ? grid : withMiddles(grid, cells), cells, diagnostics));
                        break;
                    }
                }
            }
        }
        return layouts;
    }

    private static boolean isUnit(Grid grid, int row, int column, int width) {
        for (int k = 0; k < width; k++) {
            if (!grid.entry(row, column + k).isOne()) {
                return false;
            }
        }
        return true;
    }

    /** The values of item i against item j. */
    private static Entry[] number(Grid grid, Range cells, int i, int j) {
        int width = cells.width() / cells.height();
        return IntStream.range(0, width)
                .mapToObj(k -> grid.entry(cells.top() + i, cells.left() + width * j + k))
                .toArray(Entry[]::new);
    }

    /** Whether nearly all numbers rise, and most of those with a spread have a reciprocal partner or none. */
    private static boolean holdsFuzzyNumbers(Grid grid, Range cells) {
        int n = cells.height();
        int spread = 0;
        int misfits = 0;
        for (int k = 0; k < n * n; k++) {
            Entry[] own = number(grid, cells, k / n, k % n);
            Entry partner = number(grid, cells, k % n, k / n)[own.length - 2];
            boolean fits = isOrdered(own) && (partner.isAbsent() || partner.isReciprocalOf(own[1]));
            spread += fits && own[0].value() < own[own.length - 1].value() ? 1 : 0;
            misfits += fits || own[1].isAbsent() ? 0 : 1;
        }
        return spread >= n - 1 && spread > 2 * misfits;
    }

    /** The sheet with the middle of each number of four values in that number's second cell. */
    private static Grid withMiddles(Grid grid, Range cells) {
        int n = cells.height();
        Map<Range, String> middles = new HashMap<>();
        for (int k = 0; k < n * n; k++) {
            Entry[] own = number(grid, cells, k / n, k % n);
            Entry[] partner = number(grid, cells, k % n, k / n);
            int row = cells.top() + k / n;
            int column = cells.left() + 4 * (k % n) + 1;
            // Rounding would show in the middles of two reciprocal numbers, so the smaller is worked out from the
            // larger.
            boolean derived = isOrdered(partner)
                    && own[1].value() < partner[1].value()
                    && own[1].isReciprocalOf(partner[2])
                    && own[2].isReciprocalOf(partner[1]);
            if (isOrdered(own)) {
                middles.put(
                        new Range(row, column, row, column),
                        derived
                                ? Double.toString(1
                                        / Entry.of(between(partner[1], partner[2]))
                                                .value())
                                : between(own[1], own[2]));
            }
        }
        return grid.corrected(middles).crop(grid.bounds());
    }

    /** The geometric mean, since that of two reciprocals is the reciprocal of that of their partners. */
    private static String between(Entry low, Entry high) {
        return low.value() == high.value() ? low.text() : Double.toString(Math.sqrt(low.value() * high.value()));
    }

    private static Layout layOut(Grid grid, Range cells, Diagnostics diagnostics) {
        int row = cells.top();
        int column = cells.left();
        int width = cells.width() / cells.height();
        Layout layout = new Layout(grid, diagnostics.trial());
        for (int i = 0; i < cells.height(); i++) {
            layout.add(row + i, column + width * i + 1);
        }
        layout.cover(cells);
        if (grid.entry(row, column - 1).isWord()) {
            layout.labelColumn = column - 1;
        }
        // A row of "l, m, u" may stand between the names and the numbers.
        for (int above = row - 1; above >= row - 2 && layout.headerRow == Layout.NONE; above--) {
            int shift = grid.text(above, column).isEmpty() ? 0 : 1;
            String first = grid.text(above, column + 1 - shift);
            if (!first.isEmpty() && !first.equals(grid.text(above, column + width + 1 - shift))) {
                layout.headerRow = above;
                layout.headerShift = shift;
            }
        }
        return layout;
    }

    private static boolean isOrdered(Entry[] values) {
        return values[0].value() > 0
                && IntStream.range(1, values.length).allMatch(k -> values[k - 1].value() <= values[k].value());
    }
}
