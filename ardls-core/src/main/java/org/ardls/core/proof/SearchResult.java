package org.ardls.core.proof;

import java.util.ArrayList;
import java.util.List;
import org.ardls.api.PriorityVector;
import org.jspecify.annotations.Nullable;

/** What a search found and what it proved. */
public final class SearchResult {
    /** Weights this close count as equal when tied minima are put in order. */
    private static final double EQUAL = 1e-6;

    final List<Minimum> tied;

    /** Regions that hold every point whose value is at most {@link #covered}; none if there is no such list. */
    final List<Region> regions;

    final double covered;

    /** Where the squared error is low, if one Laplacian test on it settled the whole space. */
    final @Nullable Confinement confinement;

    private final boolean proved;
    private final double lowerBound;
    private final long visited;
    private final List<PriorityVector> minima;

    SearchResult(
            PairGraph graph,
            List<Minimum> tied,
            boolean complete,
            double bound,
            long visited,
            List<Region> regions,
            double covered,
            @Nullable Confinement confinement) {
        this.confinement = confinement;
        this.tied = tied;
        this.regions = regions;
        this.covered = covered;
        this.visited = visited;
        boolean isolated = true;
        List<PriorityVector> ordered = new ArrayList<>(tied.size());
        for (Minimum minimum : tied) {
            isolated &= minimum.isolated;
            PriorityVector weights = graph.outward(minimum.weights);
            int place = ordered.size();
            while (place > 0 && isGreater(weights, ordered.get(place - 1))) {
                place--;
            }
            ordered.add(place, weights);
        }
        this.proved = isolated && complete;
        this.lowerBound = Math.max(0, bound);
        this.minima = ordered.size() == 1 ? List.of(ordered.get(0)) : List.copyOf(ordered);
    }

    /** Whether {@link #minima} are shown to be all the global minima. */
    public boolean proved() {
        return proved;
    }

    /** The best minima found, which tie; lexicographically greatest first. */
    public List<PriorityVector> minima() {
        return minima;
    }

    /** The least value found. */
    public double value() {
        return tied.get(0).value;
    }

    /** No weights have a smaller value than this. */
    public double lowerBound() {
        return lowerBound;
    }

    /** The regions that were relaxed; 0 if one Laplacian test was enough. */
    public long visited() {
        return visited;
    }

    private static boolean isGreater(PriorityVector one, PriorityVector other) {
        for (int i = 0; i < one.size(); i++) {
            if (Math.abs(one.get(i) - other.get(i)) > EQUAL) {
                return one.get(i) > other.get(i);
            }
        }
        return false;
    }
}
