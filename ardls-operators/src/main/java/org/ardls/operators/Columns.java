package org.ardls.operators;

import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;

/** The columns of a complete matrix, each of which is one estimate of the weights. */
final class Columns {
    private Columns() {}

    static double[] sums(ComparisonMatrix matrix) {
        double[] sums = new double[matrix.size()];
        for (int i = 0; i < sums.length; i++) {
            for (int j = 0; j < sums.length; j++) {
                sums[j] += matrix.get(i, j);
            }
        }
        return sums;
    }

    static double[] lengths(ComparisonMatrix matrix) {
        double[] lengths = new double[matrix.size()];
        for (int j = 0; j < lengths.length; j++) {
            double squares = 0;
            for (int i = 0; i < lengths.length; i++) {
                squares += matrix.get(i, j) * matrix.get(i, j);
            }
            lengths[j] = Math.sqrt(squares);
        }
        return lengths;
    }

    /** The mean of the columns, each divided by its scale. */
    static PriorityVector mean(ComparisonMatrix matrix, double[] scales) {
        double[] sums = new double[scales.length];
        for (int i = 0; i < sums.length; i++) {
            for (int j = 0; j < sums.length; j++) {
                sums[i] += matrix.get(i, j) / scales[j];
            }
        }
        return PriorityVector.normalize(sums);
    }
}
