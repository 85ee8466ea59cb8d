package org.ardls.operators;

import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;

/** The mean of the columns, each first scaled to sum to 1 (Yuen, Eq. 3). O(n²). */
public final class NormalizedColumnMeans implements PrioritizationOperator {
    @Override
    public String id() {
        return "amnc";
    }

    @Override
    public String description() {
        return "Arithmetic mean of the normalised columns";
    }

    @Override
    public PriorityVector prioritize(ComparisonMatrix matrix) {
        return Columns.mean(matrix, Columns.sums(matrix));
    }
}
