package org.ardls.read.table.pairs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.table.Block;
import org.ardls.read.table.Finds;

/** Finds the tables that have a row for each pair: lists, lists with a winner and a strength, and tick grids. */
public final class PairSearch {
    /** The cells that the search may look at before it gives up on a large table of other things. */
    private static final long MOST_READS = 2L * Limits.MAX_VALUES;

    private PairSearch() {}

    /** The blocks of a grid's tables of pairs, apart from the cells that are taken by other blocks. */
    public static Finds in(Grid grid, List<Block> taken, ReadOptions options, Diagnostics diagnostics) {
        Finds finds = new Finds();
        List<Range> claimed = new ArrayList<>();
        taken.forEach(block -> claimed.add(block.frame()));
        claimed.sort(Comparator.comparingInt(Range::top));
        long allowed = grid.reads() + MOST_READS;
        List<Range> open = new ArrayList<>();
        int next = 0;
        for (int row = grid.bounds().top(); row <= grid.bounds().bottom() && grid.reads() < allowed; row++) {
            int current = row;
            while (next < claimed.size() && claimed.get(next).top() <= row) {
                open.add(claimed.get(next++));
            }
            open.removeIf(range -> range.bottom() < current);
            for (int column = grid.bounds().left(); column < grid.end(row) && grid.reads() < allowed; column++) {
                NameColumns names = beginsRun(grid, row, column) && isFree(open, row, column)
                        ? NameColumns.from(grid, row, column)
                        : null;
                // Among the workings of a matrix, two columns often share a word.
                boolean sure = names != null && (taken.isEmpty() || names.sign().isSure());
                if (names != null && sure && isFree(open, row, names.first()) && isFree(open, row, names.second())) {
                    for (Block block : PairList.read(names, claimed, options, diagnostics)) {
                        finds.blocks().add(block);
                        open.add(new Range(
                                row,
                                block.frame().left(),
                                block.frame().bottom(),
                                block.frame().right()));
                    }
                }
            }
        }
        NameColumns names = finds.blocks().isEmpty() && taken.isEmpty() ? NameColumns.besideNumber(grid) : null;
        if (names != null) {
            finds.doubtful().addAll(PairList.read(names, claimed, options, diagnostics));
        }
        return finds;
    }

    /** Whether a cell is the first or second word of its column, since a header may stand over the names. */
    private static boolean beginsRun(Grid grid, int row, int column) {
        return grid.entry(row, column).isWord()
                && (!grid.entry(row - 1, column).isWord()
                        || !grid.entry(row - 2, column).isWord()
                        || !grid.entry(row - 3, column).isWord());
    }

    private static boolean isFree(List<Range> claimed, int row, int column) {
        for (Range range : claimed) {
            if (range.contains(row, column)) {
                return false;
            }
        }
        return true;
    }
}
