package org.ardls.core;

import java.time.Duration;
import org.ardls.api.OptimizationResult.Stop;

/**
 * How an optimizer came to its answer.
 *
 * @param iterations its own count, over all starts
 * @param restarts how often the core restarted it in the right basin
 * @param stop why it stopped the last time
 * @param distance the largest difference between one of its weights and the core's minimiser
 * @param time how long it ran, over all starts; the one part of a result that differs from run to run
 */
public record OptimizerRun(long iterations, int restarts, Stop stop, double distance, Duration time) {
    /** Whether every weight is within 1e-5 of the core's minimiser. */
    public boolean reachedMinimum() {
        return distance <= Referee.TOLERANCE;
    }
}
