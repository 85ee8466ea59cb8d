package org.ardls.optimizer.ojalgo;

import org.ardls.api.LogWeights;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/**
 * The objective's second-order expansion at a point, made convex. ojAlgo's tolerances are absolute, so it is handed
 * variables scaled to unit curvature and a step scaled to unit length.
 */
final class QuadraticModel {
    private static final double FIRST_SHIFT = 1e-12;

    private final int dimension;
    private final double[] gradient;
    private final double[][] hessian;
    private final double[] scales;
    private final R064Store convex;
    private final double[] freeStep;

    QuadraticModel(LogWeights function, double[] point) {
        dimension = function.dimension();
        gradient = new double[dimension];
        hessian = new double[dimension][dimension];
        function.gradient(point, gradient);
        function.hessian(point, hessian);
        scales = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            double curvature = Math.max(Math.abs(hessian[i][i]), Math.abs(gradient[i]));
            if (!Double.isFinite(curvature)) {
                throw new ArithmeticException("the derivatives of the objective are not finite");
            }
            scales[i] = curvature == 0 ? 1 : 1 / Math.sqrt(curvature);
        }
        convex = convexify();
        freeStep = unscale(program(1).build().solve(), 1);
    }

    /** The largest change of a variable on the way to the model's minimum. */
    double freeStepLength() {
        double length = 0;
        for (double entry : freeStep) {
            length = Math.max(length, Math.abs(entry));
        }
        return length;
    }

    /** The step to the model's minimum among those that change no variable by more than the radius. */
    double[] stepWithin(double radius) {
        if (freeStepLength() <= radius) {
            return freeStep;
        }
        double shrink = radius / freeStepLength();
        double unit = 0;
        for (int i = 0; i < dimension; i++) {
            unit = Math.max(unit, shrink * Math.abs(freeStep[i]) / scales[i]);
        }
        ConvexSolver.Builder program = program(unit);
        for (int i = 0; i < dimension; i++) {
            program.inequality(radius / (scales[i] * unit)).set(i, 1.0);
            program.inequality(radius / (scales[i] * unit)).set(i, -1.0);
        }
        Optimisation.Options options = new Optimisation.Options();
        options.sparse = false;
        options.iterations_abort = 10 * dimension + 20; // an active set can cycle
        double[] step = unscale(
                program.build(options)
                        .solve(Optimisation.Result.of(Optimisation.State.FEASIBLE, new double[dimension])),
                unit);
        for (int i = 0; i < dimension; i++) {
            step[i] = Math.max(-radius, Math.min(radius, step[i]));
        }
        return step;
    }

    /** The change of the objective that the expansion predicts. */
    double change(double[] step) {
        double change = 0;
        for (int i = 0; i < dimension; i++) {
            double slope = gradient[i];
            for (int j = 0; j < dimension; j++) {
                slope += hessian[i][j] * step[j] / 2;
            }
            change += slope * step[i];
        }
        return change;
    }

    /** The scaled Hessian, with as little added to its diagonal as makes it positive definite, within a factor of 4. */
    private R064Store convexify() {
        R064Store matrix = R064Store.FACTORY.make(dimension, dimension);
        Cholesky<Double> cholesky = Cholesky.R064.make(matrix);
        for (double shift = 0; Double.isFinite(shift); shift = Math.max(FIRST_SHIFT, 4 * shift)) {
            for (int i = 0; i < dimension; i++) {
                for (int j = 0; j <= i; j++) {
                    double entry = hessian[i][j] * scales[i] * scales[j] + (i == j ? shift : 0);
                    matrix.set(i, j, entry);
                    matrix.set(j, i, entry);
                }
            }
            if (cholesky.compute(matrix)) {
                return matrix;
            }
        }
        throw new ArithmeticException("the derivatives of the objective are not finite");
    }

    private ConvexSolver.Builder program(double unit) {
        R064Store downhill = R064Store.FACTORY.make(dimension, 1); // ojAlgo minimises x′Qx / 2 − c′x
        for (int i = 0; i < dimension; i++) {
            downhill.set(i, -gradient[i] * scales[i] / unit);
        }
        return ConvexSolver.newBuilder().objective(convex, downhill);
    }

    private double[] unscale(Optimisation.Result solution, double unit) {
        if (solution.getState().isFailure()) {
            throw new ArithmeticException("ojAlgo reports a convex sub-problem as " + solution.getState());
        }
        double[] step = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            step[i] = solution.doubleValue(i) * scales[i] * unit;
        }
        return step;
    }
}
