package org.ardls.api;

/**
 * An objective without its constraints, in the n - 1 variables x<sub>i</sub> = ln(w<sub>i</sub> / w<sub>n</sub>). Every
 * x stands for positive weights that sum to 1, so an unconstrained method can minimise it.
 *
 * <p>It reuses its buffers, so make one for each minimisation: it is not thread-safe.
 */
public final class LogWeights {
    private final SimplexObjective objective;
    private final int size;
    private final double[] weights;
    private final double[] slopes;
    private final double[] pulls;
    private double[][] curvatures = new double[0][];
    private double[][] residualSlopes = new double[0][];

    /** A view of the objective. */
    public LogWeights(SimplexObjective objective) {
        this.objective = objective;
        this.size = objective.size();
        this.weights = new double[size];
        this.slopes = new double[size];
        this.pulls = new double[size];
    }

    /** The number of variables, n - 1. */
    public int dimension() {
        return size - 1;
    }

    /** The variables that stand for these positive weights. */
    public double[] pointOf(PriorityVector start) {
        double[] x = new double[size - 1];
        for (int i = 0; i < x.length; i++) {
            x[i] = Math.log(start.get(i) / start.get(size - 1));
        }
        return x;
    }

    /** The weights that these variables stand for. */
    public PriorityVector weightsAt(double[] x) {
        return PriorityVector.normalize(moveTo(x));
    }

    /** The objective's value. */
    public double value(double[] x) {
        return objective.value(moveTo(x));
    }

    /** Writes the n - 1 first derivatives. */
    public void gradient(double[] x, double[] out) {
        objective.gradient(moveTo(x), slopes);
        chain(slopes, out);
    }

    /** Writes the n - 1 by n - 1 second derivatives. */
    public void hessian(double[] x, double[][] out) {
        if (curvatures.length == 0) {
            curvatures = new double[size][size];
        }
        objective.gradient(moveTo(x), slopes);
        objective.hessian(weights, curvatures);
        double meanSlope = weighted(slopes);
        for (int i = 0; i < size; i++) {
            pulls[i] = weighted(curvatures[i]);
        }
        double meanPull = weighted(pulls);
        // With J = diag(w) - w w', this is J H J plus the gradient times the second derivatives of w.
        for (int i = 0; i < size - 1; i++) {
            for (int j = 0; j < size - 1; j++) {
                double projected = curvatures[i][j] - pulls[i] - pulls[j] + meanPull;
                out[i][j] = weights[i] * weights[j] * (projected - slopes[i] - slopes[j] + 2 * meanSlope);
            }
            out[i][i] += weights[i] * (slopes[i] - meanSlope);
        }
    }

    /** Writes the objective's m residuals. */
    public void residuals(double[] x, double[] out) {
        objective.residuals(moveTo(x), out);
    }

    /** Writes the m by n - 1 derivatives of the residuals. */
    public void jacobian(double[] x, double[][] out) {
        if (residualSlopes.length == 0) {
            residualSlopes = new double[objective.residualCount()][size];
        }
        objective.jacobian(moveTo(x), residualSlopes);
        for (int k = 0; k < residualSlopes.length; k++) {
            chain(residualSlopes[k], out[k]);
        }
    }

    private void chain(double[] byWeight, double[] byVariable) {
        double mean = weighted(byWeight);
        for (int i = 0; i < size - 1; i++) {
            byVariable[i] = weights[i] * (byWeight[i] - mean);
        }
    }

    private double weighted(double[] values) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weights[i] * values[i];
        }
        return sum;
    }

    private double[] moveTo(double[] x) {
        double largest = 0; // taken out of every exponent, so that none overflows
        for (int i = 0; i < size - 1; i++) {
            largest = Math.max(largest, x[i]);
        }
        double sum = 0;
        for (int i = 0; i < size; i++) {
            weights[i] = Math.exp((i < size - 1 ? x[i] : 0) - largest);
            sum += weights[i];
        }
        for (int i = 0; i < size; i++) {
            weights[i] /= sum;
        }
        return weights;
    }
}
