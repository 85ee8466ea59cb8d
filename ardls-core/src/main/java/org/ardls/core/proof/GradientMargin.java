package org.ardls.core.proof;

/**
 * How far a computed gradient can be from the exact one at the same weights, in the norm √(v'A<sup>-1</sup>v) of a shape.
 * The error is a sum of two kinds of vector, and the triangle inequality adds up their norms.
 *
 * <ul>
 *   <li>A pair's slope is rounded once, and goes to its two items with opposite signs. The norm of that vector is the
 *       error times the root of the pair's resistance, which is small where the pair is stiff.
 *   <li>Each item's sum is rounded, in proportion to the slopes that meet there, and so is its slope of the penalty. The
 *       norm of that vector is the error times the item's half width.
 * </ul>
 */
final class GradientMargin {
    private static final double UNIT = 0x1p-53;

    /** A margin that moves a minimum by less than this is not worth making smaller. */
    private static final double NEGLIGIBLE = 1e-9;

    private final PairTerm[] terms;
    private final double[] pairErrors;
    private final double[] itemErrors;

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
        // The penalty's slope is 2λ w (w - anchor - drift), where the weights sum to 1 only to about n units.
        double driftParts = 0;
        for (int i = 0; i < n; i++) {
            driftParts += w[i] * (w[i] + Math.abs(w[i] - landscape.anchor[i]));
        }
        for (int i = 0; i < n; i++) {
            double parts = 2 * landscape.lambda * w[i] * (w[i] + Math.abs(w[i] - landscape.anchor[i]) + driftParts);
            itemErrors[i] += 2 * UNIT * Math.abs(gradient[i]) + (2 * n + 8) * UNIT * parts;
        }
    }

    /** An upper bound on the error's norm. */
    double in(Ellipsoid shape, Work work) {
        double margin = 0;
        for (int i = 0; i < itemErrors.length; i++) {
            margin += itemErrors[i] * shape.halfWidth(i);
        }
        double negligible = NEGLIGIBLE / terms.length / shape.greatestHalfWidth();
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
