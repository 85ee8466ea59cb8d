package org.ardls.workbench.contents;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ardls.api.Preference;
import org.ardls.core.study.Answers;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.ardls.workbench.asking.TopicAnswers;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.outline.Weighing;
import org.ardls.workbench.refusal.Refusal;

/**
 * Turns a decision's contents into a study. Where only the owner has answered, the answers are the node's own;
 * where others have too, the owner is one of the people.
 */
public final class StudyExport {
    private final Contents contents;
    private final DecisionOutline outline;
    private final Hearing hearing;
    private final boolean withLeftOut;

    private StudyExport(Contents contents, boolean withLeftOut) {
        this.contents = contents;
        this.outline = contents.outline();
        this.hearing = new Hearing(contents, withLeftOut);
        this.withLeftOut = withLeftOut;
    }

    /** The study of those who count. */
    public static Study counted(Contents contents) {
        return new StudyExport(contents, false).build();
    }

    /** The study of everyone. Those who are left out have a vote of 0, so it gives the same ranking. */
    public static Study whole(Contents contents) {
        return new StudyExport(contents, true).build();
    }

    private Study build() {
        if (outline.topics().isEmpty()) {
            throw Refusal.conflict("This decision has nothing to weigh yet. Add criteria or alternatives first.");
        }
        Study.Builder study = Study.builder(outline.goal().name())
                .alternatives(outline.alternatives().stream().map(Item::name).toList())
                .group(outline.pooling().rule())
                .screening(outline.terms().screening(outline.alternatives()));
        outline.alternatives().forEach(item -> study.describe(item.name(), item.description()));
        contents.people()
                .forEach(person -> contents.roster()
                        .of(person.number())
                        .forEach((name, value) -> study.attribute(person.name(), name, value)));
        add(outline.goal(), study.goal());
        return study.build();
    }

    private void add(Item item, NodeBuilder node) {
        node.describe(item.description())
                .criteria(item.children().stream().map(Item::name).toList());
        if (item.children().isEmpty()) {
            node.preference(outline.terms().preferences().getOrDefault(item.id(), Preference.USUAL));
        }
        Weighing weighing = item.weighing();
        if (weighing.kind() == Answers.Kind.RATINGS && !weighing.scale().equals(Scale.UNIT)) {
            node.scale(weighing.scale());
        }
        Optional<Topic> topic = outline.topic(item.id());
        if (topic.isPresent()) {
            weigh(topic.get(), node);
        } else if (weighing.kind() == Answers.Kind.SCORES && weighing.lowerIsBetter()) {
            node.lowerIsBetter();
        }
        item.children().forEach(child -> add(child, node.under(child.name())));
    }

    private void weigh(Topic topic, NodeBuilder node) {
        Weighing weighing = topic.weighing();
        if (!weighing.imported().alternatives().isEmpty()) {
            node.weighs(topic.names()
                    .subList(topic.node().children().size(), topic.items().size()));
        }
        Map<Person, TopicAnswers> heard = hearing.on(topic);
        boolean anyVote = heard.keySet().stream().anyMatch(person -> vote(person, weighing) > 0);
        if (heard.keySet().equals(Set.of(contents.people().get(0))) && (anyVote || !weighing.asksPeople())) {
            heard.values().forEach(answers -> give(answers, node));
            return;
        } else if (heard.isEmpty() || !(anyVote || withLeftOut)) {
            leaveOpen(weighing, node);
            return;
        }
        heard.forEach((person, answers) ->
                give(answers, node.vote(person.name(), vote(person, weighing)).by(person.name())));
        if (!anyVote) { // a study needs a vote wherever it has people
            String nobody = Person.freeName(
                    "Nobody yet", contents.people().stream().map(Person::name).toList());
            leaveOpen(weighing, node.by(nobody));
        }
        Set<String> names = heard.keySet().stream().map(Person::name).collect(Collectors.toSet());
        weighing.imported().unreadable().stream()
                .filter(person -> !names.contains(person.name()))
                .forEach(person -> node.unreadable(person.name(), person.reason()));
        if (outline.pooling().survey()) {
            node.survey();
        }
    }

    private static double vote(Person person, Weighing weighing) {
        return person.leftOut()
                ? 0
                : person.vote() * weighing.imported().voteShares().getOrDefault(person.number(), 1.0);
    }

    private static void leaveOpen(Weighing weighing, NodeBuilder node) {
        node.weighedBy(weighing.kind());
        if (weighing.kind() == Answers.Kind.SCORES && weighing.lowerIsBetter()) {
            node.lowerIsBetter();
        }
    }

    private void give(TopicAnswers answers, NodeBuilder node) {
        if (answers.compares()) {
            node.matrix(answers.matrix());
            return;
        }
        Topic topic = answers.topic();
        answers.given().forEach((prompt, answer) -> {
            String name = topic.item(prompt.first()).name();
            switch (prompt.form()) {
                case GRADE -> node.rate(name, topic.grade(answer).name());
                case MEASURE -> node.rate(name, answer);
                // A must may remove an alternative whose value has no proportion, such as a price of 0.
                default -> {
                    if (outline.terms().musts().isEmpty()) {
                        node.score(name, answer);
                    } else {
                        node.measure(name, answer);
                    }
                }
            }
        });
        if (topic.weighing().kind() != Answers.Kind.RATINGS && topic.weighing().lowerIsBetter()) {
            node.lowerIsBetter();
        }
    }
}
