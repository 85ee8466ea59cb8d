package org.ardls.core.group;

import java.util.List;
import org.ardls.api.PriorityVector;
import org.ardls.core.study.Response;
import org.jspecify.annotations.Nullable;

/** Several people's weights: their weighted mean and their consensus. */
public final class Opinions {
    private final double[] sums;
    private double votes;
    private double entropies;

    /** The opinions on so many items of people who each have a vote, with a null for anyone who has no weights. */
    public Opinions(List<Response> people, List<@Nullable PriorityVector> weights, int size) {
        sums = new double[size];
        Votes shares = new Votes(people);
        for (int k = 0; k < people.size(); k++) {
            PriorityVector own = weights.get(k);
            if (own != null) {
                add(own, shares.of(people.get(k)));
            }
        }
    }

    private void add(PriorityVector weights, double vote) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += vote * weights.get(i);
        }
        votes += vote;
        entropies += vote * entropy(weights);
    }

    /** Whether nobody with a vote was counted. */
    public boolean isEmpty() {
        return votes == 0;
    }

    /** The weighted arithmetic mean. */
    public PriorityVector mean() {
        return PriorityVector.normalize(sums);
    }

    /** Goepel's consensus, from 0 to 1: what the mean's entropy adds to each person's, against the most it can. */
    public double consensus() {
        int n = sums.length;
        if (n == 1) {
            return 1;
        }
        double beta = entropy(mean()) - entropies / votes;
        double sharpest = Math.log(n + 8.0) - 9 * Math.log(9) / (n + 8); // the entropy of (9, 1, ..., 1) / (n + 8)
        double floor = Math.exp(sharpest) / n;
        return Math.max(0, Math.min(1, (Math.exp(-beta) - floor) / (1 - floor)));
    }

    private static double entropy(PriorityVector weights) {
        double entropy = 0;
        for (int i = 0; i < weights.size(); i++) {
            entropy -= weights.get(i) > 0 ? weights.get(i) * Math.log(weights.get(i)) : 0;
        }
        return entropy;
    }
}
