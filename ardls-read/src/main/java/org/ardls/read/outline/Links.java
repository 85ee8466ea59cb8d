package org.ardls.read.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.read.ReadOptions;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.Candidates;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.map.ReadingMap;
import org.jspecify.annotations.Nullable;

/** One way to link a file's blocks, whole or in part. Immutable: a rule proposes new ones, and changes none. */
public final class Links {
    public final Candidates file;
    public final ReadingMap map;
    public final ReadOptions options;

    /** The candidates that take part, in reading order. */
    public final List<Candidate> blocks;

    /** Those that were shown to be no part of the study. */
    public final List<Candidate> leftOut;

    /** What the owner should know of how these links came about. */
    public final List<Message> notes;

    private final Map<Candidate, Link> links;
    private final List<Candidate> goal;
    private final Map<Slot, List<Candidate>> byParent = new HashMap<>();
    private final Set<ItemSet.Item> held = new HashSet<>();
    private @Nullable Outline outline;

    /** No links but those of the owner's map. */
    public Links(Candidates file, ReadingMap map, ReadOptions options) {
        this(
                file,
                map,
                options,
                file.blocks,
                List.of(),
                List.of(),
                Map.of(),
                file.blocks.stream()
                        .filter(block -> List.of().equals(block.pin()))
                        .toList());
    }

    private Links(
            Candidates file,
            ReadingMap map,
            ReadOptions options,
            List<Candidate> blocks,
            List<Candidate> leftOut,
            List<Message> notes,
            Map<Candidate, Link> links,
            List<Candidate> goal) {
        this.file = file;
        this.map = map;
        this.options = options;
        this.blocks = blocks;
        this.leftOut = leftOut;
        this.notes = notes;
        this.links = links;
        this.goal = goal;
        file.diagnostics.interruption().check(blocks.size());
        for (Candidate block : blocks) {
            Link link = links.get(block);
            List<String> pin = block.pin();
            if (link != null) {
                byParent.computeIfAbsent(link.parent(), key -> new ArrayList<>())
                        .add(block);
                held.add(link.item());
            } else if (pin != null && !pin.isEmpty()) {
                List<ItemSet.Item> named = file.mentions.named(pin.get(pin.size() - 1));
                held.addAll(named.size() == 1 ? named : List.of());
            }
        }
    }

    /** These links and some more, which may be of blocks that a rule has found. */
    public Links with(Map<Candidate, Link> more) {
        Map<Candidate, Link> all = new HashMap<>(links);
        all.putAll(more);
        List<Candidate> known = Stream.concat(blocks.stream(), more.keySet().stream())
                .distinct()
                .toList();
        return more.isEmpty() ? this : new Links(file, map, options, known, leftOut, notes, all, goal);
    }

    /** These links under a goal that these blocks weigh. */
    public Links withGoal(List<Candidate> top) {
        return new Links(file, map, options, blocks, leftOut, notes, links, top);
    }

    public Links without(Set<Candidate> spare) {
        Map<Boolean, List<Candidate>> parted = blocks.stream().collect(Collectors.partitioningBy(spare::contains));
        List<Candidate> out = Stream.concat(leftOut.stream(), parted.getOrDefault(true, List.of()).stream())
                .toList();
        return new Links(
                file,
                map,
                options,
                parted.getOrDefault(false, List.of()),
                out,
                notes,
                links,
                goal.stream().filter(block -> !spare.contains(block)).toList());
    }

    public Links noting(Message note) {
        return new Links(
                file,
                map,
                options,
                blocks,
                leftOut,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                links,
                goal);
    }

    /** The link that a rule gave a block; null if none did. */
    public @Nullable Link of(Candidate block) {
        return links.get(block);
    }

    /** The blocks that neither a rule nor the map has placed. */
    public List<Candidate> unlinked() {
        return blocks.stream()
                .filter(block -> !links.containsKey(block) && !block.isPinned())
                .toList();
    }

    /** The blocks that the map or a rule has made the goal's; empty if that is still to be told from the links. */
    public List<Candidate> goal() {
        return goal;
    }

    /** Whether some block refines an item. */
    public boolean isHeld(ItemSet.Item item) {
        return held.contains(item);
    }

    /**
     * The blocks that refine one item of some blocks on the same items.
     *
     * @param shared whether links to that item of any block count too
     */
    public List<Candidate> under(List<Candidate> parents, ItemSet.Item item, boolean shared) {
        List<Candidate> children =
                new ArrayList<>(shared ? byParent.getOrDefault(new Slot(item, null), List.of()) : List.of());
        for (Candidate parent : item.set().numbered && isHeld(item) ? parents : List.<Candidate>of()) {
            children.addAll(byParent.getOrDefault(new Slot(item, parent), List.of()));
        }
        return children;
    }

    /** The blocks that refine the items of some blocks, at any depth. */
    public Set<Candidate> below(List<Candidate> top) {
        Set<Candidate> below = new LinkedHashSet<>();
        Set<ItemSet> seen = new HashSet<>();
        Deque<Candidate> open = new ArrayDeque<>(top);
        while (!open.isEmpty()) {
            Candidate block = open.pop();
            boolean first = seen.add(block.set);
            for (ItemSet.Item item : first || block.set.numbered ? block.set.items() : List.<ItemSet.Item>of()) {
                file.diagnostics.interruption().check(1);
                under(List.of(block), item, first).stream().filter(below::add).forEach(open::add);
            }
        }
        return below;
    }

    /** Whether links lead down from some blocks to one on the items of a set. */
    public boolean leadsDown(List<Candidate> top, ItemSet set) {
        return below(top).stream().anyMatch(block -> block.set.equals(set));
    }

    /** Whether the owner says that blocks on the same items are one for each person. */
    public boolean areByPeople() {
        return options.link() == ReadOptions.Link.PEOPLE;
    }

    /** The hierarchy that these links make. */
    public Outline outline() {
        if (outline == null) {
            outline = new Outline(this);
        }
        return outline;
    }
}
