package org.ardls.core.proof;

import static org.ardls.core.numeric.Vectors.dot;

import org.ardls.core.numeric.Cholesky;
import org.ardls.core.numeric.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * How the squared error's Hessian varies over an ellipsoid δ'Lδ &le; ρ² around a point, with the signs of the third
 * derivatives kept.
 *
 * <p>Let b<sub>e</sub> be the vector of pair e, and h<sub>e</sub> = b<sub>e</sub>'δ. By Taylor's theorem the pair's
 * curvature is at least k<sub>e</sub> + f'''<sub>e</sub> h<sub>e</sub>, where k is f'' less any fourth-order loss. So the
 * Hessian is at least H + T, where H has the Laplacian of the k, and T = Σ f'''<sub>e</sub> h<sub>e</sub> b<sub>e</sub>
 * b<sub>e</sub>'. If θ bounds the Frobenius norm of H<sup>-1/2</sup> T H<sup>-1/2</sup>, the Hessian is at least (1 - θ) H.
 * That norm's square is a form in δ that is never negative, so on the ellipsoid it is at most ρ² times its trace against L:
 *
 * <pre>θ² = ρ² Σ_e Σ_f f'''_e f'''_f (b_e' H⁻¹ b_f)² (b_e' L⁻¹ b_f)</pre>
 */
final class ThirdOrder {
    /** The double sum costs O(n⁵). */
    private static final int MAX_ITEMS = 40;

    /** Past this |h| the test has no hope, and the margins would need more care. */
    private static final double WIDEST = 0.5;

    /** The margin on the double sum, as a share of what it would be if nothing cancelled. */
    private static final double ROUNDING = 1e-9;

    private final PairTerm[] terms;
    private final Work work;

    /** ρ L<sup>-1/2</sup> b for each pair. Its length is the greatest |h|. */
    private final double[][] spans;

    private final double[] curvatures;
    private final double[] thirds;

    private ThirdOrder(PairTerm[] terms, double[][] spans, Work work) {
        this.terms = terms;
        this.spans = spans;
        this.work = work;
        this.curvatures = new double[terms.length];
        this.thirds = new double[terms.length];
    }

    /** The expansion at these weights, for a shape and its radius ρ; null if it is not worth trying. */
    static @Nullable ThirdOrder over(PairGraph graph, double[] weights, Ellipsoid shape, double radius, Work work) {
        if (graph.size > MAX_ITEMS || !(2 * radius * shape.greatestHalfWidth() < WIDEST)) {
            return null;
        }
        ThirdOrder expansion = new ThirdOrder(graph.terms, whitened(graph.terms, shape.factor(), radius, work), work);
        for (int e = 0; e < graph.terms.length; e++) {
            PairTerm term = graph.terms[e];
            double r = weights[term.first] / weights[term.second];
            double h = length(expansion.spans[e]);
            double growth = Math.exp(h);
            double loss = 1.01 * Math.max(0, -term.leastFourthDerivative(r / growth, r * growth)) * h * h / 2;
            expansion.curvatures[e] = term.leastCurvature(r, r) - loss; // its margin covers the rounding of f''' h too
            expansion.thirds[e] = term.thirdDerivative(r);
        }
        return expansion;
    }

    /** Adds the Laplacian of the k. */
    void addCurvatures(SymmetricMatrix form) {
        for (int e = 0; e < terms.length; e++) {
            form.addEdge(terms[e].first, terms[e].second, curvatures[e]);
        }
    }

    /** θ, given the factorisation of H. */
    double shareOf(Cholesky hessian) {
        double[][] u = whitened(terms, hessian, 1, work);
        double sum = 0;
        double unsigned = 0;
        for (int e = 0; e < terms.length; e++) {
            for (int f = 0; f <= e; f++) {
                double coupling = dot(u[e], u[f]);
                sum += (f == e ? 1 : 2) * thirds[e] * thirds[f] * coupling * coupling * dot(spans[e], spans[f]);
            }
            unsigned += Math.abs(thirds[e]) * dot(u[e], u[e]) * length(spans[e]);
        }
        work.spendOnTerms(terms.length * terms.length, 4 + hessian.size() / 2);
        return Math.sqrt(sum + ROUNDING * unsigned * unsigned);
    }

    /** scale × A<sup>-1/2</sup> b for each pair. */
    private static double[][] whitened(PairTerm[] terms, Cholesky factor, double scale, Work work) {
        double[][] vectors = new double[terms.length][factor.size()];
        for (int e = 0; e < terms.length; e++) {
            double[] b = new double[factor.size() + 1];
            b[terms[e].first] = scale;
            b[terms[e].second] = -scale;
            factor.whiten(b, vectors[e]);
        }
        work.spendOnTerms(terms.length, 50 + factor.size() * factor.size() / 2);
        return vectors;
    }

    private static double length(double[] v) {
        return Math.sqrt(dot(v, v));
    }
}
