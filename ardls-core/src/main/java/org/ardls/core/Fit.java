package org.ardls.core;

import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;

/** How well weights fit the known judgements. Each is O(n²). */
final class Fit {
    private Fit() {}

    /** The direct squared error (Yuen, Eq. 15). */
    static double dse(ComparisonMatrix matrix, PriorityVector w) {
        double sum = 0;
        for (int j = 0; j < w.size(); j++) {
            for (int i = 0; i < w.size(); i++) {
                if (i != j && matrix.isKnown(i, j)) {
                    double residual = w.get(i) / w.get(j) - matrix.get(i, j);
                    sum += residual * residual;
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
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < w.size(); k++) {
            double sum = 0;
            for (int i = 0; i < w.size(); i++) {
                if (i != k && matrix.isKnown(i, k)) {
                    double ratio = w.get(i) / w.get(k);
                    sum += 2 * ratio * (3 * ratio - 2 * matrix.get(i, k)) + 2 / (ratio * ratio);
                }
            }
            least = Math.min(least, sum / w.get(k) / w.get(k)); // last, so that an overflow keeps its sign
        }
        return least;
    }
}
