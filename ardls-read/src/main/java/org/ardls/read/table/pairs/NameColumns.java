package org.ardls.read.table.pairs;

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
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.WordedAnswer;
import org.ardls.read.table.Words;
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
        TRIANGLE,
        /** They are headed as left and right, or a row of boxes with one tick stands between them. */
        FORM;

        boolean isSure() {
            return compareTo(TRIANGLE) >= 0;
        }
    }

    /** The two names may have a whole row of buttons between them. */
    private static final int WIDEST = 22;

    /** Enough rows for the first item of the largest matrix to have met all the others. */
    private static final int SAMPLED_ROWS = ComparisonMatrix.MAX_SIZE + 10;

    /** How far into a grid a list is looked for that has no item in both columns. */
    private static final int SEARCHED = 40;

    /** In words; a longer heading is a survey's question. */
    private static final int LONGEST_HEADING = 5;

    private static final int MOST_PARTNERS = 5;
    private static final Set<String> TICKS = Set.of("x", "v", "✓", "✔", "√", "○", "●", "◯", "〇", "*");
    private static final Set<String> BETWEEN_NAMES = Set.of("vs", "vs.", "versus");

    /** The two neighbouring columns of words that look most like pairs, from this cell on; or null. */
    static @Nullable NameColumns from(Grid grid, int row, int column) {
        for (int boxes : TickColumns.USUAL_WIDTHS) {
            if (hasTickBetween(grid, row, column, column + boxes + 1)) {
                return new NameColumns(grid, row, column, column + boxes + 1, Sign.FORM);
            }
        }
        List<Integer> columns = new ArrayList<>();
        for (int c = column; c < Math.min(grid.end(row), column + WIDEST) && columns.size() <= MOST_PARTNERS; c++) {
            boolean goesOn = isName(grid.entry(row + 1, c)) || isName(grid.entry(row + 2, c));
            if (isName(grid.entry(row, c)) && goesOn && !holdsOnlyMarks(grid, row, c)) {
                columns.add(c);
            }
        }
        NameColumns best = null;
        Sign surest = Sign.NONE;
        for (int k = 0; k + 1 < columns.size(); k++) {
            // The answers may stand between the names, in words too.
            for (int next = k + 1;
                    next < columns.size()
                            && (next == k + 1
                                    || holdsAnswers(
                                            grid, row, columns.get(k), columns.get(next - 1), columns.get(next)));
                    next++) {
                boolean last = next + 1 == columns.size() || columns.get(next + 1) > columns.get(next) + 1;
                Sign sign = signOf(grid, row, columns.get(k), columns.get(next), last);
                if (sign.compareTo(surest) > 0) {
                    surest = sign;
                    best = new NameColumns(grid, row, columns.get(k), columns.get(next), sign);
                }
            }
        }
        return best;
    }

    private static boolean hasTickBetween(Grid grid, int row, int first, int second) {
        if (!isName(grid.entry(row, second))) {
            return false;
        }
        List<Integer> ticks = TickColumns.ticks(grid, row, first + 1, second - 1);
        return ticks.size() == 1
                && grid.text(row, ticks.get(0)).length() <= 2
                && TickColumns.ticks(grid, row - 1, first + 1, second - 1).size() == second - first - 1;
    }

    /** Whether a column between two others has, below the first row, a tick, a side or a strength. */
    private static boolean holdsAnswers(Grid grid, int row, int first, int column, int second) {
        String text = grid.text(row + 1, column);
        WordedAnswer said = WordedAnswer.of(text, grid.text(row + 1, first), grid.text(row + 1, second), Map.of());
        return text.length() <= 2 || said.side() != WordedAnswer.Side.UNSAID || !Double.isNaN(said.strength());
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

    /** Whether a column is one of a tick grid's, or holds the word between the two names. */
    private static boolean holdsOnlyMarks(Grid grid, int row, int column) {
        String below = grid.text(row + 1, column).toLowerCase(Locale.ROOT);
        String lower = grid.text(row + 2, column).toLowerCase(Locale.ROOT);
        boolean gap = below.isEmpty() != lower.isEmpty();
        return BETWEEN_NAMES.contains(below) || (gap && TICKS.contains(below + lower));
    }

    /** A column of criteria shares names with a column of items too, so that counts only for the last two columns. */
    private static Sign signOf(Grid grid, int top, int first, int second, boolean last) {
        String above = grid.text(top, first);
        String beside = grid.text(top, second);
        if (above.length() > 1 && Vocabulary.LEFT.is(Words.of(above)) && Vocabulary.RIGHT.is(Words.of(beside))) {
            return Sign.FORM;
        }
        Map<String, Set<String>> partners = new HashMap<>();
        Set<String> lefts = new HashSet<>();
        Set<String> rights = new HashSet<>();
        Set<String> diagonal = new HashSet<>();
        boolean triangle = false;
        String left = "";
        for (int row = top, misses = 0;
                row <= Math.min(grid.bounds().bottom(), top + SAMPLED_ROWS) && misses < 3;
                row++) {
            boolean continued = grid.text(row, first).isEmpty() && !left.isEmpty();
            left = continued ? left : Names.key(grid.text(row, first));
            String right = Names.key(grid.text(row, second));
            if (!(continued || isName(grid.entry(row, first))) || !isName(grid.entry(row, second))) {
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
        // Numbers are names only under a heading that is nothing but a word for the judgement.
        boolean words =
                grid.entry(row, first).isWord() && grid.entry(row, second).isWord();
        return grid.entry(row - 1, first).isWord()
                && (words || Vocabulary.JUDGEMENT.is(Words.of(grid.text(row - 1, value))))
                && grid.entry(row - 1, second).isWord()
                && Words.of(grid.text(row - 1, value)).size() <= LONGEST_HEADING
                && Words.of(grid.text(row - 1, second)).size() <= LONGEST_HEADING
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
        for (int below = row; below < row + SEARCHED && row > top; below++) {
            if (grid.entry(below, left).isValue() || grid.entry(below, left + 1).isValue()) {
                return false;
            }
        }
        return row > top
                && !grid.entry(top - 1, left + 2).isNumber()
                && !grid.entry(top - 1, left + 1).isNumber()
                && grid.text(row, left + 2).isEmpty();
    }
}
