package org.ardls.read.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;

/** Reads a weight for each item from a row, a column or some single cells, with or without the names beside them. */
public final class PriorityLine {
    /** How far rounded priorities may be from summing to 1. */
    public static final double SUM_SLACK = 0.03;

    /** How many lines before the numbers their names may stand. */
    private static final int FARTHEST_NAMES = 60;

    private static final int MOST_CELLS = ComparisonMatrix.MAX_SIZE * ComparisonMatrix.MAX_SIZE;

    private PriorityLine() {}

    /** The block, on these items or else on the nearest names before the numbers. */
    public static Block read(Grid grid, List<Range> ranges, List<String> items, Diagnostics file) {
        Range whole = ranges.stream().reduce(Range::union).orElseThrow();
        Range numbers = ranges.size() > 1 ? whole : withoutNames(grid, whole);
        if (ranges.size() == 1 && numbers.height() > 1 && numbers.width() > 1) {
            throw new ProblemException(
                    Message.of("bad-map", "priorities stand in one row or one column; give just those cells"));
        }
        List<Range> cells = cells(ranges.size() > 1 ? ranges : List.of(numbers));
        if (cells.size() > ComparisonMatrix.MAX_SIZE) {
            throw new ProblemException(Message.of("limit", Limits.TOO_MANY_ITEMS));
        }
        Diagnostics diagnostics = file.trial();
        List<Double> values = new ArrayList<>();
        for (Range cell : cells) {
            values.add(value(grid, cell));
            if (!(value(grid, cell) >= 0 && Double.isFinite(value(grid, cell)))) {
                diagnostics.problem(Message.of("bad-score", "the priority ")
                        .name("value", grid.text(cell.top(), cell.left()))
                        .say(" is no number from 0 up")
                        .at(grid.at(cell.top(), cell.left())));
            }
        }
        diagnostics.note(Message.of("direct-values", "these priorities were taken as they stand, in place of a matrix")
                .at(grid.at(numbers)));
        List<String> names = items.size() == cells.size() ? items : names(grid, cells, numbers.height() > 1);
        return new Block(
                Block.Form.PRIORITIES,
                new Block.Site(grid, numbers, whole, null),
                Block.Heading.of(List.of()),
                names,
                new Content.Scored(values),
                diagnostics);
    }

    public static boolean sumsToOne(Grid grid, List<Range> ranges) {
        List<Range> cells = cells(ranges);
        double sum = cells.stream().mapToDouble(cell -> value(grid, cell)).sum();
        return cells.size() > 1 && Math.abs(sum - 1) <= SUM_SLACK;
    }

    /** Each cell of some ranges, row by row; but no more than the largest matrix has. */
    public static List<Range> cells(List<Range> ranges) {
        return ranges.stream()
                .flatMap(range -> IntStream.rangeClosed(range.top(), range.bottom())
                        .boxed()
                        .flatMap(row -> IntStream.rangeClosed(range.left(), range.right())
                                .mapToObj(column -> new Range(row, column, row, column)))
                        .limit(MOST_CELLS))
                .limit(MOST_CELLS)
                .toList();
    }

    private static double value(Grid grid, Range cell) {
        String text = grid.text(cell.top(), cell.left());
        return text.endsWith("%")
                ? Entry.of(text.substring(0, text.length() - 1).strip()).value() / 100
                : Entry.of(text).value();
    }

    /** A range without a first column or row of words. */
    private static Range withoutNames(Grid grid, Range range) {
        int left = range.width() > 1 && isName(grid, range.bottom(), range.left()) ? 1 : 0;
        int top = range.height() > 1 && isName(grid, range.top(), range.right()) ? 1 : 0;
        return new Range(range.top() + top, range.left() + left, range.bottom(), range.right());
    }

    private static boolean isName(Grid grid, int row, int column) {
        return grid.entry(row, column).isWord() && Double.isNaN(value(grid, new Range(row, column, row, column)));
    }

    /** The nearest line of different words left of the numbers or above them; else the numbers from 1. */
    private static List<String> names(Grid grid, List<Range> cells, boolean down) {
        for (int back = 1; back <= FARTHEST_NAMES; back++) {
            Set<String> names = new LinkedHashSet<>();
            for (Range cell : cells) {
                int row = cell.top() - (down ? 0 : back);
                int column = cell.left() - (down ? back : 0);
                names.addAll(isName(grid, row, column) ? List.of(grid.text(row, column)) : List.of());
            }
            if (names.size() == cells.size()) {
                return List.copyOf(names);
            }
        }
        return Names.numbered(cells.size());
    }
}
