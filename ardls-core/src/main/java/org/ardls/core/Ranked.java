package org.ardls.core;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;

/**
 * A place in a ranking.
 *
 * @param name the alternative, or leaf criterion
 * @param weight its share of the goal
 * @param rank 1 for the best; weights within 1e-6 share a rank, and the next rank is skipped. Among over 500, where all
 *     weights are small, that is 1e-6 of the greatest; and beside ratings it is the scores that are compared.
 */
public record Ranked(String name, double weight, int rank) implements Comparable<Ranked> {
    static final double EQUAL = 1e-6;

    /** Refuses null. */
    public Ranked {
        Objects.requireNonNull(name, "name");
    }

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
        double[] values = weights.toArray();
        boolean many = values.length > ComparisonMatrix.MAX_SIZE;
        return byValues(
                names, values, many ? EQUAL * Arrays.stream(values).max().orElseThrow() : EQUAL, weights);
    }

    static List<Ranked> byValues(List<String> names, double[] values, double equal, PriorityVector weights) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int[] ranks = new int[sorted.length];
        int leader = sorted.length - 1;
        for (int k = leader; k >= 0; k--) {
            leader = sorted[leader] - sorted[k] <= equal ? leader : k;
            ranks[k] = sorted.length - leader;
        }
        Ranked[] ranking = new Ranked[sorted.length];
        int[] sharing = new int[sorted.length + 1];
        for (int i = 0; i < sorted.length; i++) {
            int rank = ranks[Arrays.binarySearch(sorted, values[i])];
            ranking[rank - 1 + sharing[rank]++] = new Ranked(names.get(i), weights.get(i), rank);
        }
        return List.of(ranking);
    }

    /** Orders by rank, and within a rank by name and then by weight, so that only equal places compare as equal. */
    @Override
    public int compareTo(Ranked other) {
        int order = rank != other.rank ? Integer.compare(rank, other.rank) : name.compareTo(other.name);
        return order != 0 ? order : Double.compare(other.weight, weight);
    }
}
