package org.ardls.read.table.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.text.NameIndex;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Lays out a matrix that has the same names above its columns and beside its rows, in any order. */
final class NameMatching {
    private static final int WIDEST = 2 * ComparisonMatrix.MAX_SIZE + 10;

    private final Grid grid;
    private final Layout layout;
    private final int firstColumn;
    private final List<String> header = new ArrayList<>();
    private final List<Integer> rows = new ArrayList<>();

    /** For each of {@code rows}, the position of its name in the header, or -1. */
    private final List<Integer> matches = new ArrayList<>();

    private NameMatching(Grid grid, int row, int column, int firstColumn, Diagnostics diagnostics) {
        this.grid = grid;
        this.layout = new Layout(grid, diagnostics);
        this.firstColumn = firstColumn;
        layout.headerRow = row;
        layout.labelColumn = column;
    }

    /** The matrix whose names meet at this corner, if there is one. */
    static @Nullable Layout at(Grid grid, int row, int column, Diagnostics diagnostics) {
        Layout layout = couldBeCorner(grid, row, column) ? rightOf(grid, row, column, diagnostics) : null;
        return layout != null ? layout : leftOf(grid, row, column, diagnostics);
    }

    /** The rows' names may also follow the judgements. */
    private static @Nullable Layout leftOf(Grid grid, int row, int column, Diagnostics diagnostics) {
        if (!grid.entry(row, column - 1).isWord()
                || !grid.entry(row + 1, column).isWord()
                || grid.entry(row + 1, column - 1).isWord()) {
            return null;
        }
        int first = column - 1;
        while (column - first < WIDEST && !grid.text(row, first - 1).isEmpty()) {
            first--;
        }
        NameMatching matching = new NameMatching(grid, row, column, first, diagnostics.trial());
        matching.readNames();
        matching.layout.markMatchedByName();
        return matching.matchItems() ? matching.layout : null;
    }

    private static @Nullable Layout rightOf(Grid grid, int row, int column, Diagnostics diagnostics) {
        String corner = grid.text(row, column);
        boolean shifted = !corner.isEmpty()
                && Entry.of(corner).isWord()
                && corner.equals(grid.text(row + 1, column))
                && grid.entry(row + 1, column + 1).fitsDiagonal()
                && !grid.entry(row + 2, column + 1).isWord()
                && !corner.equals(grid.text(row, column + 1))
                && grid.text(row, column + 1).equals(grid.text(row + 2, column));
        NameMatching matching = new NameMatching(grid, row, column, column + 1, diagnostics.trial());
        matching.layout.headerShift = shifted ? 1 : 0;
        matching.readNames();
        matching.layout.markMatchedByName();
        return Staircase.layOut(matching.layout, matching.header, matching.rows, matching.matches)
                        || matching.matchItems()
                ? matching.layout
                : null;
    }

    /** A cheap test, as it is put to every cell: names to the right, and soon below a name with a number beside it. */
    private static boolean couldBeCorner(Grid grid, int row, int column) {
        Entry first = grid.entry(row, column + 1);
        if ((first.text().isEmpty() && grid.text(row, column + 2).isEmpty())
                || (!first.isWord() && grid.entry(row, column).isNumber())) {
            return false;
        }
        int name = 0;
        for (int below = row + 1; below <= row + 6; below++) {
            for (int right = 1; right <= 8 && !grid.text(below, column).isEmpty(); right++) {
                if (grid.entry(below, column + right).isValue()) {
                    return true;
                }
            }
            name += grid.text(below, column).isEmpty() ? 0 : 1;
        }
        return name > 1 && first.isWord() && grid.end(row) > column + 8;
    }

    private void readNames() {
        for (int column = firstColumn; header.size() < WIDEST && column != layout.labelColumn; column++) {
            if (header.size() > 1 && labelsAnotherTable(column)) {
                break;
            }
            header.add(layout.columnName(column));
            if (layout.columnName(column).isEmpty()
                    && layout.columnName(column + 1).isEmpty()) {
                break; // one nameless column is kept: it may hold judgements
            }
        }
        NameIndex index = new NameIndex(header);
        boolean[] taken = new boolean[header.size()];
        int blanks = 0;
        int strays = 0;
        for (int row = layout.headerRow + 1; blanks <= 2 && strays <= header.size() && !repeatsHeader(row); row++) {
            if (grid.isBlank(row)) {
                blanks++;
                continue;
            }
            int match = index.find(layout.rowName(row));
            if (rows.size() > 1 && headsAnotherTable(row, match >= 0 && blanks + strays == 0)) {
                break;
            }
            if (match >= 0 && taken[match]) {
                if (blanks > 0 || (strays > 0 && matches.get(matches.size() - 1) < 0)) {
                    break; // the next table
                }
                match = -1;
            }
            rows.add(row);
            matches.add(match);
            blanks = 0;
            strays = match < 0 ? strays + 1 : 0;
            if (match >= 0) {
                taken[match] = true;
            }
        }
    }

