package org.ardls.optimizer.nlopt;

import java.util.Optional;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.OptimizationResult;
import org.ardls.api.OptimizationResult.Stop;
import org.ardls.api.OptimizerOptions;
import org.ardls.api.PriorityVector;
import org.ardls.api.SimplexObjective;

/**
 * SLSQP on the weights themselves, with the constraint that they sum to 1, by the native NLopt library. It counts
 * evaluations of the objective as iterations, each O(n³).
 *
 * <p>SLSQP starts from unit curvature, so it runs in rounds: each scales the variables afresh at the point that the last
 * one reached, until a round has next to nothing left to do.
 */
public final class NloptOptimizer implements ConstrainedOptimizer {
    @Override
    public String id() {
        return "nlopt";
    }

    @Override
    public String description() {
        return "SLSQP with the sum constraint (NLopt, native)";
    }

    @Override
    public Optional<String> unavailableReason() {
        return NativeLibrary.FAILURE;
    }

    @Override
    public OptimizationResult minimize(SimplexObjective objective, PriorityVector start, OptimizerOptions options) {
        if (NativeLibrary.FAILURE.isPresent()) {
            throw new IllegalStateException(NativeLibrary.FAILURE.get());
        }
        PriorityVector weights = start;
        int evaluations = 0;
        while (evaluations < options.maxIterations()) {
            ScaledProblem problem = new ScaledProblem(objective, weights);
            if (problem.estimatedStep() <= options.tolerance() * 1e-3) {
                return new OptimizationResult(weights, evaluations, Stop.CONVERGED);
            }
            Slsqp round = new Slsqp(problem);
            double[] reached = round.minimize(
                    options.tolerance(), Math.min(50 + 10 * objective.size(), options.maxIterations() - evaluations));
            evaluations += Math.max(1, round.evaluations());
            weights = PriorityVector.normalize(problem.weightsAt(reached));
            if (problem.relativeStep(reached) <= options.tolerance() && evaluations < options.maxIterations()) {
                return new OptimizationResult(
                        weights,
                        evaluations,
                        problem.estimatedStep() <= Math.sqrt(options.tolerance())
                                ? Stop.CONVERGED
                                : Stop.NUMERICAL_FAILURE);
            }
        }
        return new OptimizationResult(weights, options.maxIterations(), Stop.ITERATION_LIMIT);
    }
}
