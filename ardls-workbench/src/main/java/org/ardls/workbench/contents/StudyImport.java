package org.ardls.workbench.contents;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.Preference;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Response;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.asking.Roster;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.NodeScales;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Terms;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.outline.Weighing;
import org.ardls.workbench.refusal.Quota;

/** Turns a study into a decision's contents, which {@link StudyExport} turns back into one with the same result. */
public final class StudyImport {
    private final Study study;
    private final String ownerName;
    private final Map<String, Item> alternatives = new LinkedHashMap<>();
    private final Map<String, Person> people = new LinkedHashMap<>();
    private final Map<Integer, Map<Prompt, Double>> answers = new HashMap<>();
    private final Map<Integer, Preference> preferences = new TreeMap<>();
    private int nextId = 1;
    private int answerCount;

    private StudyImport(Study study, String ownerName) {
        this.study = study;
        this.ownerName = ownerName;
    }

    /** The contents, without the study's loose blocks. A node's own answers become the owner's. */
    public static Contents of(Study study) {
        return of(study, "");
    }

    /** The same where the person of this name, if the study has one, is the owner. */
    public static Contents of(Study study, String ownerName) {
        Quota.ALTERNATIVES.check(study.alternatives().size());
        Quota.CRITERIA.check(study.nodes().size() - 1L);
        Quota.PEOPLE.check(study.people().size());
        return new StudyImport(study, ownerName).contents();
    }

    private Contents contents() {
        study.alternatives()
                .forEach(name -> alternatives.put(name, Item.named(nextId++, name, study.description(name))));
        Map<String, Double> greatestVotes = new LinkedHashMap<>();
        study.nodes().stream()
                .flatMap(node -> node.responses().stream())
                .forEach(response -> greatestVotes.merge(response.person(), response.vote(), Math::max));
        Person owner = greatestVotes.containsKey(ownerName)
                ? new Person(Interview.OWNER, ownerName, greatestVotes.get(ownerName), false, false)
                : Person.named(Interview.OWNER, Person.freeName(Contents.OWNER_NAME, greatestVotes.keySet()));
        people.put(owner.name(), owner);
        greatestVotes.forEach(
                (name, vote) -> people.putIfAbsent(name, new Person(people.size(), name, vote, false, false)));

        Item goal = item(study.root());
        boolean survey = study.nodes().stream().anyMatch(Criterion::isSurvey);
        DecisionOutline outline = new DecisionOutline(
                goal,
                List.copyOf(alternatives.values()),
                new DecisionOutline.Pooling(study.groupRule(), survey),
                terms(),
                nextId);
        for (Criterion node : study.nodes()) {
            Topic topic = outline.topic(node.path()).orElseThrow();
            node.answers().ifPresent(own -> take(own, node.items(), topic, Interview.OWNER));
            node.responses()
                    .forEach(response -> take(
                            response.answers(),
                            node.items(),
                            topic,
                            person(response).number()));
        }
        Map<Integer, Map<String, String>> attributes = new LinkedHashMap<>();
        study.attributes()
                .forEach((name, own) -> attributes.put(
                        people.computeIfAbsent(name, listed -> Person.named(people.size(), listed))
                                .number(),
                        own));
        Quota.PEOPLE.check(people.size() - 1L);
        Quota.ATTRIBUTES.check(study.attributeNames().size());
        return new Contents(outline, List.copyOf(people.values()), answers, new Roster(attributes, Map.of()));
    }

    private Terms terms() {
        Map<Integer, Map<String, String>> facts = new HashMap<>();
        alternatives.forEach(
                (name, item) -> facts.put(item.id(), study.screening().facts().getOrDefault(name, Map.of())));
        preferences.values().removeIf(Preference.USUAL::equals);
        return new Terms(
                        study.screening().musts(),
                        Map.of(),
                        preferences,
                        study.screening().disqualified())
                .withFacts(facts);
    }

    private Item item(Criterion node) {
        int id = nextId++;
        preferences.put(id, study.preference(node.path()));
        List<Item> children = new ArrayList<>();
        List<Integer> weighed = new ArrayList<>();
        for (String name : node.items()) {
            Item alternative = alternatives.get(name);
            Optional<Criterion> child = node.child(name);
            if (child.isPresent()) {
                children.add(item(child.get()));
            } else if (alternative != null) {
                weighed.add(alternative.id());
            } else {
                preferences.put(
                        nextId,
                        study.preference(Stream.concat(node.path().stream(), Stream.of(name))
                                .toList()));
                children.add(Item.named(nextId++, name, node.description(name)).withWeighing(awaited(node, name)));
            }
        }
        boolean weighsAll = children.isEmpty() && weighed.size() == alternatives.size();
        return new Item(
                id,
                node.name(),
                node.description(),
                children,
                weighing(node, weighsAll ? List.of() : weighed),
                Weighing.COMPARED);
    }

