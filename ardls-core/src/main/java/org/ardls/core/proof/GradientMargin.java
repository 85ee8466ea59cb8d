package org.ardls.core.proof;

/**
 * How far a computed gradient can be from the exact one at the same weights, in the norm √(v'A<sup>-1</sup>v) of a shape.
 * The error is a sum of three kinds of vector, and the triangle inequality adds up their norms.
 *
 * <ul>
 *   <li>A pair's slope is rounded once, and goes to its two items with opposite signs. The norm of that vector is the
 *       error times the root of the pair's resistance, which is small where the pair is stiff.
 *   <li>Each item's sum is rounded, in proportion to the slopes that meet there, and so is its slope of the penalty. The
 *       norm of that vector is the error times the item's half width.
 *   <li>The weights sum to 1 only to a relative ε of about n units. That moves the penalty's slopes by the one vector
 *       2λε w (w - w'w). It sums to 0, so at a large λ its norm can be far less than that of its entries one by one.
 * </ul>
 */
final class GradientMargin {
    private static final double UNIT = 0x1p-53;

    /** A margin that moves a minimum by less than this is not worth making smaller. */
    private static final double NEGLIGIBLE = 1e-9;

    private final PairTerm[] terms;
    private final double[] pairErrors;
    private final double[] itemErrors;
    private final double[] scalingError;

    GradientMargin(Landscape landscape, double[] w, double[] gradient) {
        int n = landscape.size;
        terms = landscape.graph.terms;
        pairErrors = new double[terms.length];
        itemErrors = new double[n];
        double summing = landscape.graph.isStiff ? 2 * (n * UNIT) * (n * UNIT) : n * UNIT; // a stiff sum has carries
        for (int e = 0; e < terms.length; e++) {
            PairTerm term = terms[e];
            double r = w[term.first] / w[term.second];
            double s = 1 / r;
            pairErrors[e] = term.slopeError(r, s);
            double share = summing * (Math.abs(term.slope(r, s)) + pairErrors[e]);
            itemErrors[term.first] += share;
            itemErrors[term.second] += share;
        }
        // The penalty's slope is 2λ w (d - w'd), with d = w - anchor.
        double driftParts = 0;
        double squares = 0;
        for (int i = 0; i < n; i++) {
            driftParts += w[i] * Math.abs(w[i] - landscape.anchor[i]);
            squares += w[i] * w[i];
        }
        double epsilon = (n + 4) * UNIT;
        scalingError = new double[n];
        for (int i = 0; i < n; i++) {
            double scale = 2 * landscape.lambda * w[i] * epsilon;
            double parts = Math.abs(w[i] - landscape.anchor[i]) + driftParts + 4 * epsilon; // with the terms in ε²
            itemErrors[i] += 2 * UNIT * Math.abs(gradient[i]) + 3 * scale * parts;
            scalingError[i] = scale * (w[i] - squares);
        }
    }

    /** An upper bound on the error's norm. */
    double in(Ellipsoid shape, Work work) {
        double margin = 0;
        double scaling = 0;
        for (int i = 0; i < itemErrors.length; i++) {
            margin += itemErrors[i] * shape.halfWidth(i);
            scaling += Math.abs(scalingError[i]) * shape.halfWidth(i);
        }
        double negligible = NEGLIGIBLE / terms.length / shape.greatestHalfWidth();
        margin += scaling > negligible ? Math.sqrt(shape.factor().inverseForm(scalingError)) : scaling;
        for (int e = 0; e < terms.length; e++) {
            PairTerm term = terms[e];
            double norm = pairErrors[e] * (shape.halfWidth(term.first) + shape.halfWidth(term.second));
            if (norm > negligible) { // the two half widths bound the resistance's root, which costs O(n²) to find
                norm = pairErrors[e] * Math.sqrt(shape.factor().resistance(term.first, term.second));
                work.spendOnTerms(itemErrors.length, itemErrors.length / 2);
            }
            margin += norm;
        }
        return margin;
    }
}
