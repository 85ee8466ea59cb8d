package org.ardls.core.numeric;

import org.ardls.api.OptimizationResult.Stop;

/**
 * Newton's method with an exact Hessian and a backtracking line search. Where the Hessian is not positive definite it
 * is shifted until it is; where that makes no headway, at a saddle or a maximum, the step follows a direction of
 * negative curvature. It allocates nothing after its construction, and is not thread-safe.
 */
public final class NewtonDescent {
    private static final double LONGEST_STEP = 2; // a ratio changes by at most e^4, so no trial point overflows
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final int HALVINGS = 40;

    /** Along a curved valley long and short steps alternate, so one step that fails to shrink does not show the end. */
    private static final int STALLS = 6;

    private final SmoothFunction function;
    private final int dimension;
    private final SymmetricMatrix hessian;
    private final Cholesky cholesky;
    private final double[] gradient;
    private final double[] step;
    private final double[] escape;
    private final double[] trial;
    private double value;
    private int iterations;
    private int factorisations;

    /** A descent on this function. */
    public NewtonDescent(SmoothFunction function) {
        this(function, new SymmetricMatrix(function.dimension() + 1), new Cholesky(function.dimension()));
    }

    /** The same in a matrix and a factorisation of those sizes, which others may overwrite between two descents. */
    public NewtonDescent(SmoothFunction function, SymmetricMatrix hessian, Cholesky cholesky) {
        this.function = function;
        this.dimension = function.dimension();
        this.hessian = hessian;
        this.cholesky = cholesky;
        this.gradient = new double[dimension + 1];
        this.step = new double[dimension];
        this.escape = new double[dimension];
        this.trial = new double[dimension + 1];
    }

    /**
     * Moves x downhill, and leaves the function there. It has converged when the Hessian is positive definite and the
     * Newton step is at most {@code tolerance} in every variable, or is below the rounding noise and no longer shrinks.
     */
    public Stop minimize(double[] x, int maxIterations, double tolerance) {
        value = function.moveTo(x);
        factorisations = 0;
        double previous = Double.POSITIVE_INFINITY;
        int stalls = 0;
        for (iterations = 0; iterations < maxIterations; iterations++) {
            hessian.clear();
            function.derivatives(gradient, hessian);
            factorisations++;
            boolean moved;
            if (cholesky.factor(hessian)) {
                cholesky.solveNegated(gradient, step);
                double length = longest(step);
                boolean inNoise = -slopeAlong(step) <= function.noise(value);
                stalls += inNoise && length < 1e-4 && length > 0.9 * previous ? 1 : 0;
                if (length <= tolerance || stalls == STALLS) {
                    return Stop.CONVERGED;
                }
                previous = length;
                moved = search(x, step, function.noise(value));
            } else {
                previous = Double.POSITIVE_INFINITY;
                moved = leaveIndefinitePoint(x);
            }
            if (!moved) {
                value = function.moveTo(x);
                return Stop.NUMERICAL_FAILURE;
            }
        }
        return Stop.ITERATION_LIMIT;
    }

    /** The value where the last descent stopped. */
    public double value() {
        return value;
    }

    /** The gradient where the last descent converged. The array is reused. */
    public double[] gradient() {
        return gradient;
    }

    /** The steps that the last descent took. */
    public int iterations() {
        return iterations;
    }

    /** The factorisations that the last descent tried. */
    public int factorisations() {
        return factorisations;
    }

    private boolean leaveIndefinitePoint(double[] x) {
        cholesky.negativeDirection(escape);
        double scale = (slopeAlong(escape) > 0 ? -1 : 1) / longest(escape);
        for (int i = 0; i < dimension; i++) {
            escape[i] *= scale;
        }
        for (double shift = 0.02; shift < 1e6; shift *= 4) {
            factorisations++;
            if (cholesky.factor(hessian, shift)) {
                cholesky.solveNegated(gradient, step);
                if (longest(step) > 0.05 && search(x, step, 0)) {
                    return true;
                }
                boolean escaped = search(x, escape, 0);
                return search(x, step, 0) || escaped;
            }
        }
        return search(x, escape, 0);
    }

    /** Halves the step until the value falls enough; a rise within {@code allowance} is rounding, and passes. */
    private boolean search(double[] x, double[] direction, double allowance) {
        double slope = slopeAlong(direction);
        double fraction = Math.min(1, LONGEST_STEP / longest(direction));
        for (int halving = 0; halving < HALVINGS; halving++) {
            for (int i = 0; i < dimension; i++) {
                trial[i] = x[i] + fraction * direction[i];
            }
            double reached = function.moveTo(trial);
            if (reached < value + SUFFICIENT_DECREASE * fraction * slope + allowance) {
                System.arraycopy(trial, 0, x, 0, dimension);
                value = reached;
                return true;
            }
            fraction /= 2;
        }
        function.moveTo(x);
        return false;
    }

    private double slopeAlong(double[] direction) {
        double slope = 0;
        for (int i = 0; i < dimension; i++) {
            slope += gradient[i] * direction[i];
        }
        return slope;
    }

    private static double longest(double[] direction) {
        double longest = 0;
        for (double component : direction) {
            longest = Math.max(longest, Math.abs(component));
        }
        return longest;
    }
}
