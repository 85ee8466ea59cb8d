package org.ardls.core.proof;

import java.util.ArrayList;
import java.util.List;
import org.ardls.api.PriorityVector;
import org.jspecify.annotations.Nullable;

/**
 * Finds every global minimum of a landscape and proves it: one descent and one Laplacian test where that is enough,
 * else a branch and bound, and seeded random starts if the work runs out first. Each object searches once.
 */
public class GlobalSearch {
    private static final long RANDOM_STEPS = 400_000_000;

    /** In a valley too flat for doubles a descent can end anywhere. */
    private static final int UNPROVED_MINIMA = 100;

    private final Landscape landscape;
    private final Work work;
    private final long limit;
    private final KnownMinima minima;
    private final LaplacianTest test;
    private int randomStarts = 1000;

    /** A search that branches only until the work reaches the limit. */
    public GlobalSearch(Landscape landscape, Work work, long limit) {
        this.landscape = landscape;
        this.work = work;
        this.limit = limit;
        this.minima = new KnownMinima(landscape, work);
        this.test = new LaplacianTest(landscape, work);
    }

    /** This search, with at most so many random starts if the work runs out. */
    public final GlobalSearch orStarts(int count) {
        randomStarts = count;
        return this;
    }

    /**
     * Searches from scratch.
     *
     * @param start where the first descent begins
     * @param headroom how far above the minimum a later search, of this objective plus a penalty, may need to look
     */
    public final SearchResult from(PriorityVector start, double headroom) {
        minima.descendFrom(landscape.pointOf(start));
        if (isSettled()) {
            return settled(landscape.lambda == 0 ? test.confinement(minima.best()) : null);
        }
        return branch(null, headroom < 0.01 * minima.cutoff() ? headroom : 0);
    }

    /** Searches an anchored landscape from scratch, with a first descent from the start and a second from the anchor. */
    public final SearchResult from(PriorityVector start, PriorityVector anchor) {
        minima.descendFrom(landscape.pointOf(start));
        if (isSettled()) {
            return settled(null);
        }
        minima.descendFrom(landscape.pointOf(anchor));
        return branch(null, 0);
    }

    /** Searches an anchored landscape, reusing the minima, the bound and the regions found without the penalty. */
    public final SearchResult after(SearchResult direct, PriorityVector anchor) {
        minima.descendFrom(direct.tied.get(0).point.clone());
        if ((direct.confinement != null && test.settlesWithin(minima.best(), direct.confinement, minima.cutoff()))
                || isSettled()) {
            return settled(null);
        }
        minima.descendFrom(landscape.pointOf(anchor));
        for (int k = 1; k < direct.tied.size() && !work.hasReached(limit); k++) {
            minima.descendFrom(direct.tied.get(k).point.clone());
        }
        return branch(direct, 0);
    }

    /**
     * The distinct local minima that the paper's random starts find, best first. It proves nothing, and there may be
     * more.
     */
    public final List<PriorityVector> sample(int starts) {
        minima.descendFromRandomPoints(starts, RANDOM_STEPS);
        List<PriorityVector> found = new ArrayList<>();
        for (Minimum minimum : minima.all()) {
            if (minimum.converged) {
                found.add(landscape.graph.outward(minimum.weights));
            }
        }
        return found;
    }

    /** Each source of bounds passes through here; a test makes it a wrong one, to show that it would notice. */
    Relaxation audit(Relaxation relaxation) {
        return relaxation;
    }

    private boolean isSettled() {
        return test.settles(minima.best(), null, minima.cutoff());
    }

    private SearchResult settled(@Nullable Confinement confinement) {
        return new SearchResult(landscape.graph, minima.tied(), true, test.bound(), 0, List.of(), 0, confinement);
    }

    private SearchResult branch(@Nullable SearchResult direct, double headroom) {
        BranchAndBound search = new BranchAndBound(landscape, minima, test, this::audit, work, headroom);
        boolean complete = search.search(regions(direct, headroom), limit);
        if (!complete) {
            minima.descendFromRandomPoints(randomStarts, RANDOM_STEPS);
        }
        List<Region> kept = complete ? search.nearlyBest() : List.of();
        List<Minimum> tied = minima.tied();
        return new SearchResult(
                landscape.graph,
                complete ? tied : tied.subList(0, Math.min(tied.size(), UNPROVED_MINIMA)),
                complete,
                search.lowerBound(),
                search.visited(),
                kept,
                minima.cutoff() + headroom,
                null);
    }

    private List<Region> regions(@Nullable SearchResult direct, double headroom) {
        double cutoff = minima.cutoff() + headroom;
        double floor = direct == null ? 0 : direct.lowerBound();
        List<Region> regions = direct != null && !direct.regions.isEmpty() && cutoff <= direct.covered
                ? direct.regions
                : List.of(new Region(Box.below(landscape.graph, cutoff), minima.best().point, floor));
        if (landscape.lambda == 0) {
            return regions;
        }
        // The squared error is at least a region's bound, which leaves the penalty only the rest of the cutoff.
        List<Region> grounded = new ArrayList<>();
        for (Region region : regions) {
            double bound = Math.max(floor, region.bound());
            if (bound <= cutoff) {
                double radius = Math.sqrt((cutoff - bound + landscape.noise(cutoff)) / landscape.lambda) + 1e-15;
                grounded.add(new Region(region.box().grounded(landscape.anchor, radius), region.start(), bound));
            }
        }
        return grounded;
    }
}
