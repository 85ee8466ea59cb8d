package org.ardls.read.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.Model;
import org.ardls.read.table.Block;
import org.ardls.read.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The hierarchy that the blocks' links make, and the blocks that it leaves out. A snapshot of those links. */
final class Outline {
    /** The goal or a criterion. */
    static final class Branch {
        /** The item that it is; null for the goal. */
        final ItemSet.@Nullable Item item;

        final List<String> path;

        /** A branch for each of its items, unless those are the alternatives. */
        final List<Branch> children = new ArrayList<>();

        /** The blocks that came to it; null if none did. */
        @Nullable
        NodeBlocks blocks;

        /** What it weighs; null if that is open, or it is a leaf of a study without alternatives. */
        @Nullable
        ItemSet weighs;

        Branch(ItemSet.@Nullable Item item, List<String> path) {
            this.item = item;
            this.path = path;
        }

        String name() {
            return path.get(path.size() - 1);
        }

        /** Its blocks, if they leave no question. */
        @Nullable
        NodeBlocks settled() {
            return blocks != null && blocks.isSettled() ? blocks : null;
        }
    }

    static final String GOAL = "Goal";

    final Branch root = new Branch(null, List.of(GOAL));

    /** Every branch, root first and depth first. */
    final List<Branch> branches = new ArrayList<>();

    final Outsiders outsiders;

    /** Null if the leaves are ranked. */
    final @Nullable ItemSet alternatives;

    private final Map<ItemSet.Item, List<FoundBlock>> byParent;
    private final boolean byPeople;
    private final Set<FoundBlock> placed = new LinkedHashSet<>();

    /** The outline from the unlinked blocks of a set, or else of the set that has most below it. */
    Outline(List<FoundBlock> blocks, @Nullable ItemSet top, boolean people) {
        this.byParent = Descendants.byParent(blocks);
        this.byPeople = people;
        Map<ItemSet, List<FoundBlock>> unlinked = ItemSets.group(
                blocks.stream().filter(block -> block.link == null).toList());
        ItemSet goal = top != null ? top : likeliestTop(unlinked, blocks.get(0).set);
        this.alternatives = alternativesBelow(goal, unlinked);
        grow(root, unlinked.getOrDefault(goal, List.of(blocks.get(0))), new HashSet<>());
        this.outsiders = new Outsiders(blocks, this, placed, byParent.keySet());
    }

    /** The criteria to which no block with judgements has come, though the study has alternatives. */
    List<Branch> missing() {
        return alternatives == null ? List.of() : leaves();
    }

    /** The criteria to which no block has come. */
    List<Branch> leaves() {
        return branches.stream().filter(branch -> branch.blocks == null).toList();
    }

    /** The branches at which blocks compete. */
    List<Branch> contested() {
        return branches.stream()
                .filter(branch -> branch.blocks != null && branch.settled() == null)
                .toList();
    }

    /** Whether every block that could belong has its place. */
    boolean isSettled() {
        return outsiders.strays.isEmpty() && contested().isEmpty();
    }

    /** Whether any block refines an item of the goal. */
    boolean isHierarchy() {
        return root.children.stream().anyMatch(child -> child.blocks != null);
    }

    /** Everyone who shares a node with someone else. */
    Set<String> people() {
        Set<String> names = new LinkedHashSet<>();
        for (Branch branch : branches) {
            NodeBlocks node = branch.settled();
            names.addAll(node == null || node.counted.size() == 1 ? List.of() : node.counted.values());
        }
        return names;
    }

    private ItemSet likeliestTop(Map<ItemSet, List<FoundBlock>> unlinked, ItemSet fallback) {
        ItemSet best = fallback;
        long most = -1;
        for (Map.Entry<ItemSet, List<FoundBlock>> entry : unlinked.entrySet()) {
            List<FoundBlock> own = entry.getValue();
            long filledBelow = Descendants.below(entry.getKey(), byParent).stream()
                    .filter(block -> !block.block.isUnfilled())
                    .count();
            boolean filled = own.stream().anyMatch(block -> !block.block.isUnfilled());
            boolean matrix =
                    own.stream().anyMatch(block -> block.block.form() != Block.Form.PAIRS && !block.block.isUnfilled());
            // What is below counts most; then having judgements, being a matrix, having names, and being the only one.
            long score = 16 * filledBelow
                    + (filled ? 8 : 0)
                    + (matrix ? 4 : 0)
                    + (entry.getKey().numbered ? 0 : 2)
                    + (unlinked.size() > 1 && NodeBlocks.of(own, byPeople).isSettled() ? 1 : 0);
            if (score > most) {
                most = score;
                best = entry.getKey();
            }
        }
        return best;
    }

