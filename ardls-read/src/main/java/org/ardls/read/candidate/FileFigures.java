package org.ardls.read.candidate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ardls.core.message.Place;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.PriorityLine;
import org.ardls.read.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Finds the lists of numbers in a file that could be its own weights or totals. */
public final class FileFigures {
    /** How many lines beside some names are looked at, beyond two working copies of their matrix. */
    private static final int REACH = 12;

    /** The coarsest last digit that is taken for rounding: 0.5 stands for 0.50. */
    private static final double COARSEST = 0.01;

    private static final int MOST_ROWS = 50_000;

    /**
     * A positive number for each item.
     *
     * @param order the position in the set of the item in each cell
     * @param shares the numbers divided by their sum, in the order of the items' set
     * @param unit the worth of their last digit, on the scale of the shares
     * @param sum their sum as they stand, in hundreds if they are percentages
     * @param whole whether they sum to 1 or 100 as they stand
     * @param heading the text over or before them
     * @param title the texts around the table that they are in
     */
    public record Figure(
            Grid grid,
            Range range,
            List<Integer> order,
            List<Double> shares,
            double unit,
            double sum,
            boolean whole,
            String heading,
            String title) {
        public Place place() {
            return grid.at(range);
        }

        /** Whether another figure is in the same rows or columns of the same table. */
        public boolean adjoins(Figure next) {
            boolean down = range.left() == range.right();
            return grid.equals(next.grid)
                    && (down ? range.top() == next.range.top() : range.left() == next.range.left());
        }

        /** The numbers as they stand, percentages as fractions. */
        public double[] shown() {
            return shares.stream().mapToDouble(share -> share * sum).toArray();
        }

        /** Whether these numbers, rounded to its last digit, are the ones that it shows. */
        public boolean showsRounded(double[] numbers) {
            double[] shown = shown();
            return IntStream.range(0, shown.length)
                    .allMatch(i -> Math.abs(shown[i] - numbers[i]) <= unit * sum / 2 + 1e-9);
        }

        public double distanceTo(double[] weights) {
            double distance = 0;
            for (int i = 0; i < weights.length; i++) {
                distance = Math.max(distance, Math.abs(weights[i] - shares.get(i)));
            }
            return distance;
        }
    }

    private final List<Candidate> blocks;
    private final List<Grid> grids;
    private final Map<Grid, Captions> frames = new HashMap<>();
    private final Map<ItemSet, List<Figure>> named = new HashMap<>();
    private final Map<ItemSet, Map<Grid, NavigableMap<Integer, List<Figure>>>> namedByRow = new HashMap<>();
    private final Map<Integer, List<Figure>> unnamed = new HashMap<>();
    private @Nullable NameRuns runs;

    FileFigures(List<Candidate> blocks, List<Grid> grids) {
        this.blocks = blocks;
        this.grids = grids;
        Candidates.byGrid(blocks).forEach((grid, own) -> frames.put(grid, new Captions(grid, own)));
    }

    /** The figures beside any list of a set's names, in reading order. */
    public List<Figure> named(ItemSet set) {
        if (runs == null) {
            runs = new NameRuns(ItemSets.group(blocks).keySet(), grids);
        }
        List<Figure> figures = named.get(set);
        if (figures == null) {
            figures = new ArrayList<>();
            for (NameRun run : runs.of(set)) {
                figures.addAll(beside(run, false));
            }
            named.put(set, figures);
        }
        return figures;
    }

    /** The figures that follow a matrix: in its rows, under it, and beside its names before the next block. */
    public List<Figure> after(Candidate block) {
        Grid grid = block.block.grid();
        Range body = block.block.range();
        int n = block.block.size();
        List<Figure> figures = new ArrayList<>();
        if (!block.block.form().isMatrix() || n < 2) {
            return figures;
        }
        List<Integer> order = block.inBlockOrder(ItemSets.inOrder(n));
        figures.addAll(beside(new NameRun(grid, body.top(), body.right(), true, order), true));
        figures.addAll(beside(new NameRun(grid, body.bottom(), body.left(), false, order), true));
        int end = body.bottom() + 1;
        while (end <= Math.min(grid.bounds().bottom(), body.bottom() + 2 * n + REACH)
                && !isInBlock(grid, end, body.left())) {
            end++;
        }
        int right = body.right() + 1;
        while (right <= body.right() + 2 * n + REACH && !isInBlock(grid, body.top(), right)) {
            right++;
        }
        for (List<Figure> inRow : byRow(block.set, grid).subMap(body.top(), end).values()) {
            for (Figure figure : inRow) {
                if (figure.range().left() >= block.block.frame().left()
                        && figure.range().left() < right) {
                    figures.add(figure);
                }
            }
        }
        return figures;
    }

    /** Whether a figure stands in the rows of some matrix, close to its right, and so is that matrix's own working. */
    public boolean isWorking(Figure figure) {
        Range range = figure.range();
        int reach = 2 * figure.shares().size() + 4;
        for (int column = range.left() - 1; range.left() == range.right() && column >= range.left() - reach; column--) {
            if (isInBlock(figure.grid(), range.top(), column) && isInBlock(figure.grid(), range.bottom() - 1, column)) {
                Range frame = Objects.requireNonNull(
                        Objects.requireNonNull(frames.get(figure.grid())).frameAt(range.top(), column));
                return Math.abs(frame.bottom() - range.bottom()) <= 1
                        && frame.bottom() - frame.top() <= figure.shares().size() + 1
                        && !Vocabulary.RESULT.isIn(figure.title());
            }
        }
        return false;
    }

