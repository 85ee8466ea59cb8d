package org.ardls.core.model;

import java.util.Objects;
import org.ardls.api.ComparisonMatrix;

/**
 * Pairwise judgements of a node's items.
 *
 * @param matrix the judgements, in the items' order
 */
public record Comparisons(ComparisonMatrix matrix) implements Assessment {
    /** Refuses null. */
    public Comparisons {
        Objects.requireNonNull(matrix, "matrix");
    }

    @Override
    public int size() {
        return matrix.size();
    }
}
