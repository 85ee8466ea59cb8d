package org.ardls.read.candidate;

import java.util.List;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;

/**
 * Cells that name each item of a list once.
 *
 * @param down whether they run down a column, and not along a row
 * @param order the position in the list of the item in each cell
 */
public record NameRun(Grid grid, int row, int column, boolean down, List<Integer> order) {
    /** The cell of the k-th name, or one so many lines beside it. */
    public Entry cell(int k, int offset) {
        return down ? grid.entry(row + k, column + offset) : grid.entry(row + offset, column + k);
    }

    /** The line of cells so many lines beside the names. */
    public Range range(int offset) {
        int last = order.size() - 1;
        return down
                ? new Range(row, column + offset, row + last, column + offset)
                : new Range(row + offset, column, row + offset, column + last);
    }
}
