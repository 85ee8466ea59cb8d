package org.ardls.core.numeric;

/** An unconstrained function of variables on a logarithmic scale, with the state of its last evaluation. */
public interface SmoothFunction {
    /** The number of variables. */
    int dimension();

    /** Moves to a point and returns the value there. Entries past the dimension are 0, if present. */
    double moveTo(double[] x);

    /**
     * Writes the gradient at the current point and adds the Hessian to a zero matrix. Both have room for one more
     * variable, which is ignored.
     */
    void derivatives(double[] gradient, SymmetricMatrix hessian);

    /** How far rounding may have moved a value of this size. */
    double noise(double value);
}