    /** Whether a column holds the row names of a table to the right, whose header they follow too. */
    private boolean labelsAnotherTable(int column) {
        Entry first = grid.entry(layout.headerRow + 1, column);
        return (first.isWord()
                        || (first.isOne()
                                && !grid.entry(layout.headerRow, column).isNumber()
                                && grid.entry(layout.headerRow + 1, column + 1).isOne()))
                && first.text().equals(grid.text(layout.headerRow, column + 1))
                && grid.entry(layout.headerRow + 1, column - 1).kind() != Entry.Kind.WORD
                && grid.text(layout.headerRow + 2, column).equals(grid.text(layout.headerRow, column + 2));
    }

    /** Whether a row holds names where judgements would be, and does not simply continue the items. */
    private boolean headsAnotherTable(int row, boolean continuesItems) {
        Entry first = grid.entry(row, firstColumn);
        Entry second = grid.entry(row, firstColumn + 1);
        return !continuesItems
                && first.isWord()
                && second.isWord()
                && !first.isError()
                && !second.isError()
                && grid.text(row + 1, layout.labelColumn).equals(first.text());
    }

    private boolean repeatsHeader(int row) {
        return header.size() > 2
                && Entry.of(header.get(0)).isWord()
                && header.get(0).equals(grid.text(row, firstColumn))
                && header.get(1).equals(grid.text(row, firstColumn + 1));
    }

    private boolean matchItems() {
        int matched = 0;
        boolean words = false;
        for (int match : matches) {
            matched += match >= 0 ? 1 : 0;
            words |= match >= 0
                    && Entry.of(header.get(match)).isWord()
                    && !Entry.of(header.get(match)).fitsDiagonal();
        }
        if (matched < 2 || (!words && !areNumbersNames())) {
            return false;
        }
        boolean[] rowUsed = new boolean[rows.size()];
        boolean[] columnUsed = new boolean[header.size()];
        for (int k = 0; k < rows.size(); k++) {
            int match = matches.get(k);
            if (match >= 0 && !isSummaryPair(rows.get(k), firstColumn + match) && !isStray(k)) {
                layout.add(rows.get(k), firstColumn + match);
                rowUsed[k] = true;
                columnUsed[match] = true;
            }
        }
        if (layout.size() < 2) {
            return false;
        }
        pairDifferentNames(rowUsed, columnUsed);
        if (isScattered()) {
            return false;
        }
        Padding.trim(layout);
        Range range = layout.range();
        boolean allMatched = layout.isFullyReciprocal();
        for (int j = 0; j < header.size() && firstColumn + j <= range.right() + 1; j++) {
            if (!columnUsed[j] && !(allMatched && isHelper(header.get(j), firstColumn + j < range.left()))) {
                layout.requireIgnorable(true, firstColumn + j);
            }
        }
        for (int k = 0; k < rows.size() && rows.get(k) <= range.bottom() + 1; k++) {
            if (!rowUsed[k] && !(allMatched && isHelper(layout.rowName(rows.get(k)), rows.get(k) < range.top()))) {
                layout.requireIgnorable(false, rows.get(k));
            }
        }
        return true;
    }

    /** Whether the names recur only as titles or in a legend: other rows or another header stand between them. */
    private boolean isScattered() {
        Range range = layout.range();
        NameIndex names = new NameIndex(header);
        int between = -layout.size();
        for (int row : rows) {
            between += row >= range.top() && row <= range.bottom() ? 1 : 0;
            if (row < range.top()
                    && grid.entry(row, range.right()).isWord()
                    && names.find(grid.text(row, range.right())) >= 0) {
                return true;
            }
        }
        return between >= layout.size() && !layout.hasUnitDiagonal();
    }

    /** A nameless line between the names and the judgements holds the items' numbers, ranks or scores. */
    private static boolean isHelper(String name, boolean beforeItems) {
        return beforeItems && name.isEmpty();
    }

    /** Whether a name recurs only by chance: apart from the items on both sides, and a number or with nothing across from it. */
    private boolean isStray(int k) {
        int row = rows.get(k);
        int column = firstColumn + matches.get(k);
        if (layout.size() < 2) {
            return false;
        }
        Range range = layout.range();
        return row > range.bottom() + 1
                && column > range.right() + 1
                && !grid.text(row, column).equals(layout.entry(0, 0).text())
                && ((layout.isNamedInWords() && Entry.of(layout.rowName(row)).isNumber())
                        || !Layout.areReciprocal(
                                new AdjacentLine(layout, false, row), new AdjacentLine(layout, true, column)));
    }

