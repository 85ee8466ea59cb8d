package org.ardls.core.study;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.text.Phrases;
import org.jspecify.annotations.Nullable;

/** Something that is still to be answered in a study. Immutable. */
public final class Question {
    /** What is asked. */
    public enum Kind {
        /** How many times the first of two items is worth the second. */
        PAIR,
        /** The same of two grades of the scale that is given at the node. */
        GRADE_PAIR,
        /** One item's measured value. */
        SCORE,
        /** One item's grade, or its value on the node's scale. */
        RATING
    }

    private final Kind kind;
    private final List<String> path;
    private final @Nullable String person;
    private final List<String> items;

    private Question(Kind kind, List<String> path, @Nullable String person, List<String> items) {
        this.kind = kind;
        this.path = path;
        this.person = person;
        this.items = items;
    }

    /** Adds the open questions of one node. */
    static void collect(Criterion node, List<Question> open) {
        Scale scale = node.ownScale().orElse(Scale.UNIT);
        scale.comparisons().ifPresent(matrix -> addPairs(Kind.GRADE_PAIR, node, null, scale.grades(), matrix, open));
        node.answers().ifPresent(answers -> add(node, null, answers, open));
        for (Response response : node.responses()) {
            add(node, response.person(), response.answers(), open);
        }
    }

    private static void add(Criterion node, @Nullable String person, Answers answers, List<Question> open) {
        if (answers.matrix().isPresent()) {
            addPairs(Kind.PAIR, node, person, node.items(), answers.matrix().get(), open);
            return;
        }
        Kind kind = answers.kind() == Answers.Kind.SCORES ? Kind.SCORE : Kind.RATING;
        for (int item = 0; item < answers.size(); item++) {
            if (!answers.hasValue(item)) {
                open.add(new Question(
                        kind, node.path(), person, List.of(node.items().get(item))));
            }
        }
    }

    private static void addPairs(
            Kind kind,
            Criterion node,
            @Nullable String person,
            List<String> names,
            ComparisonMatrix matrix,
            List<Question> open) {
        for (int i = 0; i < names.size(); i++) {
            for (int j = i + 1; j < names.size(); j++) {
                if (!matrix.isKnown(i, j)) {
                    open.add(new Question(kind, node.path(), person, List.of(names.get(i), names.get(j))));
                }
            }
        }
    }

    /** What is asked. */
    public Kind kind() {
        return kind;
    }

    /** The node, by the names from the goal down. */
    public List<String> path() {
        return path;
    }

    /** Who is asked; empty if the node has answers of its own. */
    public Optional<String> person() {
        return Optional.ofNullable(person);
    }

    /** The two items or grades to compare, or the one item to rate or measure. */
    public List<String> items() {
        return items;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Question that
                && kind == that.kind
                && path.equals(that.path)
                && Objects.equals(person, that.person)
                && items.equals(that.items);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, path, person, items);
    }

    @Override
    public String toString() {
        String what = items.size() == 2 ? "" : kind == Kind.SCORE ? "the score of " : "the rating of ";
        return Phrases.path(path) + (person == null ? "" : ", by " + person) + ": " + what
                + String.join(" against ", items);
    }
}
