package org.ardls.read.table.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.jspecify.annotations.Nullable;

/** Where a matrix lies in a grid: the row and the column of each item, and where their names are. */
final class Layout {
    /** For a row or column that is not there. */
    static final int NONE = -1;

    final Grid grid;

    /** What is wrong with the matrix's shape, and what was made of it. */
    final Diagnostics diagnostics;

    int headerRow = NONE;
    int labelColumn = NONE;

    /** 1 where the header has no cell above the row names, as R writes it. */
    int headerShift;

    private final List<Integer> rows = new ArrayList<>();
    private final List<Integer> columns = new ArrayList<>();

    private @Nullable Range covered;
    private boolean padded;
    private boolean matchedByName;

    // Counts over the first `surveyed` items, brought up to date when asked for.
    private int surveyed;
    private int values;
    private int offScale;
    private int twoSided;
    private int agreeing;
    private int reciprocal;
    private int diagonalOnes;
    private int diagonalMisfits;

    Layout(Grid grid, Diagnostics diagnostics) {
        this.grid = grid;
        this.diagnostics = diagnostics;
    }

    void add(int row, int column) {
        insert(size(), row, column);
    }

    void insert(int item, int row, int column) {
        if (item < surveyed) {
            forgetCounts();
        }
        rows.add(item, row);
        columns.add(item, column);
        if (size() > ComparisonMatrix.MAX_SIZE) {
            throw diagnostics
                    .trial()
                    .fatal(Message.of("limit", Limits.TOO_MANY_ITEMS).at(grid.at(range())));
        }
    }

    /** Drops the later items as padding. */
    void keepFirst(int count) {
        cover(range());
        padded = true;
        rows.subList(count, size()).clear();
        columns.subList(count, columns.size()).clear();
        forgetCounts();
    }

    /** Says that these cells belong to the matrix, though no item stands in them. */
    void cover(Range cells) {
        covered = cells;
    }

    void markMatchedByName() {
        matchedByName = true;
    }

    private void forgetCounts() {
        surveyed = values = offScale = twoSided = agreeing = reciprocal = diagonalOnes = diagonalMisfits = 0;
    }

    boolean isPadded() {
        return padded;
    }

    /** Whether the same names stand above its columns and beside its rows. */
    boolean isMatchedByName() {
        return matchedByName;
    }

    /** Whether nothing at its sides could be more judgements. */
    boolean isClosed() {
        return diagnostics.problemCount() == 0;
    }

    /** The judgements' cells and the padding. */
    Range extent() {
        return covered == null ? range() : covered.union(range());
    }

    /** The judgements' cells and the names. */
    Range frame() {
        Range body = padded ? range() : extent();
        int row = headerRow == NONE ? body.top() : headerRow;
        int column = labelColumn == NONE ? body.left() : labelColumn;
        return body.union(new Range(row, column, row, column));
    }

    int size() {
        return rows.size();
    }

    int row(int item) {
        return rows.get(item);
    }

    int column(int item) {
        return columns.get(item);
    }

    Entry entry(int i, int j) {
        return grid.entry(row(i), column(j));
    }

    String rowName(int row) {
        return grid.text(row, labelColumn);
    }

    String columnName(int column) {
        return column == NONE ? "" : grid.text(headerRow, column - headerShift);
    }

    /** An item's name: its row's, else its column's, else empty. */
    String name(int item) {
        String name = rowName(row(item));
        return name.isEmpty() ? columnName(column(item)) : name;
    }

