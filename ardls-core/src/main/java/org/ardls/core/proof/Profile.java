package org.ardls.core.proof;

/**
 * A term as a table on a grid of x. Each entry is lowered by the most that the term can sag below a chord across the
 * cells on either side, so the broken line through the entries lies below the term.
 */
final class Profile {
    private final double cell;
    private final int first;
    private final double[] heights;

    /** The table over an interval, and one node beyond. The cell is a power of two, so dividing by it is exact. */
    Profile(Term term, double cell, double low, double high) {
        this.cell = cell;
        this.first = (int) Math.floor(low / cell);
        this.heights = new double[(int) Math.ceil(high / cell) - first + 2];
        double growth = Math.exp(cell);
        for (int k = 0; k < heights.length; k++) {
            double r = Math.exp((first + k) * cell);
            // The curvature falls and then rises, so on an interval it is greatest at an end.
            double curvature = Math.max(0, Math.max(term.curvature(r / growth), term.curvature(r * growth)));
            double value = term.value(r);
            heights[k] = value - 1.001 * curvature * cell * cell / 8 - 1e-12 * Math.abs(value);
        }
    }

    int nodeBelow(double x) {
        return (int) Math.floor(x / cell);
    }

    int nodeAbove(double x) {
        return (int) Math.ceil(x / cell);
    }

    int nodes() {
        return heights.length;
    }

    double at(int node) {
        return heights[node - first];
    }
}
