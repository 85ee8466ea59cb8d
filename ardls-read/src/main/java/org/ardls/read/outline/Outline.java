package org.ardls.read.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.text.NameIndex;
import org.ardls.core.wording.Suggestions;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.candidate.ItemSets;
import org.ardls.read.candidate.LinkRule;
import org.ardls.read.candidate.Originals;
import org.ardls.read.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The hierarchy that some links make, its alternatives, and the blocks that it leaves out. */
public final class Outline {
    public static final String GOAL = "Goal";

    public final Links links;
    public final Branch root;

    /** Every branch, root first and depth first. */
    public final List<Branch> branches = new ArrayList<>();

    public final Outsiders outsiders;

    /** Null if the leaves are ranked. */
    public final @Nullable ItemSet alternatives;

    /** The lines of the map that do not fit it. */
    public final List<Message> mapProblems;

    private final List<Branch> leaves;

    Outline(Links links) {
        Growth growth = new Growth(links);
        this.links = links;
        this.root = growth.root;
        this.mapProblems = growth.problems;
        List<Branch> lowest =
                growth.lowest.stream().filter(branch -> !branch.equals(root)).toList();
        this.alternatives = alternativesOf(lowest);
        for (Branch branch : growth.lowest) {
            boolean template = !branch.equals(root)
                    && alternatives == null
                    && nodeOf(branch).all.stream().allMatch(block -> block.block.isUnfilled() && !block.isPinned());
            if (template) {
                branch.blocks = null;
                branch.weighs = null;
            } else if (branch.equals(root) || !isAlternatives(nodeOf(branch).first().set)) {
                Growth.addLeaves(branch);
                requireListed(branch);
            }
        }
        collect(root);
        this.leaves = branches.stream().filter(Branch::isLeaf).toList();
        this.outsiders = new Outsiders(this);
    }

    /** The criteria to which no block has come, though the study has alternatives. */
    public List<Branch> missing() {
        return alternatives == null ? List.of() : leaves;
    }

    /** The criteria to which no block has come. */
    public List<Branch> leaves() {
        return leaves;
    }

    /** The branches at which blocks compete. */
    public List<Branch> contested() {
        return branches.stream()
                .filter(branch -> branch.blocks != null && branch.settled() == null)
                .toList();
    }

    /** Whether every block that could belong has its place. */
    public boolean isSettled() {
        return mapProblems.isEmpty()
                && outsiders.strays.isEmpty()
                && contested().isEmpty();
    }

    /** Whether it is settled, and no criterion lacks a block. */
    public boolean isWhole() {
        return isSettled() && missing().isEmpty();
    }

    /** Whether anything stands below an item of the goal. */
    public boolean isHierarchy() {
        return root.children.stream().anyMatch(child -> !child.isLeaf());
    }

    /** Whether several blocks could be the goal's, and nothing speaks for those that were put there. */
    public boolean isGoalGuessed() {
        return root.blocks != null
                && !outsiders.strays.isEmpty()
                && !isHierarchy()
                && links.goal().isEmpty();
    }

    /** Whether the map adds a criterion that no block weighs. */
    public boolean hasNewCriteria() {
        return branches.stream().skip(1).anyMatch(branch -> branch.slot == null);
    }

    /** Everyone who shares a node with someone else. */
    public Set<String> people() {
        Set<String> names = new LinkedHashSet<>();
        for (Branch branch : branches) {
            NodeBlocks node = branch.settled();
            names.addAll(node == null || node.counted.size() == 1 ? List.of() : node.counted.values());
        }
        return names;
    }

    /** What the study calls the items of one of a branch's blocks, in the block's own order. */
    public List<String> namesOf(Candidate block, Branch branch) {
        if (!block.set.equals(branch.weighs)) {
            return block.inBlockOrder(block.set.names);
        } else if (!branch.children.isEmpty()) {
            return block.inBlockOrder(branch.children.stream().map(Branch::name).toList());
        }
        ItemSet all = Objects.requireNonNull(alternatives);
        NameIndex index = new NameIndex(all.names);
        return block.inBlockOrder(
                block.set.numbered && !all.names.containsAll(block.set.names)
                        ? all.names
                        : block.set.names.stream()
                                .map(name -> all.names.get(index.find(name)))
                                .toList());
    }

