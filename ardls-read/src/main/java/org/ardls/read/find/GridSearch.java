package org.ardls.read.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ardls.core.message.Message;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.table.Block;
import org.ardls.read.table.Finds;
import org.ardls.read.table.matrix.MatrixSearch;
import org.ardls.read.table.pairs.PairSearch;
import org.ardls.read.table.survey.SurveySearch;
import org.ardls.read.table.survey.TreeHeadings;

/** Finds the blocks in one grid after another. Where forms compete for cells, {@link #search} gives their order. */
final class GridSearch {
    /** More than any study has; the search ends there. */
    private static final int MOST_BLOCKS = 10_000;

    /** A survey of more rows is taken to have its sheet to itself. */
    private static final int LONGEST_BESIDE_MATRICES = 1000;

    private final ReadOptions options;
    private final Diagnostics diagnostics;
    private final Finds finds = new Finds();

    private GridSearch(ReadOptions options, Diagnostics diagnostics) {
        this.options = options;
        this.diagnostics = diagnostics;
    }

    /** What some grids hold, in reading order. */
    static Finds in(List<Grid> grids, ReadOptions options, Diagnostics diagnostics) {
        GridSearch search = new GridSearch(options, diagnostics);
        TreeHeadings tree = TreeHeadings.in(grids);
        for (Grid grid : grids) {
            search.search(grid, tree);
            if (search.finds.blocks().size() > MOST_BLOCKS) {
                throw diagnostics
                        .trial()
                        .fatal(Message.of(
                                        "limit",
                                        "there are more than the limit of 10,000 matrices; split the study, or pick a part with ")
                                .option("range"));
            }
        }
        return search.finds;
    }

    private void search(Grid grid, TreeHeadings tree) {
        Finds surveys = SurveySearch.in(grid, tree, options, diagnostics);
        boolean onlySurvey = !surveys.blocks().isEmpty() && grid.bounds().bottom() > LONGEST_BESIDE_MATRICES;
        Finds matrices = onlySurvey ? new Finds() : MatrixSearch.in(grid, options, diagnostics);
        List<Block> found = new ArrayList<>(matrices.blocks());
        List<Block> asked = apartFromMatrices(surveys.blocks(), found, tree);
        // A survey's 1s can line up like a diagonal by chance.
        found.removeIf(
                matrix -> asked.stream().anyMatch(survey -> survey.range().overlaps(matrix.range())));
        found.addAll(asked);
        List<Block> taken = found.stream()
                .filter(block ->
                        !block.isFaulty() || block.size() > 2 || !block.form().isMatrix())
                .toList();
        Finds pairs = onlySurvey ? new Finds() : PairSearch.in(grid, taken, options, diagnostics);
        found.removeIf(matrix -> matrix.isFaulty()
                && pairs.blocks().stream().anyMatch(list -> list.frame().overlaps(matrix.range())));
        found.addAll(pairs.blocks());
        found.sort(Comparator.<Block>comparingInt(block -> block.range().top())
                .thenComparingInt(block -> block.range().left()));
        finds.blocks().addAll(found);
        finds.unusable().addAll(matrices.unusable());
        boolean likelyMatrix = matrices.doubtful().stream().anyMatch(block -> !block.isFaulty() && !block.isUnfilled());
        for (Finds kind : likelyMatrix ? List.of(matrices) : List.of(pairs, surveys, matrices)) {
            if (!kind.doubtful().isEmpty()) {
                finds.doubtful().addAll(kind.doubtful());
                break;
            }
        }
    }

    /** A survey ends above the first named matrix in its columns, and is none if its header is that matrix's. */
    private List<Block> apartFromMatrices(List<Block> surveys, List<Block> matrices, TreeHeadings tree) {
        for (Block matrix : surveys.isEmpty() ? List.<Block>of() : matrices) {
            Range asked =
                    surveys.get(0).range().union(surveys.get(surveys.size() - 1).range());
            if (matrix.pick() == null || matrix.isNumbered() || !asked.overlaps(matrix.frame())) {
                continue;
            }
            if (matrix.frame().top() > asked.top()
                    && matrix.heading().otherNames().stream().noneMatch(String::isEmpty)) {
                Grid grid = surveys.get(0).grid();
                Range bounds = grid.bounds();
                Range above =
                        new Range(bounds.top(), bounds.left(), matrix.frame().top() - 1, bounds.right());
                return SurveySearch.in(grid.crop(above), tree, options, diagnostics)
                        .blocks();
            }
            // Items can have names that look like pairs, as a_b, a_c and b_c do.
            List<String> pair = surveys.get(0).items().subList(0, 2);
            if (options.survey() == null
                    && matrix.items().stream()
                            .anyMatch(name -> name.contains(pair.get(0)) && name.contains(pair.get(1)))) {
                return List.of();
            }
        }
        return surveys;
    }
}
