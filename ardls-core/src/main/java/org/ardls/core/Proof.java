package org.ardls.core;

import java.util.List;
import org.ardls.api.PriorityVector;
import org.ardls.core.proof.SearchResult;

/** What is known of an objective's global minimum. Immutable. */
public final class Proof {
    /** What was proved. */
    public enum Status {
        /** There is exactly one global minimum. */
        UNIQUE,
        /** Several minima tie, to a relative 1e-9 and their rounding error, and all are listed. */
        TIED,
        /** The minima listed are the best found, and a better one was not ruled out. */
        UNPROVED
    }

    private final Status status;
    private final double value;
    private final double lowerBound;
    private final List<PriorityVector> minima;
    private final long regions;

    Proof(Status status, double value, double lowerBound, List<PriorityVector> minima, long regions) {
        this.status = status;
        this.value = value;
        this.lowerBound = lowerBound;
        this.minima = minima;
        this.regions = regions;
    }

    Proof(SearchResult search) {
        this.minima = search.minima();
        this.status = !search.proved() ? Status.UNPROVED : minima.size() == 1 ? Status.UNIQUE : Status.TIED;
        this.value = search.value();
        this.lowerBound = search.lowerBound();
        this.regions = search.visited();
    }

    /** What was proved. */
    public Status status() {
        return status;
    }

    /** The least value of the objective that was found. */
    public double value() {
        return value;
    }

    /** No weights have a smaller value than this, whatever the status. */
    public double lowerBound() {
        return lowerBound;
    }

    /** The minima, lexicographically greatest first; weights within 1e-6 count as equal. */
    public List<PriorityVector> minima() {
        return minima;
    }

    /** The regions that the branch and bound examined; 0 if one Laplacian test was enough. */
    public long regions() {
        return regions;
    }

    @Override
    public String toString() {
        return status + ": the objective is " + value + ", and none is below " + lowerBound;
    }
}