    private NavigableMap<Integer, List<Figure>> byRow(ItemSet set, Grid grid) {
        Map<Grid, NavigableMap<Integer, List<Figure>>> byGrid = namedByRow.get(set);
        if (byGrid == null) {
            byGrid = new HashMap<>();
            for (Figure figure : named(set)) {
                byGrid.computeIfAbsent(figure.grid(), key -> new TreeMap<>())
                        .computeIfAbsent(figure.range().top(), key -> new ArrayList<>())
                        .add(figure);
            }
            namedByRow.put(set, byGrid);
        }
        return byGrid.getOrDefault(grid, new TreeMap<>());
    }

    /** The runs of just n numbers that sum to 1, or of n and that sum, down a column or along a row. */
    public List<Figure> unnamed(int n) {
        return unnamed.computeIfAbsent(n, key -> {
            List<Figure> figures = new ArrayList<>();
            for (Grid grid : grids) {
                for (int row = grid.bounds().top();
                        row <= grid.bounds().bottom() && grid.bounds().bottom() < MOST_ROWS;
                        row++) {
                    for (int column = grid.bounds().left(); column < grid.end(row); column++) {
                        addUnnamed(new NameRun(grid, row, column, true, ItemSets.inOrder(0)), n, figures);
                        addUnnamed(new NameRun(grid, row, column, false, ItemSets.inOrder(0)), n, figures);
                    }
                }
            }
            return figures;
        });
    }

    private void addUnnamed(NameRun start, int n, List<Figure> figures) {
        if (start.cell(0, 0).unit() > 0
                && !start.cell(-1, 0).isNumber()
                && !(start.cell(n, 0).value() < 1 - PriorityLine.SUM_SLACK)) {
            Figure figure = figure(
                    new NameRun(start.grid(), start.row(), start.column(), start.down(), ItemSets.inOrder(n)), 0);
            if (figure != null && figure.whole()) {
                figures.add(figure);
            }
        }
    }

    /** The lines of numbers after a run, up to the next block or the next list of names. */
    private List<Figure> beside(NameRun run, boolean pastNames) {
        List<Figure> figures = new ArrayList<>();
        int n = run.order().size();
        int reach = run.down() ? 3 * n + 2 * REACH : pastNames ? 3 : n + REACH;
        for (int offset = 1, empty = 0; offset <= reach && empty < 4; offset++) {
            Range line = run.range(offset);
            Entry first = run.cell(0, offset);
            boolean names = first.isWord() && run.cell(n - 1, offset).isWord() && Double.isNaN(valueOf(first));
            if (isInBlock(run.grid(), line.top(), line.left())
                    || (names && (pastNames || !figures.isEmpty() || offset > 2))) {
                break;
            }
            empty = first.text().isEmpty() ? empty + 1 : 0;
            Figure figure = figure(run, offset);
            if (figure != null) {
                figures.add(figure);
            }
        }
        return figures;
    }

    private boolean isInBlock(Grid grid, int row, int column) {
        Captions captions = frames.get(grid);
        return captions != null && captions.frameAt(row, column) != null;
    }

    /** Null unless all are positive numbers, and not all whole ones that could be ranks. */
    private static @Nullable Figure figure(NameRun run, int offset) {
        int n = run.order().size();
        Double[] values = new Double[n];
        double sum = 0;
        double unit = 1;
        for (int k = 0; k < n; k++) {
            Entry cell = run.cell(k, offset);
            Entry number = cell.text().endsWith("%")
                    ? Entry.of(cell.text().replace("%", "").strip())
                    : cell;
            if (!(number.value() > 0 && Double.isFinite(number.value()))) {
                return null;
            }
            values[run.order().get(k)] = number.value();
            sum += number.value();
            unit = number.unit() > 0 ? Math.min(unit, number.unit()) : unit;
        }
        boolean whole =
                Math.abs(sum - 1) <= PriorityLine.SUM_SLACK || Math.abs(sum / 100 - 1) <= PriorityLine.SUM_SLACK;
        if (unit == 1 && !whole) {
            return null;
        }
        double total = sum;
        String heading = run.cell(-1, offset).isWord()
                ? run.cell(-1, offset).text()
                : run.cell(-2, offset).isWord() ? run.cell(-2, offset).text() : "";
        String title = String.join(
                " ",
                run.cell(-1, 0).text(),
                run.cell(-2, 0).text(),
                run.cell(0, -1).text(),
                run.cell(0, -2).text());
        return new Figure(
                run.grid(),
                run.range(offset),
                run.order(),
                Arrays.stream(values).map(value -> value / total).toList(),
                Math.min(unit / sum, COARSEST),
                whole && sum > 2 ? sum / 100 : sum,
                whole,
                heading,
                title);
    }

    private static double valueOf(Entry cell) {
        return Entry.of(cell.text().replace("%", "").strip()).value();
    }
}
