package org.ardls.read.study;

import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.study.Origin;
import org.ardls.core.study.Provenance;
import org.ardls.core.study.Study;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.candidate.LinkRule;
import org.ardls.read.grid.Grid;
import org.ardls.read.outline.Outline;
import org.ardls.read.table.Block;
import org.ardls.read.table.matrix.MatrixSearch;
import org.jspecify.annotations.Nullable;

/**
 * Reads a small table that is one sound matrix and nothing else. There is nothing to link or confirm in it, and loading
 * the code for that would take longer than the solving.
 */
final class PlainMatrix {
    private static final int MOST_ROWS = 40;

    private PlainMatrix() {}

    /** The study; null, with nothing recorded, if the grids hold anything else or an option could change the reading. */
    static @Nullable Study read(List<Grid> grids, ReadOptions options, Diagnostics diagnostics) {
        Grid grid = grids.size() == 1 ? grids.get(0) : null;
        if (grid == null
                || !grid.sheet().isEmpty()
                || grid.bounds().bottom() >= MOST_ROWS
                || options.range() != null
                || options.survey() != null
                || options.table() != null) {
            return null;
        }
        List<Block> blocks = MatrixSearch.in(grid, options, diagnostics).blocks();
        Block block = blocks.size() == 1 ? blocks.get(0) : null;
        ComparisonMatrix matrix = block == null ? null : block.matrix();
        if (block == null
                || matrix == null
                || block.pick() == null
                || block.isAllOnes()
                || !fills(block.frame(), grid)) {
            return null;
        }
        diagnostics.adopt(block.diagnostics());
        Study.Builder study = Study.builder(Outline.GOAL);
        study.goal().criteria(block.items()).matrix(matrix);
        Origin origin = Origin.of(block.place().withPath(List.of(Outline.GOAL)), LinkRule.ROOT_ID, LinkRule.ONLY_ITEMS);
        return study.provenance(Provenance.of(List.of(origin), List.of(), List.of()))
                .build();
    }

    private static boolean fills(Range frame, Grid grid) {
        for (int row = 0; row <= grid.bounds().bottom(); row++) {
            for (int column = 0; column < grid.end(row); column++) {
                if (!frame.contains(row, column) && !grid.text(row, column).isEmpty()) {
                    return false;
                }
            }
        }
        return true;
    }
}
