package org.ardls.core.proof;

import org.ardls.core.numeric.Cholesky;
import org.ardls.core.numeric.SymmetricMatrix;

/** The shape δ'Aδ &le; 1 of a positive definite form in the log weights. It is refitted in place. */
final class Ellipsoid {
    private final Cholesky factor;
    private final double[] halfWidths;
    private final double[] diagonal;
    private double greatestHalfWidth;

    /** A shape in so many variables; any further items are held at 0. */
    Ellipsoid(int variables, int items) {
        factor = new Cholesky(variables);
        halfWidths = new double[items];
        diagonal = new double[variables];
    }

    /** Takes the shape of a form, less a margin for rounding, and says whether that is positive definite. */
    boolean fit(SymmetricMatrix form) {
        if (!factor.factorWithMargin(form)) {
            return false;
        }
        greatestHalfWidth = 0;
        for (int i = 0; i < diagonal.length; i++) {
            diagonal[i] = form.get(i, i);
            halfWidths[i] = Math.sqrt(factor.inverseDiagonal(i));
            greatestHalfWidth = Math.max(greatestHalfWidth, halfWidths[i]);
        }
        return true;
    }

    Cholesky factor() {
        return factor;
    }

    /** The greatest |δ<sub>i</sub>| in it, which is the root of a diagonal entry of A<sup>-1</sup>. */
    double halfWidth(int item) {
        return halfWidths[item];
    }

    double greatestHalfWidth() {
        return greatestHalfWidth;
    }

    /** A radius at which it holds every δ with no |δ<sub>i</sub>| above this, by the triangle inequality. */
    double radiusAround(double halfSide) {
        double radius = 0;
        for (double entry : diagonal) {
            radius += halfSide * Math.sqrt(entry);
        }
        return radius;
    }
}
