package org.ardls.read.candidate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.table.Block;
import org.ardls.read.table.Words;

/** Sorts blocks by their items, though the names may differ in order, case, spelling or length from block to block. */
public final class ItemSets {
    private static final int SHORTEST_MISSPELT = 4;
    private static final int SHORTEST_CONTAINED = 3;

    /** A set is held against so many of the commonest sets of its size, so that time stays linear. */
    private static final int MOST_COMPARED = 30;

    private ItemSets() {}

    static List<Candidate> sort(List<Block> blocks) {
        Map<String, ItemSet> byKey = new HashMap<>();
        Map<List<String>, Candidate> byNames = new HashMap<>();
        List<Candidate> found = new ArrayList<>();
        for (Block block : blocks) {
            Candidate twin = byNames.get(block.items());
            ItemSet set = twin != null
                    ? twin.set
                    : byKey.computeIfAbsent(ItemSet.keyOf(block.items()), key -> new ItemSet(block.items()));
            List<Integer> positions =
                    twin != null ? twin.inBlockOrder(inOrder(block.size())) : positions(block.items(), set);
            Candidate next = new Candidate(block, set, positions);
            List<String> others = block.heading().otherNames();
            for (int i = 0; i < others.size(); i++) {
                set.addOtherName(positions.get(i), others.get(i));
            }
            byNames.putIfAbsent(block.items(), next);
            found.add(next);
        }
        return found;
    }

    public static List<Integer> inOrder(int size) {
        return IntStream.range(0, size).boxed().toList();
    }

    private static List<Integer> positions(List<String> names, ItemSet set) {
        if (names.equals(set.names)) {
            return inOrder(names.size());
        }
        List<String> keys = ItemSet.keysOf(set.names);
        return ItemSet.keysOf(names).stream().map(keys::indexOf).toList();
    }

    /** The sets of some blocks, each with its blocks, in reading order. */
    public static Map<ItemSet, List<Candidate>> group(Collection<Candidate> blocks) {
        Map<ItemSet, List<Candidate>> groups = new LinkedHashMap<>();
        blocks.forEach(block ->
                groups.computeIfAbsent(block.set, key -> new ArrayList<>()).add(block));
        return groups;
    }

    /** Makes one set of those whose items are, one by one, the same under another name; the commoner names stay. */
    static List<Candidate> mergeNamesakes(List<Candidate> blocks, Diagnostics diagnostics) {
        List<Map.Entry<ItemSet, List<Candidate>>> sets =
                new ArrayList<>(group(blocks).entrySet());
        sets.sort(Comparator.comparingInt(entry -> -entry.getValue().size()));
        Map<Integer, List<ItemSet>> keptBySize = new HashMap<>();
        Map<ItemSet, ItemSet> merged = new HashMap<>();
        for (Map.Entry<ItemSet, List<Candidate>> entry : sets) {
            ItemSet set = entry.getKey();
            diagnostics.interruption().check(MOST_COMPARED);
            List<ItemSet> kept = keptBySize.computeIfAbsent(set.size(), key -> new ArrayList<>());
            boolean namedByOwner = entry.getValue().stream().anyMatch(block -> block.block.isRenamed());
            ItemSet same = kept.stream()
                    .limit(namedByOwner ? 0 : MOST_COMPARED)
                    .filter(other -> areNamesakes(set, other))
                    .findFirst()
                    .orElse(null);
            if (same == null) {
                kept.add(set);
                continue;
            }
            int differing = 0;
            for (int i = set.size() - 1; i >= 0; i--) {
                same.addOtherName(i, set.names.get(i));
                differing = set.names.get(i).equals(same.names.get(i)) ? differing : i;
            }
            merged.put(set, same);
            diagnostics.note(Message.of("names-differ")
                    .name("name", set.names.get(differing))
                    .say(" was read as ")
                    .name("other", same.names.get(differing))
                    .say(", which stands in its place in other matrices")
                    .at(entry.getValue().get(0).block.place()));
        }
        return blocks.stream()
                .map(block -> block.in(merged.getOrDefault(block.set, block.set)))
                .toList();
    }

    private static boolean areNamesakes(ItemSet a, ItemSet b) {
        if (a.numbered || b.numbered) {
            return false;
        }
        int misspelt = 0;
        for (int i = 0; i < a.size(); i++) {
            String one = a.names.get(i);
            String other = b.names.get(i);
            if (a.otherNames(i).contains(other)
                    || b.otherNames(i).contains(one)
                    || Names.key(one).equals(Names.key(other))) {
                continue;
            }
            List<String> first = Words.of(one);
            List<String> second = Words.of(other);
            if (!contains(first, second)
                    && !contains(second, first)
                    && !(isMisspelling(first, second) && 2 * ++misspelt <= a.size())) {
                return false;
            }
        }
        return true;
    }

    private static boolean contains(List<String> longer, List<String> shorter) {
        return Words.join(shorter).length() >= SHORTEST_CONTAINED && Collections.indexOfSubList(longer, shorter) >= 0;
    }

    /** Whether names differ by a slip in a word of some length, and so not in a number or a letter that counts them. */
    private static boolean isMisspelling(List<String> a, List<String> b) {
        boolean alike = a.size() == b.size();
        for (int i = 0; alike && i < a.size(); i++) {
            String one = a.get(i);
            String other = b.get(i);
            int shorter = Math.min(one.length(), other.length());
            alike = one.equals(other)
                    || (!Words.isNumber(one)
                            && shorter >= SHORTEST_CONTAINED
                            && (one.startsWith(other) || other.startsWith(one)))
                    || (!Words.isNumber(one)
                            && shorter >= SHORTEST_MISSPELT
                            && Names.distance(one, other) <= 1 + shorter / 9);
        }
        return alike;
    }
}
