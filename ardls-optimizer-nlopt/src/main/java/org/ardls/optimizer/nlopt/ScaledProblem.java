package org.ardls.optimizer.nlopt;

import org.ardls.api.PriorityVector;
import org.ardls.api.SimplexObjective;

/**
 * The objective around a base point, in variables y with w = base + scale × y. The scales give unit curvature along each
 * axis and a gradient of unit length. Not thread-safe.
 */
final class ScaledProblem {
    /** One round changes no weight by more than this factor, which also keeps it positive. */
    private static final double REACH = 8;

    private static final double SHORT_STEP = 1e-2;
    private static final double VALUE_RESOLUTION = 1e-9;

    private final SimplexObjective objective;
    private final int size;
    private final double[] base;
    private final double baseValue;
    private final double[] baseSlopes;
    private final double[] scales;
    private final double unit;
    private final double estimatedStep;

    ScaledProblem(SimplexObjective objective, PriorityVector point) {
        this.objective = objective;
        size = objective.size();
        base = point.toArray();
        baseValue = objective.value(base);
        baseSlopes = slopesAt(base);
        double[][] hessian = new double[size][size];
        objective.hessian(base, hessian);
        scales = new double[size];
        double squares = 0;
        double step = 0;
        for (int i = 0; i < size; i++) {
            double curvature = Math.max(Math.abs(hessian[i][i]), Math.abs(baseSlopes[i]) / base[i]);
            if (!Double.isFinite(curvature)) {
                throw new ArithmeticException("the derivatives of the objective are not finite");
            }
            scales[i] = curvature == 0 ? base[i] : 1 / Math.sqrt(curvature);
            double slope = baseSlopes[i] * scales[i];
            squares += slope * slope;
            step = Math.max(step, Math.abs(slope) * scales[i] / base[i]);
        }
        unit = squares;
        estimatedStep = step;
        for (int i = 0; i < size; i++) {
            scales[i] *= Math.sqrt(squares);
        }
    }

    int size() {
        return size;
    }

    /** The largest relative change that Newton's method would make to one weight, were it the only variable. */
    double estimatedStep() {
        return estimatedStep;
    }

    /** The value of each variable that multiplies its weight by this factor. */
    double[] variablesAtFactor(double factor) {
        double[] y = new double[size];
        for (int i = 0; i < size; i++) {
            y[i] = (factor - 1) * base[i] / scales[i];
        }
        return y;
    }

    double[] lowerBounds() {
        return variablesAtFactor(1 / REACH);
    }

    double[] upperBounds() {
        return variablesAtFactor(REACH);
    }

    double[] weightsAt(double[] y) {
        double[] weights = new double[size];
        for (int i = 0; i < size; i++) {
            weights[i] = base[i] + scales[i] * y[i];
        }
        return weights;
    }

    /** The largest relative change of a weight. */
    double relativeStep(double[] y) {
        double step = 0;
        for (int i = 0; i < size; i++) {
            step = Math.max(step, Math.abs(scales[i] * y[i]) / base[i]);
        }
        return step;
    }

    /** A multiple of the weights' sum less 1, and its gradient. */
    double excess(double[] y, double[] gradient) {
        double largest = 0;
        for (double scale : scales) {
            largest = Math.max(largest, scale);
        }
        double excess = 0;
        for (int i = 0; i < size; i++) {
            gradient[i] = scales[i] / largest;
            excess += gradient[i] * y[i];
        }
        return excess;
    }

    /**
     * A multiple of the objective's change from the base, and its gradient. A change that is lost in the rounding of the
     * values is integrated from the gradients by Simpson's rule, or the line search would stop at half the digits.
     */
    double change(double[] y, double[] gradient) {
        double[] weights = weightsAt(y);
        double[] slopes = slopesAt(weights);
        for (int i = 0; i < size; i++) {
            gradient[i] = slopes[i] * scales[i] / unit;
        }
        double difference = objective.value(weights) - baseValue;
        if (!(Math.abs(difference) <= VALUE_RESOLUTION * baseValue) || relativeStep(y) > SHORT_STEP) {
            return difference / unit;
        }
        double[] middle = new double[size];
        for (int i = 0; i < size; i++) {
            middle[i] = (base[i] + weights[i]) / 2;
        }
        double[] middleSlopes = slopesAt(middle);
        double integral = 0;
        for (int i = 0; i < size; i++) {
            integral += (baseSlopes[i] + 4 * middleSlopes[i] + slopes[i]) / 6 * scales[i] * y[i];
        }
        return integral / unit;
    }

    /** The gradient less the constraint's multiplier: the same along the constraint, and 0 at a minimum. */
    private double[] slopesAt(double[] weights) {
        double[] slopes = new double[size];
        objective.gradient(weights, slopes);
        double multiplier = 0;
        for (int i = 0; i < size; i++) {
            multiplier += weights[i] * slopes[i];
        }
        for (int i = 0; i < size; i++) {
            slopes[i] -= multiplier;
        }
        return slopes;
    }
}
