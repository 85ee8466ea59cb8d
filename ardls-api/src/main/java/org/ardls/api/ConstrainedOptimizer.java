package org.ardls.api;

import java.util.Optional;

/**
 * A local minimiser of a smooth function over positive weights that sum to 1. Found by {@link java.util.ServiceLoader}.
 * An implementation has a public constructor without parameters that does no costly work, remembers nothing between
 * calls, and is thread-safe.
 */
public interface ConstrainedOptimizer {
    /** The name that users select it by: lower-case letters, digits and hyphens, starting with a letter. */
    String id();

    /**
     * Descends from a start of positive weights, one for each of the objective's two or more items. A spent budget is
     * no error: the result then holds the best point so far and says why it stopped.
     */
    OptimizationResult minimize(SimplexObjective objective, PriorityVector start, OptimizerOptions options);

    /** One line for a list of plug-ins. */
    default String description() {
        return "";
    }

    /** Why it cannot run on this machine, and how to mend that; empty if it can. May load a native library. */
    default Optional<String> unavailableReason() {
        return Optional.empty();
    }
}
