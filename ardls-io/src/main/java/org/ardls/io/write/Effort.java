package org.ardls.io.write;

import org.ardls.api.OptimizationResult.Stop;
import org.ardls.core.NodeResult;
import org.ardls.core.OptimizerRun;
import org.ardls.core.Solution;

/**
 * An optimizer's runs at one node, summed over the node's own matrix and each person's.
 *
 * @param runs how many matrices it solved
 * @param objective the sum of their objectives
 * @param iterations the sum of its iterations
 * @param restarts the sum of its restarts
 * @param millis the time that it ran
 * @param stop the first reason to stop other than convergence, if there was one
 * @param distance the furthest that a weight lay from the core's minimiser
 */
public record Effort(
        int runs, double objective, long iterations, long restarts, double millis, Stop stop, double distance) {
    /** Sums a node's runs. */
    public static Effort at(NodeResult node) {
        Effort sum = new Effort(0, 0, 0, 0, 0, Stop.CONVERGED, 0);
        for (Solution solution : node.solutions()) {
            if (solution.run().isPresent()) {
                OptimizerRun run = solution.run().get();
                sum = new Effort(
                        sum.runs + 1,
                        sum.objective + solution.objective(),
                        sum.iterations + run.iterations(),
                        sum.restarts + run.restarts(),
                        sum.millis + run.time().toNanos() / 1e6,
                        sum.stop == Stop.CONVERGED ? run.stop() : sum.stop,
                        Math.max(sum.distance, run.distance()));
            }
        }
        return sum;
    }
}
