package org.ardls.core.proof;

import static org.ardls.core.numeric.Vectors.dot;

import org.ardls.core.numeric.JacobiRotations;
import org.ardls.core.numeric.SymmetricMatrix;

/**
 * Cuts from a small box the parts that hold no local minimum of the squared error, however low it is there. On the floor
 * of an almost level valley no bound on the value can do that.
 *
 * <p>Write a point as the box's centre plus Σ y<sub>k</sub> v<sub>k</sub>, where the v are the Hessian's eigenvectors, and
 * let u<sub>ek</sub> be what v<sub>k</sub> adds to the difference of pair e. By Taylor's theorem the slope along
 * v<sub>k</sub> is
 *
 * <pre>g_k + Σ_l A_kl y_l + ½ Σ_l Σ_m T_klm y_l y_m + R_k</pre>
 *
 * with g, A and T the sums over the pairs of f' u, f'' u u and f''' u u u, and |R<sub>k</sub>| &le; Σ |u<sub>ek</sub>|
 * max |f''''| |h<sub>e</sub>|³ / 6 for a change h of each difference. At a minimum every such slope is 0, which narrows the
 * interval of each y in turn, and no curvature is negative. Any orthonormal v would be valid. These part the valley's
 * floor from its sides, and the third derivatives along the floor then cancel.
 */
final class SlopeNarrowing {
    /** T costs O(n⁵). */
    static final int MAX_ITEMS = 16;

    private static final int PASSES = 3;

    /** The margin on each interval, as a share of the lengths that went into it. It covers how far v is from orthonormal. */
    private static final double SKEW = 1e-11;

    private final PairTerm[] terms;
    private final int size;
    private final double[] centre;
    private final double[][] vectors;

    /** u, by k and then by e. */
    private final double[][] moves;

    // For each pair: f', f'' and f''' at the centre; and over the box, bounds on |h|, on |f''''| and on the parts of
    // f'.
    private final double[] slopes;
    private final double[] curvatures;
    private final double[] thirds;
    private final double[] reaches;
    private final double[] fourths;
    private final double[] parts;

    // The interval of each y.
    private final double[] lows;
    private final double[] highs;

    /** The expansion about the centre of a closed box. */
    SlopeNarrowing(PairGraph graph, Box box) {
        terms = graph.terms;
        size = graph.size - 1;
        centre = box.centre();
        slopes = new double[terms.length];
        curvatures = new double[terms.length];
        thirds = new double[terms.length];
        reaches = new double[terms.length];
        fourths = new double[terms.length];
        parts = new double[terms.length];
        SymmetricMatrix hessian = graph.workspace().form();
        hessian.clear();
        for (int e = 0; e < terms.length; e++) {
            expand(e, box);
            hessian.addEdge(terms[e].first, terms[e].second, curvatures[e]);
        }
        vectors = JacobiRotations.eigenvectors(hessian, size);
        moves = new double[size][terms.length];
        lows = new double[size];
        highs = new double[size];
        for (int k = 0; k < size; k++) {
            for (int e = 0; e < terms.length; e++) {
                moves[k][e] = entry(k, terms[e].first) - entry(k, terms[e].second);
            }
            enclose(k, box);
        }
    }

    /** Narrows the box around its local minima, and says whether it may hold any. The box is then no longer closed. */
    boolean narrow(Box box, Work work) {
        work.spend(1000 + 40L * size * size * size + (long) terms.length * size * size * size / 2);
        Slope[] along = new Slope[size];
        for (int k = 0; k < size; k++) {
            along[k] = new Slope(k);
        }
        for (int pass = 0; pass < PASSES; pass++) {
            for (Slope slope : along) {
                if (!slope.narrow()) {
                    return false;
                }
            }
            for (int e = 0; e < terms.length; e++) {
                reaches[e] = Math.min(reaches[e], span(e));
            }
        }
        for (int e = 0; e < terms.length; e++) {
            double low = centre[terms[e].first] - centre[terms[e].second];
            double high = low;
            for (int k = 0; k < size; k++) {
                low += Math.min(moves[k][e] * lows[k], moves[k][e] * highs[k]);
                high += Math.max(moves[k][e] * lows[k], moves[k][e] * highs[k]);
            }
            box.restrict(terms[e], low, high);
        }
        return true;
    }

    private void expand(int e, Box box) {
        PairTerm term = terms[e];
        double x = centre[term.first] - centre[term.second];
        double r = Math.exp(x);
        double s = 1 / r;
        slopes[e] = term.slope(r, s);
        curvatures[e] = term.curvature(r);
        thirds[e] = term.thirdDerivative(r);
        reaches[e] = (1 + SKEW) * Math.max(box.upper(term) - x, x - box.lower(term));
        double growth = Math.exp(2 * reaches[e]);
        double squares = r * r + s * s;
        double products = r * term.judgement + s * term.reciprocal;
        fourths[e] = (16 * squares + 2 * products) * growth;
        parts[e] = 2 * (squares + products);
    }

