package org.ardls.core.study;

import java.util.List;
import java.util.Objects;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.Preference;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.Model;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;
import org.ardls.core.wording.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * One node of a {@link Study.Builder}, and perhaps one person at it. A node is weighed in one way: by judgements, by
 * scores or by ratings, either its own or its people's. A later answer replaces an earlier one to the same question.
 */
public final class NodeBuilder {
    private final Study.Builder study;
    private final DraftNode node;
    private final @Nullable String person;
    private final Place place;

    NodeBuilder(Study.Builder study, DraftNode node, @Nullable String person) {
        this.study = study;
        this.node = node;
        this.person = person;
        this.place = person == null ? node.place : node.place.withPerson(person);
    }

    /** The criteria or alternatives that it weighs so far. */
    public List<String> items() {
        return node.items(study).names;
    }

    /** Whether its answers so far are of this kind. */
    public boolean isWeighedBy(Answers.Kind kind) {
        AnswerSheet sheet = person == null ? node.own : node.people.get(person);
        return sheet != null && sheet.kind() == kind;
    }

    /** Whether lower scores are better. */
    public boolean isLowerBetter() {
        AnswerSheet sheet = person == null ? node.own : node.people.get(person);
        return node.expectsLower || (sheet != null && sheet.isLowerBetter());
    }

    /** Adds criteria below it. */
    public NodeBuilder criteria(String... names) {
        return criteria(List.of(names));
    }

    /** Adds criteria below it. */
    public NodeBuilder criteria(List<String> names) {
        if (node.path.size() > Model.MAX_DEPTH && !names.isEmpty()) {
            throw refusal(Message.of("limit", "the hierarchy is deeper than the limit of 64 levels; flatten it"));
        }
        List<String> tidy = ItemList.tidy(names);
        addItems(tidy);
        for (String name : tidy) {
            node.add(name);
        }
        return this;
    }

    /** Weighs these alternatives here, beside any criteria of its own, in place of all of them. */
    public NodeBuilder weighs(List<String> alternatives) {
        addItems(alternatives.stream()
                .map(name -> study.alternatives.names.get(study.alternatives.require(name, place)))
                .toList());
        return this;
    }

    /** A criterion below it, by the names down to that. */
    public NodeBuilder under(String... names) {
        DraftNode found = node;
        for (String name : names) {
            DraftNode child = found.criteria.get(found.criteria.containsKey(name) ? name : Names.tidy(name));
            if (child == null) {
                throw new ProblemException(Suggestions.unknown(name, "the criteria here", found.criteria.keySet())
                        .at(found.place));
            }
            found = child;
        }
        return new NodeBuilder(study, found, person);
    }

    /** Says what it means. */
    public NodeBuilder describe(String description) {
        node.description = Names.tidy(description);
        return this;
    }

    /** The scale for ratings here and below. */
    public NodeBuilder scale(Scale scale) {
        node.scale = Objects.requireNonNull(scale, "scale");
        return this;
    }

    /** A person's say here and below, where no nearer vote is set; 1 by default. */
    public NodeBuilder vote(String name, double vote) {
        if (!(vote >= 0 && Double.isFinite(vote))) {
            throw refusal(Message.of("bad-vote", "the vote of ")
                    .name("name", name)
                    .say(" is ")
                    .part("value", vote)
                    .say("; a vote must be finite and not negative"));
        }
        node.votes.put(person(name), vote + 0.0);
        return this;
    }

    /** Makes its people a survey's respondents, of whom one who cannot be used is left out and no error. */
    public NodeBuilder survey() {
        node.survey = true;
        return this;
    }

    /** Records a respondent whose answers could not be read. */
    public NodeBuilder unreadable(String name, String reason) {
        node.unreadable.add(new Exclusion(ItemList.tidy(name), Names.tidy(reason)));
        return this;
    }

    /** The same node, whose answers are now this person's. The person is asked here, even if they never answer. */
    public NodeBuilder by(String name) {
        String known = person(name);
        node.people.putIfAbsent(known, new AnswerSheet());
        return new NodeBuilder(study, node, known);
    }

    /** Says how the items are to be weighed, before any answer. */
    public NodeBuilder weighedBy(Answers.Kind kind) {
        sheet(Objects.requireNonNull(kind, "kind"));
        return this;
    }

    /** Judges that the first item is so many times the second. */
    public NodeBuilder judge(String first, String second, double times) {
        int i = position(first);
        int j = position(second);
        if (i == j || !(times >= 1 / ComparisonMatrix.MAX_JUDGEMENT && times <= ComparisonMatrix.MAX_JUDGEMENT)) {
            throw refusal(Message.of("bad-judgement")
                    .name("first", first)
                    .say(" against ")
                    .name("second", second)
                    .say(" is ")
                    .part("value", times)
                    .say("; a judgement compares two different items by a number from 1e-6 to 1e6"));
        }
        sheet(Answers.Kind.JUDGEMENTS).judge(i, j, times);
        return this;
    }

