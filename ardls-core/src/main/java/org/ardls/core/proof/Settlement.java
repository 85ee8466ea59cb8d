package org.ardls.core.proof;

/** The ways to show that a region holds no minimum up to the cutoff but a known one, where a bound cannot drop it. */
final class Settlement {
    // These steer the search and affect only its speed.
    private static final double NEAR = 0.3;
    private static final double LEVEL = 1e-5; // of the cutoff
    private static final double SMALL = 0.1;
    private static final double GOOD_NARROWING = 0.7;
    private static final double TINY = 1e-5;

    private final Landscape landscape;
    private final KnownMinima minima;
    private final LaplacianTest test;
    private final Work work;
    private double bound;

    Settlement(Landscape landscape, KnownMinima minima, LaplacianTest test, Work work) {
        this.landscape = landscape;
        this.minima = minima;
        this.test = test;
        this.work = work;
    }

    /** A lower bound on the objective over what was left of the box that was last settled. */
    double bound() {
        return bound;
    }

    /** By the Laplacian test at the nearest known minimum. */
    boolean byValue(Box box) {
        Minimum nearest = minima.nearest(box);
        boolean settled = box.distanceTo(nearest.point) < NEAR && test.settles(nearest, box, minima.cutoff());
        bound = test.bound();
        return settled;
    }

    /** Whether {@link #bySlope} is worth trying on a box with this bound. */
    boolean isLevel(Box box, double bound) {
        return landscape.lambda == 0
                && landscape.size <= SlopeNarrowing.MAX_ITEMS
                && minima.cutoff() - bound < LEVEL * minima.cutoff()
                && box.width() < SMALL;
    }

    /** Narrows the box around its minima until it is empty, or convex. Points below the cutoff are lost, so it must not be kept. */
    boolean bySlope(Box box) {
        bound = Double.POSITIVE_INFINITY;
        if (!box.close(work)) {
            return true;
        }
        double width = Double.POSITIVE_INFINITY; // the first round mostly brings the centre to the valley's floor
        for (int round = 0; round < 2 || box.width() < GOOD_NARROWING * width; round++) {
            width = box.width();
            if (!(new SlopeNarrowing(landscape.graph, box).narrow(box, work) && box.close(work))) {
                return true;
            }
        }
        if (box.width() > TINY) {
            return false;
        }
        minima.descendFrom(box.centre());
        boolean settled = test.settlesAsConvex(minima.nearest(box), box);
        bound = test.bound();
        return settled;
    }
}
