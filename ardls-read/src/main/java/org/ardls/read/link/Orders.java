package org.ardls.read.link;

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
import java.util.stream.IntStream;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.candidate.ItemSets;
import org.ardls.read.candidate.LinkRule;
import org.ardls.read.candidate.Originals;
import org.ardls.read.grid.Grid;
import org.ardls.read.outline.Link;
import org.ardls.read.outline.Links;
import org.ardls.read.outline.Slot;
import org.ardls.read.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which the blocks that no name links fit the open criteria, by their number, their sizes and the order in which
 * they stand. Each person's blocks are a sequence of their own.
 */
final class Orders {
    /** So many blocks are tried as the goal's. */
    private static final int MOST_TOPS = 30;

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
    private record Step(List<Candidate> blocks) {
        Candidate first() {
            return blocks.get(0);
        }

        ItemSet set() {
            return first().set;
        }
    }

    private final Links sofar;
    private final boolean byColumns;
    private final Map<ItemSet, List<Candidate>> bySet;

    Orders(Links sofar, boolean byColumns) {
        this.sofar = sofar;
        this.byColumns = byColumns;
        this.bySet = ItemSets.group(sofar.blocks);
    }

    /** The readings of the first shape that fits, one for each goal that it fits with, the likeliest first. */
    List<Links> fitting(LinkRule rule, String evidence) {
        for (boolean withCopies : new boolean[] {true, false}) {
            List<Step> steps = steps(withCopies);
            for (Shape shape : Shape.values()) {
                List<Links> fitting = new ArrayList<>();
                for (Step top : likelyTops(steps)) {
                    List<Step> rest = steps.stream()
                            .filter(step -> !step.equals(top)
                                    && (top.set().numbered || !step.set().equals(top.set())))
                            .toList();
                    Map<Step, Slot> plan = rest.isEmpty()
                            ? null
                            : plan(shape, sofar.goal().isEmpty() ? openBelow(top) : openLeaves(), rest);
                    if (plan != null) {
                        Map<Candidate, Link> links = new LinkedHashMap<>();
                        plan.forEach((step, slot) ->
                                step.blocks().forEach(block -> links.put(block, new Link(slot, rule, evidence))));
                        fitting.add(sofar.with(links).withGoal(top.blocks()));
                    }
                }
                if (!fitting.isEmpty()) {
                    return fitting;
                }
            }
        }
        return List.of();
    }

    private List<Step> steps(boolean withCopies) {
        boolean people = sofar.blocks.stream()
                        .map(block -> block.person)
                        .filter(person -> !person.isEmpty())
                        .distinct()
                        .count()
                > 1;
        List<Candidate> open = new ArrayList<>(sofar.unlinked());
        open.removeIf(block -> block.block.isUnfilled() || (people && block.underGroup));
        if (byColumns) {
            Map<Grid, Integer> sheets = new HashMap<>();
            open.forEach(block -> sheets.putIfAbsent(block.block.grid(), sheets.size()));
            open.sort(Comparator.<Candidate>comparingInt(block -> sheets.getOrDefault(block.block.grid(), 0))
                    .thenComparingInt(block -> block.block.range().left()));
        }
        Originals originals = new Originals();
        sofar.blocks.stream()
                .filter(block -> sofar.of(block) != null || block.isPinned())
                .forEach(block -> originals.add(block, block.person));
        Map<String, List<Candidate>> sequences = new LinkedHashMap<>();
        for (Candidate block : open) {
            String person = people ? block.person : "";
            if (withCopies || !originals.haveSourceOf(block, person)) {
                sequences.computeIfAbsent(person, key -> new ArrayList<>()).add(block);
                originals.add(block, person);
            }
        }
        List<List<ItemSet>> shapes = sequences.values().stream()
                .map(own -> own.stream().map(block -> block.set).toList())
                .distinct()
                .toList();
        return IntStream.range(0, shapes.size() == 1 ? shapes.get(0).size() : 0)
                .mapToObj(k -> new Step(
                        sequences.values().stream().map(own -> own.get(k)).toList()))
                .toList();
    }