    /** Whether every item has a name of its own, and not all of them are numbers. */
    boolean isNamedInWords() {
        boolean words = false;
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < size(); i++) {
            if (name(i).isEmpty() || !seen.add(name(i))) {
                return false;
            }
            words |= Entry.of(name(i)).isWord();
        }
        return words;
    }

    /** The judgements' cells. */
    Range range() {
        int top = Integer.MAX_VALUE;
        int left = Integer.MAX_VALUE;
        int bottom = 0;
        int right = 0;
        for (int i = 0; i < size(); i++) {
            top = row(i) == NONE ? top : Math.min(top, row(i));
            left = column(i) == NONE ? left : Math.min(left, column(i));
            bottom = Math.max(bottom, row(i));
            right = Math.max(right, column(i));
        }
        return new Range(top, left, bottom, right);
    }

    /** Whether a row and a column continue the matrix as one more item, whatever they are called. */
    boolean isItem(int row, int column) {
        AdjacentLine across = new AdjacentLine(this, false, row);
        AdjacentLine down = new AdjacentLine(this, true, column);
        Entry diagonal = grid.entry(row, column);
        if (across.sumsUpWith(down)) {
            return false;
        } else if (areReciprocal(across, down)) {
            return true;
        }
        boolean anyValues = across.hasValues() || down.hasValues();
        if (diagonal.isOne()) {
            // A column of weights and a row of totals meet in a 1 as well.
            boolean summaries = anyValues
                    && !across.hasWords()
                    && !down.hasWords()
                    && (isTwoSided()
                            || ((across.isNamedAsSummary() || down.isNamedAsSummary())
                                    && (across.isComputed() || down.isComputed())))
                    && across.canBeIgnored()
                    && down.canBeIgnored();
            return !summaries;
        }
        String style = entry(0, 0).text();
        if (!style.isEmpty()
                && diagonal.text().equals(style)
                && diagonal.fitsDiagonal()
                && (anyValues || across.hasWords() || down.hasWords())) {
            return !across.isTotals() && !down.isTotals();
        } else if (across.hasValues() && down.hasValues()) {
            return !across.canBeIgnored() && !down.canBeIgnored();
        } else if (!anyValues) {
            boolean linked = grid.entry(row, column + 1).isValue()
                    || grid.entry(row + 1, column).isValue();
            return diagonal.text().equals(style) && diagonal.fitsDiagonal() && (!style.isEmpty() || linked);
        }
        return diagonal.text().isEmpty() == style.isEmpty()
                && !isTwoSided()
                && !(across.hasValues() ? across : down).canBeIgnored();
    }

    /** Whether two lines have judgements across from each other, and at least half of those agree. */
    static boolean areReciprocal(AdjacentLine across, AdjacentLine down) {
        int both = 0;
        int agreeing = 0;
        for (int i = 0; i < across.entries.length; i++) {
            if (across.entries[i].isValue() && down.entries[i].isValue()) {
                both++;
                agreeing += across.entries[i].isReciprocalOf(down.entries[i]) ? 1 : 0;
            }
        }
        return agreeing > 0 && 2 * agreeing >= both && !across.sumsUpWith(down);
    }

    /** Refuses a row or column beside the matrix that belongs to no item and could be judgements. */
    void requireIgnorable(boolean isColumn, int index) {
        AdjacentLine line = new AdjacentLine(this, isColumn, index);
        if (line.canBeIgnored()) {
            return;
        }
        String has = isColumn ? "column" : "row";
        String lacks = isColumn ? "row" : "column";
        String fault = line.name.isEmpty()
                ? "the matrix is not square: this " + has + " has no " + lacks
                : Names.quote(line.name) + " has a " + has + " and no " + lacks;
        for (int i = 0; i < size(); i++) {
            if (!line.name.isEmpty() && Names.key(name(i)).equals(Names.key(line.name))) {
                fault = Names.quote(line.name) + " is named twice, and its second " + has + " has no " + lacks;
            }
        }
        Range range = range();
        diagnostics.problem(Message.of("not-square", fault)
                .with("name", line.name)
                .say("; add the " + lacks + " under the same name or, if these are not judgements,")
                .say(" remove them or pick the matrix with ")
                .option("range")
                .at(
                        isColumn
                                ? grid.at(headerRow == NONE ? range.top() : headerRow, index)
                                : grid.at(index, labelColumn == NONE ? range.left() : labelColumn)));
    }

    /** Whether every judgement is on Saaty's scale. */
    boolean isOnScale() {
        return survey().offScale == 0;
    }

    /** Whether there are enough judgements to show that they keep to Saaty's scale, and they do. */
    boolean keepsToScale() {
        return isOnScale() && size() > 2;
    }

    boolean hasUnitDiagonal() {
        return survey().diagonalOnes == size();
    }

    /** Whether the diagonal is all 1s, and nearly every pair is given on both sides as reciprocals. */
    boolean isFullyReciprocal() {
        return hasUnitDiagonal() && size() > 1 && 5 * survey().agreeing >= 2 * size() * (size() - 1);
    }

    /** The pairs of reciprocals other than 1 and 1. */
    int reciprocalPairs() {
        return survey().reciprocal;
    }

    /** Whether any pair is given on both sides of the diagonal. */
    boolean isTwoSided() {
        return survey().twoSided > 0;
    }

    /** Whether a fair share of the pairs that are given on both sides agree. */
    boolean isLargelyReciprocal() {
        return 3 * survey().agreeing >= twoSided;
    }

    /** The judgements off the diagonal. */
    int values() {
        return survey().values;
    }

    /** The cells of the diagonal that cannot stand there. */
    int diagonalMisfits() {
        return survey().diagonalMisfits;
    }

    /** The signs of a comparison matrix: the 1s on the diagonal, and the pairs of reciprocals other than 1 and 1. */
    int signs() {
        return survey().diagonalOnes + reciprocal;
    }

    private Layout survey() {
        for (; surveyed < size(); surveyed++) {
            Entry diagonal = entry(surveyed, surveyed);
            diagonalOnes += diagonal.isOne() ? 1 : 0;
            diagonalMisfits += diagonal.fitsDiagonal() ? 0 : 1;
            for (int i = 0; i < surveyed; i++) {
                Entry upper = entry(i, surveyed);
                Entry lower = entry(surveyed, i);
                count(upper);
                count(lower);
                twoSided += upper.isValue() && lower.isValue() ? 1 : 0;
                if (upper.isReciprocalOf(lower)) {
                    agreeing++;
                    reciprocal += upper.isOne() ? 0 : 1;
                }
            }
        }
        return this;
    }

    private void count(Entry entry) {
        values += entry.isValue() ? 1 : 0;
        offScale += entry.isOffScale() ? 1 : 0;
    }
}
