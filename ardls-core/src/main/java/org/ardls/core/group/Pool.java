package org.ardls.core.group;

import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Response;

/** The weighted geometric mean of each judgement, over those who gave it. A person's scores count as their ratios. */
public final class Pool {
    private Pool() {}

    /**
     * Pools the judgements of the people with a vote.
     *
     * @throws IllegalArgumentException if two scores have no ratio within the range of a judgement
     */
    public static ComparisonMatrix of(List<Response> people, List<String> items) {
        Votes shares = new Votes(people);
        ComparisonMatrix.Builder pooled = ComparisonMatrix.builder(items.size());
        for (int i = 0; i < items.size(); i++) {
            for (int j = i + 1; j < items.size(); j++) {
                double logs = 0;
                double votes = 0;
                double least = Double.POSITIVE_INFINITY;
                double greatest = 0;
                for (Response person : people) {
                    double judgement = person.vote() > 0 ? judgement(person, i, j, items) : Double.NaN;
                    if (!Double.isNaN(judgement)) {
                        logs += shares.of(person) * Math.log(judgement);
                        votes += shares.of(person);
                        least = Math.min(least, judgement);
                        greatest = Math.max(greatest, judgement);
                    }
                }
                if (votes > 0) { // the limits undo rounding, so that a unanimous judgement stays exact
                    pooled.set(i, j, Math.max(least, Math.min(greatest, Math.exp(logs / votes))));
                }
            }
        }
        return pooled.build();
    }

    /** The person's judgement of a pair, or NaN. */
    private static double judgement(Response person, int i, int j, List<String> items) {
        Answers scores = person.answers();
        ComparisonMatrix matrix = scores.matrix().orElse(null);
        if (matrix != null) {
            return matrix.isKnown(i, j) ? matrix.get(i, j) : Double.NaN;
        }
        double one = scores.number(i).orElseThrow();
        double other = scores.number(j).orElseThrow();
        double ratio = scores.lowerIsBetter() ? other / one : one / other;
        if (!(ratio >= 1 / ComparisonMatrix.MAX_JUDGEMENT && ratio <= ComparisonMatrix.MAX_JUDGEMENT)) {
            throw new ProblemException(Message.of("scores-not-poolable")
                    .name("person", person.person())
                    .say(" scores ")
                    .name("first", items.get(i))
                    .say(" " + one + " and ")
                    .name("second", items.get(j))
                    .say(
                            " " + other
                                    + "; pooling judgements needs their ratio, from 1e-6 to 1e6. Give scores above 0, or average the priorities (")
                    .option("group", "priorities")
                    .say(")"));
        }
        return ratio;
    }
}
