package org.ardls.core.proof;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Relabellings of the items that leave every judgement and the anchor exactly as they are, and so the objective too. They can put any of a set of
 * alike items in the place of one, the leader. Every point is thus the image of one at which no alike item outweighs the
 * leader, and a search needs only that part of the space.
 */
final class Symmetry {
    /** The most comparisons spent on looking for relabellings. */
    private static final long MAX_STEPS = 1_000_000;

    private final int leader;

    /** For each other alike item, a relabelling that takes the leader to it. */
    private final List<int[]> relabellings;

    private Symmetry(int leader, List<int[]> relabellings) {
        this.leader = leader;
        this.relabellings = relabellings;
    }

    /** That of the largest set of alike items; null if no two are alike, or if that is too hard to tell. */
    static @Nullable Symmetry of(Landscape landscape, Work work) {
        Matcher matcher = new Matcher(landscape);
        Symmetry largest = new Symmetry(0, List.of());
        for (int leader = 0; leader + largest.relabellings.size() + 1 < landscape.size; leader++) {
            List<int[]> found = new ArrayList<>();
            for (int item = leader + 1; item < landscape.size; item++) {
                int[] relabelling = matcher.taking(leader, item);
                if (relabelling != null) {
                    found.add(relabelling);
                }
            }
            // A set is largest from its first item, so the one that is kept is whole.
            largest = found.size() > largest.relabellings.size() ? new Symmetry(leader, found) : largest;
        }
        work.spend(2 * matcher.steps);
        return largest.relabellings.isEmpty() || matcher.steps > MAX_STEPS ? null : largest;
    }

    /** Keeps the part of a box in which no alike item outweighs the leader. */
    void restrict(Box box) {
        for (int[] relabelling : relabellings) {
            box.order(relabelling[leader], leader);
        }
    }

    /** The other points that this one stands for, each with its last log weight at 0. */
    List<double[]> images(double[] point) {
        List<double[]> images = new ArrayList<>();
        for (int[] relabelling : relabellings) {
            double[] image = new double[point.length];
            for (int i = 0; i < point.length; i++) {
                image[relabelling[i]] = point[i];
            }
            for (int i = 0; i < point.length; i++) {
                image[i] -= image[point.length - 1];
            }
            images.add(image);
        }
        return images;
    }

    /** Finds relabellings by backtracking. */
    private static final class Matcher {
        /** A judgement of 1 or more, the negative of its mirror if it is less, and 0 if it is missing. */
        private final double[][] judgements;

        private final double[] anchor;
        private final int size;
        private long steps;

        Matcher(Landscape landscape) {
            size = landscape.size;
            anchor = landscape.anchor;
            judgements = new double[size][size];
            for (PairTerm term : landscape.graph.terms) {
                judgements[term.first][term.second] = term.judgement;
                judgements[term.second][term.first] = term.judgement == 1 ? 1 : -term.judgement;
            }
        }

        int @Nullable [] taking(int from, int to) {
            int[] targets = new int[size];
            targets[from] = to;
            return anchor[from] == anchor[to] && extend(targets, from, 1) ? targets : null;
        }

        /** Finds targets for the remaining items, given those of so many from the first on, counting round. */
        private boolean extend(int[] targets, int first, int placed) {
            if (placed == size) {
                return true;
            }
            int item = (first + placed) % size;
            for (int target = 0; target < size && steps <= MAX_STEPS; target++) {
                boolean fits = anchor[item] == anchor[target];
                for (int k = 0; k < placed && fits; k++, steps++) {
                    int other = (first + k) % size;
                    fits = targets[other] != target && judgements[item][other] == judgements[target][targets[other]];
                }
                targets[item] = target;
                if (fits && extend(targets, first, placed + 1)) {
                    return true;
                }
            }
            return false;
        }
    }
}
