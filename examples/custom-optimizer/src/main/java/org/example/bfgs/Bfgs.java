package org.example.bfgs;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.LogWeights;
import org.ardls.api.OptimizationResult;
import org.ardls.api.OptimizationResult.Stop;
import org.ardls.api.OptimizerOptions;
import org.ardls.api.PriorityVector;
import org.ardls.api.SimplexObjective;

/** The quasi-Newton method BFGS, on log weights. It needs only the gradient, and takes O(n²) a step. */
public final class Bfgs implements ConstrainedOptimizer {
    /** No step changes a log weight by more, so that the descent stays in the basin in which it starts. */
    private static final double LONGEST_STEP = 0.2;

    @Override
    public String id() {
        return "bfgs";
    }

    @Override
    public String description() {
        return "BFGS on log weights";
    }

    @Override
    public OptimizationResult minimize(SimplexObjective objective, PriorityVector start, OptimizerOptions options) {
        LogWeights problem = new LogWeights(objective); // it takes care of the constraint
        double[] x = problem.pointOf(start);
        double[] slope = gradient(problem, x);
        double[][] inverse = identity(x.length);
        for (int iteration = 1; iteration <= options.maxIterations(); iteration++) {
            double[] step = downhill(problem, x, slope, times(inverse, slope), options.tolerance());
            if (longest(step) <= options.tolerance()) {
                return new OptimizationResult(problem.weightsAt(x), iteration, Stop.CONVERGED);
            }
            x = plus(x, 1, step);
            double[] next = gradient(problem, x);
            if (longest(step) > LONGEST_STEP * 0.75) {
                inverse = identity(x.length); // this far from the minimum, what earlier steps showed would mislead
            } else {
                update(inverse, step, plus(next, -1, slope));
            }
            slope = next;
        }
        return new OptimizationResult(problem.weightsAt(x), options.maxIterations(), Stop.ITERATION_LIMIT);
    }

    /** Halves a step against a direction until the objective falls enough, or the step is within the tolerance. */
    private static double[] downhill(LogWeights problem, double[] x, double[] slope, double[] uphill, double least) {
        double value = problem.value(x) * (1 + 1e-14); // near the minimum, a fall is lost in rounding
        double[] step = plus(new double[x.length], -Math.min(1, LONGEST_STEP / longest(uphill)), uphill);
        while (longest(step) > least && !(problem.value(plus(x, 1, step)) <= value + 1e-4 * dot(slope, step))) {
            step = plus(step, -0.5, step);
        }
        return step;
    }

    /** Corrects the estimate of the inverse Hessian by what a step did to the gradient. */
    private static void update(double[][] inverse, double[] step, double[] change) {
        double curvature = dot(step, change);
        double[] moved = times(inverse, change);
        double stretch = 1 + dot(change, moved) / curvature;
        for (int i = 0; curvature > 0 && i < step.length; i++) {
            for (int j = 0; j < step.length; j++) {
                inverse[i][j] += (stretch * step[i] * step[j] - moved[i] * step[j] - step[i] * moved[j]) / curvature;
            }
        }
    }

    private static double[][] identity(int size) {
        double[][] identity = new double[size][size];
        IntStream.range(0, size).forEach(i -> identity[i][i] = 1);
        return identity;
    }

    private static double[] gradient(LogWeights problem, double[] x) {
        double[] slope = new double[x.length];
        problem.gradient(x, slope);
        return slope;
    }

    private static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
    }

    private static double[] plus(double[] a, double factor, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> a[i] + factor * b[i])
                .toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    private static double longest(double[] step) {
        return Arrays.stream(step).map(Math::abs).max().orElseThrow();
    }
}
