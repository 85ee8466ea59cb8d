package org.ardls.read.table.matrix;

import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.table.PriorityLine;
import org.jspecify.annotations.Nullable;

/** Recognises tables of priorities, which are results and no judgements. */
final class PriorityTables {
    private static final int SEARCHED = 40;

    private PriorityTables() {}

    /** The first two or more columns side by side, near the grid's corner, that each sum to 1; or null. */
    static @Nullable Range find(Grid grid) {
        Range bounds = grid.bounds();
        for (int row = bounds.top(); row <= Math.min(bounds.bottom(), bounds.top() + SEARCHED); row++) {
            for (int column = bounds.left(); column < Math.min(grid.end(row), bounds.left() + SEARCHED); column++) {
                int length = sharesFrom(grid, row, column);
                int width = 1;
                while (length > 1 && sharesFrom(grid, row, column + width) == length) {
                    width++;
                }
                if (width > 1) {
                    return new Range(row, column, row + length - 1, column + width - 1);
                }
            }
        }
        return null;
    }

    static Message refusal(Place place) {
        return Message.of("priorities", "these numbers sum to 1, so they are priorities, as in a supermatrix or a")
                .say(
                        " normalised copy, and no judgements; give the matrices of pairwise comparisons that they came from")
                .at(place);
    }

    /** How many numbers below 1 begin at this cell, if they sum to 1; else 0. */
    private static int sharesFrom(Grid grid, int row, int column) {
        double sum = 0;
        int length = 0;
        for (;
                length <= ComparisonMatrix.MAX_SIZE
                        && grid.entry(row + length, column).value() < 1;
                length++) {
            sum += grid.entry(row + length, column).value();
        }
        return Math.abs(sum - 1) <= PriorityLine.SUM_SLACK
                        && !grid.entry(row - 1, column).isNumber()
                ? length
                : 0;
    }
}
