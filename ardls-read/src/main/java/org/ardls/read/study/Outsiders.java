package org.ardls.read.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.read.table.Block;

/** The blocks that an outline leaves out, sorted by why. */
final class Outsiders {
    /** The blocks outside the hierarchy that could belong in it. */
    final List<FoundBlock> strays = new ArrayList<>();

    /** The blocks outside it that are copies of those inside, or templates. */
    final List<FoundBlock> copies = new ArrayList<>();

    /** The blocks outside it that are about something else. */
    final List<FoundBlock> unrelated = new ArrayList<>();

    private final Outline outline;
    private final Set<FoundBlock> placed;
    private final Set<ItemSet.Item> refined;

    /**
     * @param outline whose branches are grown
     * @param placed the blocks that came to those
     * @param refined the items that some block is linked to
     */
    Outsiders(List<FoundBlock> blocks, Outline outline, Set<FoundBlock> placed, Set<ItemSet.Item> refined) {
        this.outline = outline;
        this.placed = placed;
        this.refined = refined;
        sort(blocks);
    }

    /** Counts the strays as being about something else. */
    void dismissStrays() {
        unrelated.addAll(strays);
        strays.clear();
    }

    private void sort(List<FoundBlock> blocks) {
        Set<ItemSet> inside = ItemSets.group(placed).keySet();
        boolean hasPeople = !outline.people().isEmpty();
        for (FoundBlock block : blocks) {
            if (placed.contains(block)) {
                continue;
            }
            if (block.block.isUnfilled()
                    || isFormBesideMatrices(block)
                    || (hasPeople && block.underGroup && inside.contains(block.set))
                    || isMadeFromPlaced(block)) {
                copies.add(block);
            } else {
                strays.add(block);
            }
        }
        boolean complete = outline.alternatives != null && outline.missing().isEmpty();
        Map<ItemSet, List<FoundBlock>> straySets = ItemSets.group(strays);
        if (Collections.disjoint(straySets.keySet(), inside)
                && outline.isHierarchy()
                && (complete || straySets.values().stream().allMatch(this::hasCodeOfItsOwn))) {
            dismissStrays();
        }
    }

    /** One judgement, or all 1s, can recur by chance; such a block is no copy while there is a place that it could fill. */
    private boolean couldFillGap(FoundBlock block) {
        if ((block.set.size() > 2 && !block.block.isAllOnes())
                || block.link != null
                || !outline.isHierarchy()
                || block.set.equals(outline.root.weighs)) {
            return false;
        }
        boolean lowest = block.set.items().stream().noneMatch(refined::contains);
        return (lowest
                        && !outline.leaves().isEmpty()
                        && (outline.alternatives == null || block.set.equals(outline.alternatives)))
                || (!block.person.isEmpty()
                        && outline.branches.stream()
                                .anyMatch(branch -> block.set.equals(branch.weighs)
                                        && branch.blocks != null
                                        && !branch.blocks.counted.containsValue(block.person)));
    }

    private boolean isMadeFromPlaced(FoundBlock block) {
        return !couldFillGap(block)
                && placed.stream()
                        .anyMatch(other -> (block.person.isEmpty() || block.person.equals(other.person))
                                && (block.isCopyOf(other) || NodeBlocks.holdsWeightRatios(block, other)));
    }

    /** Whether it is a table of pairs that a matrix on its sheet was filled from, or that is something else. */
    private boolean isFormBesideMatrices(FoundBlock block) {
        return block.block.form() == Block.Form.PAIRS
                && block.link == null
                && placed.stream()
                        .anyMatch(other -> other.block.form().isMatrix()
                                && other.block.grid().equals(block.block.grid())
                                && (block.block.isFaulty() || other.set.equals(block.set)));
    }

    /** Whether a lone matrix on U1, U2, U3 has U in its corner, and so is the top of another study. */
    private boolean hasCodeOfItsOwn(List<FoundBlock> blocks) {
        FoundBlock first = blocks.get(0);
        return first.link == null
                && first.block.heading().topics().contains(CodeLinks.stemOf(first.set))
                && NodeBlocks.of(blocks, false).isSettled();
    }
}
