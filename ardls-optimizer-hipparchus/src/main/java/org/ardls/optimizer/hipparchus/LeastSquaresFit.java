package org.ardls.optimizer.hipparchus;

import java.util.function.BiConsumer;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;

/**
 * One run of Hipparchus's optimizer. Its variables are the offsets from the start: the first step bound is in
 * proportion to their length unless that is 0, and log weights that are nearly equal would make it vanish.
 */
final class LeastSquaresFit implements ValueAndJacobianFunction {
    /** Functions to be brought near 0, and their derivatives. */
    record Equations(int count, BiConsumer<double[], double[]> values, BiConsumer<double[], double[][]> slopes) {}

    private static final int EVALUATIONS_PER_ITERATION = 30;

    private final Equations equations;
    private final double[] start;
    private final double tolerance;
    private double[] best;
    private double leastNorm = Double.POSITIVE_INFINITY;
    private int iterations;

    LeastSquaresFit(Equations equations, double[] start, double tolerance) {
        this.equations = equations;
        this.start = start;
        this.tolerance = tolerance;
        this.best = start;
    }

    /** Runs until the cost or the point settles, or the iterations are spent, and returns how many it used. */
    int run(double costTolerance, int maxIterations) {
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .model(this)
                .lazyEvaluation(true)
                .target(new double[equations.count()])
                .start(new double[start.length])
                .maxIterations(maxIterations)
                .maxEvaluations(EVALUATIONS_PER_ITERATION * maxIterations)
                .checker((iteration, previous, current) ->
                        current.getPoint().getLInfDistance(previous.getPoint()) <= tolerance / 2)
                .build();
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(1)
                    .withCostRelativeTolerance(costTolerance)
                    .withOrthoTolerance(0)
                    .optimize(problem);
        } catch (MathIllegalStateException spentOrRounded) {
            // Hipparchus throws when its budget is spent or rounding stops it; the best point so far stands.
        }
        return Math.max(1, iterations);
    }

    /** The point with the least sum of squares so far. */
    double[] point() {
        return best;
    }

    /** Whether the equations hold there, within the tolerance. */
    boolean solved() {
        return leastNorm <= tolerance;
    }

    @Override
    public RealVector computeValue(double[] offsets) {
        double[] x = pointAt(offsets);
        double[] values = new double[equations.count()];
        equations.values().accept(x, values);
        RealVector vector = new ArrayRealVector(values, false);
        double norm = vector.getNorm();
        if (norm < leastNorm) {
            leastNorm = norm;
            best = x;
        }
        return vector;
    }

    @Override
    public RealMatrix computeJacobian(double[] offsets) {
        iterations++;
        double[][] slopes = new double[equations.count()][start.length];
        equations.slopes().accept(pointAt(offsets), slopes);
        return new Array2DRowRealMatrix(slopes, false);
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector offsets) {
        return new Pair<>(computeValue(offsets.toArray()), computeJacobian(offsets.toArray()));
    }

    private double[] pointAt(double[] offsets) {
        double[] x = start.clone();
        for (int i = 0; i < x.length; i++) {
            x[i] += offsets[i];
        }
        return x;
    }
}
