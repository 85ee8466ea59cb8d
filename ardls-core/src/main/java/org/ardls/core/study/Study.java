package org.ardls.core.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ardls.api.Preference;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.GroupRule;
import org.ardls.core.model.Model;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * A decision by name: a goal, criteria at any depth, alternatives, people, and their judgements, scores and ratings.
 * It may be unfinished. Immutable and thread-safe.
 *
 * <pre>{@code
 * Study.Builder builder = Study.builder("Pick a supplier").alternatives("North", "South");
 * builder.goal().criteria("Price", "Service").judge("Price", "Service", 3);
 * builder.under("Price").scale(Scale.linear(200, 50)).rate("North", 120).rate("South", 95);
 * builder.under("Service").by("Ann").judge("North", "South", 2);
 * Decision decision = Ardls.builder().build().solve(builder.build());
 * }</pre>
 *
 * <p>Two studies are equal if they ask and answer the same; their {@link #provenance} does not count.
 */
public final class Study {
    /** The most alternatives. */
    public static final int MAX_ALTERNATIVES = 100_000;

    private final List<Criterion> nodes;
    private final List<String> alternatives;
    private final Particulars particulars;
    private final Provenance provenance;

    Study(Criterion root, List<String> alternatives, Particulars particulars, Provenance provenance) {
        List<Criterion> all = new ArrayList<>();
        collect(root, all);
        this.nodes = Collections.unmodifiableList(all);
        this.alternatives = alternatives;
        this.particulars = particulars;
        this.provenance = provenance;
    }

    /** Starts a study of this goal. */
    public static Builder builder(String goal) {
        return new Builder(goal);
    }

    /** The same decision as a model. */
    public static Study of(Model model) {
        return ModelConversion.toStudy(model);
    }

    /**
     * A builder that starts from this study. After any change the file's own results are dropped from the provenance, and
     * so is the origin of each node whose answers changed.
     */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** The goal's node. */
    public Criterion root() {
        return nodes.get(0);
    }

    /** Every node that weighs items, root first and depth first. */
    public List<Criterion> nodes() {
        return nodes;
    }

    /** The node at a path of names from the goal down, if there is one. */
    public Optional<Criterion> node(List<String> path) {
        Criterion node = !path.isEmpty() && path.get(0).equals(root().name()) ? root() : null;
        for (int depth = 1; node != null && depth < path.size(); depth++) {
            node = node.child(path.get(depth)).orElse(null);
        }
        return Optional.ofNullable(node);
    }

    /** The alternatives; if there are none, the leaf criteria are ranked. */
    public List<String> alternatives() {
        return alternatives;
    }

    /** What an alternative means; empty if nothing is said. */
    public String description(String alternative) {
        return particulars.descriptions().getOrDefault(alternative, "");
    }

    /** Everyone who is asked at some node, in the order in which they first appear. */
    public List<String> people() {
        Set<String> people = new LinkedHashSet<>();
        for (Criterion node : nodes) {
            for (Response response : node.responses()) {
                people.add(response.person());
            }
        }
        return List.copyOf(people);
    }

    /** By person, what is known of them, such as their district. It may name people who have not answered. */
    public Map<String, Map<String, String>> attributes() {
        return particulars.attributes();
    }

    /** The name of each attribute that someone has, in the order in which they first appear. */
    public List<String> attributeNames() {
        return Attributes.names(attributes());
    }

    /** Its musts, and what they test. */
    public Screening screening() {
        return particulars.screening();
    }

    /**
     * The study that is solved: this one without the alternatives that fail a must, which its {@link #screening} then lists. Their
     * values and judgements go with them. Two others whom only such an alternative connected get the ratio that it implied.
     *
     * @throws ProblemException if a must cannot be tested on every alternative, or none is left
     */
    public Study qualified() {
        List<Disqualified> failing = screening().musts().isEmpty() ? List.of() : MustCheck.failing(this);
        return failing.isEmpty()
                ? this
                : toBuilder().provenance(provenance).remove(failing).build();
    }

    /**
     * A warning for each must that removes nobody and looks like a slip, as {@code Uptime>=0.99} does beside values such as 99.5.
     *
     * @throws ProblemException if a must fits no column
     */
    public List<Message> mustWarnings() {
        return screening().musts().isEmpty() ? List.of() : MustCheck.doubts(this);
    }

    /** How much a difference counts under the criterion at this path, for rankers that compare alternatives in pairs. */
    public Preference preference(List<String> path) {
        return particulars.preferences().getOrDefault(path, Preference.USUAL);
    }

    /** How people are combined unless the solver is told otherwise. */
    public GroupRule groupRule() {
        return particulars.groupRule();
    }

    /** Where its parts were read from, and what could not be placed. */
    public Provenance provenance() {
        return provenance;
    }

    /** This study with another provenance. */
    public Study withProvenance(Provenance other) {
        return new Study(root(), alternatives, particulars, Objects.requireNonNull(other, "provenance"));
    }

    /** Whether any node rates its alternatives. */
    public boolean hasRatings() {
        for (Criterion node : nodes) {
            if (node.kind() == Answers.Kind.RATINGS) {
                return true;
            }
        }
        return false;
    }

    /** Every pair, score and rating that has no answer, node by node. Not all pairs are needed for weights. */
    public List<Question> openQuestions() {
        List<Question> open = new ArrayList<>();
        for (Criterion node : nodes) {
            Question.collect(node, open);
        }
        return Collections.unmodifiableList(open);
    }

    /** A problem for each must that cannot be tested; or else for each node or scale of the {@link #qualified} study that gives no weights. */
    public List<Message> gaps() {
        try {
            return Coverage.gaps(qualified());
        } catch (ProblemException untested) {
            return untested.messages();
        }
    }

    /** Whether it has no {@link #gaps}, and is no draft. */
    public boolean isFinished() {
        return !provenance.isDraft() && gaps().isEmpty();
    }

    /**
     * The same decision as a model, without the descriptions, attributes and preferences.
     *
     * @throws ProblemException if it holds what a model cannot: ratings, musts, open scores, or a draft's open questions
     */
    public Model toModel() {
        return ModelConversion.toModel(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Study that
                && root().equals(that.root())
                && alternatives.equals(that.alternatives)
                && particulars.equals(that.particulars);
    }

    @Override
    public int hashCode() {
        return Objects.hash(root(), alternatives, particulars);
    }

    @Override
    public String toString() {
        return "Study of " + Names.quote(root().name()) + ": " + Figures.count(nodes.size(), "node", "nodes") + ", "
                + Figures.count(alternatives.size(), "alternative", "alternatives") + ", "
                + Figures.count(people().size(), "person", "people");
    }

    private static void collect(Criterion node, List<Criterion> all) {
        all.add(node);
        for (Criterion child : node.children()) {
            collect(child, all);
        }
    }

    /**
     * Collects a study by name. Names and descriptions are tidied as in a file: single spaces inside, none around, and accents composed. Name items before answering on them; items added later keep the answers so far. What
     * is wrong throws a {@link ProblemException}, at once or from {@link #build}. Not thread-safe.
     */
    public static final class Builder {
        final Map<String, String> descriptions = new HashMap<>();
        final Set<String> people = new LinkedHashSet<>();
        final Map<List<String>, Preference> preferences = new HashMap<>();
        ItemList alternatives = ItemList.EMPTY;
        private Screening screening = Screening.NONE;
        private final Attributes attributes = new Attributes();
        private final DraftNode root;
        private GroupRule groupRule = GroupRule.JUDGEMENTS;
        private Provenance provenance = Provenance.NONE;
        /** The study that the provenance describes, if it was taken over from one. */
        private @Nullable Study source;

        private Builder(String goal) {
            root = new DraftNode(List.of(ItemList.tidy(goal)));
        }

        private Builder(Study study) {
            alternatives = new ItemList(study.alternatives, "the alternatives");
            descriptions.putAll(study.particulars.descriptions());
            preferences.putAll(study.particulars.preferences());
            attributes.putAll(study.attributes());
            groupRule = study.groupRule();
            screening = study.screening();
            provenance = study.provenance;
            source = study;
            root = new DraftNode(study.root(), alternatives);
        }

        /** Adds alternatives. */
        public Builder alternatives(String... names) {
            return alternatives(List.of(names));
        }

        /** Adds alternatives. */
        public Builder alternatives(List<String> names) {
            if (alternatives.size() + names.size() > MAX_ALTERNATIVES) {
                throw new ProblemException(
                        Message.of("limit", "there are more than the limit of 100,000 alternatives"));
            }
            alternatives = alternatives.plus(ItemList.tidy(names), "the alternatives");
            return this;
        }

        /** Says what an alternative means. */
        public Builder describe(String alternative, String description) {
            String name = alternatives.names.get(alternatives.require(alternative, Place.NONE));
            String text = Names.tidy(description);
            if (text.isEmpty()) {
                descriptions.remove(name);
            } else {
                descriptions.put(name, text);
            }
            return this;
        }

        /** Asks these people at every node that has no answers of its own, whether or not they have answered. */
        public Builder people(String... names) {
            people.addAll(ItemList.tidy(List.of(names)));
            return this;
        }

        /** Gives a person an attribute, whose name counts in any letter case. An empty value removes it. */
        public Builder attribute(String person, String name, String value) {
            attributes.put(ItemList.tidy(person), ItemList.tidy(name), Names.tidy(value));
            return this;
        }

        /** How people are combined; {@link GroupRule#JUDGEMENTS} by default. */
        public Builder group(GroupRule rule) {
            groupRule = Objects.requireNonNull(rule, "rule");
            return this;
        }

        /** The musts and what they test, in place of any earlier ones. */
        public Builder screening(Screening musts) {
            screening = Objects.requireNonNull(musts, "musts");
            return this;
        }

        /** Where the study's parts were read from. */
        public Builder provenance(Provenance origins) {
            provenance = Objects.requireNonNull(origins, "provenance");
            source = null;
            return this;
        }

        /** The goal's node. */
        public NodeBuilder goal() {
            return new NodeBuilder(this, root, null);
        }

        /** A criterion, by the names from just below the goal down to it. */
        public NodeBuilder under(String... names) {
            return goal().under(names);
        }

        /** A node, by the names from the goal down to it. */
        public NodeBuilder at(List<String> path) {
            if (path.isEmpty() || !Names.tidy(path.get(0)).equals(Names.tidy(root.path.get(0)))) {
                throw new ProblemException(Message.of("unknown-name", "a path begins with the goal, ")
                        .name("nearest", root.path.get(0))
                        .with("name", Phrases.path(path)));
            }
            return under(path.subList(1, path.size()).toArray(new String[0]));
        }

        /** The study so far. The builder can go on. */
        public Study build() {
            Map<String, String> described = Map.copyOf(descriptions);
            Study built = new Study(
                    new Assembly(this, described).root(root),
                    alternatives.names,
                    new Particulars(described, attributes.copy(), groupRule, screening, Map.copyOf(preferences)),
                    provenance);
            return source == null ? built : built.withProvenance(provenance.afterEdit(source, built));
        }

        private Builder remove(List<Disqualified> failing) {
            Set<String> names = new HashSet<>();
            failing.forEach(one -> names.add(one.name()));
            alternatives = alternatives.minus(names);
            descriptions.keySet().removeAll(names);
            screening = screening.withDisqualified(failing);
            root.remove(names, this);
            return this;
        }
    }
}
