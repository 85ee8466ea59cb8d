package org.ardls.workbench.asking;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ardls.api.ComparisonMatrix;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Topic;

/** What one person has answered and skipped on one topic, and what to ask them next there. */
public final class TopicAnswers {
    private final Topic topic;
    private final int person;
    private final Map<Prompt, Double> given = new LinkedHashMap<>();
    private final Set<Prompt> skipped = new HashSet<>();

    TopicAnswers(Topic topic, int person) {
        this.topic = topic;
        this.person = person;
    }

    void add(Prompt prompt, double answer) {
        if (Double.isNaN(answer)) {
            skipped.add(prompt);
        } else {
            given.put(prompt, answer);
        }
    }

    public Topic topic() {
        return topic;
    }

    /** Whether this person compares the items, and does not give each a value. */
    public boolean compares() {
        return topic.form(person) == Prompt.Form.PAIR;
    }

    /** The answers, without the skipped questions. */
    public Map<Prompt, Double> given() {
        return Collections.unmodifiableMap(given);
    }

    /** How many questions there are. */
    public int total() {
        int n = topic.items().size();
        return compares() ? n * (n - 1) / 2 : n;
    }

    /** How many questions are neither answered nor skipped. */
    public int open() {
        return total() - given.size() - skipped.size();
    }

    /** How many more questions it takes at least to have enough: every value, or as many pairs as a ring has. */
    public int needed() {
        if (!compares() || open() == 0) {
            return open();
        }
        int toRing = topic.items().size() - given.size();
        return Math.min(open(), given.isEmpty() ? toRing : Math.max(toRing, groups() - 1));
    }

    /** Whether the answers give weights by themselves. */
    public boolean isSufficient() {
        return compares() ? given.size() >= topic.items().size() - 1 && groups() == 1 : given.size() == total();
    }

    /** The judgements, in the order of the topic's items. */
    public ComparisonMatrix matrix() {
        ComparisonMatrix.Builder matrix = ComparisonMatrix.builder(topic.items().size());
        given.forEach((prompt, answer) -> matrix.set(
                topic.position(answer > 0 ? prompt.first() : prompt.second()),
                topic.position(answer > 0 ? prompt.second() : prompt.first()),
                Math.abs(answer)));
        return matrix.build();
    }

    /** The open question that tells most. */
    public Optional<Prompt> next() {
        if (open() == 0) {
            return Optional.empty();
        } else if (compares()) {
            return PairOrder.next(matrix(), pair -> isOpen(prompt(pair))).map(this::prompt);
        }
        return topic.items().stream()
                .map(item -> topic.single(item, person))
                .filter(this::isOpen)
                .findFirst();
    }

    private int groups() {
        return matrix().connectedGroups().size();
    }

    private Prompt prompt(PairOrder.ItemPair pair) {
        return topic.pair(topic.items().get(pair.one()), topic.items().get(pair.other()));
    }

    private boolean isOpen(Prompt prompt) {
        return !given.containsKey(prompt) && !skipped.contains(prompt);
    }
}
