package org.ardls.read.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ardls.read.grid.Grid;
import org.ardls.read.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * Links the blocks that no name links by the order in which they stand, where their number and sizes fit one way.
 * Each person's blocks are a sequence of their own.
 */
final class OrderLinks {
    /** The shapes of a sequence, in the order in which they are tried. */
    private enum Shape {
        /** One block for each open item. */
        FLAT,
        /** A block of sub-criteria for each open item, and one of alternatives for each of those. */
        TWO_LEVELS,
        /** Each block of sub-criteria is followed by the blocks below it. */
        DEPTH_FIRST
    }

    /** The blocks in one place of all people's sequences. */
    private record Step(List<FoundBlock> blocks) {
        FoundBlock first() {
            return blocks.get(0);
        }
    }

    /** An open item of a set, or of a step whose set is only known once that is linked. */
    private record Opening(ItemSet set, int index, @Nullable Step owner) {}

    private final List<FoundBlock> blocks;
    private final Map<ItemSet.Item, List<FoundBlock>> held;
    private final Map<FoundBlock, ItemSet> setsBefore = new HashMap<>();
    private final List<FoundBlock> linked = new ArrayList<>();

    OrderLinks(List<FoundBlock> blocks) {
        this.blocks = blocks;
        this.held = Descendants.byParent(blocks);
        blocks.forEach(block -> setsBefore.put(block, block.set));
    }

    /** Links the blocks, by rows or else by columns, and gives the goal's set; or null, with nothing changed. */
    @Nullable
    ItemSet link(boolean byColumns, LinkRule rule, String evidence) {
        for (boolean withCopies : new boolean[] {true, false}) {
            List<Step> steps = steps(byColumns, withCopies);
            for (Shape shape : Shape.values()) {
                for (Step top : likelyTops(steps)) {
                    List<Step> rest = new ArrayList<>(steps);
                    rest.removeIf(step -> step.equals(top)
                            || (!top.first().set.numbered && step.first().set.equals(top.first().set)));
                    Map<Step, Opening> plan = rest.isEmpty() ? null : plan(shape, openBelow(top), rest);
                    if (plan != null) {
                        return apply(top, plan, rule, evidence);
                    }
                }
            }
        }
        return null;
    }

    /** The blocks that were linked. */
    List<FoundBlock> linked() {
        return linked;
    }

    void undo() {
        linked.forEach(block -> block.link = null);
        linked.clear();
        setsBefore.forEach((block, set) -> block.set = set);
    }

    private List<Step> steps(boolean byColumns, boolean withCopies) {
        List<FoundBlock> open = new ArrayList<>(blocks);
        boolean people = blocks.stream()
                        .map(block -> block.person)
                        .filter(person -> !person.isEmpty())
                        .distinct()
                        .count()
                > 1;
        open.removeIf(block -> block.link != null || block.block.isUnfilled() || (people && block.underGroup));
        if (byColumns) {
            List<Grid> grids =
                    open.stream().map(block -> block.block.grid()).distinct().toList();
            open.sort(Comparator.<FoundBlock>comparingInt(block -> grids.indexOf(block.block.grid()))
                    .thenComparingInt(block -> block.block.range().left()));
        }
        Map<String, List<FoundBlock>> sequences = new LinkedHashMap<>();
        for (FoundBlock block : open) {
            List<FoundBlock> own = sequences.computeIfAbsent(people ? block.person : "", key -> new ArrayList<>());
            if (withCopies
                    || (own.stream().noneMatch(block::isCopyOf)
                            && blocks.stream().noneMatch(other -> other.link != null && block.isCopyOf(other)))) {
                own.add(block);
            }
        }
        List<Step> steps = new ArrayList<>();
        for (List<FoundBlock> sequence : sequences.values()) {
            boolean first = steps.isEmpty();
            if (!first && sequence.size() != steps.size()) {
                return List.of();
            }
            for (int k = 0; k < sequence.size(); k++) {
                if (first) {
                    steps.add(new Step(new ArrayList<>()));
                } else if (!steps.get(k).first().set.equals(sequence.get(k).set)) {
                    return List.of();
                }
                steps.get(k).blocks().add(sequence.get(k));
            }
        }
        return steps;
    }

    /** The steps that are called the goal, then the first, the last, and any that is alone on its items. */
    private static List<Step> likelyTops(List<Step> steps) {
        Set<Step> tops = new LinkedHashSet<>();
        Map<ItemSet, Integer> uses = uses(steps);
        for (Vocabulary vocabulary : List.of(Vocabulary.GOAL, Vocabulary.CRITERION)) {
            List<Step> called = steps.stream()
                    .filter(step -> step.first().isLabelled(vocabulary))
                    .toList();
            tops.addAll(called.size() == 1 ? called : List.of());
        }
        tops.addAll(steps.isEmpty() ? List.of() : List.of(steps.get(0), steps.get(steps.size() - 1)));
        steps.stream()
                .filter(step -> uses.getOrDefault(step.first().set, 0) == 1)
                .forEach(tops::add);
        return List.copyOf(tops);
    }

