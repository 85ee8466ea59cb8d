package org.ardls.core;

import java.time.Duration;
import java.util.SplittableRandom;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.OptimizationResult;
import org.ardls.api.OptimizerOptions;
import org.ardls.api.PriorityVector;

/**
 * Runs a back end and judges its answer against the core's minimiser. A back end in the wrong basin is restarted in the
 * right one, far enough away that it must do the descent itself. Its point is never polished or replaced.
 */
final class Referee {
    static final double TOLERANCE = 1e-5;

    /** How far each restart lies from the minimiser, in log weights. Normalising leaves the last above 1e-2. */
    private static final double[] RADII = {0.1, 0.05, 0.03, 0.02, 0.0125};

    private static final int DRAWS = 8;

    /** The back end's own weights, and how it got there. */
    record Verdict(PriorityVector weights, OptimizerRun run) {}

    private Referee() {}

    static Verdict judge(ConstrainedOptimizer optimizer, AnchoredObjective objective, PriorityVector minimiser) {
        SplittableRandom random = new SplittableRandom(0);
        PriorityVector start = objective.anchor;
        long iterations = 0;
        long nanos = 0;
        for (int restarts = 0; ; restarts++) {
            long began = System.nanoTime();
            OptimizationResult result = PluginCalls.minimize(optimizer, objective, start);
            nanos += System.nanoTime() - began;
            iterations += result.iterations();
            double distance = result.weights().distanceTo(minimiser);
            if (distance <= TOLERANCE || restarts == RADII.length) {
                return new Verdict(
                        result.weights(),
                        new OptimizerRun(iterations, restarts, result.stop(), distance, Duration.ofNanos(nanos)));
            }
            start = insideBasin(objective, minimiser, RADII[restarts], random);
        }
    }

    /** A point at this radius from which the core's own descent returns to the minimiser, if a few draws find one. */
    private static PriorityVector insideBasin(
            AnchoredObjective objective, PriorityVector minimiser, double radius, SplittableRandom random) {
        for (int draw = 1; ; draw++) {
            PriorityVector start = displace(minimiser, radius, random);
            OptimizationResult back = new NewtonOptimizer().minimize(objective, start, OptimizerOptions.defaults());
            if (draw == DRAWS || back.weights().distanceTo(minimiser) <= TOLERANCE) {
                return start;
            }
        }
    }

    private static PriorityVector displace(PriorityVector weights, double radius, SplittableRandom random) {
        double[] shifts = new double[weights.size()];
        double mean = 0;
        for (int i = 0; i < shifts.length; i++) {
            shifts[i] = random.nextDouble();
            mean += weights.get(i) * shifts[i];
        }
        double longest = 0;
        for (double shift : shifts) {
            longest = Math.max(longest, Math.abs(shift - mean));
        }
        for (int i = 0; i < shifts.length; i++) {
            shifts[i] = weights.get(i) * Math.exp(radius * (shifts[i] - mean) / longest);
        }
        return PriorityVector.normalize(shifts);
    }
}
