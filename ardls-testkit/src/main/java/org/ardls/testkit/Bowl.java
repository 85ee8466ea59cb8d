package org.ardls.testkit;

import java.util.Arrays;
import org.ardls.api.PriorityVector;
import org.ardls.api.SimplexObjective;

/**
 * f(w) = Σ (w<sub>i</sub> / m<sub>i</sub> − 1 − m<sub>i</sub>)², for given weights m. At w = m every partial derivative
 * is −2, so m is the minimum among weights that sum to 1. Without that constraint the minimum lies elsewhere, also after
 * normalising.
 */
class Bowl implements SimplexObjective {
    private final double[] minimum;

    Bowl(PriorityVector minimum) {
        this.minimum = minimum.toArray();
    }

    @Override
    public int size() {
        return minimum.length;
    }

    @Override
    public double value(double[] weights) {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += residual(weights, i) * residual(weights, i);
        }
        return sum;
    }

    @Override
    public void gradient(double[] weights, double[] out) {
        Arrays.setAll(out, i -> 2 * residual(weights, i) / minimum[i]);
    }

    @Override
    public void hessian(double[] weights, double[][] out) {
        for (int i = 0; i < size(); i++) {
            Arrays.fill(out[i], 0);
            out[i][i] = 2 / (minimum[i] * minimum[i]);
        }
    }

    @Override
    public int residualCount() {
        return size();
    }

    @Override
    public void residuals(double[] weights, double[] out) {
        Arrays.setAll(out, i -> residual(weights, i));
    }

    @Override
    public void jacobian(double[] weights, double[][] out) {
        for (int i = 0; i < size(); i++) {
            Arrays.fill(out[i], 0);
            out[i][i] = 1 / minimum[i];
        }
    }

    double residual(double[] weights, int i) {
        return weights[i] / minimum[i] - 1 - minimum[i];
    }
}
