package org.ardls.read.table.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.ardls.core.message.Message;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.Block;
import org.ardls.read.table.Finds;
import org.ardls.read.table.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matrices in a grid, in reading order. What has the signs of a matrix is found even if it is faulty, so
 * that a slip never makes a smaller or another matrix be read in its place.
 */
public final class MatrixSearch {
    /** Enough to look a few times through a grid at the limit, or many times through the largest matrix. */
    private static final long MOST_READS = 4L * Limits.MAX_VALUES;

    /** Above this size, a diagonal is no accident. */
    private static final int LARGEST_BY_CHANCE = 12;

    /** The most columns between two matrices that share one column of names. */
    private static final int WIDEST_GAP = 2;

    private static final int TITLE_ROWS = 3;

    private final Grid original;
    private final Grid grid;
    private final ReadOptions options;
    private final Diagnostics diagnostics;
    private final Finds finds = new Finds();
    private final List<Range> claimed = new ArrayList<>();

    /** Unnamed finds without a diagonal. Empty cells across a sparse matrix can line up so, and a larger find wins. */
    private final List<Block> yielding = new ArrayList<>();

    private @Nullable Layout likeliest;
    private int likeliestSigns;

    private MatrixSearch(Grid grid, ReadOptions options, Diagnostics diagnostics) {
        this.original = grid;
        this.grid = FuzzyNumbers.hasUnitCell(grid) ? grid.rewritten(FuzzyNumbers::middle) : grid;
        this.options = options;
        this.diagnostics = diagnostics;
    }

    /** The matrices of a grid. */
    public static Finds in(Grid grid, ReadOptions options, Diagnostics diagnostics) {
        MatrixSearch search = new MatrixSearch(grid, options, diagnostics);
        search.run();
        Range range = options.range();
        if (range != null && PickedRange.isBareSquare(search.grid, range)) {
            search.weighAgainstFinds(DiagonalWalk.over(search.grid, range, diagnostics));
        }
        return search.finds;
    }

    private void run() {
        long allowed = grid.reads() + MOST_READS;
        for (Layout spread : FuzzyNumbers.inSeveralCells(grid, diagnostics)) {
            finds.blocks().add(MatrixReader.read(spread, true, options).on(grid));
            claimed.add(spread.extent());
        }
        Range bounds = grid.bounds();
        for (int row = bounds.top(); row <= bounds.bottom(); row++) {
            for (int k = claimed.size() - 1; k >= 0; k--) {
                if (claimed.get(k).bottom() < row) {
                    claimed.remove(k);
                }
            }
            int current = row;
            yielding.removeIf(block -> block.range().bottom() < current);
            int end = Math.max(grid.end(row), grid.end(row + 1));
            for (int column = bounds.left(); column < end; column++) {
                if (!isClaimed(new Range(row, column, row, column))) {
                    visit(row, column);
                }
                if (grid.reads() > allowed) {
                    throw diagnostics.fatal(
                            Message.of("limit", "the table is too large to search for a matrix; pick it with ")
                                    .option("range")
                                    .at(grid.at(row)));
                }
            }
        }
        if (finds.blocks().isEmpty()) {
            addLastResorts();
        }
    }

    private void addLastResorts() {
        Block block = likeliest == null ? null : read(likeliest);
        if (block != null && (block.pick() == null || isShownAndAlone(Objects.requireNonNull(likeliest)))) {
            finds.doubtful().add(block);
        }
        Range priorities = finds.unusable().isEmpty() ? PriorityTables.find(grid) : null;
        if (priorities != null) {
            finds.unusable().add(PriorityTables.refusal(grid.at(priorities)));
        }
    }

    private void visit(int row, int column) {
        Layout named = NameMatching.at(grid, row, column, diagnostics);
        if (named != null && !isClaimed(named.range())) {
            take(named);
            Range extent = named.extent();
            claimed.add(
                    new Range(row, Math.min(column, extent.left()), extent.bottom(), Math.max(column, extent.right())));
            return;
        }
        Layout walked = DiagonalWalk.from(grid, row, column, diagnostics);
        if (walked != null && !isClaimed(walked.range())) {
            take(walked);
        }
    }

    private void take(Layout layout) {
        MatrixEvidence evidence = MatrixEvidence.of(layout);
        if (evidence == MatrixEvidence.PRIORITIES && layout.isMatchedByName()) {
            finds.unusable().add(PriorityTables.refusal(grid.at(layout.range())));
        } else if (evidence.isPositive() && !isFragment(layout)) {
            keep(layout);
        } else if (!isFragment(layout)) {
            keepIfLikeliest(layout);
        } else if (layout.size() > LARGEST_BY_CHANCE && layout.signs() >= layout.size()) {
            claimed.add(layout.range()); // each of its 1s would begin the same walk again
        }
    }

    private void keep(Layout layout) {
        Block block = withSharedNames(read(layout));
        for (Block other : List.copyOf(yielding)) {
            if (other.range().overlaps(block.range())) {
                if (other.size() >= block.size()) {
                    return;
                }
                yielding.remove(other);
                finds.blocks().remove(other);
            }
        }
        finds.blocks().add(block);
        if (layout.entry(0, 0).text().isEmpty() && layout.name(0).isEmpty() && layout.size() <= LARGEST_BY_CHANCE) {
            yielding.add(block);
        } else {
            claimed.add(layout.extent());
        }
    }

