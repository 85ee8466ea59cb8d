package org.ardls.read.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.map.Address;
import org.ardls.read.map.ReadingMap;
import org.ardls.read.table.Block;
import org.ardls.read.table.Finds;
import org.ardls.read.table.matrix.PickedRange;

/** Finds the blocks of a file: those that its map names, and the rest by their look. It says why if there are none. */
public final class BlockSearch {
    private final ReadingMap map;
    private final MappedBlocks mapped;
    private final ReadOptions options;
    private final Diagnostics diagnostics;
    private final List<Grid> grids = new ArrayList<>();
    private final List<String> hidden = new ArrayList<>();
    private final List<Block> passedOver = new ArrayList<>();

    public BlockSearch(List<Grid> all, ReadingMap map, ReadOptions options, Diagnostics diagnostics) {
        this.map = map;
        this.mapped = new MappedBlocks(all, map, options, diagnostics);
        this.options = options;
        this.diagnostics = diagnostics;
        Range range = options.range();
        for (Grid grid : all) {
            if (grid.isHidden() && options.sheet() == null && !mapped.names(grid)) {
                hidden.addAll(grid.bounds().bottom() >= 0 ? List.of(grid.sheet()) : List.of());
            } else if (!isTableSheet(grid, all)) {
                grids.add(range == null ? grid : grid.crop(PickedRange.withNames(grid, range, diagnostics)));
            }
        }
    }

    /** The grids that are searched. */
    public List<Grid> grids() {
        return grids;
    }

    /** The sheets that were left out because they are hidden. */
    public List<String> hiddenSheets() {
        return hidden;
    }

    /** The blocks that were found, and left out before any linking, though the map does not say that they are nothing. */
    public List<Block> passedOver() {
        return passedOver;
    }

    /** The blocks in reading order; at least one. */
    public List<Block> blocks() {
        Finds finds = finds();
        if (mapped.blankOut(grids, finds.blocks())) {
            finds = finds();
        }
        List<Block> found = new ArrayList<>(finds.blocks());
        found.removeIf(this::isInTableRange);
        if (found.isEmpty()
                && (finds.unusable().isEmpty() || finds.doubtful().stream().anyMatch(block -> block.pick() != null))) {
            found.addAll(finds.doubtful());
        }
        List<Block> blocks = mapped.read(grids, found);
        List<Block> rest = new ArrayList<>(mapped.unnamed(found));
        rest.removeIf(block -> block.grid().isHidden() && options.sheet() == null);
        rest.removeAll(blocks.isEmpty() ? List.of() : finds.doubtful());
        blocks.addAll(map.only() ? List.of() : sifted(rest));
        requireJudgements(blocks, finds);
        Set<Address> kept = blocks.stream().map(Block::address).collect(Collectors.toSet());
        rest.stream().filter(block -> !kept.contains(block.address())).forEach(passedOver::add);
        if (map.entries().stream().anyMatch(entry -> entry.cells() != null) && !map.only()) {
            List<String> sheets = grids.stream().map(Grid::sheet).toList();
            blocks.sort(Comparator.<Block>comparingInt(
                            block -> sheets.indexOf(block.grid().sheet()))
                    .thenComparingInt(block -> block.range().top())
                    .thenComparingInt(block -> block.range().left()));
        }
        return blocks;
    }

    /** Refuses a file in which nothing was found, or only what lies in another table by chance. */
    private void requireJudgements(List<Block> blocks, Finds finds) {
        Message refusal =
                map.entries().isEmpty() && finds.unusable().isEmpty() ? NumberedQuestions.refusal(grids, blocks) : null;
        if (refusal == null
                && blocks.stream().allMatch(block -> block.isWeak() && block.isAllOnes() && options.range() == null)) {
            refusal = map.only()
                    ? Message.of("no-matrix", "the map has \"only: true\", and names no judgements; add its blocks")
                    : finds.unusable().isEmpty()
                            ? nothingFound()
                            : finds.unusable().get(0);
        }
        if (refusal != null) {
            diagnostics.problem(refusal);
            throw refusal();
        }
    }

    /** A file that is too large to search can still be read by a map that names all its blocks. */
    private Finds finds() {
        try {
            return GridSearch.in(grids, options, diagnostics.trial());
        } catch (ProblemException tooLarge) {
            if (!map.only()) {
                throw tooLarge;
            }
            return new Finds();
        }
    }

