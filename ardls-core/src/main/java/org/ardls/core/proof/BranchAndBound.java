package org.ardls.core.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Splits regions until each is shown to hold no minimum up to the cutoff but a known one.
 *
 * <p>It takes the least bound first while its queue is small, which finds good minima early and raises the bound
 * reached, and then goes depth first, which keeps its memory flat.
 */
final class BranchAndBound {
    private static final int QUEUE_DOUBLES = 1 << 18;
    private static final int STACK_DOUBLES = 1 << 21;
    private static final double NARROWEST = 1e-7;

    private final Landscape landscape;
    private final KnownMinima minima;
    private final LaplacianTest test;
    private final Relaxation relaxation;
    private final Work work;
    private final double headroom;
    private final int regionDoubles;
    private final PriorityQueue<Region> queue = new PriorityQueue<>();
    private final Deque<Region> stack = new ArrayDeque<>();
    private final List<Region> nearlyBest = new ArrayList<>();
    private boolean keptAll = true;
    private double abandoned = Double.POSITIVE_INFINITY;
    private double settled = Double.POSITIVE_INFINITY;
    private long visited;

    /** A search that also keeps the regions within {@code headroom} above the cutoff, for a later one to start from. */
    BranchAndBound(
            Landscape landscape,
            KnownMinima minima,
            LaplacianTest test,
            Relaxation relaxation,
            Work work,
            double headroom) {
        this.landscape = landscape;
        this.minima = minima;
        this.test = test;
        this.relaxation = relaxation;
        this.work = work;
        this.headroom = headroom;
        this.regionDoubles = (landscape.size + 2) * (landscape.size + 2) + 12;
    }

    /** Searches the regions until none is left or the work reaches the limit, and says whether all were settled. */
    boolean search(List<Region> regions, long limit) {
        queue.addAll(regions);
        while (!(queue.isEmpty() && stack.isEmpty())) {
            if (work.spent() >= limit || stack.size() > STACK_DOUBLES / regionDoubles) {
                return false;
            }
            visit(stack.isEmpty() ? queue.remove() : stack.pop());
        }
        return abandoned == Double.POSITIVE_INFINITY;
    }

    /** A lower bound over the whole space: what is in no open, abandoned or settled region lies above the cutoff. */
    double lowerBound() {
        double bound = Math.min(minima.cutoff(), Math.min(settled, abandoned));
        bound = queue.isEmpty() ? bound : Math.min(bound, queue.element().bound());
        for (Region region : stack) {
            bound = Math.min(bound, region.bound());
        }
        return bound;
    }

    /** After a full search: regions that hold every point within the headroom, or none if they were too many. */
    List<Region> nearlyBest() {
        return keptAll ? nearlyBest : List.of();
    }

    long visited() {
        return visited;
    }

    private void visit(Region region) {
        work.spend(150 + regionDoubles);
        if (region.bound() > minima.cutoff()) {
            keep(region);
            return;
        }
        Box box = region.box();
        if (!box.close(work)) {
            return;
        }
        visited++;
        double relaxed = relaxation.bound(box, region.start(), minima.cutoff(), headroom);
        double bound = relaxed > region.bound() ? relaxed : region.bound(); // NaN is no bound
        double[] point = relaxation.point();
        if (bound > minima.cutoff()) {
            keep(new Region(box, point, bound));
            return;
        }
        if (isPromising(point, bound)) {
            minima.descendFrom(point.clone());
        }
        // The core is what this search must settle; the rest of the box is kept only for the next.
        relaxation.shrink(box, minima.cutoff() + headroom);
        Box core = headroom > 0 ? box.copy() : box;
        relaxation.shrink(core, minima.cutoff());
        if (bound > minima.cutoff()) {
            keep(new Region(box, point, bound));
        } else if (settles(core)) {
            bound = Math.max(bound, Math.min(test.bound(), minima.cutoff()));
            settled = Math.min(settled, bound);
            keep(new Region(box, point, bound));
        } else {
            branch(box, core, point, bound);
        }
    }

    /** A descent costs as much as a region, so it is tried early on, and then only from points that are nearly best. */
    private boolean isPromising(double[] point, double bound) {
        work.spendOnTerms(landscape.graph.terms.length + landscape.size, 4);
        double above = landscape.moveTo(point) - minima.cutoff();
        return visited <= 8 || visited % 64 == 0 || above < 0.1 * (minima.cutoff() - bound) + 1e-4 * minima.cutoff();
    }

    private boolean settles(Box box) {
        Minimum nearest = minima.best();
        double least = Double.POSITIVE_INFINITY;
        for (Minimum minimum : minima.all()) {
            work.spend(regionDoubles);
            double distance = box.distanceTo(minimum.point);
            if (distance < least) {
                least = distance;
                nearest = minimum;
            }
            if (distance == 0) {
                break;
            }
        }
        return least < 0.3 && test.settles(nearest, box, minima.cutoff());
    }

    private void branch(Box box, Box core, double[] point, double bound) {
        Relaxation.Split split = relaxation.split(core, minima.cutoff());
        double width = core.upper(split.term()) - core.lower(split.term());
        if (width < 0) {
            keep(new Region(box, point, bound));
            return;
        }
        if (!(width > NARROWEST) || Double.isNaN(split.at())) {
            abandoned = Math.min(abandoned, bound);
            return;
        }
        Box upper = box.copy();
        box.restrict(split.term(), Double.NEGATIVE_INFINITY, split.at());
        upper.restrict(split.term(), split.at(), Double.POSITIVE_INFINITY);
        if (stack.isEmpty() && queue.size() < QUEUE_DOUBLES / regionDoubles) {
            queue.add(new Region(box, point, bound));
            queue.add(new Region(upper, point, bound));
        } else {
            stack.push(new Region(box, point, bound));
            stack.push(new Region(upper, point, bound));
        }
    }

    private void keep(Region region) {
        if (headroom > 0 && region.bound() <= minima.cutoff() + headroom) {
            keptAll &= nearlyBest.size() < 4 * QUEUE_DOUBLES / regionDoubles;
            if (keptAll) {
                nearlyBest.add(region);
            }
        }
    }
}
