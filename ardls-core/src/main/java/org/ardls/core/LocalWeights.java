package org.ardls.core;

import org.ardls.api.PriorityVector;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.jspecify.annotations.Nullable;

/**
 * A node's weights and what lies behind them, before the hierarchy gives it a weight of its own.
 *
 * @param ratings each item's rating from 0 to 1, at a node that rates them
 * @param unjudged whether the weights are equal only because too little is answered
 */
record LocalWeights(
        PriorityVector weights,
        @Nullable Solution solution,
        @Nullable GroupResult group,
        @Nullable Ratings ratings,
        boolean unjudged) {
    static LocalWeights of(PriorityVector weights, @Nullable Solution solution, @Nullable GroupResult group) {
        return new LocalWeights(weights, solution, group, null, false);
    }

    static LocalWeights rated(Ratings ratings, @Nullable GroupResult group) {
        return new LocalWeights(ratings.shares(), null, group, ratings, false);
    }

    /** Equal weights; a rated node gives each item 1, as any other does in ideal mode. */
    static LocalWeights unjudged(Criterion node, @Nullable GroupResult group) {
        Ratings ones = Ratings.ones(node.items().size());
        return new LocalWeights(ones.shares(), null, group, node.kind() == Answers.Kind.RATINGS ? ones : null, true);
    }

    /** The weights of a full set of scores: the values, or their reciprocals, divided by their sum. */
    static PriorityVector ofScores(Answers scores) {
        double[] merits = new double[scores.size()];
        for (int i = 0; i < merits.length; i++) {
            double value = scores.number(i).orElseThrow();
            merits[i] = scores.lowerIsBetter() ? 1 / value : value;
        }
        return PriorityVector.normalize(merits);
    }
}
