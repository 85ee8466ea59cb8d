package org.ardls.operators;

import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;
import org.ardls.api.internal.PerronVector;

/**
 * Weights in proportion to u<sub>i</sub> + 1 / v<sub>i</sub>, for the principal left and right singular vectors, both
 * positive and of unit length (Yuen, Eqs. 10 and 11). O(n³).
 *
 * <p>A general decomposition bounds its error against the largest entry of v, and 1 / v<sub>i</sub> magnifies the error
 * of the smallest. So v is found as the principal eigenvector of the positive matrix A′A, which keeps the relative
 * accuracy of every entry.
 */
public final class SingularVectors implements PrioritizationOperator {
    @Override
    public String id() {
        return "svd";
    }

    @Override
    public String description() {
        return "Principal singular vectors";
    }

    @Override
    public PriorityVector prioritize(ComparisonMatrix matrix) {
        int n = matrix.size();
        double[] right = unit(PerronVector.of(n, columnProducts(matrix)).vector());
        double[] image = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                image[i] += matrix.get(i, j) * right[j];
            }
        }
        double[] left = unit(image);
        double[] weights = new double[n];
        for (int i = 0; i < n; i++) {
            weights[i] = left[i] + 1 / right[i];
        }
        return PriorityVector.normalize(weights);
    }

    /** A′A, by rows. */
    private static double[] columnProducts(ComparisonMatrix matrix) {
        int n = matrix.size();
        double[] products = new double[n * n];
        double[] row = new double[n];
        for (int k = 0; k < n; k++) {
            for (int j = 0; j < n; j++) {
                row[j] = matrix.get(k, j);
            }
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    products[i * n + j] += row[i] * row[j];
                }
            }
        }
        return products;
    }

    private static double[] unit(double[] vector) {
        double squares = 0;
        for (double entry : vector) {
            squares += entry * entry;
        }
        double length = Math.sqrt(squares);
        double[] scaled = new double[vector.length];
        for (int i = 0; i < vector.length; i++) {
            scaled[i] = vector[i] / length;
        }
        return scaled;
    }
}
