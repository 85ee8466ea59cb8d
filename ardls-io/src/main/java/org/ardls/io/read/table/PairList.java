package org.ardls.io.read.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.model.Model;
import org.ardls.core.text.Names;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.Limits;
import org.ardls.io.read.Range;
import org.ardls.io.read.grid.Grid;
import org.ardls.io.read.judgement.Connection;
import org.ardls.io.read.judgement.Entry;
import org.ardls.io.read.judgement.Judgements;
import org.ardls.io.read.judgement.Places;
import org.ardls.io.read.judgement.Spelling;
import org.jspecify.annotations.Nullable;

/** A table with a row for each judgement: A, B and how many times A is B, with the number in any of the three places. */
final class PairList implements Table, Places {
    private static final String VALUE_WORDS =
            " ratio value judgement judgment score intensity importance preference comparison times ";
    private static final int SEARCHED = 40;

    /** Each try reads down the whole grid. */
    private static final int MOST_TRIES = 10;

    private final Grid grid;
    private final int left;
    private final int first;
    private final int second;
    private final int value;
    private final List<Integer> rows = new ArrayList<>();

    /** Three columns from {@code left} on, of which the one at {@code valueAt}, from 0, is the judgement. */
    private PairList(Grid grid, int left, int valueAt) {
        this.grid = grid;
        this.left = left;
        this.first = left + (valueAt == 0 ? 1 : 0);
        this.second = left + (valueAt == 2 ? 1 : 2);
        this.value = left + valueAt;
    }

    /** The list that begins nearest the grid's top, if there is one. */
    static @Nullable PairList find(Grid grid) {
        Range bounds = grid.bounds();
        int tries = 0;
        for (int row = bounds.top(); row <= Math.min(bounds.bottom(), bounds.top() + SEARCHED); row++) {
            for (int column = bounds.left(); column < Math.min(grid.end(row), bounds.left() + SEARCHED); column++) {
                for (int valueAt = 2; valueAt >= 0; valueAt--) {
                    PairList list = new PairList(grid, column, valueAt);
                    if (list.beginsAt(row)) {
                        if (list.collect(row)) {
                            return list;
                        } else if (++tries == MOST_TRIES) {
                            return null;
                        }
                    }
                }
            }
        }
        return null;
    }

    /** Items may be numbers only under a header that says which column is the judgement. */
    private boolean beginsAt(int row) {
        boolean words =
                grid.entry(row, first).isWord() && grid.entry(row, second).isWord();
        boolean headed = grid.entry(row - 1, first).isWord()
                && grid.entry(row - 1, second).isWord()
                && Strip.hasWord(grid.text(row - 1, value), VALUE_WORDS)
                && isCode(grid.entry(row, first))
                && isCode(grid.entry(row, second));
        return grid.entry(row, value).isValue() && hasNames(row) && ((words && value > first) || headed);
    }

    private static boolean isCode(Entry entry) {
        return entry.isWord() || (entry.value() >= 0 && entry.value() == Math.rint(entry.value()));
    }

    private boolean hasNames(int row) {
        return !grid.text(row, first).isEmpty() && !grid.text(row, second).isEmpty();
    }

    /** Takes every row that names two items, or has a value; says whether those make a list rather than other data. */
    private boolean collect(int start) {
        Set<String> names = new HashSet<>();
        for (int row = start; row <= grid.bounds().bottom(); row++) {
            if (hasNames(row) || (grid.entry(row, value).isValue() && !Strip.isSummaryName(grid.text(row, first)))) {
                rows.add(row);
            }
            if (hasNames(row) && names.size() <= 2 * ComparisonMatrix.MAX_SIZE) {
                names.add(Names.key(grid.text(row, first)));
                names.add(Names.key(grid.text(row, second)));
            }
        }
        // Rows above whose value is blank or mistyped are pairs too, if they name an item; a header names none.
        int above = start - 1;
        for (; hasNames(above) && namesAny(above, names); above--) {
            rows.add(0, above);
        }
        boolean headed = Strip.hasWord(grid.text(above, value), VALUE_WORDS);
        return headed || ((isWebbed() || standsAlone()) && !hasJudgementsAsNames(above));
    }

    /** Whether the rows are two names and a number, with nothing beside or right below them. */
    private boolean standsAlone() {
        for (int row : rows) {
            if (!grid.text(row, left + 3).isEmpty() || !grid.text(row, left - 1).isEmpty()) {
                return false;
            }
        }
        return value > second && grid.text(rows.get(rows.size() - 1) + 1, value).isEmpty();
    }

