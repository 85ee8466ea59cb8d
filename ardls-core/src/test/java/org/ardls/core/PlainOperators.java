package org.ardls.core;

import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;

/** Two operators for the core's own tests, written out plainly, as the real ones are built after the core. */
public final class PlainOperators {
    private PlainOperators() {}

    /** The principal eigenvector, by powers of the matrix plus the identity. */
    public static final class Eigenvector implements PrioritizationOperator {
        @Override
        public String id() {
            return "ev";
        }

        @Override
        public PriorityVector prioritize(ComparisonMatrix matrix) {
            PriorityVector weights = new GeometricMeans().prioritize(matrix);
            for (int step = 0; step < 10_000; step++) {
                double[] next = weights.toArray();
                for (int k = 0; k < next.length * next.length; k++) {
                    next[k / next.length] +=
                            matrix.get(k / next.length, k % next.length) * weights.get(k % next.length);
                }
                PriorityVector before = weights;
                weights = PriorityVector.normalize(next);
                if (weights.distanceTo(before) < 1e-16) {
                    break;
                }
            }
            return weights;
        }
    }

    /** The rows' geometric means. */
    public static final class GeometricMeans implements PrioritizationOperator {
        @Override
        public String id() {
            return "ngmr";
        }

        @Override
        public PriorityVector prioritize(ComparisonMatrix matrix) {
            int n = matrix.size();
            return PriorityVector.normalize(IntStream.range(0, n)
                    .mapToDouble(i -> Math.exp(IntStream.range(0, n)
                                    .mapToDouble(j -> Math.log(matrix.get(i, j)))
                                    .sum()
                            / n))
                    .toArray());
        }
    }
}
