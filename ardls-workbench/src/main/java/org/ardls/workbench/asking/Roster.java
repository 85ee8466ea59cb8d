package org.ardls.workbench.asking;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.Topic;

/**
 * What is known of a decision's people, and who is asked about which parts of its outline.
 *
 * @param attributes by the number of each person who has any
 * @param parts the ids of the nodes that each audience is given. The goal stands for its own questions, and a criterion for
 *     all below it too.
 */
public record Roster(Map<Integer, Map<String, String>> attributes, Map<Audience, Set<Integer>> parts) {
    /** Nothing is known, and everyone is asked everything. */
    public static final Roster NONE = new Roster(Map.of(), Map.of());

    public Map<String, String> of(int person) {
        return attributes.getOrDefault(person, Map.of());
    }

    /** The attributes that anyone has. */
    public List<String> names() {
        return attributes.values().stream()
                .flatMap(own -> own.keySet().stream())
                .distinct()
                .toList();
    }

    /** The topics that a person is asked about, in the outline's order. The owner is asked about all. */
    public List<Topic> topics(DecisionOutline outline, int person) {
        Optional<Set<Integer>> given = given(person).map(ids -> withAllBelow(outline, ids));
        return outline.topics().stream()
                .filter(topic -> person == Interview.OWNER
                        || (topic.weighing().asksPeople()
                                && given.map(ids -> ids.contains(topic.node().id()))
                                        .orElse(true)))
                .toList();
    }

    /** A person's own parts; or else those of all their segments; or else those of everyone else. Empty for all parts. */
    private Optional<Set<Integer>> given(int person) {
        Set<Integer> ofSegments = new HashSet<>();
        parts.forEach((audience, ids) -> ofSegments.addAll(audience.isSegmentOf(of(person)) ? ids : Set.of()));
        return Optional.ofNullable(parts.get(Audience.of(person)))
                .or(() -> Optional.of(ofSegments).filter(ids -> !ids.isEmpty()))
                .or(() -> Optional.ofNullable(parts.get(Audience.OTHERS)));
    }

    private static Set<Integer> withAllBelow(DecisionOutline outline, Set<Integer> ids) {
        return ids.stream()
                .filter(outline.ids()::contains)
                .map(outline::item)
                .flatMap(item -> item.id() == outline.goal().id() ? Stream.of(item) : item.andBelow())
                .map(Item::id)
                .collect(Collectors.toSet());
    }
}