    private static Map<ItemSet, Integer> uses(List<Step> steps) {
        Map<ItemSet, Integer> uses = new LinkedHashMap<>();
        steps.forEach(step -> uses.merge(step.first().set, 1, Integer::sum));
        return uses;
    }

    /** The items below a step that no block refines, down through the links that names have made. */
    private List<Opening> openBelow(Step step) {
        List<Opening> open = new ArrayList<>();
        collect(step.first().set, step, open, new HashSet<>());
        return open;
    }

    private void collect(ItemSet set, @Nullable Step owner, List<Opening> open, Set<ItemSet> seen) {
        for (ItemSet.Item item : seen.add(set) ? set.items() : List.<ItemSet.Item>of()) {
            List<FoundBlock> children = held.get(item);
            if (children == null) {
                open.add(new Opening(set, item.index(), owner));
                continue;
            }
            ItemSet child = children.get(0).set;
            boolean alternatives =
                    blocks.stream().anyMatch(block -> block.set.equals(child) && !children.contains(block));
            if (!alternatives || child.items().stream().anyMatch(held::containsKey)) {
                collect(child, null, open, seen);
            }
        }
    }

    private @Nullable Map<Step, Opening> plan(Shape shape, List<Opening> open, List<Step> steps) {
        Map<ItemSet, Integer> uses = uses(steps);
        ItemSet commonest =
                Collections.max(uses.entrySet(), Map.Entry.comparingByValue()).getKey();
        List<Step> leaves = steps.stream()
                .filter(step -> step.first().set.equals(commonest))
                .toList();
        List<Step> inner = steps.stream()
                .filter(step -> !step.first().set.equals(commonest))
                .toList();
        Map<Step, Opening> plan = new LinkedHashMap<>();
        boolean fits = switch (shape) {
            case FLAT ->
                (inner.isEmpty() || uses.size() == steps.size() || commonest.numbered) && zip(steps, open, plan);
            case TWO_LEVELS ->
                zip(inner, open, plan)
                        && zip(
                                leaves,
                                inner.stream()
                                        .flatMap(step -> openBelow(step).stream())
                                        .toList(),
                                plan);
            case DEPTH_FIRST -> {
                Deque<Step> left = new ArrayDeque<>(steps);
                yield !inner.isEmpty() && descend(open, left, commonest, plan) && left.isEmpty();
            }
        };
        return fits ? plan : null;
    }

    private static boolean zip(List<Step> steps, List<Opening> open, Map<Step, Opening> plan) {
        for (int k = 0; k < steps.size() && steps.size() == open.size(); k++) {
            plan.put(steps.get(k), open.get(k));
        }
        return steps.size() == open.size();
    }

    /** Two blocks of sub-criteria in a row could be siblings or nested, and so fit no way. */
    private boolean descend(List<Opening> open, Deque<Step> left, ItemSet alternatives, Map<Step, Opening> plan) {
        for (Opening opening : open) {
            Step step = left.poll();
            if (step == null) {
                return false;
            }
            plan.put(step, opening);
            List<Opening> below = step.first().set.equals(alternatives) ? List.of() : openBelow(step);
            Step next = left.peek();
            if (!below.isEmpty()
                    && (next == null
                            || !next.first().set.equals(alternatives)
                            || !descend(below, left, alternatives, plan))) {
                return false;
            }
        }
        return true;
    }

    private ItemSet apply(Step top, Map<Step, Opening> plan, LinkRule rule, String evidence) {
        Set<Step> parents = new LinkedHashSet<>(List.of(top));
        plan.values().stream().map(Opening::owner).filter(Objects::nonNull).forEach(parents::add);
        boolean unevenLeaves = uses(plan.keySet().stream()
                                .filter(step -> !parents.contains(step))
                                .toList())
                        .size()
                > 1;
        parents.addAll(unevenLeaves ? plan.keySet() : Set.of());
        for (Step step : parents) {
            ItemSet set = step.first().set;
            ItemSet own =
                    set.numbered && set.items().stream().noneMatch(held::containsKey) ? new ItemSet(set.names) : set;
            step.blocks().forEach(block -> block.set = own);
        }
        plan.forEach((step, opening) -> {
            Step owner = opening.owner();
            ItemSet.Item parent = new ItemSet.Item(owner == null ? opening.set() : owner.first().set, opening.index());
            step.blocks()
                    .forEach(block ->
                            block.link = new FoundBlock.Link(parent, rule, evidence, Label.Position.FAR_ABOVE));
            linked.addAll(step.blocks());
        });
        return top.first().set;
    }
}
