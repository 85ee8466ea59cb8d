package org.ardls.core.whatif;

import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Proof;
import org.ardls.core.Settings;
import org.ardls.core.Solution;

/** Rough costs in steps of about a nanosecond. They decide how much is tried, and never what an answer is. */
public final class Cost {
    private Cost() {}

    /** One descent to a local minimum. */
    public static double descent(int size) {
        return 2000 + 130.0 * size * size + 0.8 * size * size * size;
    }

    /** The principal eigenvalue, after a completion if pairs are missing. */
    public static double eigenvalue(ComparisonMatrix matrix) {
        double n = matrix.size();
        return matrix.isComplete() ? 500 + 40 * n * n : 5000 + 600 * n * n + 8 * n * n * n;
    }

    /** Solving a matrix that is as hard as this solution's, under the budget and the starts of these settings. */
    public static double solve(Solution like, Settings settings) {
        double descent = descent(like.matrix().size());
        double steps = eigenvalue(like.matrix()) + 3 * descent;
        Proof proof = like.proof().orElse(null);
        if (proof == null) {
            return steps;
        }
        long regions = proof.regions()
                + like.dls()
                        .filter(stage -> like.anchoring().isPresent())
                        .map(stage -> stage.proof().regions())
                        .orElse(0L);
        double branching = regions * descent;
        return branching > settings.proofBudget() || Trials.isUnproved(like)
                ? steps + settings.proofBudget() + 2 * settings.randomStarts() * descent
                : steps + branching;
    }
}
