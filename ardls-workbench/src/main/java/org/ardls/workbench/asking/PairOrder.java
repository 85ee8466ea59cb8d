package org.ardls.workbench.asking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ardls.api.ComparisonMatrix;

/**
 * Chooses the next pair to ask. First comes the ring 1–2, 2–3, …, n–1. After it comes the pair that most lowers the
 * trace of L⁺, the pseudo-inverse of the Laplacian of the answered pairs; that trace is the expected squared error of
 * logarithmic least squares. O(n) within the ring, and O(n³) after it.
 */
final class PairOrder {
    /** Gains within this share of each other tie, and the first pair is taken. */
    private static final double TIE = 1e-9;

    /** Two positions among the items. */
    record ItemPair(int one, int other) {}

    private PairOrder() {}

    /** The best of the open pairs, given the answered ones; empty if none is open. */
    static Optional<ItemPair> next(ComparisonMatrix answered, Predicate<ItemPair> isOpen) {
        int n = answered.size();
        for (int i = 0; n > 1 && i < n; i++) {
            ItemPair ring = new ItemPair(i, (i + 1) % n);
            if (isOpen.test(ring)) {
                return Optional.of(ring);
            }
        }
        int[] group = groups(answered);
        List<ItemPair> open = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
                ItemPair pair = new ItemPair(i, j);
                if (isOpen.test(pair)) {
                    if (group[i] != group[j]) { // skipped pairs have cut the ring, and this one mends it
                        return Optional.of(pair);
                    }
                    open.add(pair);
                }
            }
        }
        return open.isEmpty() ? Optional.empty() : Optional.of(mostTelling(open, shiftedInverse(answered, group)));
    }

    /** By Sherman and Morrison, a pair with d = eᵢ - eⱼ lowers the trace by |L⁺d|² / (1 + dᵀL⁺d). */
    private static ItemPair mostTelling(List<ItemPair> open, double[][] inverse) {
        ItemPair best = open.get(0);
        double greatest = 0;
        for (ItemPair pair : open) {
            double[] one = inverse[pair.one()];
            double[] other = inverse[pair.other()];
            double squares = 0;
            for (int k = 0; k < one.length; k++) {
                squares += (one[k] - other[k]) * (one[k] - other[k]);
            }
            double gain = squares / (1 + one[pair.one()] + other[pair.other()] - 2 * one[pair.other()]);
            if (gain > greatest * (1 + TIE)) {
                greatest = gain;
                best = pair;
            }
        }
        return best;
    }

    private static int[] groups(ComparisonMatrix answered) {
        int[] group = new int[answered.size()];
        for (List<Integer> members : answered.connectedGroups()) {
            members.forEach(member -> group[member] = members.get(0));
        }
        return group;
    }

    /**
     * The inverse of L plus a block of ones for each connected group. That sum is positive definite, so it needs no
     * pivoting, and its inverse acts as L⁺ does on the difference of two items of one group.
     */
    private static double[][] shiftedInverse(ComparisonMatrix answered, int[] group) {
        int n = group.length;
        double[][] a = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                int edge = i != j && answered.isKnown(i, j) ? 1 : 0;
                a[i][j] += (group[i] == group[j] ? 1 : 0) - edge;
                a[i][i] += edge;
            }
        }
        for (int p = 0; p < n; p++) { // Gauss-Jordan in place
            double pivot = a[p][p];
            a[p][p] = 1;
            for (int j = 0; j < n; j++) {
                a[p][j] /= pivot;
            }
            for (int i = 0; i < n; i++) {
                if (i != p) {
                    double factor = a[i][p];
                    a[i][p] = 0;
                    for (int j = 0; j < n; j++) {
                        a[i][j] -= factor * a[p][j];
                    }
                }
            }
        }
        return a;
    }
}
