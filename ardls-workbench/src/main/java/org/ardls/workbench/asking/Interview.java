package org.ardls.workbench.asking;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Topic;

/**
 * One person's way through a decision. Each topic is asked until it has enough answers, and only then come the
 * questions that make the weights more exact, so that whoever stops halfway has given what counts most.
 */
public final class Interview {
    /** The number of the owner among the people. */
    public static final int OWNER = 0;

    /** The answer to a question that was skipped. */
    public static final double SKIPPED = Double.NaN;

    private final DecisionOutline outline;
    private final int person;
    private final Map<Integer, TopicAnswers> topics = new LinkedHashMap<>();
    private final Map<Prompt, Double> history = new LinkedHashMap<>();

    /** Sorts a person's answers, oldest first, into topics. Those to questions that they are not asked are passed over. */
    public Interview(DecisionOutline outline, Roster roster, int person, Map<Prompt, Double> answers) {
        this.outline = outline;
        this.person = person;
        for (Topic topic : roster.topics(outline, person)) {
            topics.put(topic.node().id(), new TopicAnswers(topic, person));
        }
        answers.forEach((prompt, answer) ->
                add(on(prompt).isPresent() || answers.containsKey(prompt.twin()) ? prompt : prompt.twin(), answer));
    }

    /** The questions of someone who has not begun, and has no attributes. */
    public static Interview ofNewcomer(DecisionOutline outline, Roster roster) {
        return new Interview(outline, roster, Integer.MAX_VALUE, Map.of());
    }

    public int person() {
        return person;
    }

    /** The topics that have questions for this person, in the outline's order. */
    public List<TopicAnswers> topics() {
        return topics.values().stream().filter(topic -> topic.total() > 0).toList();
    }

    /** Those of them on which they have given an answer. */
    public List<TopicAnswers> answeredTopics() {
        return topics.values().stream()
                .filter(topic -> !topic.given().isEmpty())
                .toList();
    }

    /** The answers on a topic, if this person is asked there. */
    public Optional<TopicAnswers> on(Topic topic) {
        return Optional.ofNullable(topics.get(topic.node().id()));
    }

    /** The answers on the topic of a question, if it is one of this person's. */
    public Optional<TopicAnswers> on(Prompt prompt) {
        return outline.topic(prompt, person).flatMap(this::on);
    }

    /** The questions that were answered or skipped, oldest first. */
    public Map<Prompt, Double> history() {
        return Collections.unmodifiableMap(history);
    }

    /** The question to ask now; empty if none is left. */
    public Optional<Prompt> next() {
        return next(topic -> true);
    }

    /** The same among some of the topics. */
    public Optional<Prompt> next(Predicate<TopicAnswers> among) {
        List<TopicAnswers> open = topics().stream()
                .filter(among)
                .filter(topic -> topic.open() > 0)
                .toList();
        return open.stream()
                .filter(topic -> topic.needed() > 0)
                .findFirst()
                .or(() -> open.stream().findFirst())
                .flatMap(TopicAnswers::next);
    }

    /**
     * The question to ask after one was answered or skipped; empty where a pause is due. That is when there are first enough
     * answers, when none is left, and after a later correction. Before the first two, skipped questions come once more.
     *
     * @param before the interview before that answer
     */
    public Optional<Prompt> after(Prompt latest, Interview before) {
        if (needed() > 0) {
            return next();
        } else if (before.skipped().contains(latest)) {
            return history.keySet().stream()
                    .dropWhile(prompt -> !prompt.equals(latest))
                    .skip(1)
                    .filter(skipped()::contains)
                    .findFirst();
        } else if (before.history.containsKey(latest)) {
            return Optional.empty();
        }
        return before.needed() > 0 || open() == 0
                ? skipped().stream().filter(prompt -> !prompt.equals(latest)).findFirst()
                : next();
    }

    /** The questions that were skipped and still have no answer, oldest first. */
    public List<Prompt> skipped() {
        return history.entrySet().stream()
                .filter(answer -> answer.getValue().isNaN())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The question that came before this one, which is the latest if this one is new. */
    public Optional<Prompt> before(Prompt prompt) {
        return history.keySet().stream()
                .takeWhile(earlier -> !earlier.equals(prompt))
                .reduce((earlier, later) -> later);
    }

    /** The two items of a pair, the left one first. The sides vary with the pair and the person, and then stay. */
    public List<Item> sides(Topic topic, Prompt pair) {
        Item first = topic.item(pair.first());
        Item second = topic.item(pair.second());
        long mixed = ((pair.first() * 1_009L + pair.second()) * 1_009 + pair.node()) * 0x9E3779B97F4A7C15L;
        return (mixed < 0) == (person % 2 == 0) ? List.of(first, second) : List.of(second, first);
    }

    public int answered() {
        return topics.values().stream().mapToInt(topic -> topic.given().size()).sum();
    }

    public int total() {
        return topics.values().stream().mapToInt(TopicAnswers::total).sum();
    }

    /** How many questions are neither answered nor skipped. */
    public int open() {
        return total() - history.size();
    }

    /** How many more questions it takes at least until every topic has enough, or has none left. */
    public int needed() {
        return topics.values().stream().mapToInt(TopicAnswers::needed).sum();
    }

    /** Whether the answers give this person weights of their own on every topic. */
    public boolean isSufficient() {
        return topics.values().stream().allMatch(TopicAnswers::isSufficient);
    }

    private void add(Prompt prompt, double answer) {
        on(prompt)
                .filter(answers -> Double.isNaN(answer)
                        || answers.topic().objection(prompt, answer).isEmpty())
                .ifPresent(answers -> {
                    boolean graded = prompt.form() == Prompt.Form.GRADE && !Double.isNaN(answer);
                    double counted = graded ? answers.topic().grade(answer).id() : answer;
                    answers.add(prompt, counted);
                    history.put(prompt, counted);
                });
    }
}