    /** The blocks without those that only restate others in another form. */
    private List<Block> sifted(List<Block> found) {
        List<Block> blocks = new ArrayList<>(found);
        chooseBetweenSurveysAndMatrices(blocks);
        weakenSecondVersion(blocks);
        Set<String> answered = new HashSet<>();
        blocks.stream()
                .filter(block -> block.form() == Block.Form.SURVEY && !showsLittle(block))
                .forEach(block -> answered.add(block.grid().sheet()));
        blocks.replaceAll(block -> block.form() == Block.Form.SURVEY
                        && !answered.contains(block.grid().sheet())
                ? block.weakened()
                : block);
        return TemplateWorkings.drop(blocks, diagnostics);
    }

    /** Whether a survey has numbers for names, as a list of variables has, or not one answer that can be read. */
    private static boolean showsLittle(Block survey) {
        return survey.isUnfilled()
                || survey.items().stream().noneMatch(name -> Entry.of(name).isWord())
                || survey.diagnostics().problems().stream()
                        .anyMatch(problem -> problem.code().equals("no-answers"));
    }

    /** The refusal for the problems so far, which a hidden sheet may explain. */
    public ProblemException refusal() {
        if (!hidden.isEmpty()) {
            diagnostics.problem(hiddenSheetsUnread());
        }
        return diagnostics.refusal();
    }

    public Message hiddenSheetsUnread() {
        return Message.of("hidden-sheets", "the hidden sheets ")
                .part("sheets", Names.list(hidden))
                .say(" were not read; unhide them, or read one with ")
                .option("sheet", hidden.get(0));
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

    /**
     * A study may stand in a file twice, crisp and fuzzy. Then the fuzzy matrices are the spare ones, unless the owner asks for
     * their middle values.
     */
    private void weakenSecondVersion(List<Block> blocks) {
        List<Block> crisp = blocks.stream()
                .filter(block -> block.form() != Block.Form.FUZZY_MATRIX && block.matrix() != null)
                .toList();
        List<Block> fuzzy = blocks.stream()
                .filter(block -> block.form() == Block.Form.FUZZY_MATRIX)
                .toList();
        Set<String> crispItems = fuzzy.isEmpty()
                ? Set.of()
                : crisp.stream().map(block -> ItemSet.keyOf(block.items())).collect(Collectors.toSet());
        Set<Integer> crispSizes = crisp.stream().map(Block::size).collect(Collectors.toSet());
        boolean wholeCopy = crisp.size() > 1
                && fuzzy.stream().map(Block::size).collect(Collectors.toSet()).equals(crispSizes)
                && 2 * fuzzy.size() > crisp.size();
        Set<Block> spare = new HashSet<>();
        if (!options.fuzzyMiddle()) {
            fuzzy.stream()
                    .filter(block -> wholeCopy
                            || crispItems.contains(ItemSet.keyOf(block.items()))
                            || (block.isNumbered() && crispSizes.contains(block.size())))
                    .forEach(spare::add);
        } else if (!fuzzy.isEmpty()
                && fuzzy.stream()
                        .map(block -> ItemSet.keyOf(block.items()))
                        .collect(Collectors.toSet())
                        .containsAll(crispItems)
                && fuzzy.size() >= crisp.size()) {
            spare.addAll(crisp);
        }
        blocks.replaceAll(block -> spare.contains(block) ? block.weakened() : block);
    }

    private boolean isTableSheet(Grid grid, List<Grid> all) {
        String table = options.table();
        return table != null && all.size() > 1 && Names.key(Names.tidy(table)).equals(Names.key(grid.sheet()));
    }

    private boolean isInTableRange(Block block) {
        Address table = options.table() == null ? null : Address.parse(options.table());
        return table != null
                && table.range().overlaps(block.range())
                && (table.sheet().isEmpty()
                        ? grids.size() == 1
                        : table.fits(block.grid().sheet()));
    }

    private Message nothingFound() {
        Range range = options.range();
        return Message.of("no-matrix", "no matrix was found: " + beginning())
                .say(
                        ". A matrix is a square of numbers with 1s on its diagonal; a list has rows such as A,B,3; a survey")
                .say(" has a column for each pair, headed A_B or \"A vs B\". If a matrix is there, pick it with ")
                .option("range")
                .say(", or say what the cells are with ")
                .option("map")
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
