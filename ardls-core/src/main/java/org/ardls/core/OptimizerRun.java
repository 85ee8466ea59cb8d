package org.ardls.core;

import java.time.Duration;
import java.util.Objects;
import org.ardls.api.OptimizationResult.Stop;

/**
 * How an optimizer came to its answer.
 *
 * @param iterations its own count, over all starts
 * @param restarts how often the core restarted it in the right basin
 * @param stop why it stopped the last time
 * @param distance the largest difference between one of its weights and the minimiser's. Where tiny weights hide a miss within 1e-5, it is the largest difference of their logarithms, and above 1e-5.
 * @param time how long it ran, over all starts; the one part of a result that differs from run to run
 */
public record OptimizerRun(long iterations, int restarts, Stop stop, double distance, Duration time) {
    /** Refuses null. */
    public OptimizerRun {
        Objects.requireNonNull(stop, "stop");
        Objects.requireNonNull(time, "time");
    }

    /** Whether its weights, their logarithms and its objective are those of the minimum. */
    public boolean reachedMinimum() {
        return distance <= Target.TOLERANCE;
    }
}
