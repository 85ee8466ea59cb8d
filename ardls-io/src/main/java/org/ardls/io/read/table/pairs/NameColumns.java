package org.ardls.io.read.table.pairs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.text.Names;
import org.ardls.io.read.Range;
import org.ardls.io.read.grid.Grid;
import org.ardls.io.read.judgement.Entry;
import org.ardls.io.read.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * The two columns that name the items of a table with a row for each pair, and the row at which they begin.
 *
 * @param sign what shows them to be pairs
 */
record NameColumns(Grid grid, int top, int first, int second, Sign sign) {
    /** What shows two columns to be pairs, from the least sure to the surest. */
    enum Sign {
        /** Only that a number stands beside them. */
        NONE,
        /** Some item stands in both. */
        SHARED_ITEM,
        /** Three items are all compared with each other. */
        TRIANGLE
    }

    /** The two names may have a whole row of buttons between them. */
    private static final int WIDEST = 22;

    /** Enough rows for the first item of the largest matrix to have met all the others. */
    private static final int SAMPLED_ROWS = ComparisonMatrix.MAX_SIZE + 10;

    /** How far into a grid a list is looked for that has no item in both columns. */
    private static final int SEARCHED = 40;

    private static final int MOST_PARTNERS = 4;

    /** The first two columns that look most like pairs, of those that begin at this cell or just right of it; or null. */
    static @Nullable NameColumns sharingNames(Grid grid, int row, int column) {
        List<Integer> columns = new ArrayList<>();
        for (int c = column; c < Math.min(grid.end(row), column + WIDEST) && columns.size() <= MOST_PARTNERS; c++) {
            if (isName(grid.entry(row, c))
                    && (isName(grid.entry(row + 1, c)) || isName(grid.entry(row + 2, c)))
                    && !holdsMarks(grid, row, c)) {
                columns.add(c);
            }
        }
        NameColumns best = null;
        Sign surest = Sign.NONE;
        for (int i = 0; i < columns.size(); i++) {
            for (int j = i + 1; j < columns.size(); j++) {
                Sign sign = signOf(
                        grid,
                        row,
                        columns.get(i),
                        columns.get(j),
                        j + 1 == columns.size() || columns.get(j + 1) > columns.get(j) + 1);
                if (sign.compareTo(surest) > 0) {
                    surest = sign;
                    best = new NameColumns(grid, row, columns.get(i), columns.get(j), sign);
                }
            }
        }
        return best;
    }

    /** The first three columns near the grid's corner that are two names and a number, under a header or alone. */
    static @Nullable NameColumns besideNumber(Grid grid) {
        Range bounds = grid.bounds();
        for (int row = bounds.top(); row <= Math.min(bounds.bottom(), bounds.top() + SEARCHED); row++) {
            for (int left = bounds.left(); left < Math.min(grid.end(row), bounds.left() + SEARCHED); left++) {
                for (int value = left + 2; value >= left; value--) {
                    int first = left + (value == left ? 1 : 0);
                    int second = left + (value == left + 2 ? 1 : 2);
                    if (grid.entry(row, value).isValue() && isHeaded(grid, row, first, second, value)) {
                        return new NameColumns(grid, row - 1, first, second, Sign.NONE);
                    }
                }
                if (grid.entry(row, left + 2).isValue() && standsAlone(grid, row, left)) {
                    return new NameColumns(grid, row, left, left + 1, Sign.NONE);
                }
            }
        }
        return null;
    }

    /** Whether a row holds two names. Items may be whole numbers only under a header. */
    boolean hasNames(int row) {
        return isItem(grid.entry(row, first)) && isItem(grid.entry(row, second));
    }

    String left(int row) {
        return grid.text(row, first);
    }

    String right(int row) {
        return grid.text(row, second);
    }

    private boolean isItem(Entry entry) {
        return sign != Sign.NONE ? isName(entry) : isCode(entry);
    }

    private static boolean isName(Entry entry) {
        return (entry.isWord() && !entry.isError()) || (entry.value() >= 100 && entry.unit() == 0);
    }

    private static boolean isCode(Entry entry) {
        return entry.isWord() || (entry.value() >= 0 && entry.value() == Math.rint(entry.value()));
    }

    /** Whether a column is one of a tick grid's, or the word between the two names: one short text throughout. */
    private static boolean holdsMarks(Grid grid, int row, int column) {
        Set<String> texts = new HashSet<>();
        for (int r = row + 1; r <= row + 8; r++) {
            texts.add(grid.text(r, column).toLowerCase(Locale.ROOT));
        }
        texts.remove("");
        return texts.size() == 1
                && Set.of("x", "v", "✓", "✔", "√", "○", "●", "◯", "〇", "*", "vs")
                        .containsAll(texts)
                && grid.text(row + 1, column).isEmpty()
                        != grid.text(row + 2, column).isEmpty();
    }

    /** A column of criteria shares names with a column of items too, so that counts only for the last two columns. */
    private static Sign signOf(Grid grid, int top, int first, int second, boolean last) {
        Map<String, Set<String>> partners = new HashMap<>();
        Set<String> lefts = new HashSet<>();
        Set<String> rights = new HashSet<>();
        Set<String> diagonal = new HashSet<>();
        boolean triangle = false;
        for (int row = top, misses = 0;
                row <= Math.min(grid.bounds().bottom(), top + SAMPLED_ROWS) && misses < 3;
                row++) {
            String left = Names.key(grid.text(row, first));
            String right = Names.key(grid.text(row, second));
            if (!isName(grid.entry(row, first)) || !isName(grid.entry(row, second))) {
                misses += grid.isBlank(row) ? 0 : 1;
            } else if (left.equals(right)) {
                diagonal.add(left);
            } else {
                Set<String> ofLeft = partners.computeIfAbsent(left, key -> new HashSet<>());
                Set<String> ofRight = partners.computeIfAbsent(right, key -> new HashSet<>());
                triangle = triangle || !Collections.disjoint(ofLeft, ofRight);
                ofLeft.add(right);
                ofRight.add(left);
                lefts.add(left);
                rights.add(right);
            }
        }
        // A list may hold the whole diagonal; a column of winners matches a name only here and there.
        if (!diagonal.isEmpty() && (!triangle || diagonal.size() + 1 < partners.size())) {
            return Sign.NONE;
        }
        return triangle
                ? Sign.TRIANGLE
                : last && second - first <= 3 && !Collections.disjoint(lefts, rights) ? Sign.SHARED_ITEM : Sign.NONE;
    }

    private static boolean isHeaded(Grid grid, int row, int first, int second, int value) {
        return grid.entry(row - 1, first).isWord()
                && grid.entry(row - 1, second).isWord()
                && Vocabulary.JUDGEMENT.isIn(grid.text(row - 1, value))
                && isCode(grid.entry(row, first))
                && isCode(grid.entry(row, second));
    }

    /** Whether the rows from here are two names and a number, with nothing beside them and no number above or below. */
    private static boolean standsAlone(Grid grid, int top, int left) {
        int row = top;
        for (; isName(grid.entry(row, left)) && isName(grid.entry(row, left + 1)); row++) {
            if (!grid.text(row, left + 3).isEmpty() || !grid.text(row, left - 1).isEmpty()) {
                return false;
            }
        }
        return row > top
                && !grid.entry(top - 1, left + 2).isNumber()
                && !grid.entry(top - 1, left + 1).isNumber()
                && grid.text(row, left + 2).isEmpty()
                && !grid.entry(row, left + 1).isNumber();
    }
}
