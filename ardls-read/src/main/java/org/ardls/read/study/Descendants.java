package org.ardls.read.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the blocks' links put below an item or a set. */
final class Descendants {
    private Descendants() {}

    /** The blocks that refine each item. */
    static Map<ItemSet.Item, List<FoundBlock>> byParent(List<FoundBlock> blocks) {
        Map<ItemSet.Item, List<FoundBlock>> byParent = new LinkedHashMap<>();
        for (FoundBlock block : blocks) {
            FoundBlock.Link link = block.link;
            if (link != null) {
                byParent.computeIfAbsent(link.parent(), key -> new ArrayList<>())
                        .add(block);
            }
        }
        return byParent;
    }

    /** Whether links lead down from one set to another. */
    static boolean isBelow(ItemSet lower, ItemSet upper, List<FoundBlock> blocks) {
        return below(upper, byParent(blocks)).stream().anyMatch(block -> block.set.equals(lower));
    }

    /** The blocks that refine a set's items, at any depth. */
    static Set<FoundBlock> below(ItemSet set, Map<ItemSet.Item, List<FoundBlock>> byParent) {
        Set<FoundBlock> blocks = new LinkedHashSet<>();
        Set<ItemSet> seen = new HashSet<>(List.of(set));
        Deque<ItemSet> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            for (ItemSet.Item item : open.pop().items()) {
                for (FoundBlock block : byParent.getOrDefault(item, List.of())) {
                    blocks.add(block);
                    if (seen.add(block.set)) {
                        open.add(block.set);
                    }
                }
            }
        }
        return blocks;
    }
}