    /** Judges by a matrix in the order of {@link #items}, in place of all earlier judgements. */
    public NodeBuilder matrix(ComparisonMatrix matrix) {
        return matrix(items(), matrix);
    }

    /** Judges by a matrix whose rows have these names, in place of all earlier judgements. */
    public NodeBuilder matrix(List<String> names, ComparisonMatrix matrix) {
        if (names.size() != matrix.size()) {
            throw refusal(Message.of(
                    "wrong-size", "a matrix of " + matrix.size() + " rows cannot compare " + names.size() + " items"));
        }
        AnswerSheet sheet = sheet(Answers.Kind.JUDGEMENTS);
        if (names.equals(items())) {
            sheet.setMatrix(matrix);
            return this;
        }
        ComparisonMatrix.Builder ordered = ComparisonMatrix.builder(items().size());
        AnswerSheet.copy(
                matrix,
                new ItemList(names, "the rows")
                        .names.stream().mapToInt(this::position).toArray(),
                ordered);
        sheet.setMatrix(ordered.build());
        return this;
    }

    /** Gives an item a measured value, from 0 up. The weights follow the proportions of the values. */
    public NodeBuilder score(String item, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw refusal(Message.of("bad-score", "the score of ")
                    .name("name", item)
                    .say(" is ")
                    .part("value", value)
                    .say("; a score must be finite and not negative"));
        }
        int position = position(item);
        sheet(Answers.Kind.SCORES).setValue(position, value, null);
        return this;
    }

    /**
     * Gives an alternative a measured value of any sign, for a ranker. The solver refuses a negative value, and a 0 where less is
     * better, as they have no proportions.
     */
    public NodeBuilder measure(String alternative, double value) {
        if (person != null || !node.criteria.isEmpty() || !Double.isFinite(value)) {
            return score(alternative, value); // these are pooled or multiplied as ratios
        }
        int position = position(alternative);
        AnswerSheet sheet = sheet(Answers.Kind.SCORES);
        sheet.anySign = true;
        sheet.setValue(position, value, null);
        return this;
    }

    /** How much a difference between two alternatives counts here, for rankers that compare them in pairs. */
    public NodeBuilder preference(Preference preference) {
        if (preference.equals(Preference.USUAL)) {
            study.preferences.remove(node.path);
        } else {
            study.preferences.put(node.path, preference);
        }
        return this;
    }

    /** Makes the weights follow the reciprocals of the scores, as for a price. */
    public NodeBuilder lowerIsBetter() {
        if (items().isEmpty()) {
            node.expectsLower = true;
        } else {
            sheet(Answers.Kind.SCORES).setLowerIsBetter();
        }
        return this;
    }

    /** Gives an alternative a grade of the scale. */
    public NodeBuilder rate(String alternative, String grade) {
        int position = position(alternative);
        sheet(Answers.Kind.RATINGS).setValue(position, Double.NaN, Names.tidy(grade));
        return this;
    }

    /** Gives an alternative a value on the scale; without a scale, a rating from 0 to 1. */
    public NodeBuilder rate(String alternative, double value) {
        if (!Double.isFinite(value)) {
            throw refusal(Message.of("bad-rating", "the rating of ")
                    .name("name", alternative)
                    .say(" is ")
                    .part("value", value)
                    .say("; it must be finite"));
        }
        int position = position(alternative);
        sheet(Answers.Kind.RATINGS).setValue(position, value, null);
        return this;
    }

    /** Takes over the answers of a built study, which are in the order of {@link #items}, in place of all earlier ones. */
    public NodeBuilder answers(Answers answers) {
        if (answers.size() != items().size()) {
            throw refusal(
                    Message.of("wrong-size", "answers on " + answers.size() + " items cannot weigh " + items().size()));
        }
        keep(new AnswerSheet(answers, node.items(study)));
        return this;
    }

    /** Forgets this person's answers here; or, without a person, all answers and people of the node. */
    public NodeBuilder clear() {
        if (person == null) {
            node.own = null;
            node.people.clear();
            node.unreadable.clear();
        } else {
            node.people.put(person, new AnswerSheet());
        }
        return this;
    }

    private void addItems(List<String> names) {
        if (!names.isEmpty()) {
            node.items = (node.items == null ? ItemList.EMPTY : node.items)
                    .plus(names, "the items of " + Names.quote(Phrases.path(node.path)));
        }
    }

    private String person(String name) {
        return node.people.containsKey(name) ? name : ItemList.tidy(name);
    }

    private int position(String item) {
        return node.items(study).require(item, place);
    }

    private AnswerSheet sheet(Answers.Kind kind) {
        AnswerSheet sheet = person == null ? node.own : node.people.get(person);
        return sheet != null
                ? sheet.open(kind, node.items(study), place)
                : keep(new AnswerSheet().open(kind, node.items(study), place));
    }

    private AnswerSheet keep(AnswerSheet sheet) {
        if (person == null) {
            node.own = sheet;
        } else {
            node.people.put(person, sheet);
        }
        return sheet;
    }

    private ProblemException refusal(Message problem) {
        return new ProblemException(problem.at(place));
    }
}
