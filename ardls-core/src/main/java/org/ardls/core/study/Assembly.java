package org.ardls.core.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.Model;
import org.ardls.core.text.Figures;
import org.ardls.core.wording.Suggestions;
import org.jspecify.annotations.Nullable;

/** Turns a builder's draft nodes into criteria, and checks what only the whole study can show. */
final class Assembly {
    private final Study.Builder study;
    private final Map<String, Criterion.Leaf> alternatives = new HashMap<>();
    private int nodes;

    Assembly(Study.Builder study, Map<String, String> alternativeDescriptions) {
        this.study = study;
        for (Map.Entry<String, String> entry : alternativeDescriptions.entrySet()) {
            alternatives.put(entry.getKey(), new Criterion.Leaf(entry.getValue(), null, false));
        }
    }

    Criterion root(DraftNode root) {
        if (root.items(study).size() == 0) {
            throw refusal(root, Message.of("no-items", "the study weighs nothing; give it criteria or alternatives"));
        }
        return build(root, null, Map.of());
    }

    /** Whether these are the answers that a node has when it is given none. */
    static boolean isDefault(Answers answers, Criterion node) {
        return answers.kind() == Answers.Kind.JUDGEMENTS
                && answers.isBlank()
                && node.scale().equals(Scale.UNIT);
    }

    private Criterion build(DraftNode draft, @Nullable Scale inherited, Map<String, Double> votesAbove) {
        if (++nodes > Model.MAX_NODES) {
            throw refusal(draft, Message.of("limit", "the hierarchy has more than the limit of 100,000 nodes"));
        }
        if (draft.path.size() > Model.MAX_DEPTH) {
            throw refusal(
                    draft, Message.of("limit", "the hierarchy is deeper than the limit of 64 levels; flatten it"));
        }
        Scale scale = draft.scale != null ? draft.scale : inherited;
        Map<String, Double> votes = votesAbove;
        if (!draft.votes.isEmpty()) {
            votes = new HashMap<>(votesAbove);
            votes.putAll(draft.votes);
        }
        List<Criterion> children = new ArrayList<>();
        Map<String, Criterion.Leaf> leaves = new HashMap<>();
        for (Map.Entry<String, DraftNode> entry : draft.criteria.entrySet()) {
            DraftNode child = entry.getValue();
            if (child.items(study).size() > 0) {
                children.add(build(child, scale, votes));
            } else if (!child.description.isEmpty() || child.scale != null || child.expectsLower) {
                leaves.put(entry.getKey(), new Criterion.Leaf(child.description, child.scale, child.expectsLower));
            }
        }
        Criterion.Outline outline = new Criterion.Outline(
                draft.path,
                draft.description,
                draft.items(study).names,
                study.alternatives.size() > 0 ? alternatives : leaves,
                List.copyOf(children));
        return new Criterion(outline, asking(draft, scale, votes), draft.scale, scale == null ? Scale.UNIT : scale);
    }

    private Criterion.Asking asking(DraftNode draft, @Nullable Scale scale, Map<String, Double> votes) {
        if (draft.own != null && !draft.people.isEmpty()) {
            throw refusal(
                    draft,
                    Message.of(
                            "mixed-answers",
                            "there are both answers of the node's own and people's; keep one of them"));
        }
        Map<String, AnswerSheet> people = new LinkedHashMap<>();
        Answers.Kind kind = kindOf(draft, scale);
        if (draft.own == null && (draft.items(study).size() > 1 || kind == Answers.Kind.RATINGS)) {
            for (String person : study.people) {
                people.put(person, new AnswerSheet());
            }
        }
        people.putAll(draft.people);
        if (people.isEmpty()) {
            AnswerSheet own = draft.own == null ? new AnswerSheet() : draft.own;
            return new Criterion.Asking(answers(own, kind, draft, scale, draft.place), List.of(), false, List.of());
        }
        List<Response> responses = new ArrayList<>(people.size());
        boolean anyVote = false;
        for (Map.Entry<String, AnswerSheet> entry : people.entrySet()) {
            Place place = draft.place.withPerson(entry.getKey());
            Answers answers = answers(entry.getValue(), kind, draft, scale, place);
            if ((answers.kind() == Answers.Kind.RATINGS) != (kind == Answers.Kind.RATINGS)) {
                throw new ProblemException(
                        Message.of("mixed-answers", "some people give ratings here and others do not, such as ")
                                .name("name", entry.getKey())
                                .say("; at one node everyone rates, or nobody does")
                                .at(place));
            }
            double vote = votes.getOrDefault(entry.getKey(), 1.0);
            anyVote |= vote > 0;
            responses.add(new Response(entry.getKey(), vote, answers));
        }
        if (!anyVote) {
            throw refusal(
                    draft, Message.of("bad-vote", "everyone here has a vote of 0; at least one vote must be above 0"));
        }
        return new Criterion.Asking(null, List.copyOf(responses), draft.survey, List.copyOf(draft.unreadable));
    }