    /** Whether the names' columns hold judgements, from the row above the list on, as a piece of a matrix does. */
    private boolean hasJudgementsAsNames(int from) {
        for (int row = from; row <= rows.get(rows.size() - 1) + 1; row++) {
            boolean outside = row < rows.get(0) && grid.entry(row, value).isNumber();
            if (outside || !(isName(grid.entry(row, first)) && isName(grid.entry(row, second)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isName(Entry entry) {
        return !entry.isNumber() || entry.value() > 9;
    }

    /** Whether some item stands in both columns, which tells pairs from any other table of two words and a number. */
    boolean isWebbed() {
        Set<String> firsts = new HashSet<>();
        List<Integer> sample = rows.subList(0, Math.min(rows.size(), 2 * ComparisonMatrix.MAX_SIZE));
        for (int row : sample) {
            firsts.add(grid.text(row, first));
        }
        for (int row : sample) {
            if (hasNames(row) && firsts.contains(grid.text(row, second))) {
                return true;
            }
        }
        return false;
    }

    private boolean namesAny(int row, Set<String> names) {
        boolean named =
                names.contains(Names.key(grid.text(row, first))) || names.contains(Names.key(grid.text(row, second)));
        boolean header = grid.entry(row, value).isWord()
                && !hasNames(row - 1)
                && (Strip.hasWord(grid.text(row, value), VALUE_WORDS)
                        || grid.text(row, value).length() == 1);
        return named && !header;
    }

    @Override
    public Model read(Diagnostics diagnostics) {
        List<String> items = new ArrayList<>();
        Map<String, Integer> index = new HashMap<>();
        for (int row : rows) {
            if (!hasNames(row)) {
                diagnostics.problem(
                        grid.place(row),
                        Names.quote(grid.text(row, value))
                                + " has no two names beside it; write A, B and the judgement");
            }
            enrol(row, first, items, index, diagnostics);
            enrol(row, second, items, index, diagnostics);
        }
        checkOtherColumns(index.keySet(), diagnostics);
        boolean reversed = Strip.hasWord(grid.text(rows.get(0) - 1, first), " second right b ")
                && Strip.hasWord(grid.text(rows.get(0) - 1, second), " first left a ");
        int subject = reversed ? second : first;
        int object = reversed ? first : second;
        Judgements judgements = new Judgements(items, this, diagnostics);
        for (int row : rows) {
            Integer i = index.get(Names.key(grid.text(row, subject)));
            Integer j = index.get(Names.key(grid.text(row, object)));
            if (i != null && j != null) {
                judgements.add(i, j, grid.entry(row, value), row);
            }
        }
        ComparisonMatrix matrix = judgements.build();
        if (matrix == null || diagnostics.problemCount() > 0 || !Connection.check(matrix, items, this, diagnostics)) {
            throw diagnostics.refusal();
        }
        checkSpelling(matrix, items, diagnostics);
        int row = rows.get(0);
        diagnostics.note(whole() + " was read as a list of pairs, each row saying how many times the item in column "
                + Range.column(subject) + " is worth the one in column " + Range.column(object)
                + (grid.end(row) > left + 3 || row > grid.bounds().top() + 1 ? "; all else was ignored" : ""));
        return Model.of(items, matrix);
    }

    private void enrol(int row, int column, List<String> items, Map<String, Integer> index, Diagnostics diagnostics) {
        String name = grid.text(row, column);
        Integer known = name.isEmpty() ? Integer.valueOf(-1) : index.putIfAbsent(Names.key(name), items.size());
        if (known == null) {
            items.add(name);
            if (items.size() > ComparisonMatrix.MAX_SIZE) {
                throw diagnostics.fatal(grid.place(row), Limits.TOO_MANY_ITEMS);
            }
        } else if (known >= 0 && !items.get(known).equals(name)) {
            diagnostics.note(Names.quote(name) + " was read as " + Names.quote(items.get(known)));
        }
    }

    /** Refuses a neighbouring column that would change the meaning: more judgements, or which of the two is better. */
    private void checkOtherColumns(Set<String> items, Diagnostics diagnostics) {
        for (int column : new int[] {left - 1, left + 3}) {
            int judgements = 0;
            int sides = 0;
            for (int row : rows) {
                Entry entry = grid.entry(row, column);
                String key = Names.key(entry.text());
                judgements += column > first && !Double.isNaN(entry.onScale()) ? 1 : 0;
                sides += items.contains(key)
                                || (column > first && " a b left right first second ".contains(" " + key + " "))
                        ? 1
                        : 0;
            }
            boolean named = Strip.hasWord(grid.text(rows.get(0) - 1, value), VALUE_WORDS);
            if ((judgements == rows.size() && !named)
                    || (sides == rows.size() && !grid.entry(rows.get(0), column).isNumber())) {
                diagnostics.problem(
                        grid.place(rows.get(0), column),
                        "this column beside the pairs holds more judgements, or says which item is better; write only A,"
                                + " B and how many times A is B (1/3 where B is better), or pick those with --range");
            }
        }
    }

    /** A misspelt name is a new item with one judgement, which its near namesake lacks. */
    private void checkSpelling(ComparisonMatrix matrix, List<String> items, Diagnostics diagnostics) {
        for (int i = 0; items.size() > 2 && i < items.size(); i++) {
            int meant = Spelling.meant(items, i, matrix);
            for (int k = 0; meant >= 0 && k < rows.size(); k++) {
                int row = rows.get(k);
                if (grid.text(row, first).equals(items.get(i))
                        || grid.text(row, second).equals(items.get(i))) {
                    throw diagnostics.fatal(grid.place(row), Spelling.message(items.get(i), items.get(meant)));
                }
            }
        }
    }

    @Override
    public Range range() {
        return new Range(rows.get(0), left, rows.get(rows.size() - 1), left + 2);
    }

    @Override
    public String describe() {
        return whole() + " (a list of pairs)";
    }

    @Override
    public String entry(int row) {
        return grid.place(row, value);
    }

    @Override
    public String whole() {
        return grid.place(range());
    }
}
