package org.ardls.read.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.Model;
import org.ardls.core.text.Names;
import org.ardls.core.wording.Suggestions;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.candidate.ItemSets;
import org.ardls.read.map.MapEntry;
import org.ardls.read.table.Block;
import org.jspecify.annotations.Nullable;

/** Grows the branches of an outline from the goal down, by the links and by the places that the map gives. */
final class Growth {
    /** A line of the map that gives a place, with its block unless it only adds a criterion. */
    private record Pin(
            MapEntry entry, List<String> under, @Nullable Candidate block) {}

    final Branch root = new Branch();

    /** The branches that have blocks and nothing below them. They have no children yet, as they may weigh the alternatives. */
    final List<Branch> lowest = new ArrayList<>();

    /** The lines of the map whose places do not exist. */
    final List<Message> problems = new ArrayList<>();

    private final Links links;
    private final Set<ItemSet> above = new HashSet<>();
    private int nodes;

    Growth(Links links) {
        this.links = links;
        List<Pin> pins = new ArrayList<>();
        for (Candidate block : links.blocks) {
            if (block.isPinned()) {
                pins.add(new Pin(
                        Objects.requireNonNull(block.block.entry()), Objects.requireNonNull(block.pin()), block));
            }
        }
        links.map.entries().stream()
                .filter(entry -> entry.cells() == null)
                .forEach(entry -> pins.add(new Pin(entry, Objects.requireNonNull(entry.under()), null)));
        grow(root, goal(pins), pins);
    }

    /** Gives a lowest branch a leaf for each of its items. */
    static void addLeaves(Branch branch) {
        ItemSet set = Objects.requireNonNull(branch.weighs);
        List<String> names = branch.under.isEmpty() ? set.names : plainNames(set, branch);
        for (int i = 0; i < set.size(); i++) {
            branch.addChild(Slot.of(Objects.requireNonNull(branch.blocks).first(), i), names.get(i));
        }
    }

    /** The goal's blocks that the map does not name; none if only the map has criteria for it. */
    private List<Candidate> goal(List<Pin> pins) {
        Map<ItemSet, List<Candidate>> unlinked = ItemSets.group(links.unlinked());
        if (!links.goal().isEmpty()) {
            ItemSet set = links.goal().get(0).set;
            return set.numbered
                    ? links.goal().stream().filter(block -> !block.isPinned()).toList()
                    : unlinked.getOrDefault(set, List.of());
        }
        Set<ItemSet> pinned = ItemSets.group(
                        pins.stream().map(Pin::block).filter(Objects::nonNull).toList())
                .keySet();
        List<Candidate> best = pins.isEmpty() ? links.blocks.stream().limit(1).toList() : List.of();
        long most = -1;
        for (List<Candidate> own : unlinked.values()) {
            ItemSet set = own.get(0).set;
            boolean hasPinned = !pins.isEmpty() && set.find(pins.get(0).under().get(0)) >= 0;
            long claim = hasPinned
                    ? Integer.MAX_VALUE + claim(own, true)
                    : pinned.contains(set) ? -1 : claim(own, unlinked.size() > 1);
            best = claim > most ? own : best;
            most = Math.max(most, claim);
        }
        return best;
    }

    /** What is below counts most; then having judgements, being a matrix, having names, and being the only one on its items. */
    private long claim(List<Candidate> own, boolean rivalled) {
        List<Candidate> filled =
                own.stream().filter(block -> !block.block.isUnfilled()).toList();
        return 16
                        * links.below(own).stream()
                                .filter(block -> !block.block.isUnfilled())
                                .count()
                + (filled.isEmpty() ? 0 : 8)
                + (filled.stream().anyMatch(block -> block.block.form() != Block.Form.PAIRS) ? 4 : 0)
                + (own.get(0).set.numbered ? 0 : 2)
                + (rivalled && NodeBlocks.of(own, links.areByPeople()).isSettled() ? 1 : 0);
    }