    private void collect(Branch branch) {
        branches.add(branch);
        branch.children.forEach(this::collect);
    }

    /** A block that weighs some of the map's alternatives beside other items shows a slip in that list. */
    private void requireListed(Branch lowest) {
        List<String> listed = links.options.hasNoAlternatives() ? List.of() : links.map.alternatives();
        Candidate block = nodeOf(lowest).first();
        NameIndex index = new NameIndex(listed);
        List<String> others =
                block.set.names.stream().filter(name -> index.find(name) < 0).toList();
        if (mapProblems.isEmpty() && !others.isEmpty() && others.size() < block.set.size()) {
            mapProblems.add(Message.of("bad-map", block.block.address() + ": ")
                    .say(Suggestions.unknown(others.get(0), "the map's alternatives", listed))
                    .at(links.map.alternativesPlace()));
        }
    }

    private static NodeBlocks nodeOf(Branch branch) {
        return Objects.requireNonNull(branch.blocks);
    }

    /** Those that the owner lists; else the lowest items that are weighed under most criteria, if under two or if they are called so. */
    private @Nullable ItemSet alternativesOf(List<Branch> lowest) {
        if (links.options.hasNoAlternatives()) {
            return null;
        } else if (!links.map.alternatives().isEmpty()) {
            List<String> listed = links.map.alternatives();
            return lowest.stream()
                    .map(branch -> nodeOf(branch).first().set)
                    .filter(set -> set.names.equals(listed))
                    .findFirst()
                    .orElse(new ItemSet(listed));
        }
        Map<ItemSet, List<Candidate>> bySet = ItemSets.group(
                lowest.stream().map(branch -> nodeOf(branch).first()).distinct().toList());
        // Matrices without names that only their order links are sub-criteria if they differ in size.
        boolean uneven = lowest.stream()
                        .map(branch -> nodeOf(branch).first())
                        .filter(this::isLinkedByOrder)
                        .map(block -> block.set)
                        .distinct()
                        .count()
                > 1;
        bySet.values()
                .removeIf(own -> (uneven && own.get(0).set.numbered)
                        || own.stream().allMatch(block -> block.block.isUnfilled()));
        List<Candidate> spare = new ArrayList<>(links.unlinked());
        spare.removeAll(new HashSet<>(root.blocks == null ? List.of() : root.blocks.all));
        Map<ItemSet, List<Candidate>> unlinked = ItemSets.group(spare);
        Originals linked = new Originals();
        lowest.forEach(branch -> nodeOf(branch).all.forEach(block -> linked.add(block, "")));
        List<List<Candidate>> commonestFirst = new ArrayList<>(bySet.values());
        commonestFirst.sort(Comparator.comparingInt(own -> -own.size()));
        return commonestFirst.stream()
                .filter(own -> own.size() > 1
                        || isCalledAlternatives(own.get(0))
                        || unlinked.getOrDefault(own.get(0).set, List.of()).stream()
                                .anyMatch(other -> !linked.haveSourceOf(other, "")))
                .map(own -> own.get(0).set)
                .findFirst()
                .or(() ->
                        bySet.keySet().stream().filter(links.file::isTabulated).findFirst())
                .orElse(null);
    }

    private boolean isLinkedByOrder(Candidate block) {
        Link link = links.of(block);
        return link != null && (link.rule() == LinkRule.ORDER || link.rule() == LinkRule.RESULT);
    }

    private static boolean isCalledAlternatives(Candidate block) {
        return Vocabulary.ALTERNATIVE.isIn(block.set.names.get(0)) || block.isLabelled(Vocabulary.ALTERNATIVE);
    }

    /** The alternatives' own set, some of their names, or as many items without names. */
    private boolean isAlternatives(ItemSet set) {
        if (alternatives == null || set.equals(alternatives)) {
            return alternatives != null;
        } else if (set.numbered
                && (set.size() == alternatives.size()
                        || links.map.alternatives().isEmpty())) {
            return set.size() == alternatives.size();
        }
        NameIndex index = new NameIndex(alternatives.names);
        return set.names.stream()
                        .map(index::find)
                        .filter(position -> position >= 0)
                        .distinct()
                        .count()
                == set.size();
    }
}
