package org.ardls.optimizer.ojalgo;

import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.LogWeights;
import org.ardls.api.OptimizationResult;
import org.ardls.api.OptimizationResult.Stop;
import org.ardls.api.OptimizerOptions;
import org.ardls.api.PriorityVector;
import org.ardls.api.SimplexObjective;

/**
 * Trust-region sequential quadratic programming on the log weights. ojAlgo has no general nonlinear solver, so this
 * class keeps the trust region, and ojAlgo's convex solver finds every step. O(n³) an iteration.
 */
public final class OjAlgoOptimizer implements ConstrainedOptimizer {
    private static final double MAX_RADIUS = 2;
    private static final double VALUE_RESOLUTION = 1e-11;

    @Override
    public String id() {
        return "ojalgo";
    }

    @Override
    public String description() {
        return "Trust-region SQP on log weights (ojAlgo)";
    }

    @Override
    public OptimizationResult minimize(SimplexObjective objective, PriorityVector start, OptimizerOptions options) {
        LogWeights function = new LogWeights(objective);
        double[] point = function.pointOf(start);
        QuadraticModel model = new QuadraticModel(function, point);
        double radius = 0.5;
        for (int iteration = 1; iteration <= options.maxIterations(); iteration++) {
            if (model.freeStepLength() <= options.tolerance() / 2) {
                return new OptimizationResult(function.weightsAt(point), iteration, Stop.CONVERGED);
            }
            if (radius <= options.tolerance() / 2) {
                return new OptimizationResult(function.weightsAt(point), iteration, Stop.NUMERICAL_FAILURE);
            }
            double[] step = model.stepWithin(radius);
            double[] trial = point.clone();
            for (int i = 0; i < trial.length; i++) {
                trial[i] += step[i];
            }
            double predicted = model.change(step);
            double agreement = predicted < 0 ? change(function, point, trial) / predicted : 0;
            double length = Math.min(radius, model.freeStepLength());
            if (agreement > 1e-4) {
                point = trial;
                model = new QuadraticModel(function, point);
            }
            if (agreement > 0.75) {
                radius = Math.min(MAX_RADIUS, Math.max(radius, 2 * length));
            } else if (!(agreement > 0.25)) {
                radius = length / 4;
            }
        }
        return new OptimizationResult(function.weightsAt(point), options.maxIterations(), Stop.ITERATION_LIMIT);
    }

    /** The objective's change. One that is lost in the rounding of the values is integrated from the gradients. */
    private static double change(LogWeights function, double[] from, double[] to) {
        double value = function.value(from);
        double difference = function.value(to) - value;
        if (!(Math.abs(difference) <= VALUE_RESOLUTION * value)) {
            return difference;
        }
        double[] before = new double[from.length];
        double[] after = new double[from.length];
        function.gradient(from, before);
        function.gradient(to, after);
        double integral = 0;
        for (int i = 0; i < from.length; i++) {
            integral += (before[i] + after[i]) / 2 * (to[i] - from[i]);
        }
        return integral;
    }
}
