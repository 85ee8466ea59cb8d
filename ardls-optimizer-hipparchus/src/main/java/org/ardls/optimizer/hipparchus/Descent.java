package org.ardls.optimizer.hipparchus;

import org.ardls.api.LogWeights;
import org.ardls.api.OptimizationResult;
import org.ardls.api.OptimizationResult.Stop;
import org.ardls.api.OptimizerOptions;
import org.ardls.api.PriorityVector;
import org.ardls.api.SimplexObjective;
import org.hipparchus.util.MathArrays;

/**
 * One minimisation, which alternates two least-squares problems.
 *
 * <p>The objective's own residuals lead downhill. Where they stay large, that converges only linearly, and it ends when
 * the sum of their squares stops changing, at half the digits or fewer. So the same optimizer then solves gradient = 0,
 * whose residuals vanish. That point is kept unless the objective is higher there.
 */
final class Descent {
    private static final int DOWNHILL_ITERATIONS = 40;
    private static final int STATIONARY_ITERATIONS = 25;
    private static final double DOWNHILL_TOLERANCE = 1e-8;
    private static final double VALUE_ROUNDING = 1e-13;
    private static final double NEAR = 1e-7;

    /** About 40 items compared in full. Factoring the Jacobian takes O(n⁴), so beyond that gradients lead downhill. */
    private static final int MAX_JACOBIAN_ENTRIES = 64_000;

    private final LogWeights function;
    private final int residualCount;
    private final OptimizerOptions options;
    private double[] point;
    private int iterations;

    Descent(SimplexObjective objective, PriorityVector start, OptimizerOptions options) {
        this.function = new LogWeights(objective);
        this.residualCount = objective.residualCount();
        this.options = options;
        this.point = function.pointOf(start);
    }

    OptimizationResult run() {
        double downhillTolerance = DOWNHILL_TOLERANCE;
        while (iterations < options.maxIterations()) {
            double before = function.value(point);
            point = downhill(downhillTolerance);
            double reached = function.value(point);
            if (iterations == options.maxIterations()) {
                break;
            }
            LeastSquaresFit stationary = fit(stationarity(), 0, STATIONARY_ITERATIONS);
            if (function.value(stationary.point()) <= reached * (1 + VALUE_ROUNDING) || isNear(stationary.point())) {
                point = stationary.point();
                if (stationary.solved()) {
                    return result(Stop.CONVERGED);
                }
            }
            if (downhillTolerance == 0 && !(function.value(point) < before)) {
                return result(Stop.NUMERICAL_FAILURE);
            }
            downhillTolerance = 0;
        }
        return result(Stop.ITERATION_LIMIT);
    }

    private double[] downhill(double tolerance) {
        if ((long) residualCount * function.dimension() <= MAX_JACOBIAN_ENTRIES) {
            LeastSquaresFit.Equations residuals =
                    new LeastSquaresFit.Equations(residualCount, function::residuals, function::jacobian);
            return fit(residuals, tolerance, DOWNHILL_ITERATIONS).point();
        }
        ConjugateGradients descent = new ConjugateGradients(function, point);
        iterations += descent.run(tolerance, Math.min(DOWNHILL_ITERATIONS, options.maxIterations() - iterations));
        return descent.point();
    }

    /** Whether x is too near the current point for the objective's rounded values to tell the two apart. */
    private boolean isNear(double[] x) {
        return MathArrays.distanceInf(x, point) <= NEAR;
    }

    private LeastSquaresFit fit(LeastSquaresFit.Equations equations, double costTolerance, int limit) {
        LeastSquaresFit fit = new LeastSquaresFit(equations, point, options.tolerance());
        iterations += fit.run(costTolerance, Math.min(limit, options.maxIterations() - iterations));
        return fit;
    }

    /** The gradient, each entry divided by its curvature, so that stiff and soft directions weigh alike. */
    private LeastSquaresFit.Equations stationarity() {
        int dimension = function.dimension();
        double[][] hessian = new double[dimension][dimension];
        function.hessian(point, hessian);
        double[] scales = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            scales[i] = hessian[i][i] == 0 ? 1 : 1 / Math.abs(hessian[i][i]);
        }
        return new LeastSquaresFit.Equations(
                dimension,
                (x, out) -> {
                    function.gradient(x, out);
                    for (int i = 0; i < dimension; i++) {
                        out[i] *= scales[i];
                    }
                },
                (x, out) -> {
                    function.hessian(x, out);
                    for (int i = 0; i < dimension; i++) {
                        for (int j = 0; j < dimension; j++) {
                            out[i][j] *= scales[i];
                        }
                    }
                });
    }

    private OptimizationResult result(Stop stop) {
        return new OptimizationResult(function.weightsAt(point), iterations, stop);
    }
}