    /** The set with nothing below it that is weighed under most criteria, if under two or if it is called so. */
    private @Nullable ItemSet alternativesBelow(ItemSet goal, Map<ItemSet, List<FoundBlock>> unlinked) {
        ItemSet best = null;
        int most = 0;
        for (Map.Entry<ItemSet, List<FoundBlock>> entry :
                ItemSets.group(Descendants.below(goal, byParent)).entrySet()) {
            ItemSet set = entry.getKey();
            List<FoundBlock> own = entry.getValue();
            if (set.items().stream().anyMatch(byParent::containsKey)
                    || own.stream().allMatch(block -> block.block.isUnfilled())) {
                continue;
            }
            int uses = Descendants.byParent(own).size();
            boolean more = unlinked.getOrDefault(set, List.of()).stream()
                    .anyMatch(block -> own.stream().noneMatch(block::isCopyOf));
            boolean called = set.tabulated
                    || Vocabulary.ALTERNATIVE.isIn(set.names.get(0))
                    || own.get(0).isLabelled(Vocabulary.ALTERNATIVE);
            if (uses > most && (uses > 1 || more || called)) {
                most = uses;
                best = set;
            }
        }
        return best;
    }

    private void grow(Branch branch, List<FoundBlock> blocks, Set<ItemSet> above) {
        branches.add(branch);
        boolean template = branch.item != null
                && alternatives == null
                && blocks.stream()
                        .allMatch(block -> block.block.isUnfilled()
                                && Descendants.below(block.set, byParent).isEmpty());
        if (blocks.isEmpty() || template || blocks.stream().anyMatch(block -> above.contains(block.set))) {
            return;
        } else if (branches.size() > Model.MAX_NODES || above.size() > Model.MAX_DEPTH) {
            throw new ProblemException(
                    Message.of("limit", "the matrices link up to more than the limit of 64 levels or 100,000 nodes")
                            .at(blocks.get(0).block.place()));
        }
        placed.addAll(blocks);
        NodeBlocks node = NodeBlocks.of(blocks, byPeople);
        branch.blocks = node;
        ItemSet set = node.first().set;
        if (ItemSets.group(node.counted.keySet()).size() > 1) {
            return;
        }
        branch.weighs = set;
        if (!isAlternatives(set)) {
            above.add(set);
            List<String> names = namesOf(set, branch);
            for (ItemSet.Item item : set.items()) {
                List<String> path = new ArrayList<>(branch.path);
                path.add(names.get(item.index()));
                Branch child = new Branch(item, List.copyOf(path));
                branch.children.add(child);
                grow(child, byParent.getOrDefault(item, List.of()), above);
            }
            above.remove(set);
        }
    }

    /** The alternatives' own set, some of their names, or as many items without names. */
    private boolean isAlternatives(ItemSet set) {
        if (alternatives == null || set.items().stream().anyMatch(byParent::containsKey)) {
            return false;
        }
        return set.equals(alternatives)
                || (set.numbered ? set.size() == alternatives.size() : alternatives.names.containsAll(set.names));
    }

    /** Criteria that have only numbers take the titles of the blocks that refine them. */
    private List<String> namesOf(ItemSet set, Branch branch) {
        if (!set.numbered
                || (branch.item == null && Descendants.below(set, byParent).isEmpty())) {
            return set.names;
        }
        for (boolean bySheet : new boolean[] {false, true}) {
            Set<String> titles = new LinkedHashSet<>();
            for (ItemSet.Item item : set.items()) {
                FoundBlock block = byParent.containsKey(item)
                        ? byParent.getOrDefault(item, List.of()).get(0)
                        : null;
                titles.add(block == null ? "" : bySheet ? block.block.grid().sheet() : block.title());
            }
            if (titles.size() == set.size() && !titles.contains("")) {
                return List.copyOf(titles);
            }
        }
        return set.names.stream()
                .map(number -> (branch.item == null ? "Criterion " : branch.name() + ".") + number)
                .toList();
    }
}
