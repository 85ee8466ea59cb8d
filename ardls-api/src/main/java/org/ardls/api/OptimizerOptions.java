package org.ardls.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** When an optimizer should stop. Immutable. */
public final class OptimizerOptions {
    private static final OptimizerOptions DEFAULTS = new OptimizerOptions(2000, 1e-10);

    private final int maxIterations;
    private final double tolerance;

    private OptimizerOptions(int maxIterations, double tolerance) {
        this.maxIterations = maxIterations;
        this.tolerance = tolerance;
    }

    /** 2,000 iterations and a tolerance of 1e-10. */
    public static OptimizerOptions defaults() {
        return DEFAULTS;
    }

    /** The most iterations, as the optimizer counts them. */
    public int maxIterations() {
        return maxIterations;
    }

    /** An optimizer may stop once a step has |Δw<sub>i</sub>| &le; tolerance × w<sub>i</sub> for every i. */
    public double tolerance() {
        return tolerance;
    }

    /** These options with another iteration limit, at least 1. */
    public OptimizerOptions withMaxIterations(int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("the iteration limit is " + limit + "; it must be at least 1");
        }
        return new OptimizerOptions(limit, tolerance);
    }

    /** These options with another tolerance, above 0 and below 1. */
    public OptimizerOptions withTolerance(double value) {
        if (!(value > 0 && value < 1)) {
            throw new IllegalArgumentException("the tolerance is " + value + "; it must lie between 0 and 1");
        }
        return new OptimizerOptions(maxIterations, value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OptimizerOptions that
                && maxIterations == that.maxIterations
                && Double.compare(tolerance, that.tolerance) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(maxIterations, tolerance);
    }

    @Override
    public String toString() {
        return "at most " + maxIterations + " iterations, to a tolerance of " + tolerance;
    }
}
