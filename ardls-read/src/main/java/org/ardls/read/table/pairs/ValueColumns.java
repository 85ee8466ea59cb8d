package org.ardls.read.table.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ardls.core.message.Message;
import org.ardls.read.Range;
import org.ardls.read.SurveyCoding;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.AnswerReader;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.WordedAnswer;
import org.jspecify.annotations.Nullable;

/** A column with each pair's judgement, or with its strength beside a column that names the winner. */
final class ValueColumns implements AnswerColumns {
    /** How many columns from the names an answer may stand. */
    private static final int REACH = 4;

    private static final int NONE = -1;
    private static final int FEWEST_FUZZY_ROWS = 5;

    private final NameColumns names;
    private final Grid grid;
    private final List<Integer> rows;
    private final AnswerReader given;
    private final int header;
    private final List<Integer> rivals = new ArrayList<>();
    private int value = NONE;
    private int winner = NONE;
    private boolean reversed;

    /** How many columns from {@code value} on hold one fuzzy number; 1 if the judgements are crisp. */
    private int width = 1;

    /** The two words before the strengths that seem to name the sides; empty if there are none. */
    private List<String> unknownSides = List.of();

    private ValueColumns(NameColumns names, List<Integer> rows, AnswerReader given) {
        this.names = names;
        this.grid = names.grid();
        this.rows = rows;
        this.given = given;
        this.header = rows.get(0) - 1;
    }

    /** The answers beside some rows of pairs; null if no column holds any. */
    static @Nullable ValueColumns find(NameColumns names, List<Integer> rows, AnswerReader given) {
        ValueColumns columns = new ValueColumns(names, rows, given);
        columns.choose();
        return columns.value == NONE ? null : columns;
    }

    /** Other columns that could as well hold the judgements. */
    List<Integer> rivals() {
        return rivals;
    }

    private void choose() {
        List<Integer> numeric = new ArrayList<>();
        for (int column = Math.max(0, names.first() - REACH); column <= lastCandidate(); column++) {
            if (column == names.first() || column == names.second()) {
                continue;
            }
            if (winner == NONE && holdsWinners(column)) {
                winner = column;
            } else if (holdsStrengths(column) && (column > names.first() || isHeadedAsJudgement(column))) {
                numeric.add(column);
            }
        }
        List<Integer> headed =
                numeric.stream().filter(this::isHeadedAsJudgement).toList();
        List<Integer> candidates = headed.size() == 1 ? headed : numeric;
        if (candidates.isEmpty()
                && winner != NONE
                && !grid.text(rows.get(0), winner + 1).isEmpty()
                && winner > names.second()) {
            value = winner + 1; // strengths in words that are not known yet
        } else if (!candidates.isEmpty()
                && (candidates.get(0) <= Math.max(winner, names.second()) + 2 || headed.size() == 1)) {
            value = candidates.get(0);
            for (int k = 1;
                    k < candidates.size()
                            && candidates.get(k) <= Math.max(names.second() + 1, candidates.get(k - 1) + 1);
                    k++) {
                rivals.add(candidates.get(k));
            }
        }
        unknownSides = winner == NONE && value > names.second() + 1 ? twoWords(value - 1) : List.of();
        width = holdsFuzzyNumbers() ? rivals.size() + 1 : 1;
        rivals.removeIf(column -> winner != NONE || isFuzzy() || isReciprocalOfValue(column));
        reversed = Vocabulary.RIGHT.isIn(grid.text(header, names.first()))
                && Vocabulary.LEFT.isIn(grid.text(header, names.second()));
    }

    /** A column's words, if they are two, every strength is 1 or more, and they do not part the rows into two matrices. */
    private List<String> twoWords(int column) {
        Map<String, Set<Set<String>>> pairs = new TreeMap<>();
        for (int row : rows) {
            if (grid.entry(row, value).value() < 1 || grid.entry(row, column).isNumber()) {
                return List.of();
            } else if (!grid.entry(row, value).isOne()
                    && grid.entry(row, column).isWord()) {
                pairs.computeIfAbsent(grid.text(row, column), key -> new HashSet<>())
                        .add(new HashSet<>(List.of(names.left(row), names.right(row))));
            }
        }
        String heading = grid.text(header, column);
        if (pairs.size() != 2 || Vocabulary.PERSON.isIn(heading) || Vocabulary.CRITERION.isIn(heading)) {
            return List.of();
        }
        // Two people, or two criteria, have the same pairs; two levels have no item in common.
        List<Set<Set<String>>> groups = List.copyOf(pairs.values());
        List<Set<String>> items = groups.stream()
                .map(own -> own.stream().flatMap(Set::stream).collect(Collectors.toSet()))
                .toList();
        boolean people = IntStream.range(Math.max(0, names.first() - REACH), names.first())
                .anyMatch(before -> Vocabulary.PERSON.isIn(grid.text(header, before)));
        boolean onePerPair = Collections.disjoint(groups.get(0), groups.get(1))
                || (people && !groups.get(0).equals(groups.get(1)));
        return onePerPair && !Collections.disjoint(items.get(0), items.get(1))
                ? List.copyOf(pairs.keySet())
                : List.of();
    }

    boolean isFuzzy() {
        return width > 1;
    }