    /**
     * A matrix without names takes those of the one that stands close before it in the same rows. It does not if its title
     * has one of those names, or if the owner links by order: then it weighs something below them.
     */
    private Block withSharedNames(Block block) {
        Block before = finds.blocks().isEmpty()
                ? null
                : finds.blocks().get(finds.blocks().size() - 1);
        Range range = block.range();
        if (before == null
                || !block.isNumbered()
                || before.isNumbered()
                || !block.frame().equals(range)
                || options.link() == ReadOptions.Link.ORDER
                || before.range().top() != range.top()
                || before.range().bottom() != range.bottom()
                || before.size() != block.size()
                || range.left() - before.range().right() > WIDEST_GAP + 1) {
            return block;
        }
        for (int row = range.top() - TITLE_ROWS; row < range.top(); row++) {
            for (int column = before.range().right() + 1; column <= range.right(); column++) {
                List<String> title = Words.of(grid.text(row, column));
                if (before.items().stream()
                        .anyMatch(item -> !title.isEmpty() && Collections.indexOfSubList(title, Words.of(item)) >= 0)) {
                    return block;
                }
            }
        }
        return block.renamed(before.items(), "");
    }

    /** Of the layouts without positive evidence, the one with most signs is read if the file has nothing better. */
    private void keepIfLikeliest(Layout layout) {
        int n = layout.size();
        int signs = layout.signs() + (layout.isMatchedByName() ? n : layout.diagonalMisfits() == 0 ? n - 1 : 0);
        if (n > 1 && layout.isClosed()) {
            signs += (layout.isNamedInWords() ? 1 : 0)
                    + (layout.entry(0, 0).text().isEmpty() ? 0 : 1);
        }
        if (signs > likeliestSigns) {
            likeliest = layout;
            likeliestSigns = signs;
        }
        if (n > LARGEST_BY_CHANCE && layout.signs() >= n) {
            claimed.add(layout.range());
        }
    }

    /** A picked square is the matrix, unless the search finds as much in it. */
    private void weighAgainstFinds(Layout square) {
        Block whole = read(square);
        List<Block> found = finds.blocks();
        if (whole.pick() != null && (found.size() != 1 || found.get(0).size() < square.size())) {
            found.clear();
            found.add(whole);
        } else if (found.isEmpty()) {
            finds.doubtful().clear();
            finds.doubtful().add(whole);
        }
    }

    private Block read(Layout layout) {
        boolean fuzzy = false;
        for (int i = 0; !grid.equals(original) && i < layout.size() * layout.size(); i++) {
            int row = layout.row(i / layout.size());
            int column = layout.column(i % layout.size());
            fuzzy |= !grid.text(row, column).equals(original.text(row, column));
        }
        Block block = MatrixReader.read(layout, fuzzy, options);
        return MatrixEvidence.isWeak(layout) ? block.weakened() : block;
    }

    /** Whether it is unnamed, has few signs of its own, and lies among other numbers. */
    private boolean isFragment(Layout layout) {
        int n = layout.size();
        boolean standsOut = layout.isTwoSided()
                ? layout.signs() >= (n > 3 ? n - 1 : n) && (layout.reciprocalPairs() > 0 || n > 2)
                : n > 2 && layout.values() > 0 && layout.signs() >= (n > 3 ? n - 1 : n);
        boolean named = layout.isNamedInWords() || (layout.isMatchedByName() && layout.hasUnitDiagonal());
        return !named && !standsOut && isAmongNumbers(layout.range());
    }

    /** Whether there are numbers within two cells of a range. */
    private boolean isAmongNumbers(Range range) {
        for (int row = range.top() - 2; row <= range.bottom() + 2; row++) {
            for (int column = range.left() - 2; column <= range.right() + 2; column++) {
                if (!range.contains(row, column) && grid.entry(row, column).isValue()) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isClaimed(Range range) {
        for (Range other : claimed) {
            if (other.overlaps(range)) {
                return true;
            }
        }
        return false;
    }

    /** Whether something marks out its shape, and the grid has no number outside it but totals. */
    private boolean isShownAndAlone(Layout layout) {
        if (MatrixEvidence.hasStrayCellBeforeTwoItems(layout)) {
            return false;
        }
        int n = layout.size();
        boolean fullEnough = n > 2 && 2 * layout.values() >= n * (n - 1);
        boolean marked =
                n == 1 || layout.isNamedInWords() || !layout.entry(0, 0).text().isEmpty();
        boolean listOfFigures = n > 2
                && layout.values() < n
                && layout.headerRow == Layout.NONE
                && layout.signs() == 0
                && !layout.isOnScale();
        if (listOfFigures || !(marked || fullEnough)) {
            return false;
        }
        Range range = layout.range();
        int margin = n > 1 && !layout.name(0).isEmpty() ? 1 : 0;
        Range withNames = new Range(range.top() - 1, range.left() - 1, range.bottom() + margin, range.right() + margin);
        for (int row = grid.bounds().top(); row <= grid.bounds().bottom(); row++) {
            for (int column = grid.bounds().left(); column < grid.end(row); column++) {
                Entry cell = grid.entry(row, column);
                // A dash beside an unmarked triangle may be the true diagonal.
                boolean dash = !marked && !cell.isWord() && !cell.text().isEmpty() && !range.contains(row, column);
                boolean counts = n == 1 ? !cell.text().isEmpty() : cell.isValue();
                if (dash || (counts && !withNames.contains(row, column))) {
                    return false;
                }
            }
        }
        return true;
    }
}
