package org.ardls.core.proof;

import org.ardls.core.numeric.SymmetricMatrix;

/**
 * Shows that a small convex set around a converged point holds exactly one stationary point, a minimum next to that
 * point: the Hessian is at least a positive definite H over the whole set, and the gradient is too small for the minimum
 * to lie outside the point's core. Every set that is tested contains the core, so all of them speak of the same minimum.
 */
final class ConvexityTest {
    /** The core's reach in each log weight. */
    static final double CORE = 1e-7;

    /** The share of H that the third derivatives may take, which leaves room for rounding. */
    private static final double MOST_TAKEN = 0.98;

    private final Landscape landscape;
    private final int size;
    private final SymmetricMatrix hessian;
    private final Ellipsoid shape;
    private final Work work;
    private final double[] growth;
    private final double[] bends;
    private double bound;

    ConvexityTest(Landscape landscape, Work work) {
        this.landscape = landscape;
        this.size = landscape.size;
        this.hessian = landscape.graph.workspace().form();
        this.shape = landscape.graph.workspace().hessian();
        this.work = work;
        this.growth = new double[size];
        this.bends = new double[size];
    }

    /** A lower bound on the objective over the set that last passed. */
    double bound() {
        return bound;
    }

    /** Tests the box in which each log weight, up to a common shift, is within its radius of the point's. */
    boolean isolates(Minimum minimum, double[] radii) {
        for (int i = 0; i < size; i++) {
            double x = radii[i] + 2 * CORE;
            growth[i] = x < 0.01 ? 1 + x + x * x : Math.exp(x); // above e^x, and quicker
        }
        hessian.clear();
        for (PairTerm term : landscape.graph.terms) {
            double r = minimum.weights[term.first] / minimum.weights[term.second];
            double factor = growth[term.first] * growth[term.second];
            hessian.addEdge(term.first, term.second, term.leastCurvature(r / factor, r * factor));
        }
        return factor(minimum) && holdsMinimumInCore(minimum, 1);
    }

    /**
     * Tests the ellipsoid δ'Lδ &le; reach², widened if need be to hold the core. The box's test takes every pair's worst
     * curvature at once, which no one point has; here the third derivatives keep their signs, and can cancel.
     */
    boolean isolates(Minimum minimum, Ellipsoid confining, double reach) {
        double radius = Math.max(reach, confining.radiusAround(2 * CORE));
        for (int i = 0; i < size; i++) {
            growth[i] = Math.exp(radius * confining.halfWidth(i));
        }
        ThirdOrder third = ThirdOrder.over(landscape.graph, minimum.weights, confining, radius, work);
        if (third == null) {
            return false;
        }
        hessian.clear();
        third.addCurvatures(hessian);
        if (!factor(minimum)) {
            return false;
        }
        double taken = third.shareOf(shape.factor());
        return taken < MOST_TAKEN && holdsMinimumInCore(minimum, 0.99 - taken);
    }

    /** Adds the penalty to the pairs' part of H, and says whether H is positive definite. */
    private boolean factor(Minimum minimum) {
        if (landscape.lambda > 0) {
            addPenalty(minimum.weights);
        }
        work.spendOnTerms(landscape.graph.terms.length, 25);
        work.spendOnFactoring(size, 2);
        return shape.fit(hessian);
    }

    /**
     * The Hessian is at least A = share × H, so the objective is at least F + g'δ + δ'Aδ / 2. That is never below
     * F - g'A<sup>-1</sup>g / 2, and is above F outside the ellipsoid δ'Aδ &le; 4 g'A<sup>-1</sup>g.
     */
    private boolean holdsMinimumInCore(Minimum minimum, double share) {
        double norm = minimum.gradientNorm(landscape, shape, work);
        if (!(2 * norm * shape.greatestHalfWidth() < share * CORE)) {
            return false;
        }
        bound = minimum.value - norm * norm / share - landscape.noise(minimum.value);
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
