package org.example.median;

import java.util.Arrays;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;

/**
 * Each column, scaled to sum to 1, is one estimate of the weights. This operator takes each item's median estimate, so
 * that one wild judgement moves the weights less than it would move their mean. O(n² log n).
 */
public final class ColumnMedians implements PrioritizationOperator {
    @Override
    public String id() {
        return "median";
    }

    @Override
    public String description() {
        return "Median of the normalised columns";
    }

    @Override
    public PriorityVector prioritize(ComparisonMatrix matrix) {
        int n = matrix.size();
        double[][] estimates = new double[n][n];
        for (int column = 0; column < n; column++) {
            double sum = 0;
            for (int item = 0; item < n; item++) {
                sum += matrix.get(item, column);
            }
            for (int item = 0; item < n; item++) {
                estimates[item][column] = matrix.get(item, column) / sum;
            }
        }
        double[] medians = new double[n];
        for (int item = 0; item < n; item++) {
            Arrays.sort(estimates[item]);
            medians[item] = (estimates[item][(n - 1) / 2] + estimates[item][n / 2]) / 2;
        }
        return PriorityVector.normalize(medians);
    }
}