    /** Numbers above and beside are names, unless they are the first row and column of a matrix without any. */
    private boolean areNumbersNames() {
        if (grid.entry(layout.headerRow, layout.labelColumn).isNumber()
                || grid.entry(layout.headerRow, layout.labelColumn - 1).isValue()) {
            return false;
        }
        int count = 0;
        int matched = 0;
        int reciprocal = 0;
        for (; count < Math.min(rows.size(), header.size()); count++) {
            Entry above = Entry.of(header.get(count));
            Entry beside = Entry.of(layout.rowName(rows.get(count)));
            if (above.kind() == Entry.Kind.MISSING || beside.kind() == Entry.Kind.MISSING) {
                break;
            }
            matched += matches.get(count) >= 0 ? 1 : 0;
            reciprocal += above.isReciprocalOf(beside) || above.isAbsent() != beside.isAbsent() ? 1 : 0;
        }
        boolean large =
                Entry.of(header.get(0)).value() > 9; // no judgement on the scale, so a slip in one name is allowed
        return matched >= 2
                && (large ? 2 * matched > count : matched >= count - (count > 2 ? 1 : 0) && !hasGap(count))
                && 2 * reciprocal <= count;
    }

    /** Whether numbers go on after the first so many, as in a sparse matrix and never in a list of names. */
    private boolean hasGap(int count) {
        for (int j = count; j < header.size(); j++) {
            if (Entry.of(header.get(j)).isNumber()) {
                return true;
            }
        }
        return new HashSet<>(header.subList(0, count)).size() < count;
    }

    /** Whether a row and a column of one name, such as Total, only sum up the items before them. */
    private boolean isSummaryPair(int row, int column) {
        Entry diagonal = grid.entry(row, column);
        boolean named = Vocabulary.namesSummary(layout.rowName(row));
        if (layout.size() < 2
                || (!named && diagonal.fitsDiagonal() && (diagonal.isOne() || !layout.isFullyReciprocal()))) {
            return false;
        }
        AdjacentLine across = new AdjacentLine(layout, false, row);
        AdjacentLine down = new AdjacentLine(layout, true, column);
        if (Layout.areReciprocal(across, down)) {
            return false;
        } else if (!named) {
            return 2 * layout.diagonalMisfits() < layout.size() && across.isComputed() && down.isComputed();
        }
        boolean oneSided = across.hasValues() != down.hasValues();
        if (diagonal.fitsDiagonal() && !layout.isTwoSided() && oneSided) {
            return !diagonal.isOne() && (across.isComputed() || down.isComputed()); // else an item called Weight
        }
        return across.canBeIgnored()
                && down.canBeIgnored()
                && (!diagonal.isOne() || across.hasValues() || down.hasValues());
    }

    /** A row and a column whose names differ are one item if their cells say so. */
    private void pairDifferentNames(boolean[] rowUsed, boolean[] columnUsed) {
        for (int k = 0; k < rows.size() && rows.get(k) <= layout.range().bottom() + 2; k++) {
            int row = rows.get(k);
            for (int j = 0; !rowUsed[k] && j < header.size() && firstColumn + j <= lastColumn(columnUsed) + 1; j++) {
                if (!columnUsed[j] && isSameItem(row, firstColumn + j, j == k)) {
                    int item = 0;
                    while (item < layout.size() && layout.row(item) < row) {
                        item++;
                    }
                    layout.insert(item, row, firstColumn + j);
                    rowUsed[k] = true;
                    columnUsed[j] = true;
                }
            }
        }
    }

    private int lastColumn(boolean[] columnUsed) {
        int last = columnUsed.length - 1;
        while (!columnUsed[last]) {
            last--;
        }
        return firstColumn + last;
    }

    private boolean isSameItem(int row, int column, boolean samePosition) {
        if (layout.rowName(row).isEmpty()
                && layout.columnName(column).isEmpty()
                && row < layout.range().top()) {
            return false; // the items' numbers, between the names and the judgements
        } else if (!samePosition) {
            boolean alike = Names.nearest(layout.rowName(row), List.of(layout.columnName(column))) != null;
            boolean reciprocal =
                    Layout.areReciprocal(new AdjacentLine(layout, false, row), new AdjacentLine(layout, true, column));
            return grid.entry(row, column).fitsDiagonal() && (reciprocal || (alike && layout.isItem(row, column)));
        }
        return layout.isItem(row, column);
    }
}
