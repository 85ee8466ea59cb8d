package org.ardls.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Anchoring;
import org.ardls.core.Consistency;
import org.ardls.core.Decision;
import org.ardls.core.GroupResult;
import org.ardls.core.LambdaRule;
import org.ardls.core.NodeResult;
import org.ardls.core.Proof;
import org.ardls.core.Settings;
import org.ardls.core.Solution;
import org.ardls.core.Synthesis;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;

/** Results in plain words, for the terminal and the page. The text is not yet made safe for either. */
public final class Wording {
    private Wording() {}

    /** An enum's constant as JSON and the command line spell it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A method in a table: "ev", "ardls(ev)". */
    public static String label(Settings settings) {
        return settings.anchor().isPresent() ? "ardls(" + settings.anchor().get() + ")" : settings.method();
    }

    /** The method, its anchor and its optimizer. */
    public static String method(Settings settings) {
        if (settings.optimizer().isEmpty()) {
            return "the operator " + settings.method();
        }
        String method = settings.anchor().isPresent()
                ? "ARDLS anchored on " + settings.anchor().get()
                : "DLS";
        return method + ", by the optimizer " + settings.optimizer().get();
    }

    /** How a decision was reached, in a sentence. */
    public static String summary(Decision decision) {
        boolean anyMatrix = !decision.matrices().isEmpty();
        String method = anyMatrix ? method(decision.settings()) : decision.hasScores() ? "ratings" : "measured scores";
        boolean anyUnrated = false;
        for (NodeResult node : decision.nodes()) {
            anyUnrated |=
                    node.criterion().children().isEmpty() && node.criterion().kind() != Answers.Kind.RATINGS;
        }
        String mode = !decision.hasScores()
                ? decision.synthesis() == Synthesis.IDEAL ? "; ideal synthesis." : "."
                : anyUnrated ? "; beside the ratings, compared and scored criteria count in ideal mode." : ".";
        return "Method: " + method + mode;
    }

