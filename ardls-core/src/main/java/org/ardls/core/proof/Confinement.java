package org.ardls.core.proof;

/**
 * What a Laplacian test shows about all points: at a step δ from the centre, the squared error is at least the bound plus
 * (‖δ‖ - offset)², wherever ‖δ‖, the root of δ'Lδ, exceeds the offset.
 *
 * @param shape that of L, which must not be refitted
 */
@SuppressWarnings("ArrayRecordComponent") // private to the search, and never compared
record Confinement(double[] centre, double bound, double offset, Ellipsoid shape) {
    /** The greatest ‖δ‖ of a point below the cutoff, and 1% more. */
    static double reach(double bound, double offset, double cutoff) {
        return 1.01 * (Math.sqrt(cutoff - bound) + offset);
    }

    /** Writes how far from this point each log weight can be, where the squared error is below the cutoff. */
    void radiiAround(double[] point, double cutoff, double[] radii) {
        double reach = reach(bound, offset, cutoff);
        for (int i = 0; i < radii.length; i++) {
            radii[i] = reach * shape.halfWidth(i) + Math.abs(point[i] - centre[i]);
        }
    }
}
