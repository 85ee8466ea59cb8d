package org.ardls.core;

import java.time.Duration;
import java.util.Objects;
import java.util.SplittableRandom;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.OptimizationResult;
import org.ardls.api.PriorityVector;
import org.ardls.core.BackEndAudit.FirstAnswer;
import org.ardls.core.BackEndAudit.Search;
import org.ardls.core.watch.Watch;

/**
 * Runs a back end and judges its answer. One that finds a lower objective overrules the core. One in a poorer basin is
 * restarted in the right one, far enough away that it must do the descent itself. Its point is never polished or replaced.
 */
final class Referee {
    /** How far each restart lies from the minimiser, in log weights. Normalising leaves the last above 1e-2. */
    private static final double[] RADII = {0.1, 0.05, 0.03, 0.02, 0.0125};

    private static final int DRAWS = 8;
    private static final long SEED_OF_STARTS = 1;

    /** The back end's own weights, how it got there, and what is proved of them. */
    record Verdict(PriorityVector weights, OptimizerRun run, BackEndAudit audit, Proof proof) {}

    private final ConstrainedOptimizer optimizer;
    private final AnchoredObjective objective;
    private final Target target;
    private long iterations;
    private long nanos;

    Referee(ConstrainedOptimizer optimizer, AnchoredObjective objective, Target target) {
        this.optimizer = optimizer;
        this.objective = objective;
        this.target = target;
    }

    /** Judges the back end, after it has also searched alone from so many random starts. */
    Verdict judge(int starts, Watch watch) {
        OptimizationResult first = descend(objective.anchor);
        Search search = starts == 0 ? null : search(starts, watch);
        SplittableRandom random = new SplittableRandom(0);
        OptimizationResult last = first;
        int restarts = 0;
        while (!target.isAnswer(last.weights()) && restarts < RADII.length) {
            last = descend(insideBasin(RADII[restarts++], random));
        }
        PriorityVector weights = last.weights();
        double distance = weights.distanceTo(target.minimiser());
        if (distance <= Target.TOLERANCE && !target.isAnswer(weights)) {
            distance = Math.max(weights.logDistanceTo(target.minimiser()), Math.nextUp(Target.TOLERANCE));
        }
        FirstAnswer alone = new FirstAnswer(
                first.weights(), target.valueAt(first.weights()), first.stop(), target.isMinimum(first.weights()));
        return new Verdict(
                weights,
                new OptimizerRun(iterations, restarts, last.stop(), distance, Duration.ofNanos(nanos)),
                new BackEndAudit(alone, search, target.better()),
                target.proofOf(weights));
    }

    private OptimizationResult descend(PriorityVector start) {
        long began = System.nanoTime();
        OptimizationResult result = PluginCalls.minimize(optimizer, objective, start);
        nanos += System.nanoTime() - began;
        iterations += result.iterations();
        target.consider(result.weights(), optimizer.id());
        return result;
    }

    /** The paper's method: descents from points drawn evenly on the simplex, the same for every back end. */
    private Search search(int starts, Watch watch) {
        SplittableRandom random = new SplittableRandom(SEED_OF_STARTS);
        double least = Double.POSITIVE_INFINITY;
        int hits = 0;
        int done = 0;
        for (; done < starts && (done == 0 || !watch.isStopped()); done++) {
            watch.report("searching by " + optimizer.id(), done, starts);
            double[] start = random.doubles(objective.size())
                    .map(u -> 1e-9 - Math.log(1 - u))
                    .toArray();
            PriorityVector end;
            try {
                end = PluginCalls.minimize(optimizer, objective, PriorityVector.normalize(start))
                        .weights();
            } catch (PluginException lostFromAfar) {
                continue; // a start that gives nothing is a start that missed
            }
            BetterPoint before = target.better();
            target.consider(end, optimizer.id());
            hits = (Objects.equals(before, target.better()) ? hits : 0) + (target.isMinimum(end) ? 1 : 0);
            least = Math.min(least, target.valueAt(end));
        }
        return new Search(done, least, hits);
    }

    /** A point at this radius from which the core's own descent returns to the minimiser, if a few draws find one. */
    private PriorityVector insideBasin(double radius, SplittableRandom random) {
        for (int draw = 1; ; draw++) {
            PriorityVector start = displace(target.minimiser(), radius, random);
            if (draw == DRAWS || target.isAnswer(target.descendFrom(start))) {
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
