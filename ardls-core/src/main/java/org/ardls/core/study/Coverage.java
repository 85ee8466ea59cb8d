package org.ardls.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.core.wording.Disconnection;

/** Which pairs or items of a node have an answer, and what to say if they are too few. */
final class Coverage {
    private Coverage() {}

    /** The node's own answers; or stand-in answers that are given wherever some person with a vote has given one. */
    static Answers of(Criterion node) {
        if (node.answers().isPresent()) {
            return node.answers().get();
        }
        int n = node.items().size();
        double[] rated = new double[n];
        Arrays.fill(rated, Double.NaN);
        ComparisonMatrix.Builder judged = null;
        for (Response response : node.responses()) {
            Answers answers = response.answers();
            if (response.vote() == 0) {
                continue;
            } else if (answers.isSufficient()) {
                return answers;
            }
            ComparisonMatrix matrix = answers.matrix().orElse(null);
            if (matrix != null) {
                judged = judged == null ? ComparisonMatrix.builder(n) : judged;
                AnswerSheet.copy(matrix, IntStream.range(0, n).toArray(), judged);
            }
            for (int item = 0; answers.kind() == Answers.Kind.RATINGS && item < n; item++) {
                rated[item] = answers.hasValue(item) ? 1 : rated[item];
            }
        }
        if (judged != null) {
            return Answers.judged(judged.build());
        }
        return node.kind() == Answers.Kind.RATINGS ? Answers.rated(rated, new String[0]) : Answers.scored(rated, false);
    }

    /** A problem for each node or scale that has too few answers for weights. */
    static List<Message> gaps(Study study) {
        List<Message> gaps = new ArrayList<>();
        for (Criterion node : study.nodes()) {
            Scale scale = node.ownScale().orElse(Scale.UNIT);
            Message cut = scale.comparisons().isPresent()
                    ? Disconnection.of(scale.comparisons().get(), scale.grades())
                    : null;
            if (cut != null) {
                gaps.add(Message.of(cut.code(), "among the grades, ").say(cut).at(Place.ofNode(node.path())));
            }
            node.gap().ifPresent(gap -> gaps.add(gap.at(Place.ofNode(node.path()))));
        }
        return List.copyOf(gaps);
    }

    /** Why answers that are not sufficient give no weights. */
    static Message gap(Answers answers, List<String> items) {
        ComparisonMatrix matrix = answers.matrix().orElse(null);
        if (matrix != null) {
            return Objects.requireNonNull(Disconnection.of(matrix, items));
        }
        List<String> lacking = new ArrayList<>();
        for (int item = 0; item < items.size(); item++) {
            if (!answers.hasValue(item)) {
                lacking.add(items.get(item));
            }
        }
        int unfit = answers.firstWithoutProportion();
        if (lacking.isEmpty() && unfit >= 0) {
            return Message.of("bad-score", "for ")
                    .name("item", items.get(unfit))
                    .say(", the score ")
                    .part("value", Figures.rounded(answers.numbers[unfit], 9))
                    .say((answers.numbers[unfit] < 0 ? " is negative" : " has no reciprocal, and lower is better")
                            + "; give the criterion a scale with its worst and best value, or use the command rank");
        } else if (lacking.isEmpty()) {
            return Message.of("bad-score", "every score is 0; at least one must be above 0");
        }
        return Message.of(
                        "unanswered",
                        "there is no " + (answers.kind() == Answers.Kind.SCORES ? "score" : "rating") + " for ")
                .with("name", lacking.get(0))
                .say(Names.list(lacking) + "; every item needs one");
    }
}
