package org.ardls.workbench.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ardls.core.model.GroupRule;
import org.ardls.core.model.Model;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Must;
import org.ardls.core.text.NameIndex;
import org.ardls.core.text.Names;
import org.ardls.workbench.refusal.Quota;
import org.ardls.workbench.refusal.Refusal;

/** What a decision asks: its goal, criteria and alternatives, without any answer. Immutable. */
public final class DecisionOutline {
    private final Item goal;
    private final List<Item> alternatives;
    private final Pooling pooling;
    private final Terms terms;
    private final int nextId;
    private final Map<Integer, Item> items = new HashMap<>();
    private final Map<Integer, Item> parents = new HashMap<>();
    private final Map<Integer, Topic> topics = new LinkedHashMap<>();

    /**
     * How people's answers are combined.
     *
     * @param survey whether the people are the respondents of a survey file
     */
    public record Pooling(GroupRule rule, boolean survey) {}

    /** An outline whose items and grades all have ids from 1 and below {@code nextId}. */
    public DecisionOutline(Item goal, List<Item> alternatives, Pooling pooling, Terms terms, int nextId) {
        this.terms = terms;
        this.goal = goal;
        this.alternatives = List.copyOf(alternatives);
        this.pooling = pooling;
        this.nextId = nextId;
        Quota.ALTERNATIVES.check(alternatives.size());
        alternatives.forEach(alternative -> items.put(alternative.id(), alternative));
        index(goal, List.of(goal.name()));
        Quota.CRITERIA.check(parents.size());
    }

    /** An outline of nothing but a goal. */
    public static DecisionOutline of(String goal) {
        return new DecisionOutline(
                Item.named(1, goal, ""), List.of(), new Pooling(GroupRule.JUDGEMENTS, false), Terms.NONE, 2);
    }

    public Item goal() {
        return goal;
    }

    public List<Item> alternatives() {
        return alternatives;
    }

    public Pooling pooling() {
        return pooling;
    }

    public Terms terms() {
        return terms;
    }

    /** The columns that the musts test and that are no measured or rated criteria, so that their values are facts. */
    public List<String> factColumns() {
        NameIndex valued = new NameIndex(leaves().stream()
                .filter(leaf -> leaf.weighing().kind() != Answers.Kind.JUDGEMENTS)
                .flatMap(leaf -> namesOf(leaf).stream())
                .toList());
        Set<String> seen = new HashSet<>();
        return terms.musts().stream()
                .map(Must::column)
                .filter(column -> valued.find(column) < 0 && seen.add(Names.key(column)))
                .toList();
    }

    /** The names by which a must can mean a criterion. */
    List<String> namesOf(Item leaf) {
        return Stream.of(leaf.name(), title(leaf), leaf.name().replaceFirst(" ?[(\\[].*[)\\]]$", ""))
                .distinct()
                .toList();
    }

    /** The lowest id that was never given. */
    public int nextId() {
        return nextId;
    }

    /** The ids of the goal, the criteria and the alternatives. */
    public Set<Integer> ids() {
        return Collections.unmodifiableSet(items.keySet());
    }

    /** The item with this id; any other id is refused. */
    public Item item(int id) {
        Item item = items.get(id);
        if (item == null) {
            throw Refusal.absent("This item is no longer in the outline.");
        }
        return item;
    }

    /** The node above a criterion; empty for the goal and for an alternative. */
    public Optional<Item> parent(int id) {
        return Optional.ofNullable(parents.get(id));
    }

    public boolean isAlternative(int id) {
        return id != goal.id() && !parents.containsKey(id);
    }

    /** The criteria that have none below them. */
    public List<Item> leaves() {
        return goal.andBelow().skip(1).filter(item -> item.children().isEmpty()).toList();
    }

    /** The names from just below the goal down to a criterion, or the name of any other item. */
    public String title(Item item) {
        Item parent = parents.get(item.id());
        return parent == null || parent.id() == goal.id() ? item.name() : title(parent) + " / " + item.name();
    }

    /** Every node that has items to weigh, the goal first and depth first. */
    public List<Topic> topics() {
        return List.copyOf(topics.values());
    }

    /** The topic of the node with this id, if it has items to weigh. */
    public Optional<Topic> topic(int id) {
        return Optional.ofNullable(topics.get(id));
    }

    /** The topic at a path of names from the goal down. */
    public Optional<Topic> topic(List<String> path) {
        return topics.values().stream()
                .filter(topic -> topic.path().equals(path))
                .findFirst();
    }

    /** The topic that has this question for this person, if any still does. */
    public Optional<Topic> topic(Prompt prompt, int person) {
        Item parent = parents.get(prompt.first());
        return topic(prompt.node() == 0 && parent != null ? parent.id() : prompt.node())
                .filter(topic -> topic.asks(prompt, person));
    }

    private void index(Item node, List<String> path) {
        if (path.size() > Model.MAX_DEPTH + 1) {
            throw Refusal.invalid("An outline can have at most " + Model.MAX_DEPTH + " levels.");
        }
        items.put(node.id(), node);
        List<Item> weighed = new ArrayList<>(node.children());
        node.weighing().imported().alternatives().stream()
                .map(items::get)
                .filter(Objects::nonNull)
                .forEach(weighed::add);
        if (weighed.isEmpty()) {
            weighed.addAll(alternatives);
        }
        requireDistinct(weighed, node);
        if (!weighed.isEmpty()) {
            topics.put(node.id(), new Topic(node, path, weighed));
        }
        for (Item child : node.children()) {
            parents.put(child.id(), node);
            index(child, Stream.concat(path.stream(), Stream.of(child.name())).toList());
        }
    }

    private static void requireDistinct(List<Item> weighed, Item node) {
        Set<String> names = new HashSet<>();
        for (Item item : weighed) {
            if (!names.add(item.name())) {
                String among =
                        node.children().isEmpty() ? "among the alternatives" : "under " + Names.quote(node.name());
                throw Refusal.invalid(
                        Names.quote(item.name()) + " would stand twice " + among + ". Give each its own name.");
            }
        }
    }
}
