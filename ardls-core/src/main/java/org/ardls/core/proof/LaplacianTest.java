package org.ardls.core.proof;

import org.ardls.core.numeric.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Shows that a region holds no minimum below the cutoff but a known one.
 *
 * <p>Each term lies above a parabola that touches it at the known minimum. Their sum is F + g'δ + δ'Lδ, with L a
 * weighted graph Laplacian. If L is positive definite, every point of the region below the cutoff lies in a small
 * ellipsoid, and {@link ConvexityTest} shows that the ellipsoid holds one minimum. O(n³).
 */
final class LaplacianTest {
    private final Landscape landscape;
    private final int size;
    private final Work work;
    private final SymmetricMatrix form;
    private final ConvexityTest convexity;
    private final double[] radii;
    private @Nullable Ellipsoid scaleFree;
    private @Nullable Ellipsoid grounded;
    private double bound;

    /** The root of g'L<sup>-1</sup>g / 4 in the last test, which is how far the sum's vertex is from the minimum. */
    private double offset;

    LaplacianTest(Landscape landscape, Work work) {
        this.landscape = landscape;
        this.size = landscape.size;
        this.work = work;
        this.form = landscape.graph.workspace().form();
        this.convexity = new ConvexityTest(landscape, work);
        this.radii = new double[size];
    }

    /** Whether the box, or the whole space if there is none, has no minimum up to the cutoff other than this one. */
    boolean settles(Minimum minimum, @Nullable Box box, double cutoff) {
        if (!minimum.converged) {
            return false;
        }
        addPairs(minimum, box);
        subtractPenaltyBend(minimum);
        if (scaleFree().fit(form) && confines(minimum, scaleFree(), cutoff)) {
            return true;
        }
        if (box == null || landscape.lambda == 0) {
            return false;
        }
        if (grounded == null) {
            grounded = new Ellipsoid(size, size);
        }
        addPairs(minimum, box);
        addGroundEdges(minimum, box);
        return grounded.fit(form) && confines(minimum, grounded, cutoff);
    }

    /**
     * The same for the whole space, given where the squared error alone is low. The penalty is never negative, so every
     * point below the cutoff has a squared error below it too.
     */
    boolean settlesWithin(Minimum minimum, Confinement error, double cutoff) {
        if (!minimum.converged) {
            return false;
        }
        error.radiiAround(minimum.point, cutoff, radii);
        boolean isolated = convexity.isolates(minimum, radii);
        bound = convexity.bound();
        return isolated;
    }

    /** The same for a closed box that is so small that the objective is convex on it, however flat it may be. */
    boolean settlesAsConvex(Minimum minimum, Box box) {
        if (!minimum.converged) {
            return false;
        }
        form.clear();
        double squares = 0;
        for (int i = 0; i < size; i++) {
            double x = minimum.point[i] - minimum.point[size - 1];
            radii[i] = 1.01 * Math.max(box.upper(i, size - 1) - x, box.upper(size - 1, i) + x);
            squares += radii[i] * radii[i];
            form.addDiagonal(i, 1);
        }
        boolean isolated = scaleFree().fit(form)
                && (convexity.isolates(minimum, radii) || convexity.isolates(minimum, scaleFree(), Math.sqrt(squares)));
        bound = convexity.bound();
        return isolated;
    }

    /** What a test without a penalty has just shown, if it settled the whole space at this minimum. */
    Confinement confinement(Minimum minimum) {
        return new Confinement(minimum.point, bound, offset, scaleFree());
    }

    /** A lower bound on the objective over the region that was last settled. */
    double bound() {
        return bound;
    }

    private Ellipsoid scaleFree() {
        if (scaleFree == null) {
            scaleFree = new Ellipsoid(size - 1, size);
        }
        return scaleFree;
    }

