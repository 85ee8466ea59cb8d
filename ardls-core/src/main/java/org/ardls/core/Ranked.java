package org.ardls.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ardls.api.PriorityVector;
import org.ardls.core.hierarchy.Ranks;

/**
 * A place in a ranking.
 *
 * @param name the alternative, or leaf criterion
 * @param weight its share of the goal
 * @param rank 1 for the best; weights within 1e-6 share a rank, and the next rank is skipped. Among over 500, where all
 *     weights are small, that is 1e-6 of the greatest; and beside ratings it is the scores that are compared.
 */
public record Ranked(String name, double weight, int rank) implements Comparable<Ranked> {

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
        return byValues(names, values, Ranks.tolerance(values), weights);
    }

    static List<Ranked> byValues(List<String> names, double[] values, double equal, PriorityVector weights) {
        int[] ranks = Ranks.of(values, equal);
        List<Ranked> ranking = new ArrayList<>(ranks.length);
        for (int i : Ranks.order(ranks)) {
            ranking.add(new Ranked(names.get(i), weights.get(i), ranks[i]));
        }
        return List.copyOf(ranking);
    }

    /** Orders by rank, and within a rank by name and then by weight, so that only equal places compare as equal. */
    @Override
    public int compareTo(Ranked other) {
        int order = rank != other.rank ? Integer.compare(rank, other.rank) : name.compareTo(other.name);
        return order != 0 ? order : Double.compare(other.weight, weight);
    }
}
