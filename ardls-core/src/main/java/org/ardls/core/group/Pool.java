package org.ardls.core.group;

import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Expert;
import org.ardls.core.model.Scores;

/** The weighted geometric mean of each judgement, over those who gave it. A person's scores count as their ratios. */
public final class Pool {
    private Pool() {}

    /**
     * Pools the judgements of the people with a vote.
     *
     * @throws IllegalArgumentException if two scores have no ratio within the range of a judgement
     */
    public static ComparisonMatrix of(List<Expert> people, List<String> items) {
        double greatestVote = 0;
        for (Expert person : people) {
            greatestVote = Math.max(greatestVote, person.vote());
        }
        ComparisonMatrix.Builder pooled = ComparisonMatrix.builder(items.size());
        for (int i = 0; i < items.size(); i++) {
            for (int j = i + 1; j < items.size(); j++) {
                double logs = 0;
                double votes = 0;
                double least = Double.POSITIVE_INFINITY;
                double greatest = 0;
                for (Expert person : people) {
                    double judgement = person.vote() > 0 ? judgement(person, i, j, items) : Double.NaN;
                    if (!Double.isNaN(judgement)) {
                        logs += person.vote() / greatestVote * Math.log(judgement);
                        votes += person.vote() / greatestVote;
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
    private static double judgement(Expert person, int i, int j, List<String> items) {
        if (person.assessment() instanceof Comparisons comparisons) {
            return comparisons.matrix().isKnown(i, j) ? comparisons.matrix().get(i, j) : Double.NaN;
        }
        Scores scores = (Scores) person.assessment();
        double one = scores.values().get(i);
        double other = scores.values().get(j);
        double ratio = scores.lowerIsBetter() ? other / one : one / other;
        if (!(ratio >= 1 / ComparisonMatrix.MAX_JUDGEMENT && ratio <= ComparisonMatrix.MAX_JUDGEMENT)) {
            throw new IllegalArgumentException("\"" + person.name() + "\" scores \"" + items.get(i) + "\" " + one
                    + " and \"" + items.get(j) + "\" " + other + "; pooling judgements needs their ratio, from 1e-6 to"
                    + " 1e6. Give scores above 0, or average the priorities (--group priorities)");
        }
        return ratio;
    }
}
