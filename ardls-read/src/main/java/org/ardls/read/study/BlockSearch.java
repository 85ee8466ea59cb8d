package org.ardls.read.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.table.Block;
import org.ardls.read.table.Finds;
import org.ardls.read.table.Words;
import org.ardls.read.table.matrix.MatrixSearch;
import org.ardls.read.table.matrix.PickedRange;
import org.ardls.read.table.pairs.PairSearch;
import org.ardls.read.table.survey.SurveySearch;
import org.ardls.read.table.survey.TreeHeadings;

/** Finds the blocks of a file, and says why if there are none. Where forms compete, its methods give their order. */
final class BlockSearch {
    /** More than any study has; the search ends there. */
    private static final int MOST_BLOCKS = 10_000;

    /** A survey of more rows is taken to have its sheet to itself. */
    private static final int LONGEST_BESIDE_MATRICES = 1000;

    private final ReadOptions options;
    private final Diagnostics diagnostics;
    private final List<Grid> grids = new ArrayList<>();
    private final List<String> hidden = new ArrayList<>();
    private final Finds finds = new Finds();

    BlockSearch(List<Grid> all, ReadOptions options, Diagnostics diagnostics) {
        this.options = options;
        this.diagnostics = diagnostics;
        Range range = options.range();
        for (Grid grid : all) {
            if (grid.isHidden() && options.sheet() == null) {
                hidden.addAll(grid.bounds().bottom() >= 0 ? List.of(grid.sheet()) : List.of());
            } else if (!isTableSheet(grid, all)) {
                grids.add(range == null ? grid : grid.crop(PickedRange.withNames(grid, range, diagnostics)));
            }
        }
    }

    /** The grids that are searched. */
    List<Grid> grids() {
        return grids;
    }

    /** The sheets that were left out because they are hidden. */
    List<String> hiddenSheets() {
        return hidden;
    }

    /** The blocks in reading order; at least one. */
    List<Block> blocks() {
        TreeHeadings tree = TreeHeadings.in(grids);
        for (Grid grid : grids) {
            search(grid, tree);
            if (finds.blocks().size() > MOST_BLOCKS) {
                throw diagnostics.fatal(Message.of(
                                "limit",
                                "there are more than the limit of 10,000 matrices; split the study, or pick a part with ")
                        .option("range"));
            }
        }
        List<Block> blocks = new ArrayList<>(finds.blocks());
        blocks.removeIf(this::isInTableRange);
        if (blocks.isEmpty()
                && (finds.unusable().isEmpty() || finds.doubtful().stream().anyMatch(block -> block.pick() != null))) {
            blocks.addAll(finds.doubtful());
        }
        if (blocks.isEmpty()) {
            diagnostics.problem(
                    finds.unusable().isEmpty()
                            ? nothingFound()
                            : finds.unusable().get(0));
            throw refusal();
        }
        chooseBetweenSurveysAndMatrices(blocks);
        preferCrispMatrices(blocks);
        return TemplateWorkings.drop(blocks, diagnostics);
    }

    /** The refusal for the problems so far, which a hidden sheet may explain. */
    ProblemException refusal() {
        if (!hidden.isEmpty()) {
            diagnostics.problem(hiddenSheetsUnread());
        }
        return diagnostics.refusal();
    }

