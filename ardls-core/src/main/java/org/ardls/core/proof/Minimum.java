package org.ardls.core.proof;

import org.jspecify.annotations.Nullable;

/** A point where a descent ended, with what the tests need to know about it. */
final class Minimum {
    final double[] point;
    final double[] weights;
    final double[] gradient;
    final double value;

    /** Whether the descent converged; if not, the point shows only that its value can be reached. */
    final boolean converged;

    /** Whether exactly one true minimum has been shown to lie next to the point. */
    boolean isolated;

    private Parabolas @Nullable [] parabolas;
    private @Nullable GradientMargin margin;

    Minimum(double[] point, double[] weights, double[] gradient, double value, boolean converged) {
        this.point = point;
        this.weights = weights;
        this.gradient = gradient;
        this.value = value;
        this.converged = converged;
    }

    /** The parabolas here of each of the graph's terms. */
    Parabolas[] parabolas(PairGraph graph, Work work) {
        if (parabolas == null) {
            parabolas = new Parabolas[graph.terms.length];
            for (int e = 0; e < parabolas.length; e++) {
                PairTerm term = graph.terms[e];
                parabolas[e] = term.parabolasAt(weights[term.first] / weights[term.second]);
            }
            work.spendOnTerms(parabolas.length, 100);
        }
        return parabolas;
    }

    /** An upper bound on the root of g'A<sup>-1</sup>g, for the exact gradient g here. */
    double gradientNorm(Landscape landscape, Ellipsoid shape, Work work) {
        if (margin == null) {
            margin = new GradientMargin(landscape, weights, gradient);
        }
        return Math.sqrt(shape.factor().inverseForm(gradient)) + margin.in(shape, work);
    }

    double distanceTo(double[] other) {
        double distance = 0;
        for (int i = 0; i < point.length; i++) {
            distance = Math.max(distance, Math.abs(point[i] - other[i]));
        }
        return distance;
    }
}
