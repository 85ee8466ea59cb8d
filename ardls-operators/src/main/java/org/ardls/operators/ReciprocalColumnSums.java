package org.ardls.operators;

import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;

/** Weights in inverse proportion to the sum of each column (Yuen, Eq. 2). O(n²). */
public final class ReciprocalColumnSums implements PrioritizationOperator {
    @Override
    public String id() {
        return "nrcs";
    }

    @Override
    public String description() {
        return "Normalised reciprocals of the column sums";
    }

    @Override
    public PriorityVector prioritize(ComparisonMatrix matrix) {
        double[] reciprocals = Columns.sums(matrix);
        for (int j = 0; j < reciprocals.length; j++) {
            reciprocals[j] = 1 / reciprocals[j];
        }
        return PriorityVector.normalize(reciprocals);
    }
}