    /** How a criterion is to weigh the alternatives, in a study that has none yet. */
    private Weighing awaited(Criterion parent, String name) {
        Scale scale = parent.scale(name);
        if (parent.expectsLower(name)) {
            return new Weighing(Answers.Kind.SCORES, false, true, NodeScales.NONE, Weighing.ImportedSettings.NONE);
        }
        return scale.equals(Scale.UNIT)
                ? Weighing.COMPARED
                : new Weighing(
                        Answers.Kind.RATINGS,
                        !scale.grades().isEmpty(),
                        false,
                        scales(scale),
                        Weighing.ImportedSettings.NONE);
    }

    private NodeScales scales(Scale scale) {
        return NodeScales.NONE.with(scale, Map.of(), () -> nextId++);
    }

    private Weighing weighing(Criterion node, List<Integer> chosen) {
        List<Answers> all = Stream.concat(
                        node.answers().stream(), node.responses().stream().map(Response::answers))
                .toList();
        boolean compared = all.stream().anyMatch(some -> some.kind() == Answers.Kind.JUDGEMENTS);
        Answers.Kind kind = compared ? Answers.Kind.JUDGEMENTS : node.kind();
        Scale scale = kind == Answers.Kind.RATINGS ? node.scale() : Scale.UNIT;
        boolean lowerIsBetter = all.stream().anyMatch(Answers::lowerIsBetter)
                && all.stream().allMatch(some -> some.kind() != Answers.Kind.SCORES || some.lowerIsBetter());
        boolean asksPeople = compared
                || !node.responses().isEmpty()
                || (!scale.grades().isEmpty() && all.get(0).isBlank());

        List<Integer> scorers = new ArrayList<>();
        Map<Integer, Double> voteShares = new HashMap<>();
        for (Response response : node.responses()) {
            Person person = person(response);
            if (compared && response.answers().kind() == Answers.Kind.SCORES) {
                scorers.add(person.number());
            }
            if (response.vote() != person.vote()) {
                voteShares.put(person.number(), response.vote() / person.vote());
            }
        }
        return new Weighing(
                kind,
                asksPeople,
                lowerIsBetter,
                scales(scale),
                new Weighing.ImportedSettings(chosen, scorers, voteShares, node.unreadable()));
    }

    private void take(Answers given, List<String> names, Topic topic, int person) {
        Map<Prompt, Double> taken = given.matrix()
                .map(matrix -> judgements(matrix, names, topic))
                .orElseGet(() -> values(given, names, topic, person));
        answerCount += taken.size();
        Quota.ANSWERS.check(answerCount);
        answers.computeIfAbsent(person, number -> new LinkedHashMap<>()).putAll(taken);
    }

    /** The answers of a matrix whose rows are these items of a topic. */
    static Map<Prompt, Double> judgements(ComparisonMatrix matrix, List<String> names, Topic topic) {
        List<Item> items = names.stream().map(topic::item).toList();
        Map<Prompt, Double> answers = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            for (int j = 0; j < items.size(); j++) {
                if (i != j && matrix.isKnown(i, j) && matrix.get(i, j) >= 1) {
                    Prompt pair = topic.pair(items.get(i), items.get(j));
                    answers.put(pair, pair.answerFor(items.get(i), matrix.get(i, j)));
                }
            }
        }
        return answers;
    }

    /** The answers of a column of scores or ratings, whose rows are these items of a topic. */
    static Map<Prompt, Double> values(Answers given, List<String> names, Topic topic, int person) {
        Weighing weighing = topic.weighing();
        boolean inverted = given.lowerIsBetter() && !weighing.lowerIsBetter();
        Map<Prompt, Double> answers = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            if (given.number(i).isEmpty() && given.grade(i).isEmpty()) {
                continue;
            }
            Prompt prompt = topic.single(topic.item(names.get(i)), person);
            given.number(i).ifPresent(number -> answers.put(prompt, inverted ? 1 / number : number));
            given.grade(i)
                    .map(grade -> weighing.scales()
                            .grades()
                            .get(weighing.scale().grades().indexOf(grade))
                            .id())
                    .ifPresent(id -> answers.put(prompt, (double) id));
        }
        return answers;
    }

    private Person person(Response response) {
        return Objects.requireNonNull(people.get(response.person()));
    }
}
