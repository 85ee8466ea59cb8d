package org.ardls.core.panel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.ardls.core.Decision;
import org.ardls.core.Member;
import org.ardls.core.NodeResult;
import org.ardls.core.Solution;
import org.ardls.core.model.Exclusion;
import org.ardls.core.study.Response;
import org.jspecify.annotations.Nullable;

/** One person of a panel. A node is given by its place in {@link Decision#nodes}. Immutable. */
public final class Panelist {
    /**
     * What became of their answers at one node.
     *
     * @param exclusion why they are left out; empty if they count
     */
    private record Part(boolean compares, OptionalDouble cr, String exclusion) {}

    private final String name;
    private final Map<String, String> attributes;
    private final Map<Integer, Part> parts;
    private final List<String> winnersWithout;

    private Panelist(
            String name, Map<String, String> attributes, Map<Integer, Part> parts, List<String> winnersWithout) {
        this.name = name;
        this.attributes = attributes;
        this.parts = parts;
        this.winnersWithout = List.copyOf(winnersWithout);
    }

    /** Everyone who is asked in a decision, and then those whose answers could not be read. */
    static List<Panelist> of(Decision decision, Map<String, List<String>> winnersWithout) {
        Map<String, Map<Integer, Part>> people = new LinkedHashMap<>();
        decision.study().people().forEach(name -> people.put(name, new HashMap<>(2)));
        for (int place = 0; place < decision.nodes().size(); place++) {
            for (Map.Entry<String, Part> part :
                    partsAt(decision.nodes().get(place)).entrySet()) {
                people.computeIfAbsent(part.getKey(), name -> new HashMap<>(2)).put(place, part.getValue());
            }
        }
        return people.entrySet().stream()
                .map(person -> new Panelist(
                        person.getKey(),
                        decision.study().attributes().getOrDefault(person.getKey(), Map.of()),
                        person.getValue(),
                        winnersWithout.getOrDefault(person.getKey(), List.of())))
                .toList();
    }

    private static Map<String, Part> partsAt(NodeResult node) {
        Map<String, Part> parts = new LinkedHashMap<>();
        Set<String> comparing = node.criterion().responses().stream()
                .filter(response -> response.answers().matrix().isPresent()
                        && !response.answers().isBlank())
                .map(Response::person)
                .collect(Collectors.toSet());
        node.group().ifPresent(group -> {
            for (Exclusion person : group.excluded()) {
                parts.put(
                        person.name(),
                        new Part(
                                comparing.contains(person.name()),
                                crOf(group.solutionOf(person).orElse(null)),
                                person.reason()));
            }
            for (Member member : group.members()) {
                parts.put(
                        member.name(),
                        new Part(
                                comparing.contains(member.name()),
                                crOf(member.solution().orElse(null)),
                                node.isUnjudged() ? "too little is answered here" : ""));
            }
        });
        return parts;
    }

    static OptionalDouble crOf(@Nullable Solution solution) {
        return solution == null || solution.consistency().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(solution.consistency().get().cr());
    }

    /** Who they are. */
    public String name() {
        return name;
    }

    /** What is known of them. */
    public Map<String, String> attributes() {
        return attributes;
    }

    /** Whether they have judged any pair at a node. */
    public boolean compares(int node) {
        return parts.containsKey(node) && parts.get(node).compares();
    }

    /** The CR of their own matrix at a node, counted or not; empty if they have none that connects the items. */
    public OptionalDouble cr(int node) {
        return parts.containsKey(node) ? parts.get(node).cr() : OptionalDouble.empty();
    }

    /** Whether their answers count at any node. */
    public boolean isCounted() {
        return parts.keySet().stream().anyMatch(this::isCounted);
    }

    /** Whether they count at this one. */
    public boolean isCounted(int node) {
        return parts.containsKey(node) && parts.get(node).exclusion().isEmpty();
    }

    /** Why they are left out at a node, if they are. */
    public Optional<String> exclusion(int node) {
        return Optional.ofNullable(parts.get(node)).map(Part::exclusion).filter(reason -> !reason.isEmpty());
    }

    /**
     * Who ranks first without them. A node that nobody else can weigh keeps its weights. Empty if they do not count, are
     * the only person, or the work was cut short.
     */
    public List<String> winnersWithout() {
        return winnersWithout;
    }

    @Override
    public String toString() {
        return name;
    }
}
