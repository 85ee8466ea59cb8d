package org.ardls.read.table.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.Block;
import org.ardls.read.table.Finds;
import org.jspecify.annotations.Nullable;

/** A range that the user has picked, with or without the names of its items. */
public final class PickedRange {
    private PickedRange() {}

    /** The range, and the names above and beside it if they tell the items apart. */
    public static Range withNames(Grid grid, Range range, Diagnostics diagnostics) {
        int top = range.top();
        int left = range.left();
        int length = Math.min(Math.min(range.bottom() - top, range.right() - left), ComparisonMatrix.MAX_SIZE) + 1;
        List<Entry> above = new ArrayList<>();
        List<Entry> beside = new ArrayList<>();
        int inFirstRow = 0;
        int inFirstColumn = 0;
        boolean sameNumbers = !grid.entry(top - 1, left - 1).isNumber();
        for (int i = 0; i < length; i++) {
            above.add(grid.entry(top - 1, left + i));
            beside.add(grid.entry(top + i, left - 1));
            inFirstRow += isName(grid.entry(top, left + i)) ? 1 : 0;
            inFirstColumn += isName(grid.entry(top + i, left)) ? 1 : 0;
            sameNumbers &= above.get(i).isNumber()
                    && above.get(i).text().equals(beside.get(i).text());
        }
        boolean hasNames = 2 * inFirstRow >= length && 2 * inFirstColumn >= length;
        Place place = grid.at(range);
        boolean header = sameNumbers || (!hasNames && 2 * inFirstRow < length && areNames(above, place, diagnostics));
        boolean labels =
                sameNumbers || (!hasNames && 2 * inFirstColumn < length && areNames(beside, place, diagnostics));
        return new Range(top - (header ? 1 : 0), left - (labels ? 1 : 0), range.bottom(), range.right());
    }

    /**
     * The matrix that a range is said to be; null if no square of judgements fills it.
     *
     * @param items its names, if the owner gives them; then those in the cells are not looked at
     */
    public static @Nullable Block matrix(
            Grid grid, Range range, List<String> items, ReadOptions options, Diagnostics diagnostics) {
        int n = items.size();
        boolean framed = n > 0
                && range.height() == n + 1
                && range.width() == n + 1
                && !grid.entry(range.top(), range.left()).isOne()
                && !grid.entry(range.top(), range.left() + 1).isReciprocalOf(grid.entry(range.top() + 1, range.left()));
        Range named = n == 0 ? withNames(grid, range, diagnostics) : range;
        Range body = framed
                ? new Range(range.top() + 1, range.left() + 1, range.bottom(), range.right())
                : withoutNames(grid, named);
        Finds finds =
                MatrixSearch.in(grid.crop(n == 0 ? named : body), options.with("range", body.toString()), diagnostics);
        List<Block> found = finds.blocks().isEmpty() ? finds.doubtful() : finds.blocks();
        if (found.size() == 1
                && (n == 0 || found.get(0).size() == n)
                && found.get(0).diagnostics().problems().stream()
                        .noneMatch(problem -> problem.code().equals("not-square"))) {
            return found.get(0);
        }
        // Merged cells and spacers leave empty rows and columns between the judgements.
        Grid cells = grid.crop(body);
        int bottom = cells.bounds().bottom();
        boolean spaced = body.height() != body.width() || (n > 0 && body.height() != n);
        int[] rows = IntStream.rangeClosed(body.top(), spaced ? bottom : body.bottom())
                .filter(row -> !spaced || !cells.isBlank(row))
                .toArray();
        int[] columns = IntStream.rangeClosed(body.left(), body.right())
                .filter(column -> !spaced
                        || IntStream.of(rows)
                                .limit(ComparisonMatrix.MAX_SIZE)
                                .anyMatch(row -> !cells.text(row, column).isEmpty()))
                .toArray();
        if (rows.length < 2 || rows.length != columns.length || (n > 0 && rows.length != n)) {
            return null;
        }
        Layout layout = new Layout(grid, diagnostics.trial());
        IntStream.range(0, rows.length).forEach(i -> layout.add(rows[i], columns[i]));
        layout.headerRow = n == 0 && named.top() < body.top() ? named.top() : Layout.NONE;
        layout.labelColumn = n == 0 && named.left() < body.left() ? named.left() : Layout.NONE;
        return MatrixReader.read(layout, false, options);
    }

    /** A range without its first row and its first column, if they hold more names than anything else. */
    private static Range withoutNames(Grid grid, Range range) {
        int length = 2 * ComparisonMatrix.MAX_SIZE;
        boolean header = holdsNames(IntStream.rangeClosed(range.left() + 1, range.right())
                .limit(length)
                .mapToObj(column -> grid.entry(range.top(), column)));
        boolean labels = holdsNames(IntStream.rangeClosed(range.top() + 1, range.bottom())
                .limit(length)
                .mapToObj(row -> grid.entry(row, range.left())));
        return new Range(
                range.top() + (header ? 1 : 0), range.left() + (labels ? 1 : 0), range.bottom(), range.right());
    }

    private static boolean holdsNames(Stream<Entry> line) {
        return line.mapToInt(entry -> isName(entry) ? 1 : entry.text().isEmpty() ? 0 : -1)
                        .sum()
                > 0;
    }

    /** Whether a range is square, holds something, and has no names in it. */
    static boolean isBareSquare(Grid grid, Range range) {
        return range.bottom() - range.top() == range.right() - range.left()
                && range.right() - range.left() < ComparisonMatrix.MAX_SIZE
                && !(grid.isBlank(range.top()) && grid.isBlank(range.top() + 1))
                && !grid.entry(range.top(), range.left() + 1).isWord()
                && !grid.entry(range.top() + 1, range.left()).isWord();
    }

    private static boolean isName(Entry entry) {
        return entry.isWord() && FuzzyNumbers.middle(entry.text()).equals(entry.text());
    }

    private static boolean areNames(List<Entry> cells, Place place, Diagnostics diagnostics) {
        Set<String> names = new HashSet<>();
        for (Entry cell : cells) {
            if (cell.isWord() && !names.add(cell.text())) {
                diagnostics.note(Message.of("names-unused", "the names next to the range repeat ")
                        .name("name", cell.text())
                        .say(" and were not used")
                        .at(place));
                return false;
            }
        }
        return 2 * names.size() > cells.size();
    }
}
