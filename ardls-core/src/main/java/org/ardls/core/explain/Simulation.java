package org.ardls.core.explain;

import java.util.Map;

/**
 * How often each alternative takes each rank when every judgement moves at random: one step down the Saaty scale, not
 * at all, or one step up, with equal chances. Scores stay as measured, and in a pooled group it is the pooled judgement
 * that moves. Each trial is solved by the decision's method. Immutable.
 */
public final class Simulation {
    private final long seed;
    private final int trials;
    private final int unprovedTrials;
    private final Map<String, double[]> counts;

    Simulation(long seed, int trials, int unprovedTrials, Map<String, double[]> counts) {
        this.seed = seed;
        this.trials = trials;
        this.unprovedTrials = unprovedTrials;
        this.counts = counts;
    }

    /** The seed of the random moves. */
    public long seed() {
        return seed;
    }

    /** The trials: 1,000, or for a large or hard model as few as 50. */
    public int trials() {
        return trials;
    }

    /** The trials in which some matrix's weights are the best found, and unproved. */
    public int unprovedTrials() {
        return unprovedTrials;
    }

    /**
     * The share of the trials in which an alternative took a rank, counted from 1. Those that tie in a trial split
     * their places equally, so the shares sum to 1 over the ranks and over the alternatives.
     *
     * @throws IllegalArgumentException if the ranking has no such name or rank
     */
    public double share(String name, int rank) {
        double[] byRank = counts.get(name);
        if (byRank == null || rank < 1 || rank > byRank.length) {
            throw new IllegalArgumentException("the ranking has no \"" + name + "\", or no rank " + rank);
        }
        return byRank[rank - 1] / trials;
    }

    @Override
    public String toString() {
        return trials + " trials with the seed " + seed;
    }
}