    /** The one that the map names; else those that are called the goal, the first, the last, and any that is alone on its items. */
    private List<Step> likelyTops(List<Step> steps) {
        if (!sofar.goal().isEmpty()) {
            return List.of(new Step(sofar.goal()));
        }
        Set<Step> tops = new LinkedHashSet<>();
        for (Vocabulary vocabulary : List.of(Vocabulary.GOAL, Vocabulary.CRITERION)) {
            List<Step> called = steps.stream()
                    .filter(step -> step.first().isLabelled(vocabulary))
                    .limit(2)
                    .toList();
            tops.addAll(called.size() == 1 ? called : List.of());
        }
        tops.addAll(steps.isEmpty() ? List.of() : List.of(steps.get(0), steps.get(steps.size() - 1)));
        Map<ItemSet, Integer> uses = uses(steps);
        steps.stream()
                .filter(step -> uses.getOrDefault(step.set(), 0) == 1)
                .limit(MOST_TOPS)
                .forEach(tops::add);
        return List.copyOf(tops);
    }

    private static Map<ItemSet, Integer> uses(List<Step> steps) {
        Map<ItemSet, Integer> uses = new LinkedHashMap<>();
        steps.forEach(step -> uses.merge(step.set(), 1, Integer::sum));
        return uses;
    }

    private List<Slot> openLeaves() {
        return sofar.outline().leaves().stream()
                .map(leaf -> leaf.slot)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The items below a step that no block refines, down through the links that names have made. */
    private List<Slot> openBelow(Step step) {
        List<Slot> open = new ArrayList<>();
        collect(step.blocks(), open, new HashSet<>());
        return open;
    }

    private void collect(List<Candidate> blocks, List<Slot> open, Set<ItemSet> seen) {
        ItemSet set = blocks.get(0).set;
        for (ItemSet.Item item : seen.add(set) ? set.items() : List.<ItemSet.Item>of()) {
            List<Candidate> children = sofar.under(blocks, item, true);
            ItemSet child = children.isEmpty() ? null : children.get(0).set;
            if (child == null) {
                open.addAll(
                        sofar.isHeld(item) && !set.numbered
                                ? List.of()
                                : List.of(Slot.of(blocks.get(0), item.index())));
            } else if (bySet.getOrDefault(child, List.of()).size() <= children.size()
                    || child.items().stream().anyMatch(sofar::isHeld)) {
                collect(
                        children, open,
                        seen); // items that are weighed elsewhere too, and not refined, are the alternatives
            }
        }
    }

    private @Nullable Map<Step, Slot> plan(Shape shape, List<Slot> open, List<Step> steps) {
        sofar.file.diagnostics.interruption().check(steps.size());
        Map<ItemSet, Integer> uses = uses(steps);
        ItemSet commonest =
                Collections.max(uses.entrySet(), Map.Entry.comparingByValue()).getKey();
        List<Step> leaves =
                steps.stream().filter(step -> step.set().equals(commonest)).toList();
        List<Step> inner =
                steps.stream().filter(step -> !step.set().equals(commonest)).toList();
        Map<Step, Slot> plan = new LinkedHashMap<>();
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

    private static boolean zip(List<Step> steps, List<Slot> open, Map<Step, Slot> plan) {
        for (int k = 0; k < steps.size() && steps.size() == open.size(); k++) {
            plan.put(steps.get(k), open.get(k));
        }
        return steps.size() == open.size();
    }

    /** Two blocks of sub-criteria in a row could be siblings or nested, and so fit no way. */
    private boolean descend(List<Slot> open, Deque<Step> left, ItemSet alternatives, Map<Step, Slot> plan) {
        for (Slot slot : open) {
            Step step = left.poll();
            if (step == null) {
                return false;
            }
            plan.put(step, slot);
            List<Slot> below = step.set().equals(alternatives) ? List.of() : openBelow(step);
            Step next = left.peek();
            if (!below.isEmpty()
                    && (next == null
                            || !next.set().equals(alternatives)
                            || !descend(below, left, alternatives, plan))) {
                return false;
            }
        }
        return true;
    }
}
