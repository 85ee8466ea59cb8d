package org.ardls.core.proof;

/**
 * A box that may still hold a minimum.
 *
 * @param box the intervals
 * @param start log weights in or near it, for the relaxation to start from
 * @param bound a lower bound on the objective over it
 */
@SuppressWarnings("ArrayRecordComponent") // private to the search, and never compared
record Region(Box box, double[] start, double bound) implements Comparable<Region> {
    @Override
    public int compareTo(Region other) {
        return Double.compare(bound, other.bound);
    }
}
