package org.ardls.read.table.pairs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.read.SurveyCoding;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.AnswerReader;
import org.jspecify.annotations.Nullable;

/** A row of boxes with one tick in it. The nearer the tick is to an item's end, the more that item is favoured. */
final class TickColumns implements AnswerColumns {
    /** The rows of boxes that need no header: 9, 7, 5, 3, 1, 3, 5, 7, 9, and the same with the even numbers. */
    static final List<Integer> USUAL_WIDTHS = List.of(9, 17);

    private static final int HEADER_ROWS = 3;

    private final Grid grid;
    private final int from;
    private final int to;
    private final boolean evenSteps;

    /** Each box's strength by its header, which falls to 1 in the middle and rises again; or none. */
    private final List<Double> strengths;

    private TickColumns(Grid grid, int from, int to, List<Double> strengths, boolean evenSteps) {
        this.grid = grid;
        this.from = from;
        this.to = to;
        this.strengths = strengths;
        this.evenSteps = evenSteps;
    }

    /** The boxes between the two names, or after them under a header of strengths; null if there are none. */
    static @Nullable TickColumns find(NameColumns names, List<Integer> rows, AnswerReader reader) {
        Grid grid = names.grid();
        int from = names.first() + 1;
        int to = names.second() - 1;
        boolean between = to - from >= 2;
        if (!between) {
            from = names.second() + 1;
            to = from;
            while (grid.entry(rows.get(0) - 1, to + 1).isNumber()) {
                to++;
            }
        }
        List<Double> strengths = List.of();
        for (int row = rows.get(0) - 1; row >= rows.get(0) - HEADER_ROWS && strengths.isEmpty(); row--) {
            strengths = strengths(grid, row, from, to, reader);
        }
        Set<Integer> used = new HashSet<>();
        int single = 0;
        int several = 0;
        boolean figures = false;
        for (int row : rows) {
            List<Integer> ticks = ticks(grid, row, from, to);
            single += ticks.size() == 1 ? 1 : 0;
            several += ticks.size() > 1 ? 1 : 0;
            used.addAll(ticks);
            figures |= !ticks.isEmpty() && grid.entry(row, ticks.get(0)).value() < 1;
        }
        boolean boxes = !strengths.isEmpty() || (between && (used.size() > 1 || USUAL_WIDTHS.contains(to - from + 1)));
        boolean evenSteps = reader.isCoded(SurveyCoding.Kind.BUTTONS)
                || (USUAL_WIDTHS.contains(to - from + 1) && !hasFractionAtLeft(grid, rows.get(0) - 1, from));
        return boxes && single > several && !figures ? new TickColumns(grid, from, to, strengths, evenSteps) : null;
    }

    /** A header from 1/9 to 9 may be meant as either item's worth. */
    private static boolean hasFractionAtLeft(Grid grid, int header, int from) {
        return grid.entry(header, from).value() > 0 && grid.entry(header, from).value() < 1;
    }

    private static List<Double> strengths(Grid grid, int header, int from, int to, AnswerReader reader) {
        List<Double> strengths = new ArrayList<>();
        for (int column = from; column <= to; column++) {
            Entry cell = grid.entry(header, column);
            double value = cell.isNumber()
                    ? Math.abs(cell.value())
                    : reader.worded(cell.text(), "", "").strength();
            strengths.add(value < 1 && 2 * column > from + to ? 1 / value : value);
        }
        int middle = strengths.size() / 2;
        boolean falling = strengths.size() > 2 && strengths.size() % 2 == 1 && strengths.get(middle) == 1;
        for (int k = 1; falling && k <= middle; k++) {
            falling = strengths.get(middle - k) > strengths.get(middle - k + 1)
                    && Math.abs(strengths.get(middle - k) / strengths.get(middle + k) - 1) < 0.05;
        }
        return falling ? strengths : List.of();
    }

    /** The columns of a row that are not empty, 0 or an unticked box. */
    static List<Integer> ticks(Grid grid, int row, int from, int to) {
        List<Integer> ticks = new ArrayList<>();
        for (int column = from; column <= to; column++) {
            Entry cell = grid.entry(row, column);
            if (!cell.isAbsent()
                    && !cell.text().equals("FALSE")
                    && !cell.text().equals("☐")
                    && !cell.text().equals("□")) {
                ticks.add(column);
            }
        }
        return ticks;
    }

    @Override
    public AnswerReader.Outcome read(int row) {
        List<Integer> ticks = ticks(grid, row, from, to);
        if (ticks.size() != 1) {
            return ticks.isEmpty()
                    ? new AnswerReader.Times(true, Entry.EMPTY)
                    : new AnswerReader.Miscoded(
                            Message.of("several-ticks", "this row has more than one tick; keep one"));
        }
        int box = ticks.get(0) - from;
        Entry tick = grid.entry(row, ticks.get(0));
        boolean left = 2 * box <= to - from;
        if (2 * box == to - from) {
            return new AnswerReader.Times(true, AnswerReader.number(tick, 1));
        } else if (!strengths.isEmpty()) {
            return new AnswerReader.Times(
                    left, AnswerReader.number(tick, strengths.get(Math.min(box, to - from - box))));
        } else if (tick.value() > 1 || (tick.isOne() && to - from == 2)) {
            return new AnswerReader.Times(left, tick); // the strength, written on the favoured item's side
        }
        return evenSteps
                ? AnswerReader.button(tick, box / (double) (to - from))
                : new AnswerReader.Miscoded(
                        Message.of("survey-coding", "nothing says what a tick in this row of boxes is worth.")
                                .say(
                                        " Head the boxes 9 to 1 to 9 or, if they go in even steps from the left item 9 times to the right, give ")
                                .option("survey", "1.." + (to - from + 1)));
    }

    @Override
    public int column(int row) {
        List<Integer> ticks = ticks(grid, row, from, to);
        return ticks.isEmpty() ? from : ticks.get(0);
    }

    @Override
    public int from() {
        return from;
    }

    @Override
    public int to() {
        return to;
    }

    @Override
    public String meaning() {
        return "a tick grid, where a tick left of the middle favours the left item"
                + (strengths.isEmpty() ? "" : " by the strength above it");
    }
}
