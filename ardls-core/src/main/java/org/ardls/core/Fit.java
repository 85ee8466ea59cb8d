package org.ardls.core;

import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;

/** How well weights fit the known judgements. Each is O(n²). */
final class Fit {
    private Fit() {}

    /** The direct squared error (Yuen, Eq. 15). */
    static double dse(ComparisonMatrix matrix, PriorityVector w) {
        double sum = 0;
        for (int i = 0; i < w.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (matrix.isKnown(i, j)) {
                    double residual = w.get(i) / w.get(j) - matrix.get(i, j);
                    double mirror = w.get(j) / w.get(i) - matrix.get(j, i);
                    sum += residual * residual + mirror * mirror;
                }
            }
        }
        return sum;
    }

    /** The root of its mean over the known cells. */
    static double rmsv(ComparisonMatrix matrix, double dse) {
        return Math.sqrt(dse / (matrix.size() * matrix.size() - 2 * matrix.missingPairs()));
    }

    /** Δ, the least entry on the diagonal of the squared error's Hessian (Eq. 22). */
    static double curvature(ComparisonMatrix matrix, PriorityVector w) {
        double[] sums = new double[w.size()];
        for (int i = 0; i < sums.length; i++) {
            for (int k = 0; k < i; k++) {
                if (matrix.isKnown(i, k)) {
                    double ratio = w.get(i) / w.get(k);
                    double inverse = w.get(k) / w.get(i);
                    sums[k] += 2 * ratio * (3 * ratio - 2 * matrix.get(i, k)) + 2 * inverse * inverse;
                    sums[i] += 2 * inverse * (3 * inverse - 2 * matrix.get(k, i)) + 2 * ratio * ratio;
                }
            }
        }
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < sums.length; k++) {
            least = Math.min(least, sums[k] / w.get(k) / w.get(k)); // last, so that an overflow keeps its sign
        }
        return least;
    }
}
