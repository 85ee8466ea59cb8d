package org.ardls.operators;

import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;
import org.ardls.api.internal.PerronVector;

/** Saaty's principal right eigenvector (Yuen, Eqs. 6 and 7). O(n²) a step, or O(n³) under strong cycles. */
public final class Eigenvector implements PrioritizationOperator, PerronVector.Source {
    @Override
    public String id() {
        return "ev";
    }

    @Override
    public String description() {
        return "Principal right eigenvector";
    }

    @Override
    public PriorityVector prioritize(ComparisonMatrix matrix) {
        return PriorityVector.normalize(PerronVector.of(matrix).vector());
    }
}