    /** The way of the first answers at a node; else ratings under a scale, scores of too many items, or judgements. */
    private Answers.Kind kindOf(DraftNode draft, @Nullable Scale scale) {
        for (AnswerSheet sheet : draft.own != null ? List.of(draft.own) : draft.people.values()) {
            Answers.Kind kind = sheet.kind();
            if (kind != null) {
                return kind;
            }
        }
        if (draft.expectsLower) {
            return Answers.Kind.SCORES;
        } else if (scale != null && !scale.equals(Scale.UNIT) && draft.criteria.isEmpty()) {
            return Answers.Kind.RATINGS;
        }
        return draft.items(study).size() > ComparisonMatrix.MAX_SIZE ? Answers.Kind.SCORES : Answers.Kind.JUDGEMENTS;
    }

    private Answers answers(
            AnswerSheet sheet, Answers.Kind usual, DraftNode draft, @Nullable Scale scale, Place place) {
        ItemList items = draft.items(study);
        Answers.Kind own = sheet.kind();
        AnswerSheet opened = (own == null ? new AnswerSheet() : sheet).open(own == null ? usual : own, items, place);
        if (draft.expectsLower) {
            opened.setLowerIsBetter();
        }
        Answers answers = opened.answers();
        if (answers.kind() == Answers.Kind.RATINGS && !draft.criteria.isEmpty()) {
            throw new ProblemException(Message.of(
                            "bad-rating", "only alternatives are rated; compare criteria in pairs, or give them scores")
                    .at(place));
        }
        for (int item = 0; item < answers.numbers.length; item++) {
            Message problem = answers.kind() == Answers.Kind.RATINGS
                    ? checkRating(answers, item, scale == null ? Scale.UNIT : scale)
                    : opened.anySign ? null : checkScore(answers, item);
            if (problem != null) {
                throw new ProblemException(Message.of(problem.code(), "for ")
                        .name("item", items.names.get(item))
                        .say(", ")
                        .say(problem)
                        .at(place));
            }
        }
        return answers;
    }

    private static @Nullable Message checkRating(Answers answers, int item, Scale scale) {
        String grade = answers.grade(item).orElse(null);
        if (grade != null && !scale.grades().contains(grade)) {
            return scale.grades().isEmpty()
                    ? Message.of("bad-rating").name("name", grade).say(" is a grade, but the scale here takes numbers")
                    : Suggestions.unknown("unknown-grade", grade, "the grades", scale.grades());
        }
        double number = answers.numbers[item];
        return Double.isNaN(number) || scale.accepts(number)
                ? null
                : Message.of("bad-rating")
                        .part("value", Figures.rounded(number, 9))
                        .say(" is not on the scale " + scale);
    }

    private static @Nullable Message checkScore(Answers answers, int item) {
        return answers.lowerIsBetter() && Double.isInfinite(1 / answers.numbers[item])
                ? Message.of("bad-score", "the score ")
                        .part("value", Figures.rounded(answers.numbers[item], 9))
                        .say(" has no reciprocal, and lower is better; give a value above 0")
                : null;
    }

    private static ProblemException refusal(DraftNode draft, Message problem) {
        return new ProblemException(problem.at(draft.place));
    }
}
