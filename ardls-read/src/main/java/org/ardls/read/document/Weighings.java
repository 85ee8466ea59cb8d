package org.ardls.read.document;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.ardls.core.message.Message;
import org.ardls.core.model.Comparisons;
import org.ardls.core.study.Answers;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Scale;
import org.ardls.core.text.NameIndex;
import org.ardls.core.text.Names;
import org.ardls.read.measure.Measures;
import org.ardls.read.measure.RatingText;
import org.jspecify.annotations.Nullable;

/** Reads how a node of a model file weighs its items: its own one way, or each of its experts'. */
final class Weighings {
    private static final List<String> WAYS = List.of("matrix", "pairs", "scores", "ratings", "experts");
    private static final List<String> EXPERT_KEYS = List.of("matrix", "pairs", "scores", "ratings", "better");

    private final Assessments assessments = new Assessments();
    private final boolean unfinished;
    private final boolean anySign;

    /** With {@code unfinished}, answers may be lacking. With {@code anySign}, a leaf's own scores need no proportions. */
    Weighings(boolean unfinished, boolean anySign) {
        this.anySign = anySign;
        this.unfinished = unfinished;
    }

    /** Whether a node, or any of its experts, has this key. */
    static boolean uses(Value body, String way) {
        Value experts = body.get("experts");
        boolean any = body.get(way) != null;
        for (int k = 0; experts != null && k < experts.keyCount(); k++) {
            any |= experts.value(k).get(way) != null;
        }
        return any;
    }

    Scale scale(Value given, Scope scope) {
        return new ScaleEntry(assessments, unfinished, scope).read(given);
    }

    /** A leaf criterion without alternatives can say only how a table's column is to be read. */
    void readLeaf(NodeBuilder node, Value body, boolean keysKnown, Scope scope) {
        for (String key : keysKnown ? body.keys() : List.<String>of()) {
            if (!List.of("description", "scale", "better", "preference").contains(key)) {
                scope.problem(
                        "no-items",
                        "there is nothing to weigh here; list \"alternatives\" at the top of the file, or give this node \"criteria\"");
                return;
            }
        }
        if (isLower(body.get("better"), scope)) {
            node.lowerIsBetter();
        }
    }

    void read(NodeBuilder node, Value body, Scale scale, @Nullable VoteTable votes, boolean keysKnown, Scope scope) {
        String way = wayOf(body, scope);
        if (way == null) {
            return;
        }
        Value better = body.get("better");
        if (better != null && !way.isEmpty() && !uses(body, "scores")) {
            scope.problem(
                    better,
                    "misplaced-key",
                    "\"better\" goes with \"scores\" only; "
                            + (uses(body, "ratings")
                                    ? "for ratings, give a scale with its \"worst\" and \"best\""
                                    : "in judgements the larger is the better"));
        }
        if (body.get("criteria") != null && uses(body, "ratings")) {
            scope.problem("bad-rating", "only alternatives are rated; compare criteria in pairs, or give them scores");
        } else if (way.equals("experts")) {
            readPanel(node, body, scale, votes, scope);
        } else if (keysKnown || !way.isEmpty()) {
            if (anySign && way.equals("scores") && body.get("criteria") == null) {
                readMeasures(node, Objects.requireNonNull(body.get(way)), better, scope);
            } else {
                readWay(node, way, body, better, scale, scope);
            }
        }
    }

    /** The one way that a body has: empty if it has none, and null after recording that it has two. */
    private static @Nullable String wayOf(Value body, Scope scope) {
        String way = "";
        for (String key : WAYS) {
            Value value = body.get(key);
            if (value != null && !way.isEmpty()) {
                scope.problem(
                        value, "mixed-answers", "there are both \"" + way + "\" and \"" + key + "\"; keep one of them");
                return null;
            }
            way = value == null ? way : key;
        }
        return way;
    }

    private void readWay(NodeBuilder node, String way, Value body, @Nullable Value better, Scale scale, Scope scope) {
        List<String> items = node.items();
        Value given = body.get(way);
        if (given == null) {
            if (items.size() > 1 && !unfinished) {
                scope.problem(Message.of(
                                "unanswered",
                                "nothing weighs " + Names.list(items)
                                        + "; add \"matrix\", \"pairs\", \"scores\" or \"ratings\", or solve what there is with ")
                        .option("partial"));
            } else if (better != null && items.size() > 1) {
                declareScores(node, better, scope);
            }
        } else if (way.equals("scores")) {
            double[] scores =
                    assessments.scoreValues(given, declareScores(node, better, scope), items, unfinished, scope);
            for (int i = 0; scores != null && i < scores.length; i++) {
                if (!Double.isNaN(scores[i])) {
                    node.score(items.get(i), scores[i]);
                }
            }
        } else if (way.equals("ratings")) {
            readRatings(node.weighedBy(Answers.Kind.RATINGS), given, scale, scope);
        } else {
            Comparisons read = way.equals("matrix")
                    ? assessments.matrix(given, items, scope)
                    : assessments.pairs(given, items, scope);
            if (read != null) {
                node.matrix(read.matrix());
            }
        }
    }

