package org.ardls.core.ranking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.ardls.api.DecisionTable;
import org.ardls.api.Ranker;
import org.ardls.core.hierarchy.Ranks;

/** One call of a ranker, with its answer checked. */
final class Scoring {
    final double[] scores;

    /** The scores, turned so that the greatest wins. */
    final double[] merits;

    /** @throws IllegalStateException unless the ranker gives a finite score for each row */
    Scoring(Ranker ranker, DecisionTable table) {
        scores = Objects.requireNonNull(ranker.score(table), "it returned null").clone();
        if (scores.length != table.rows()) {
            throw new IllegalStateException("it returned " + scores.length + " scores for " + table.rows() + " rows");
        }
        double sign = ranker.lowerIsBetter() ? -1 : 1;
        merits = new double[scores.length];
        for (int row = 0; row < scores.length; row++) {
            if (!Double.isFinite(scores[row])) {
                throw new IllegalStateException("it gave row " + (row + 1) + " the score " + scores[row]);
            }
            merits[row] = sign * scores[row] + 0.0; // adding 0.0 turns -0.0 into 0.0
        }
    }

    /** The rows that rank first. */
    BitSet winners() {
        double best = Arrays.stream(merits).max().orElseThrow();
        double equal = Ranks.tolerance(merits);
        BitSet winners = new BitSet();
        for (int row = 0; row < merits.length; row++) {
            winners.set(row, best - merits[row] <= equal);
        }
        return winners;
    }
}