    private void enclose(int k, Box box) {
        for (int i = 0; i < size; i++) {
            double below = -box.upper(size, i) - centre[i];
            double above = box.upper(i, size) - centre[i];
            double margin = SKEW * (Math.abs(below) + Math.abs(above));
            lows[k] += Math.min(vectors[k][i] * below, vectors[k][i] * above) - margin;
            highs[k] += Math.max(vectors[k][i] * below, vectors[k][i] * above) + margin;
        }
    }

    private double entry(int k, int item) {
        return item < size ? vectors[k][item] : 0;
    }

    private double greatest(int k) {
        return Math.max(-lows[k], highs[k]);
    }

    /** The greatest |h| of a pair that the intervals of y allow. */
    private double span(int e) {
        double span = 0;
        for (int k = 0; k < size; k++) {
            span += Math.abs(moves[k][e]) * greatest(k);
        }
        return (1 + SKEW) * span;
    }

    /** The slope along one v. */
    private final class Slope {
        private final int k;
        private final double constant;
        private final double[] linear = new double[size];

        /** |T<sub>klm</sub>| for m &le; l. */
        private final double[][] quadratic = new double[size][size];

        /** How far rounding can have moved the polynomial, anywhere in the first intervals of y. */
        private final double slopeError;

        private final double curvatureError;

        Slope(int k) {
            this.k = k;
            constant = dot(moves[k], slopes);
            double[] weighted = new double[terms.length];
            for (int l = 0; l < size; l++) {
                for (int e = 0; e < terms.length; e++) {
                    linear[l] += curvatures[e] * moves[k][e] * moves[l][e];
                    weighted[e] = thirds[e] * moves[k][e] * moves[l][e];
                }
                for (int m = 0; m <= l; m++) {
                    quadratic[l][m] = Math.abs(dot(weighted, moves[m]));
                }
            }
            // Nothing cancels in these: |f'|, |f''| and |f'''| are at most 1, 2 and 4 times the parts.
            double slopeParts = 0;
            double curvatureParts = 0;
            for (int e = 0; e < terms.length; e++) {
                double span = span(e);
                slopeParts += Math.abs(moves[k][e]) * parts[e] * (1 + 2 * span * (1 + span));
                curvatureParts += moves[k][e] * moves[k][e] * parts[e] * (2 + 4 * span);
            }
            double rounding = (terms.length + 24) * 0x1p-53;
            slopeError = rounding * slopeParts;
            curvatureError = rounding * curvatureParts;
        }

        /**
         * The slope is (A<sub>kk</sub> ± drift) y<sub>k</sub> + g<sub>k</sub> ± rest. This keeps the y<sub>k</sub> that can
         * make it 0, and says whether a minimum may be left.
         */
        boolean narrow() {
            double drift = 0;
            double rest = slopeError;
            for (int l = 0; l < size; l++) {
                drift += quadratic[Math.max(k, l)][Math.min(k, l)] * greatest(l);
                rest += l == k ? 0 : (Math.abs(linear[l]) + secondOrder(l)) * greatest(l);
            }
            double bend = curvatureError;
            for (int e = 0; e < terms.length; e++) {
                double remainder = Math.abs(moves[k][e]) * fourths[e] * reaches[e] * reaches[e];
                rest += remainder * reaches[e] / 6;
                bend += remainder * Math.abs(moves[k][e]) / 2;
            }
            drift *= 1 + SKEW;
            rest *= 1 + SKEW;
            double curvature = linear[k];
            if (-curvature > (1 + SKEW) * (drift + bend)
                    || Math.abs(constant) > (1 + SKEW) * (rest + (Math.abs(curvature) + drift) * greatest(k))) {
                return false;
            }
            if (curvature > 1.01 * drift) {
                double low = -constant - rest;
                double high = -constant + rest;
                low /= low > 0 ? curvature + drift : curvature - drift;
                high /= high > 0 ? curvature - drift : curvature + drift;
                lows[k] = low - SKEW * Math.abs(low) > lows[k] ? low - SKEW * Math.abs(low) : lows[k];
                highs[k] = high + SKEW * Math.abs(high) < highs[k] ? high + SKEW * Math.abs(high) : highs[k];
            }
            return !(lows[k] > highs[k]);
        }

        /** What multiplies |y<sub>l</sub>| in the quadratic terms without y<sub>k</sub>, with each product counted once. */
        private double secondOrder(int l) {
            double sum = quadratic[l][l] * greatest(l) / 2;
            for (int m = 0; m < l; m++) {
                sum += m == k ? 0 : quadratic[l][m] * greatest(m);
            }
            return sum;
        }
    }
}
