package org.ardls.optimizer.hipparchus;

import org.ardls.api.LogWeights;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.hipparchus.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;

/** One run of Hipparchus's conjugate gradients, which need no Jacobian. */
final class ConjugateGradients {
    private static final int EVALUATIONS_PER_ITERATION = 200;

    private final LogWeights function;
    private double[] best;
    private double leastValue = Double.POSITIVE_INFINITY;
    private int iterations;

    ConjugateGradients(LogWeights function, double[] start) {
        this.function = function;
        this.best = start;
    }

    /** Runs until the value settles, or the iterations are spent, and returns how many it used. */
    int run(double valueTolerance, int maxIterations) {
        try {
            new NonLinearConjugateGradientOptimizer(
                            NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE,
                            (iteration, previous, current) ->
                                    previous.getValue() - current.getValue() <= valueTolerance * current.getValue())
                    .optimize(
                            new ObjectiveFunction(this::value),
                            new ObjectiveFunctionGradient(this::gradient),
                            GoalType.MINIMIZE,
                            new InitialGuess(best),
                            new MaxIter(maxIterations),
                            new MaxEval(EVALUATIONS_PER_ITERATION * maxIterations));
        } catch (MathIllegalStateException spent) {
            // Hipparchus throws when its budget is spent; the best point so far stands.
        }
        return Math.min(iterations, maxIterations);
    }

    /** The point with the least value so far. */
    double[] point() {
        return best;
    }

    private double value(double[] x) {
        double value = function.value(x);
        if (value < leastValue) {
            leastValue = value;
            best = x.clone();
        }
        return Double.isFinite(value) ? value : Double.MAX_VALUE; // the line search can step until a weight underflows
    }

    private double[] gradient(double[] x) {
        iterations++;
        double[] slopes = new double[x.length];
        function.gradient(x, slopes);
        return slopes;
    }
}
