package org.ardls.core.proof;

import org.jspecify.annotations.Nullable;

/**
 * A box that may still hold a minimum.
 *
 * @param box the intervals
 * @param start log weights in or near it, for the relaxation to start from
 * @param bound a lower bound on the objective over it
 * @param headroom how far above the cutoff its points must be kept for a later search; 0 if they already are
 * @param parabolas what {@link ParabolaRelaxation} starts from; null to use envelopes
 */
@SuppressWarnings("ArrayRecordComponent") // private to the search, and never compared
record Region(Box box, double[] start, double bound, double headroom, ParabolaRelaxation.@Nullable Start parabolas)
        implements Comparable<Region> {
    Region(Box box, double[] start, double bound) {
        this(box, start, bound, 0, null);
    }

    @Override
    public int compareTo(Region other) {
        return Double.compare(bound, other.bound);
    }
}
