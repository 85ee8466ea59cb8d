package org.ardls.read.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.candidate.ItemSets;
import org.ardls.read.candidate.Mentions;
import org.ardls.read.candidate.Originals;
import org.ardls.read.grid.Grid;
import org.ardls.read.table.Block;

/** The blocks that an outline leaves out, sorted by why. */
public final class Outsiders {
    /** The blocks outside the hierarchy that could belong in it. */
    public final List<Candidate> strays = new ArrayList<>();

    /** The blocks outside it that are copies of those inside, or templates. */
    public final List<Candidate> copies = new ArrayList<>();

    /** The blocks outside it that are about something else, or whose place the map gives to another. */
    public final List<Candidate> unrelated = new ArrayList<>();

    private final Outline outline;
    private final Originals originals = new Originals();

    /** Whether the owner's map places blocks. The rest may then be still to place, and so is not dismissed lightly. */
    private final boolean mapped;

    /** The items of the matrices inside, by their sheet. */
    private final Map<Grid, Set<ItemSet>> matrices = new HashMap<>();

    /** @param outline whose branches are grown */
    Outsiders(Outline outline) {
        this.outline = outline;
        this.mapped = outline.links.blocks.stream().anyMatch(Candidate::isPinned);
        Set<Candidate> placed = new LinkedHashSet<>();
        Set<Candidate> overruled = new HashSet<>();
        for (Branch branch : outline.branches) {
            if (branch.blocks != null) {
                placed.addAll(branch.blocks.all);
                overruled.addAll(branch.blocks.overruled);
            }
        }
        for (Candidate block : placed) {
            originals.add(block, block.person);
            if (block.block.form().isMatrix() && !block.block.isUnfilled()) {
                matrices.computeIfAbsent(block.block.grid(), key -> new HashSet<>())
                        .add(block.set);
            }
        }
        sort(placed, overruled);
    }

    private void sort(Set<Candidate> placed, Set<Candidate> overruled) {
        Set<ItemSet> inside = ItemSets.group(placed).keySet();
        boolean hasPeople = !outline.people().isEmpty();
        boolean hierarchy = outline.isHierarchy();
        for (Candidate block : outline.links.blocks) {
            if (placed.contains(block)) {
                continue;
            }
            if (block.block.entry() != null) {
                strays.add(block);
            } else if (block.block.isUnfilled()
                    || isFormBesideMatrices(block)
                    || (hasPeople && block.underGroup && inside.contains(block.set))
                    || (originals.haveSourceOf(block, block.person)
                            && !((hierarchy || mapped) && couldFillGap(block)))) {
                copies.add(block);
            } else {
                (overruled.contains(block)
                                        && outline.links.of(block) != null
                                        && outline.missing().isEmpty()
                                ? unrelated
                                : strays)
                        .add(block);
            }
        }
        boolean complete =
                !mapped && outline.alternatives != null && outline.missing().isEmpty();
        Map<ItemSet, List<Candidate>> straySets = ItemSets.group(strays);
        if (hierarchy
                && Collections.disjoint(straySets.keySet(), inside)
                && strays.stream().allMatch(block -> block.block.entry() == null)
                && (complete || straySets.values().stream().allMatch(this::hasCodeOfItsOwn))) {
            unrelated.addAll(strays);
            strays.clear();
        }
        unrelated.addAll(outline.links.leftOut);
    }

    /** One judgement, or all 1s, can recur by chance; such a block is no copy while there is a place that it could fill. Nor is
     * any block that an owner who places them one by one could put there. */
    private boolean couldFillGap(Candidate block) {
        boolean awaited = mapped && (outline.alternatives != null || block.set.numbered);
        if ((block.set.size() > 2 && !block.block.isAllOnes() && !awaited)
                || outline.links.of(block) != null
                || (block.set.equals(outline.root.weighs) && !block.set.numbered)) {
            return false;
        }
        boolean lowest = block.set.numbered || block.set.items().stream().noneMatch(outline.links::isHeld);
        return (lowest
                        && !outline.leaves().isEmpty()
                        && (outline.alternatives == null
                                || block.set.equals(outline.alternatives)
                                || (mapped && block.set.numbered)))
                || (!block.person.isEmpty()
                        && outline.branches.stream()
                                .anyMatch(branch -> block.set.equals(branch.weighs)
                                        && branch.blocks != null
                                        && !branch.blocks.counted.containsValue(block.person)));
    }

    /** Whether it is a table of pairs that a matrix on its sheet was filled from, or that is something else. */
    private boolean isFormBesideMatrices(Candidate block) {
        Set<ItemSet> onItsSheet = matrices.getOrDefault(block.block.grid(), Set.of());
        return block.block.form() == Block.Form.PAIRS
                && outline.links.of(block) == null
                && (block.block.isFaulty() ? !onItsSheet.isEmpty() : onItsSheet.contains(block.set));
    }

    /** Whether a lone matrix on U1, U2, U3 has U in its corner, and so is the top of another study. */
    private boolean hasCodeOfItsOwn(List<Candidate> blocks) {
        Candidate first = blocks.get(0);
        return outline.links.of(first) == null
                && first.block.heading().topics().contains(Mentions.stemOf(first.set))
                && NodeBlocks.of(blocks, false).isSettled();
    }
}