    /** Whether three or four columns rise in every row, and are headed like l, m and u or have too many rows for chance. */
    private boolean holdsFuzzyNumbers() {
        int last = value + rivals.size();
        if (rivals.size() < 2
                || rivals.size() > 3
                || rivals.get(rivals.size() - 1) != last
                || Vocabulary.PERSON.isIn(grid.text(header, value))) {
            return false;
        }
        boolean headed = Vocabulary.LOW.isIn(grid.text(header, value)) && Vocabulary.HIGH.isIn(grid.text(header, last));
        long rising = rows.stream()
                .filter(row -> IntStream.range(value, last)
                        .allMatch(column -> grid.entry(row, column).value()
                                <= grid.entry(row, column + 1).value()))
                .count();
        long spread = rows.stream()
                .filter(row -> grid.entry(row, value).value()
                                < grid.entry(row, value + 1).value()
                        && grid.entry(row, last - 1).value()
                                < grid.entry(row, last).value())
                .count();
        return headed ? 2 * rising > rows.size() : rising == rows.size() && spread >= FEWEST_FUZZY_ROWS;
    }

    /** The one value of a crisp judgement, the middle one of three, or the geometric mean of the middle two of four. */
    private Entry answer(int row) {
        Entry low = grid.entry(row, column(row));
        Entry high = grid.entry(row, value + width / 2);
        return width < 4 || !low.isNumber()
                ? low
                : high.isNumber() ? AnswerReader.number(low, Math.sqrt(low.value() * high.value())) : high;
    }

    /** People's columns go on as far as the first row does. */
    private int lastCandidate() {
        int last = names.second() + REACH;
        while (grid.entry(rows.get(0), last + 1).isNumber()) {
            last++;
        }
        return last;
    }

    private boolean isHeadedAsJudgement(int column) {
        return Vocabulary.JUDGEMENT.isIn(grid.text(header, column));
    }

    /** Whether most cells name one item of their row or a side, or are 1 and 2 under a heading such as "Winner". */
    private boolean holdsWinners(int column) {
        boolean coded =
                Vocabulary.WINNER.isIn(grid.text(header, column)) || given.isCoded(SurveyCoding.Kind.SIDE_STRENGTH);
        int balance = 0;
        for (int row : rows) {
            Entry cell = grid.entry(row, column);
            boolean code = coded
                    && column > names.first()
                    && (cell.value() == 1 || cell.value() == 2)
                    && (grid.entry(row, column + 1).isNumber()
                            || grid.entry(row, column - 1).isNumber());
            boolean side =
                    cell.isWord() && given.sideOf(cell, names.left(row), names.right(row)) != WordedAnswer.Side.UNSAID;
            balance += code || side ? 1 : cell.isAbsent() ? 0 : -2;
        }
        return balance > 0 && (column > names.first() || coded);
    }

    private boolean holdsStrengths(int column) {
        int balance = 0;
        for (int row : rows) {
            Entry cell = grid.entry(row, column);
            boolean worded = cell.isWord()
                    && !Double.isNaN(given.worded(cell.text(), names.left(row), names.right(row))
                            .strength())
                    && (cell.text().chars().noneMatch(Character::isDigit)
                            || cell.text().contains(names.left(row))
                            || cell.text().contains(names.right(row)));
            balance += cell.isValue() || worded ? 1 : cell.isAbsent() ? 0 : -1;
        }
        return balance > 0;
    }

    private boolean isReciprocalOfValue(int column) {
        return rows.stream().allMatch(row -> grid.entry(row, column).isReciprocalOf(grid.entry(row, value)))
                && value > names.second()
                && !grid.text(header, column).isEmpty()
                && !Vocabulary.PERSON.isIn(grid.text(header, column));
    }

    @Override
    public AnswerReader.Outcome read(int row) {
        Entry answer = answer(row);
        if (grid.isUnsaved(row, column(row))) {
            return new AnswerReader.Miscoded(Grid.unsavedFormula());
        } else if (!unknownSides.isEmpty()) {
            return new AnswerReader.Miscoded(AnswerReader.unknownSides(unknownSides.get(0), unknownSides.get(1)));
        } else if (winner != NONE) {
            return given.read(grid.entry(row, winner), answer, names.left(row), names.right(row));
        }
        AnswerReader.Outcome outcome = given.read(answer, names.left(row), names.right(row));
        if (outcome instanceof AnswerReader.Uncoded && answer.value() < 0) {
            return new AnswerReader.Miscoded(Message.of("bad-judgement")
                    .name("value", answer.text())
                    .say(
                            " is negative, and a judgement must be positive. For 4 times less, write 1/4; or say what the sign means with ")
                    .option("survey", "positive-left")
                    .say(" or ")
                    .option("survey", "negative-left"));
        }
        boolean ratio = outcome instanceof AnswerReader.Uncoded
                || (answer.isNumber() && given.isCoded(SurveyCoding.Kind.RATIOS) && answer.value() >= 0);
        return ratio ? new AnswerReader.Times(!reversed, answer) : outcome;
    }

    @Override
    public int column(int row) {
        return isFuzzy() ? value + 1 : value;
    }

    @Override
    public int from() {
        return winner == NONE ? value : Math.min(value, winner);
    }

    @Override
    public int to() {
        return Math.max(value + width - 1, winner);
    }

    @Override
    public String meaning() {
        if (winner != NONE) {
            return "a list of pairs, with the favoured item in column " + Range.column(winner)
                    + " and its strength in column " + Range.column(value);
        } else if (Arrays.stream(SurveyCoding.Kind.values())
                .anyMatch(kind -> kind != SurveyCoding.Kind.RATIOS && given.isCoded(kind))) {
            return "a list of pairs, with answers in the given coding in column " + Range.column(value);
        }
        return "a list of pairs, each row saying how many times the item in column "
                + Range.column(reversed ? names.second() : names.first()) + " is worth the one in column "
                + Range.column(reversed ? names.first() : names.second());
    }
}
