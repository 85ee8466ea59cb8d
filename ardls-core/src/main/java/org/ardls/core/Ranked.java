package org.ardls.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ardls.api.PriorityVector;

/**
 * A place in a ranking.
 *
 * @param name the alternative, or leaf criterion
 * @param weight its share of the goal
 * @param rank 1 for the best; weights within 1e-6 share a rank, and the next rank is skipped
 */
public record Ranked(String name, double weight, int rank) implements Comparable<Ranked> {
    private static final double EQUAL = 1e-6;

    /**
     * Ranks names by their weights, best first. Those that share a rank keep their order.
     *
     * @throws IllegalArgumentException unless there is one weight for each name
     */
    public static List<Ranked> of(List<String> names, PriorityVector weights) {
        if (names.size() != weights.size()) {
            throw new IllegalArgumentException(
                    "cannot rank " + names.size() + " names by " + weights.size() + " weights");
        }
        double[] sorted = weights.toArray();
        Arrays.sort(sorted);
        int[] ranks = new int[sorted.length];
        int leader = sorted.length - 1;
        for (int k = leader; k >= 0; k--) {
            leader = sorted[leader] - sorted[k] <= EQUAL ? leader : k;
            ranks[k] = sorted.length - leader;
        }
        List<Ranked> ranking = new ArrayList<>(sorted.length);
        for (int i = 0; i < sorted.length; i++) {
            double weight = weights.get(i);
            ranking.add(new Ranked(names.get(i), weight, ranks[Arrays.binarySearch(sorted, weight)]));
        }
        ranking.sort(null);
        return List.copyOf(ranking);
    }

    /** Orders by rank alone. */
    @Override
    public int compareTo(Ranked other) {
        return Integer.compare(rank, other.rank);
    }
}