    /** What is proved, to go before {@link #beyondProof}; empty if any matrix is not, or the ranking is provisional. */
    public static Optional<String> proved(Decision decision) {
        if (decision.matrices().isEmpty()
                || !decision.isProvedUnique()
                || !decision.unjudged().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of((isOneMatrix(decision) ? "The weights are" : "The weights of each matrix are")
                + " proved unique: no others are a global minimum.");
    }

    /** What a proof of the weights leaves open about the ranking. */
    public static String beyondProof(Decision decision) {
        return "The proof does not cover the input itself"
                + (isOneMatrix(decision) ? "." : ", or how its parts are combined into the ranking.");
    }

    private static boolean isOneMatrix(Decision decision) {
        return decision.nodes().size() == 1 && decision.nodes().get(0).group().isEmpty() && !decision.hasScores();
    }

    /** A line for each person at each node where they were left out, with the reason and their CR. */
    public static List<String> leftOut(Decision decision) {
        List<String> lines = new ArrayList<>();
        for (NodeResult node : decision.nodes()) {
            node.group()
                    .ifPresent(group -> group.excluded()
                            .forEach(person -> lines.add(Phrases.path(node.path()) + ": " + person.name() + ": "
                                    + group.reasonWithCr(person))));
        }
        return lines;
    }

    /** How many people count at a node, and how they are combined. */
    public static String group(NodeResult node, GroupResult group) {
        String filled =
                group.filled() == 0 ? "" : ", with " + Figures.count(group.filled(), "value", "values") + " filled in";
        String how = node.ratings().isPresent()
                ? "; their ratings are averaged."
                : group.rule() == GroupRule.JUDGEMENTS
                        ? "; their judgements are pooled" + filled + "."
                        : "; their weights are averaged.";
        return Figures.count(group.members().size(), "person", "people") + (node.isUnjudged() ? "." : how);
    }

    /** That a ranking is provisional, and why; empty if nothing is unjudged. */
    public static Optional<String> provisional(Decision decision) {
        List<String> open = new ArrayList<>();
        for (List<String> path : decision.unjudged()) {
            open.add(Phrases.path(path));
        }
        return open.isEmpty()
                ? Optional.empty()
                : Optional.of("Provisional: too little is answered under " + Phrases.some(open)
                        + ", where all count as equal.");
    }

    /** How a node's items are measured or rated; empty if they are compared, or if several people score them. */
    public static Optional<String> values(NodeResult node) {
        Criterion criterion = node.criterion();
        if (criterion.kind() == Answers.Kind.RATINGS) {
            return Optional.of(
                    criterion.scale().grades().isEmpty()
                            ? "rated on the scale " + criterion.scale()
                            : "rated by grades");
        } else if (criterion.kind() == Answers.Kind.SCORES
                && criterion.answers().isPresent()) {
            return Optional.of(
                    "measured; " + (criterion.answers().get().lowerIsBetter() ? "lower" : "higher") + " is better");
        }
        return Optional.empty();
    }

    /** An item's own grade or number at a node; a dash if it has none, as where several people give theirs. */
    public static String given(NodeResult node, int item) {
        Answers answers = node.criterion().answers().orElse(null);
        if (answers != null && answers.number(item).isPresent()) {
            return Figures.rounded(answers.number(item).getAsDouble(), 9);
        }
        return answers == null ? "-" : answers.grade(item).orElse("-");
    }

    /** One of so many weights, with four decimals, or with more where all are small. */
    public static String weight(double weight, int among) {
        return Figures.fixed(
                weight, among <= 100 ? 4 : 2 + Integer.toString(among - 1).length());
    }

    /** CR, and whether it is high. */
    public static String consistency(Consistency consistency) {
        return "CR " + Figures.fixed(consistency.cr(), 4)
                + (consistency.isHigh() ? ", above the usual limit of 0.1." : ", within the usual limit of 0.1.");
    }

    /** λ, and why it has that value. */
    public static String lambda(Solution solution, Anchoring anchoring) {
        String value = Figures.rounded(anchoring.lambda(), 5);
        boolean estimated = solution.settings().lambda().equals(LambdaRule.ESTIMATE);
        if (anchoring.reason() == Anchoring.Reason.FIXED) {
            return value + ", as given.";
        }
        String reason;
        if (anchoring.reason() == Anchoring.Reason.CONCAVITY) {
            reason = "the error curves downward " + (estimated ? "at the anchor" : "there")
                    + ", so the anchor must pull harder";
        } else if (estimated) {
            reason = "the base value, as the error curves upward at the anchor";
        } else {
            Proof dls = solution.dls().orElseThrow().proof();
            String found = dls.status() == Proof.Status.UNPROVED ? " that were found" : "";
            reason = anchoring.reason() == Anchoring.Reason.TIE
                    ? dls.minima().size() + " sets of weights" + found
                            + " fit the judgements equally well, so the anchor decides"
                    : "the base value, as one set of weights" + (found.isEmpty() ? "" : " among those found")
                            + " fits the judgements best";
        }
        String doubled = anchoring.doublings() == 0
                ? ""
                : "; doubled " + Figures.count(anchoring.doublings(), "time", "times") + ", as minima still tied";
        return value + ": " + reason + doubled + ".";
    }

    /** What is proved. */
    public static String proof(Proof proof) {
        if (proof.status() == Proof.Status.UNIQUE) {
            return "unique: these weights are proved to be the only global minimum.";
        }
        if (proof.status() == Proof.Status.TIED) {
            return "tied: exactly " + proof.minima().size()
                    + " sets of weights are proved to share the global minimum.";
        }
        return "unproved: these are the best weights found. Their objective is " + Figures.rounded(proof.value(), 8)
                + ", and none can be below " + Figures.rounded(proof.lowerBound(), 8) + ".";
    }

    /** The strongest judgement as a sentence, so that a transposed matrix is noticed. There must be two items. */
    public static String readBack(ComparisonMatrix matrix, List<String> items) {
        int row = 0;
        int column = 0;
        for (int i = 0; i < matrix.size(); i++) {
            for (int j = 0; j < matrix.size(); j++) {
                if (i != j && matrix.isKnown(i, j) && (row == column || matrix.get(i, j) > matrix.get(row, column))) {
                    row = i;
                    column = j;
                }
            }
        }
        String times = Figures.rounded(matrix.get(row, column), 3);
        return "\"" + items.get(row) + "\" is " + (times.equals("1") ? "" : times + " times ") + "as important as \""
                + items.get(column) + "\".";
    }
}
