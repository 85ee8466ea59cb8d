package org.ardls.api;

import java.util.Objects;

/**
 * Where an optimizer stopped, and why. Whether that point is the global minimum is the core's to judge.
 *
 * @param weights the best point reached
 * @param iterations the iterations spent, as the optimizer counts them
 * @param stop why it stopped
 */
public record OptimizationResult(PriorityVector weights, int iterations, Stop stop) {
    /** Why an optimizer stopped. */
    public enum Stop {
        /** Its own test of convergence passed. */
        CONVERGED,
        /** It spent {@link OptimizerOptions#maxIterations}. */
        ITERATION_LIMIT,
        /** It could make no more progress, and its test of convergence did not pass. */
        NUMERICAL_FAILURE
    }

    /** Refuses a negative count. */
    public OptimizationResult {
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(stop, "stop");
        if (iterations < 0) {
            throw new IllegalArgumentException("iterations is " + iterations + "; it cannot be negative");
        }
    }
}
