package org.ardls.read.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.candidate.LinkRule;
import org.ardls.read.outline.Link;

/**
 * Which sets of items stand above which. Labels can point both ways, as when the goal's title names an alternative. Then
 * the way counts in which more items are named, and by surer labels.
 */
final class Levels {
    /** Blocks of one set refine items of another. */
    private record Edge(ItemSet child, ItemSet parent) {}

    /** The search upwards ends after so many sets, which no hierarchy has above one of its own. */
    private static final int MOST_ABOVE = 200;

    private final Map<ItemSet, Set<ItemSet>> parents = new HashMap<>();

    /** The levels that each block's likeliest link shows. */
    Levels(Map<Candidate, Link> likeliest) {
        Map<Edge, List<Link>> support = new LinkedHashMap<>();
        likeliest.forEach((block, link) -> support.computeIfAbsent(
                        new Edge(block.set, link.item().set()), key -> new ArrayList<>())
                .add(link));
        Map<Edge, Long> strengths = new HashMap<>();
        support.forEach((edge, links) -> strengths.put(
                edge,
                10 * links.stream().map(Link::item).distinct().count()
                        - links.stream().mapToInt(Levels::doubt).min().orElse(0)));
        List<Edge> edges = new ArrayList<>(support.keySet());
        Collections.reverse(edges); // where nothing else tells, the block that stands first is the higher
        edges.sort(Comparator.comparingLong(edge -> -strengths.getOrDefault(edge, 0L)));
        for (Edge edge : edges) {
            if (allows(edge.child(), edge.parent())) {
                parents.computeIfAbsent(edge.child(), key -> new HashSet<>()).add(edge.parent());
            }
        }
    }

    /** Whether a block of one set can refine an item of another, without making a circle. */
    boolean allows(ItemSet child, ItemSet parent) {
        Set<ItemSet> seen = new HashSet<>();
        Deque<ItemSet> open = new ArrayDeque<>(List.of(parent));
        while (!open.isEmpty() && !seen.contains(child) && seen.size() < MOST_ABOVE) {
            ItemSet set = open.pop();
            if (seen.add(set)) {
                parents.getOrDefault(set, Set.of()).stream().limit(MOST_ABOVE).forEach(open::add);
            }
        }
        return !seen.contains(child);
    }

    /** From 0 for a near label that is the name itself, to 5. */
    private static int doubt(Link link) {
        return (link.position().isNear() ? 0 : 3)
                + (link.rule() == LinkRule.NAME ? 0 : link.rule() == LinkRule.SHORTENED ? 2 : 1);
    }
}
