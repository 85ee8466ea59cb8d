package org.ardls.core.proof;

/**
 * A term as a table on a grid of x. Each entry is lowered by the most that the term can sag below a chord across the
 * cells on either side, so the broken line through the entries lies below the term.
 */
final class Profile {
    static final double CELL = 1.0 / 64;

    private final int first;
    private final double[] heights;

    /** The table from one node of the grid to another. */
    Profile(Term term, int first, int last) {
        this.first = first;
        this.heights = new double[last - first + 1];
        double growth = Math.exp(CELL);
        for (int k = 0; k < heights.length; k++) {
            double r = Math.exp((first + k) * CELL);
            // The curvature falls and then rises, so on an interval it is greatest at an end.
            double curvature = Math.max(0, Math.max(term.curvature(r / growth), term.curvature(r * growth)));
            double value = term.value(r);
            heights[k] = value - 1.001 * curvature * CELL * CELL / 8 - 1e-12 * Math.abs(value);
        }
    }

    static int nodeBelow(double x) {
        return (int) Math.floor(x / CELL);
    }

    static int nodeAbove(double x) {
        return (int) Math.ceil(x / CELL);
    }

    double at(int node) {
        return heights[node - first];
    }
}