    private void grow(Branch branch, List<Candidate> linked, List<Pin> pins) {
        int depth = branch.under.size();
        List<Candidate> blocks = new ArrayList<>();
        pins.stream()
                .filter(pin -> pin.under().size() == depth)
                .map(Pin::block)
                .filter(Objects::nonNull)
                .forEach(blocks::add);
        blocks.addAll(
                linked.stream().anyMatch(block -> !block.set.numbered && above.contains(block.set))
                        ? List.of()
                        : linked);
        if (++nodes > Model.MAX_NODES || depth > Model.MAX_DEPTH) {
            throw new ProblemException(Message.of(
                            "limit", "the matrices link up to more than the limit of 64 levels or 100,000 nodes")
                    .at(blocks.isEmpty() ? Place.NONE : blocks.get(0).block.place()));
        }
        if (!blocks.isEmpty()) {
            branch.blocks = NodeBlocks.of(blocks, links.areByPeople());
            if (ItemSets.group(branch.blocks.counted.keySet()).size() > 1) {
                return;
            }
            branch.weighs = branch.blocks.first().set;
        }
        growChildren(
                branch,
                blocks,
                pins.stream().filter(pin -> pin.under().size() > depth).toList());
    }

    private void growChildren(Branch branch, List<Candidate> blocks, List<Pin> pins) {
        ItemSet set = branch.weighs;
        Map<Integer, List<Pin>> atItems = new HashMap<>();
        Map<String, List<Pin>> atNewNames = new LinkedHashMap<>();
        for (Pin pin : pins) {
            String name = pin.under().get(branch.under.size());
            int index = set == null ? -1 : set.find(name);
            (index >= 0
                            ? atItems.computeIfAbsent(index, key -> new ArrayList<>())
                            : atNewNames.computeIfAbsent(Names.key(name), key -> new ArrayList<>()))
                    .add(pin);
        }
        if (set != null) {
            boolean topmost = above.add(set);
            List<List<Candidate>> linked = set.items().stream()
                    .map(item -> links.under(blocks, item, topmost))
                    .toList();
            if (pins.isEmpty() && linked.stream().allMatch(List::isEmpty)) {
                lowest.add(branch);
            } else {
                List<String> names = names(set, branch, linked, atItems);
                for (int i = 0; i < set.size(); i++) {
                    grow(
                            branch.addChild(
                                    Slot.of(
                                            Objects.requireNonNull(branch.blocks)
                                                    .first(),
                                            i),
                                    names.get(i)),
                            linked.get(i),
                            atItems.getOrDefault(i, List.of()));
                }
            }
            above.removeIf(other -> topmost && other.equals(set));
        }
        atNewNames.values().forEach(own -> growNew(branch, own));
    }

    /** A name that the blocks of a branch lack is a slip, unless a line without cells adds it. */
    private void growNew(Branch branch, List<Pin> pins) {
        int depth = branch.under.size();
        String name = pins.get(0).under().get(depth);
        if (branch.weighs == null
                || pins.stream()
                        .anyMatch(pin -> pin.block() == null && pin.under().size() == depth + 1)) {
            grow(branch.addChild(null, name), List.of(), pins);
        } else {
            String items = "the items of "
                    + Objects.requireNonNull(branch.blocks).first().block.address();
            problems.add(pins.get(0).entry().problem(Suggestions.unknown(name, items, branch.weighs.names)));
        }
    }

    /** Criteria that have only numbers take the titles, or the sheets' names, of the blocks that refine them. */
    private static List<String> names(
            ItemSet set, Branch branch, List<List<Candidate>> linked, Map<Integer, List<Pin>> pins) {
        for (boolean bySheet : set.numbered ? List.of(false, true) : List.<Boolean>of()) {
            Set<String> titles = new LinkedHashSet<>();
            for (int i = 0; i < set.size(); i++) {
                Stream<Candidate> pinned = pins.getOrDefault(i, List.of()).stream()
                        .filter(pin -> pin.under().size() == branch.under.size() + 1)
                        .map(Pin::block)
                        .filter(Objects::nonNull);
                titles.add(Stream.concat(pinned, linked.get(i).stream())
                        .findFirst()
                        .map(block -> bySheet ? block.block.grid().sheet() : block.title())
                        .orElse(""));
            }
            if (titles.size() == set.size() && !titles.contains("")) {
                return List.copyOf(titles);
            }
        }
        return plainNames(set, branch);
    }

    private static List<String> plainNames(ItemSet set, Branch branch) {
        String prefix = !set.numbered ? "" : branch.under.isEmpty() ? "Criterion " : branch.name() + ".";
        return set.names.stream().map(name -> prefix + name).toList();
    }
}