    private void addPairs(Minimum minimum, @Nullable Box box) {
        form.clear();
        PairTerm[] terms = landscape.graph.terms;
        Parabolas[] parabolas = minimum.parabolas(landscape.graph, work);
        for (int e = 0; e < terms.length; e++) {
            PairTerm term = terms[e];
            double x = minimum.point[term.first] - minimum.point[term.second];
            form.addEdge(
                    term.first,
                    term.second,
                    box == null ? parabolas[e].everywhere() : bend(term, parabolas[e], x, box));
        }
        work.spendOnTerms(terms.length, 30);
        work.spendOnFactoring(size, 1);
    }

    /** The greatest c that is known to keep the parabola that touches a term at x below it on the box. */
    static double bend(Term term, Parabolas parabolas, double x, Box box) {
        double low = box.lower(term);
        double high = box.upper(term);
        double bend = parabolas.between(low - x, high - x);
        if (high - x < 0.25 && x - low < 0.25) { // this close, the grid's own loss can matter
            double least = term.leastCurvature(Math.exp(Math.min(low, x)), Math.exp(Math.max(high, x)));
            return Math.max(bend, least / 2);
        }
        return bend;
    }

    /**
     * For small λ. The penalty lies above its tangent plane in w, 2λ d'w with d = w* - anchor, and in log weights that
     * plane falls below its own tangent by at most λ (max d - min d) / 2n times the sum of all squared differences.
     */
    private void subtractPenaltyBend(Minimum minimum) {
        if (landscape.lambda == 0) {
            return;
        }
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, minimum.weights[i] - landscape.anchor[i]);
            greatest = Math.max(greatest, minimum.weights[i] - landscape.anchor[i]);
        }
        double bend = landscape.lambda * (greatest - least + 1e-15) / (2 * size);
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                form.addEdge(i, j, -bend);
            }
        }
    }

    /**
     * For large λ. With δ = ln(w / w*) the penalty is a sum of terms like any other. Both points sum to 1, which gives
     * (w*'δ)² &le; η Σ w*δ²; adding a multiple of that inequality stiffens the one direction that leaves the simplex.
     */
    private void addGroundEdges(Minimum minimum, Box box) {
        double[] w = minimum.weights;
        double multiplier = landscape.multiplier(w);
        double eta = 0;
        double squares = 0;
        for (int i = 0; i < size; i++) {
            AnchorTerm term = landscape.anchorTerm(i, multiplier);
            double x = Math.log(w[i]);
            form.addDiagonal(i, bend(term, term.parabolasAt(w[i]), x, box));
            double excess = Math.max(excess(box.lower(term) - x), excess(box.upper(term) - x));
            eta += w[i] * excess * excess;
            squares += w[i] * w[i];
        }
        work.spendOnTerms(size, 200);
        if (eta < 1) {
            double stiffness = landscape.lambda * squares * (1 / Math.sqrt(eta + 1e-8) - 0.99);
            for (int i = 0; i < size; i++) {
                form.addDiagonal(i, -stiffness * (eta + 1e-12) * w[i]);
                for (int j = i; j < size; j++) {
                    form.add(i, j, stiffness * w[i] * w[j]);
                }
            }
        }
    }

    /** (e<sup>h</sup> - 1 - h) / |h|, which grows with |h| on either side of 0. */
    private static double excess(double h) {
        return Math.abs(h) * Parabolas.remainder(h, Math.exp(h));
    }

    private boolean confines(Minimum minimum, Ellipsoid shape, double cutoff) {
        work.spendOnFactoring(size, 1);
        offset = minimum.gradientNorm(landscape, shape, work) / 2;
        bound = minimum.value - 2 * offset * offset - landscape.noise(minimum.value);
        if (bound > cutoff) {
            return true;
        }
        double reach = Confinement.reach(bound, offset, cutoff);
        for (int i = 0; i < size; i++) {
            radii[i] = reach * shape.halfWidth(i);
        }
        return convexity.isolates(minimum, radii) || convexity.isolates(minimum, shape, reach);
    }
}
