package org.ardls.core.proof;

import org.ardls.core.numeric.Cholesky;
import org.ardls.core.numeric.SymmetricMatrix;

/**
 * Shows that a small box around a converged point holds exactly one stationary point, a minimum next to that point: a
 * lower bound on the Hessian over the whole box is positive definite, and the gradient is too small for the minimum to
 * lie outside the box's core. Every box around a point contains its core, so all of them speak of the same minimum.
 */
final class ConvexityTest {
    /** The core's reach in each log weight. */
    private static final double CORE = 1e-7;

    private final Landscape landscape;
    private final int size;
    private final SymmetricMatrix hessian;
    private final Cholesky cholesky;
    private final Work work;
    private final double[] growth;
    private final double[] bends;

    /** A test that overwrites the given n by n matrix and factorisation of size n - 1. */
    ConvexityTest(Landscape landscape, SymmetricMatrix hessian, Cholesky cholesky, Work work) {
        this.landscape = landscape;
        this.size = landscape.size;
        this.hessian = hessian;
        this.cholesky = cholesky;
        this.work = work;
        this.growth = new double[size];
        this.bends = new double[size];
    }

    /** Tests the box in which each log weight, up to a common shift, is within its radius of the point's. */
    boolean isolates(Minimum minimum, double[] radii) {
        for (int i = 0; i < size; i++) {
            growth[i] = Math.exp(radii[i] + 2 * CORE);
        }
        hessian.clear();
        for (PairTerm term : landscape.graph.terms) {
            double r = minimum.weights[term.first] / minimum.weights[term.second];
            double factor = growth[term.first] * growth[term.second];
            hessian.addEdge(term.first, term.second, term.leastCurvature(r / factor, r * factor));
        }
        if (landscape.lambda > 0) {
            addPenalty(minimum.weights);
        }
        work.spendOnTerms(landscape.graph.terms.length, 25);
        work.spendOnFactoring(size, 2);
        if (!cholesky.factorWithMargin(hessian)) {
            return false;
        }
        // Outside the ellipsoid δ'Hδ <= 4 g'H⁻¹g the objective exceeds its value at the point.
        double form = cholesky.inverseForm(minimum.gradient);
        for (int i = 0; i < size - 1; i++) {
            if (!(4 * form * cholesky.inverseDiagonal(i) < CORE * CORE)) {
                return false;
            }
        }
        minimum.isolated = true;
        return true;
    }

    /**
     * The penalty's Hessian is the form 2λ Σ k<sub>i</sub> (δ<sub>i</sub> - w'δ)², with k = w (2w - anchor - drift).
     * This bounds each k from below over the box, and then allows for centring δ on the point's weights in place of w.
     */
    private void addPenalty(double[] w) {
        double meanGrowth = 0;
        for (int i = 0; i < size; i++) {
            meanGrowth += w[i] * growth[i];
        }
        double drift = landscape.drift(w);
        double eta = 0;
        for (int i = 0; i < size; i++) {
            double change = growth[i] * meanGrowth - 1; // no weight changes by a greater share of itself
            drift += w[i] * change * (Math.abs(2 * w[i] - landscape.anchor[i]) + w[i] * change);
            eta += w[i] * change * change;
        }
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < size; i++) {
            double low = w[i] / (growth[i] * meanGrowth);
            double high = w[i] * growth[i] * meanGrowth;
            double inner = 2 * low - landscape.anchor[i] - drift;
            bends[i] = inner * (inner >= 0 ? low : high);
            sum += bends[i];
            squares += bends[i] * bends[i] / w[i];
        }
        double loss = 2 * Math.sqrt(eta * squares) + eta * Math.max(0, -sum);
        for (int i = 0; i < size; i++) {
            bends[i] = 2 * landscape.lambda * (bends[i] - loss * w[i]);
        }
        hessian.addCentred(bends, w);
    }
}
