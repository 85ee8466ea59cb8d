package org.ardls.read.candidate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.ardls.read.Diagnostics;
import org.ardls.read.grid.Grid;
import org.ardls.read.table.Block;
import org.jspecify.annotations.Nullable;

/** All that the rules for linking know of a file: its blocks, the items that a label can name, and its own figures. */
public final class Candidates {
    /** In reading order. */
    public final List<Candidate> blocks;

    public final List<Grid> grids;
    public final Mentions mentions;

    /** What was made of the names, for the notes of a reading that rests on these candidates. */
    public final Diagnostics diagnostics;

    private final boolean people;
    private @Nullable FileFigures figures;

    /** @param people whether the owner says that blocks on the same items are one for each person */
    public Candidates(List<Block> found, List<Grid> grids, boolean people, Diagnostics file) {
        this.grids = grids;
        this.people = people;
        this.diagnostics = file.trial();
        List<Candidate> sorted = ItemSets.sort(found);
        boolean alone = sorted.size() < 2;
        if (!alone) {
            Legends.read(ItemSets.group(sorted).keySet(), grids);
            sorted = ItemSets.mergeNamesakes(sorted, diagnostics);
        }
        this.mentions = new Mentions(ItemSets.group(sorted).keySet(), diagnostics.interruption());
        this.blocks = alone ? sorted : labelled(sorted);
    }

    /** The same blocks, each named by the legend nearest to it; null unless the legends give one code several meanings. */
    public @Nullable Candidates withOwnLegends() {
        List<Block> renamed = Legends.nameEach(
                ItemSets.sort(blocks.stream().map(block -> block.block).toList()), grids);
        return renamed == null ? null : new Candidates(renamed, grids, people, diagnostics);
    }

    public FileFigures figures() {
        if (figures == null) {
            figures = new FileFigures(blocks, grids);
        }
        return figures;
    }

    /** Whether the file weighs a set's items under several criteria in one table, as it would alternatives. */
    public boolean isTabulated(ItemSet set) {
        Set<ItemSet.Item> criteria = new HashSet<>();
        figures()
                .named(set)
                .forEach(figure -> criteria.addAll(figure.whole() ? mentions.named(figure.heading()) : List.of()));
        criteria.removeIf(item -> item.set().equals(set));
        return criteria.size() > 1;
    }

    static Map<Grid, List<Candidate>> byGrid(List<Candidate> blocks) {
        return blocks.stream()
                .collect(Collectors.groupingBy(block -> block.block.grid(), LinkedHashMap::new, Collectors.toList()));
    }

    private List<Candidate> labelled(List<Candidate> sorted) {
        Map<Block, Candidate> done = new HashMap<>();
        byGrid(sorted).forEach((grid, own) -> {
            Captions captions = new Captions(grid, own);
            List<Candidate> titled = own.stream()
                    .map(block -> block.labelled(captions.of(block.block)))
                    .toList();
            boolean nameless =
                    own.stream().anyMatch(block -> block.block.form() != Block.Form.SURVEY && block.person.isEmpty());
            (nameless ? new PersonHeadings(grid, captions, mentions).assign(titled, people) : titled)
                    .forEach(block -> done.put(block.block, block));
        });
        return sorted.stream()
                .map(block -> Objects.requireNonNull(done.get(block.block)))
                .toList();
    }
}