    Message hiddenSheetsUnread() {
        return Message.of("hidden-sheets", "the hidden sheets ")
                .part("sheets", Names.list(hidden))
                .say(" were not read; unhide them, or read one with ")
                .option("sheet", hidden.get(0));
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

    /** With a coding, the survey is the source. Without, matrices on all its items are its answers worked out. */
    private void chooseBetweenSurveysAndMatrices(List<Block> blocks) {
        List<Block> surveys = blocks.stream()
                .filter(block -> block.form() == Block.Form.SURVEY)
                .toList();
        if (surveys.isEmpty() || surveys.size() == blocks.size()) {
            return;
        }
        Set<String> judged = new HashSet<>();
        for (Block block : blocks) {
            if (block.matrix() != null && !block.isAllOnes()) {
                judged.add(ItemSet.keyOf(block.items()));
            }
        }
        boolean answered = surveys.stream().anyMatch(survey -> !survey.isUnfilled() && !holdsRemarks(survey));
        boolean workedOut = options.survey() == null
                && surveys.stream().allMatch(survey -> judged.contains(ItemSet.keyOf(survey.items())));
        if (!answered || workedOut) {
            blocks.removeAll(surveys);
            diagnostics.note(
                    !answered
                            ? Message.of(
                                            "survey-ignored",
                                            "these pairs have no answers that can be read, and were ignored")
                                    .at(surveys.get(0).place())
                            : Message.of(
                                            "survey-ignored",
                                            "the matrices were read, and not this survey on the same items; to read it, give ")
                                    .option("survey")
                                    .at(surveys.get(0).place()));
        } else if (options.survey() != null || surveys.stream().anyMatch(Block::isFaulty)) {
            blocks.retainAll(surveys);
            diagnostics.note(Message.of("matrices-ignored", "only the survey was read, as ")
                    .option("survey")
                    .say(" is given; the matrices beside it were ignored"));
        }
    }

    private boolean holdsRemarks(Block survey) {
        return survey.isFaulty()
                && options.survey() == null
                && options.words().isEmpty()
                && survey.diagnostics().problems().get(0).code().equals("unknown-words");
    }

    /** A fuzzy matrix is made from the crisp one on the same items. */
    private void preferCrispMatrices(List<Block> blocks) {
        Set<String> crisp = new HashSet<>();
        Set<Integer> sizes = new HashSet<>();
        for (Block block : blocks) {
            if (block.form() != Block.Form.FUZZY_MATRIX && block.matrix() != null) {
                crisp.add(ItemSet.keyOf(block.items()));
                sizes.add(block.size());
            }
        }
        List<Block> fuzzy = blocks.stream()
                .filter(block -> block.form() == Block.Form.FUZZY_MATRIX && block.isFaulty())
                .filter(block -> crisp.contains(ItemSet.keyOf(block.items()))
                        || (block.isNumbered() && sizes.contains(block.size())))
                .toList();
        if (!fuzzy.isEmpty()) {
            blocks.removeAll(fuzzy);
            diagnostics.note(Message.of(
                            "fuzzy-ignored",
                            "fuzzy matrices such as this one were ignored, as there are crisp ones on the same items")
                    .at(fuzzy.get(0).place()));
        }
    }

    private boolean isTableSheet(Grid grid, List<Grid> all) {
        String table = options.table();
        return table != null && all.size() > 1 && Names.key(Names.tidy(table)).equals(Names.key(grid.sheet()));
    }

    private boolean isInTableRange(Block block) {
        String table = options.table();
        int mark = table == null ? -1 : table.lastIndexOf('!');
        Range range = table == null ? null : Range.parse(table.substring(mark + 1));
        if (table == null || range == null || !range.overlaps(block.range())) {
            return false;
        }
        return mark < 0
                ? grids.size() == 1
                : Words.key(table.substring(0, mark))
                        .equals(Words.key(block.grid().sheet()));
    }

    private Message nothingFound() {
        Range range = options.range();
        return Message.of("no-matrix", "no matrix was found: " + beginning())
                .say(
                        ". A matrix is a square of numbers with 1s on its diagonal; a list has rows such as A,B,3; a survey")
                .say(" has a column for each pair, headed A_B or \"A vs B\". If a matrix is there, pick it with ")
                .option("range")
                .at(range == null ? Place.NONE : Place.of("range " + range).withCells(range.toString()));
    }

    private String beginning() {
        for (Grid grid : grids) {
            for (int row = grid.bounds().top(); row <= grid.bounds().bottom(); row++) {
                for (int column = grid.bounds().left(); column < grid.end(row); column++) {
                    if (!grid.text(row, column).isEmpty()) {
                        return "it begins at " + grid.place(row, column) + " with "
                                + Names.quote(grid.text(row, column));
                    }
                }
            }
        }
        return "there is nothing here";
    }
}
