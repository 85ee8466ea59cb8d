package org.ardls.operators;

import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;

/**
 * The weights whose cosines with the columns have the greatest sum: the mean of the columns, each first scaled to unit
 * length (Yuen, Eqs. 12 to 14). O(n²).
 */
public final class CosineMaximization implements PrioritizationOperator {
    @Override
    public String id() {
        return "cosmax";
    }

    @Override
    public String description() {
        return "Cosine maximisation";
    }

    @Override
    public PriorityVector prioritize(ComparisonMatrix matrix) {
        return Columns.mean(matrix, Columns.lengths(matrix));
    }
}
