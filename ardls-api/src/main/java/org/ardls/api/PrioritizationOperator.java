package org.ardls.api;

import java.util.List;

/**
 * A rule that turns judgements into weights; usable as a method and as an anchor. Found by {@link
 * java.util.ServiceLoader}. An implementation has a public constructor without parameters, is thread-safe, and gives
 * the same weights for the same matrix.
 */
public interface PrioritizationOperator {
    /** The name that users select it by: lower-case letters, digits and hyphens, starting with a letter. */
    String id();

    /** One positive weight for each item. The matrix is complete unless {@link #acceptsMissingPairs} says otherwise. */
    PriorityVector prioritize(ComparisonMatrix matrix);

    /** One line for a list of plug-ins. */
    default String description() {
        return "";
    }

    /** Other names that select it, of the same form as the id. */
    default List<String> aliases() {
        return List.of();
    }

    /**
     * Whether it handles missing pairs itself, given that the judgements connect all items. If not, it is handed the
     * completion with the least principal eigenvalue.
     */
    default boolean acceptsMissingPairs() {
        return false;
    }
}
