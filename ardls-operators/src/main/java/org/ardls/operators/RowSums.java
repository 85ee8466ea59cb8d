package org.ardls.operators;

import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;

/** Weights in proportion to the sum of each row (Yuen, Eq. 1). O(n²). */
public final class RowSums implements PrioritizationOperator {
    @Override
    public String id() {
        return "nrs";
    }

    @Override
    public String description() {
        return "Normalised row sums";
    }

    @Override
    public PriorityVector prioritize(ComparisonMatrix matrix) {
        int n = matrix.size();
        double[] sums = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                sums[i] += matrix.get(i, j);
            }
        }
        return PriorityVector.normalize(sums);
    }
}
