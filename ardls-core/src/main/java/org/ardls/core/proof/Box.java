package org.ardls.core.proof;

import java.util.Arrays;

/**
 * A region of the search: an interval on every difference of two log weights. An anchored search adds a ground node,
 * last, whose differences are the logarithms of the weights themselves. Each inexact limit is moved outward by far more
 * than its rounding error, so no point is lost at an edge.
 */
final class Box {
    private static final double PAD = 1e-10;

    private final int nodes;
    private final boolean grounded;
    private final double[] limits; // limits[i * nodes + j] >= t[i] - t[j]

    private Box(int nodes, boolean grounded, double[] limits) {
        this.nodes = nodes;
        this.grounded = grounded;
        this.limits = limits;
    }

    /** A box that holds every point up to the cutoff, as no single residual can exceed the cutoff's root. */
    static Box below(PairGraph graph, double cutoff) {
        Box box = unbounded(graph.size, false);
        double root = Math.sqrt(cutoff);
        for (PairTerm term : graph.terms) {
            box.restrict(term, -Math.log(term.reciprocal + root), Math.log(term.judgement + root));
        }
        return box;
    }

    /** The points whose differences are all within a radius of this one's. */
    static Box around(double[] point, double radius) {
        Box box = unbounded(point.length, false);
        for (int i = 0; i < point.length; i++) {
            for (int j = 0; j < point.length; j++) {
                box.limit(i, j, point[i] - point[j] + radius);
            }
        }
        return box;
    }

    /** A box with exactly these limits on each t[i] - t[j], for the first so many nodes. */
    static Box of(double[][] upper, int nodes, boolean grounded) {
        double[] limits = new double[nodes * nodes];
        for (int i = 0; i < nodes; i++) {
            System.arraycopy(upper[i], 0, limits, i * nodes, nodes);
        }
        return new Box(nodes, grounded, limits);
    }

    private static Box unbounded(int nodes, boolean grounded) {
        double[] limits = new double[nodes * nodes];
        Arrays.fill(limits, Double.POSITIVE_INFINITY);
        for (int i = 0; i < nodes; i++) {
            limits[i * nodes + i] = 0;
        }
        return new Box(nodes, grounded, limits);
    }

    /** This box with a ground node, and with no weight further than the radius from its anchor. */
    Box grounded(double[] anchor, double radius) {
        Box box = unbounded(nodes + 1, true);
        for (int i = 0; i < nodes; i++) {
            System.arraycopy(limits, i * nodes, box.limits, i * (nodes + 1), nodes);
            box.limit(i, nodes, Math.log(Math.min(1, anchor[i] + radius)));
            box.limit(nodes, i, -Math.log(Math.max(0, anchor[i] - radius)));
        }
        return box;
    }

    Box copy() {
        return new Box(nodes, grounded, limits.clone());
    }

    int nodes() {
        return nodes;
    }

    /** The most that t[i] - t[j] can be. */
    double upper(int i, int j) {
        return limits[i * nodes + j];
    }

    double upper(Term term) {
        return upper(term.first, term.second);
    }

    double lower(Term term) {
        return -upper(term.second, term.first);
    }

    /** Narrows a term's interval. A limit that is wider, or NaN, changes nothing. */
    void restrict(Term term, double lower, double upper) {
        limit(term.first, term.second, upper);
        limit(term.second, term.first, -lower);
    }

    /** The same for limits that are exact multiples of 2<sup>-30</sup>. Their sums are exact too, so they need no margin. */
    void restrictExactly(Term term, double lower, double upper) {
        int forward = term.first * nodes + term.second;
        int backward = term.second * nodes + term.first;
        limits[forward] = Math.min(limits[forward], upper);
        limits[backward] = Math.min(limits[backward], -lower);
    }

    /** Keeps the points at which one node is no heavier than another. */
    void order(int lighter, int heavier) {
        limits[lighter * nodes + heavier] = Math.min(upper(lighter, heavier), 0);
    }

    /** Log weights near the middle of a closed box, the last at 0. They are multiples of 2<sup>-40</sup>, so their differences are exact. */
    double[] centre() {
        double[] centre = new double[nodes];
        for (int i = 0; i < nodes; i++) {
            centre[i] = Math.rint((upper(i, nodes - 1) - upper(nodes - 1, i)) * 0x1p39) * 0x1p-40;
        }
        return centre;
    }

    /** The length of its widest interval. */
    double width() {
        double width = 0;
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j < i; j++) {
                width = Math.max(width, upper(i, j) + upper(j, i));
            }
        }
        return width;
    }

    /** How far the differences of a point's log weights lie outside their intervals, at most. */
    double distanceTo(double[] point) {
        double distance = 0;
        for (int i = 0; i < point.length; i++) {
            for (int j = 0; j < point.length; j++) {
                double beyond = point[i] - point[j] - limits[i * nodes + j];
                distance = beyond > distance ? beyond : distance;
            }
        }
        return distance;
    }

    /**
     * Narrows each interval to what the others imply, and says whether any volume may be left. O(n³). A flat box can be
     * dropped: all points near one below the cutoff are below it too, so it also lies on the face of a box that is not flat.
     */
    boolean close(Work work) {
        work.spend((grounded ? 2L : 1L) * nodes * nodes * (nodes + 4));
        if (!shortestPaths()) {
            return false;
        }
        if (!grounded) {
            return true;
        }
        work.spendOnTerms(nodes * nodes, 12);
        limitWeights();
        return shortestPaths();
    }

    /** A cycle whose limits add up to 0 or less shows when its last node is taken as k. */
    private boolean shortestPaths() {
        for (int k = 0; k < nodes; k++) {
            for (int i = 0; i < nodes; i++) {
                double first = limits[i * nodes + k];
                for (int j = 0; j < nodes; j++) {
                    limits[i * nodes + j] = Math.min(limits[i * nodes + j], first + limits[k * nodes + j]);
                }
                if (i != k && first + limits[k * nodes + i] <= 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The weights sum to 1: so 1 / w[i] is the sum of the ratios w[j] / w[i], and w[i] is what the others leave. */
    private void limitWeights() {
        int ground = nodes - 1;
        double least = 0;
        double most = 0;
        for (int i = 0; i < ground; i++) {
            double small = 0;
            double large = 0;
            double largest = 0;
            for (int j = 0; j < ground; j++) {
                small += Math.exp(-upper(i, j));
                large += Math.exp(upper(j, i));
                largest = Math.max(largest, upper(j, i));
            }
            limit(i, ground, -Math.log(Math.min(small, Double.MAX_VALUE)));
            limit(ground, i, Math.min(Math.log(large), largest + Math.log(ground))); // the sum can overflow
            least += Math.exp(-upper(ground, i));
            most += Math.exp(upper(i, ground));
        }
        for (int i = 0; i < ground; i++) {
            double atMost = 1 + PAD - least + Math.exp(-upper(ground, i));
            double atLeast = 1 - PAD - most + Math.exp(upper(i, ground));
            limit(i, ground, Math.log(Math.max(Double.MIN_NORMAL, atMost)));
            limit(ground, i, -Math.log(Math.max(0, atLeast)));
        }
    }

    private void limit(int i, int j, double upper) {
        if (upper + PAD < limits[i * nodes + j]) {
            limits[i * nodes + j] = upper + PAD;
        }
    }
}
