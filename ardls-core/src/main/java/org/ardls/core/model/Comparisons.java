package org.ardls.core.model;

import org.ardls.api.ComparisonMatrix;

/**
 * Pairwise judgements of a node's items.
 *
 * @param matrix the judgements, in the items' order
 */
public record Comparisons(ComparisonMatrix matrix) implements Assessment {
    @Override
    public int size() {
        return matrix.size();
    }
}
