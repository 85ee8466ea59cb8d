package org.ardls.api;

/**
 * A smooth sum of squares, f(w) = Σ r<sub>k</sub>(w)², to be minimised over positive weights that sum to 1.
 *
 * <p>It is defined for all positive weights, and its derivatives are the plain partial ones: the constraint is the
 * optimizer's to keep. Each method overwrites all of {@code out} and leaves {@code weights} alone. Thread-safe.
 */
public interface SimplexObjective {
    /** The number of weights, n. */
    int size();

    /** f(w). */
    double value(double[] weights);

    /** Writes the n first derivatives. */
    void gradient(double[] weights, double[] out);

    /** Writes the n by n second derivatives. */
    void hessian(double[] weights, double[][] out);

    /** The number of residuals, m. */
    int residualCount();

    /** Writes the m residuals. */
    void residuals(double[] weights, double[] out);

    /** Writes the m by n derivatives of the residuals. */
    void jacobian(double[] weights, double[][] out);
}
