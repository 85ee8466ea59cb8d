package org.ardls.core.hierarchy;

import java.util.Arrays;
import org.ardls.api.ComparisonMatrix;

/** Ranks numbers, the greatest first. Those that are nearly equal share a rank, and the next rank is skipped. */
public final class Ranks {
    /** How far two results may differ and still share a rank. */
    public static final double EQUAL = 1e-6;

    private Ranks() {}

    /** {@link #EQUAL}; among over 500 values, which may all be small, that share of the largest. */
    public static double tolerance(double[] values) {
        if (values.length <= ComparisonMatrix.MAX_SIZE) {
            return EQUAL;
        }
        double largest = EQUAL;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return EQUAL * largest;
    }

    /** Each value's rank, from 1. */
    public static int[] of(double[] values, double equal) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int[] sortedRanks = new int[sorted.length];
        int leader = sorted.length - 1;
        for (int k = leader; k >= 0; k--) {
            leader = sorted[leader] - sorted[k] <= equal ? leader : k;
            sortedRanks[k] = sorted.length - leader;
        }
        int[] ranks = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            ranks[i] = sortedRanks[Arrays.binarySearch(sorted, values[i])];
        }
        return ranks;
    }

    /** The positions by rank. Those that share one keep their order. */
    public static int[] order(int[] ranks) {
        int[] order = new int[ranks.length];
        int[] sharing = new int[ranks.length + 1];
        for (int i = 0; i < ranks.length; i++) {
            order[ranks[i] - 1 + sharing[ranks[i]]++] = i;
        }
        return order;
    }
}