    /** One that is lacking is left for the study's gaps to tell. */
    private static void readMeasures(NodeBuilder node, Value given, @Nullable Value better, Scope scope) {
        declareScores(node, better, scope);
        Value scores = Assessments.asMap(given, "scores", scope);
        NameIndex index = new NameIndex(node.items());
        BitSet named = new BitSet();
        for (int k = 0; k < scores.keyCount(); k++) {
            int i = Assessments.find(scores.key(k), node.items(), index, scope);
            Value value = scores.value(k);
            String what = "the score of " + scores.key(k).describe();
            if (i < 0 || value.isNull()) {
                continue;
            }
            if (named.get(i)) {
                scope.problem(scores.key(k), "repeated-name", what + " is given twice; remove one");
            } else if (Double.isNaN(Measures.plain(value.text))) {
                scope.problem(
                        value,
                        "bad-value",
                        what + " is " + value.describe() + "; write a number without a unit or a thousands mark");
            } else {
                node.measure(node.items().get(i), Measures.plain(value.text));
            }
            named.set(i);
        }
    }

    private static boolean declareScores(NodeBuilder node, @Nullable Value better, Scope scope) {
        boolean lower = isLower(better, scope);
        node.weighedBy(Answers.Kind.SCORES);
        if (lower) {
            node.lowerIsBetter();
        }
        return lower;
    }

    private void readRatings(NodeBuilder node, Value given, Scale scale, Scope scope) {
        Value ratings = Assessments.asMap(given, "ratings", scope);
        List<String> items = node.items();
        NameIndex index = new NameIndex(items);
        RatingText text = new RatingText(scale, false);
        boolean[] named = new boolean[items.size()];
        List<String> open = new ArrayList<>();
        int before = scope.diagnostics().problemCount();
        for (int k = 0; k < ratings.keyCount(); k++) {
            int i = Assessments.find(ratings.key(k), items, index, scope);
            Value value = ratings.value(k);
            if (i < 0 || value.isNull()) {
                continue;
            }
            Message problem = named[i]
                    ? Message.of(
                            "repeated-name",
                            "the rating of " + Names.quote(items.get(i)) + " is given twice; remove one")
                    : text.rate(node, items.get(i), value.isScalar() ? value.text : value.describe());
            named[i] = true;
            if (problem != null) {
                scope.problem(value, problem);
            }
        }
        for (int i = 0; i < named.length; i++) {
            if (!named[i]) {
                open.add(items.get(i));
            }
        }
        if (!open.isEmpty() && !unfinished && scope.diagnostics().problemCount() == before) {
            scope.problem(
                    given,
                    Assessments.withoutValue("unanswered", "rating", open).with("name", open.get(0)));
        }
    }

    private void readPanel(NodeBuilder node, Value body, Scale scale, @Nullable VoteTable votes, Scope scope) {
        Value experts = Objects.requireNonNull(body.get("experts"));
        if (experts.keyCount() == 0) {
            scope.problem(
                    experts,
                    "bad-value",
                    "\"experts\" names nobody; write each name, and under it a matrix, pairs, scores or ratings");
            return;
        }
        boolean anyVote = false;
        for (int k = 0; k < experts.keyCount(); k++) {
            Value name = experts.key(k);
            Scope person = scope.person(name.text, name.line);
            double vote = votes == null ? 1 : votes.of(name, scope);
            anyVote |= vote != 0;
            if (vote >= 0) {
                node.vote(name.text, vote);
            }
            if (Keys.check(experts.value(k), EXPERT_KEYS, person)) {
                readExpert(node.by(name.text), experts.value(k), body, scale, person);
            }
        }
        if (!anyVote) {
            scope.problem(experts, "bad-vote", "everyone here has a vote of 0; at least one vote must be above 0");
        }
        readSurvey(node, body, scope);
    }

    private void readExpert(NodeBuilder expert, Value own, Value panel, Scale scale, Scope scope) {
        String way = wayOf(own, scope);
        Value better = own.get("better");
        if (way == null) {
            return;
        } else if (better != null && !way.equals("scores")) {
            scope.problem(
                    better,
                    "misplaced-key",
                    "\"better\" goes with \"scores\" only; in judgements the larger is the better");
        } else if (!way.isEmpty() && !way.equals("ratings") && uses(panel, "ratings")) {
            scope.problem("mixed-answers", "others give ratings here; at one node everyone rates, or nobody does");
        }
        readWay(expert, way, own, better == null ? panel.get("better") : better, scale, scope);
    }

    private static void readSurvey(NodeBuilder node, Value body, Scope scope) {
        Value survey = body.get("survey");
        if (survey != null && Keys.choice(survey, "survey", "false", "true", scope)) {
            node.survey();
        }
        Value given = body.get("unreadable");
        Value unreadable = given == null ? null : Assessments.asMap(given, "unreadable", scope);
        for (int k = 0; unreadable != null && k < unreadable.keyCount(); k++) {
            node.unreadable(unreadable.key(k).text, unreadable.value(k).text);
        }
    }

    private static boolean isLower(@Nullable Value better, Scope scope) {
        return better != null && Keys.choice(better, "better", "higher", "lower", scope);
    }
}
