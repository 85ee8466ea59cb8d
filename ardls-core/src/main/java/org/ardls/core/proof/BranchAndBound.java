package org.ardls.core.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Splits regions until each is shown to hold no minimum up to the cutoff but a known one.
 *
 * <p>It begins with envelopes, which are cheap. If a few regions do not finish the search, it starts again with
 * parabolas, which are far stronger, on finer grids where that is needed, and with envelopes again past the finest. It takes
 * the least bound first while its queue is small, which finds good minima early and raises the bound reached, and then
 * goes depth first, which keeps its memory flat.
 */
final class BranchAndBound {
    private static final int REGIONS_BEFORE_PARABOLAS = 32;
    private static final int QUEUE_DOUBLES = 1 << 19;
    private static final int STACK_DOUBLES = 1 << 21;
    private static final double NARROWEST = 1e-7;

    private final Landscape landscape;
    private final KnownMinima minima;
    private final Settlement settlement;
    private final UnaryOperator<Relaxation> audit;
    private final Relaxation envelopes;
    private final Work work;
    private final double headroom;
    private final int regionDoubles;
    private final PriorityQueue<Region> queue = new PriorityQueue<>();
    private final Deque<Region> stack = new ArrayDeque<>();
    private final List<Region> nearlyBest = new ArrayList<>();
    private boolean restarted;

    /** If it is given, the search has left out the parts of the space that mirror another. */
    private @Nullable Symmetry symmetry;

    private boolean keptAll = true;
    private double abandoned = Double.POSITIVE_INFINITY;
    private double settled = Double.POSITIVE_INFINITY;
    private long visited;

    /**
     * @param audit what each relaxation is passed through
     * @param headroom the regions within this above the cutoff are kept, for a later search to start from
     */
    BranchAndBound(
            Landscape landscape,
            KnownMinima minima,
            LaplacianTest test,
            UnaryOperator<Relaxation> audit,
            Work work,
            double headroom) {
        this.landscape = landscape;
        this.minima = minima;
        this.settlement = new Settlement(landscape, minima, test, work);
        this.audit = audit;
        this.envelopes = audit.apply(new EnvelopeRelaxation(landscape, work));
        this.work = work;
        this.headroom = headroom;
        this.regionDoubles = (landscape.size + 2) * (landscape.size + 2) + 12;
    }

    /** Searches the regions until none is left or the work reaches the limit, and says whether all were settled. */
    boolean search(List<Region> regions, long limit) {
        for (Region region : regions) {
            queue.add(new Region(region.box().copy(), region.start(), region.bound(), headroom, null));
        }
        if (!run(limit, REGIONS_BEFORE_PARABOLAS) && !work.hasReached(limit)) {
            restartWithParabolas(regions, limit);
        }
        boolean complete = finish(limit);
        if (complete && symmetry != null) {
            addImages(symmetry);
            complete = finish(limit);
        }
        return complete;
    }

    private boolean finish(long limit) {
        return run(limit, Long.MAX_VALUE) && abandoned == Double.POSITIVE_INFINITY;
    }

    private boolean run(long limit, long mostVisited) {
        while (!(queue.isEmpty() && stack.isEmpty())) {
            if (work.hasReached(limit) || visited >= mostVisited || stack.size() > STACK_DOUBLES / regionDoubles) {
                return false;
            }
            visit(stack.isEmpty() ? queue.remove() : stack.pop());
        }
        return true;
    }

    private void restartWithParabolas(List<Region> regions, long limit) {
        double floor = lowerBound();
        Symmetry tying = tyingSymmetry();
        List<Region> open = new ArrayList<>();
        List<Box> boxes = new ArrayList<>();
        for (Region region : regions) {
            Box box = region.box().copy();
            if (tying != null) {
                tying.restrict(box);
            }
            if (box.close(work)) {
                open.add(new Region(box, region.start(), region.bound()));
                boxes.add(box);
            }
        }
        ParabolaRelaxation.Start fresh = ParabolaRelaxation.over(boxes, landscape, minima.best(), work, limit);
        if (fresh == null) {
            return;
        }
        restarted = true;
        queue.clear();
        stack.clear();
        nearlyBest.clear();
        symmetry = tying;
        keptAll = tying == null;
        abandoned = Double.POSITIVE_INFINITY;
        settled = Double.POSITIVE_INFINITY;
        for (Region region : open) {
            queue.add(new Region(
                    region.box(), region.start(), Math.max(floor, region.bound()), keptAll ? headroom : 0, fresh));
        }
    }

    /** A symmetry that makes the best minimum one of several; null if there is none. */
    private @Nullable Symmetry tyingSymmetry() {
        Symmetry found = Symmetry.of(landscape, work);
        if (found != null) {
            found.images(minima.best().point).forEach(minima::descendFrom);
        }
        return minima.tied().size() > 1 ? found : null;
    }

    /** The minima in the part that was searched lie in the cores of known ones, so all others lie in those cores' images. */
    private void addImages(Symmetry symmetry) {
        for (Minimum minimum : minima.tied()) {
            for (double[] image : symmetry.images(minimum.point)) {
                minima.descendFrom(image.clone());
                Box box = Box.around(image, 2 * ConvexityTest.CORE);
                queue.add(new Region(landscape.lambda > 0 ? box.grounded(landscape.anchor, 1) : box, image, settled));
            }
        }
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
        Box box = region.box();
        if (region.bound() > minima.cutoff()) {
            keep(region, region.start(), region.bound());
            return;
        }
        if (!box.close(work)) {
            return;
        }
        visited++;
        Relaxation relaxation = region.parabolas() == null
                ? envelopes
                : audit.apply(region.parabolas().relaxation());
        double relaxed = relaxation.bound(region, minima.cutoff(), region.headroom());
        double bound = relaxed > region.bound() ? relaxed : region.bound(); // NaN is no bound
        double[] point = Double.isNaN(relaxed) ? region.start() : relaxation.point();
        if (bound <= minima.cutoff() && isPromising(point, bound)) {
            minima.descendFrom(point.clone());
        }
        if (bound > minima.cutoff()) {
            keep(region, point, bound);
            return;
        }
        // The core is what this search must settle; the rest of the box is kept only for the next.
        Box core = region.headroom() > 0 ? box.copy() : box;
        relaxation.shrink(core, minima.cutoff());
        if (region.headroom() > 0) {
            relaxation.shrink(box, minima.cutoff() + headroom);
        }
        if (region.parabolas() != null && !core.close(work)) {
            keep(region, point, minima.cutoff());
        } else if (settlement.byValue(core)) {
            keep(region, point, settle(bound));
        } else if (restarted && region.headroom() == 0 && settlement.isLevel(core, bound) && settlement.bySlope(core)) {
            settle(bound);
        } else if (minima.cutoff() - bound < region.headroom()) {
            // Its parts would gain the next search little, and are settled much sooner without the rest of the box.
            keep(region, point, bound);
            branch(relaxation, core, new Region(core, point, bound, 0, relaxation.parabolas()));
        } else {
            branch(relaxation, core, new Region(box, point, bound, region.headroom(), relaxation.parabolas()));
        }
    }

    /** Notes the bound of the region that was just settled, and returns it. */
    private double settle(double relaxed) {
        double bound = Math.max(relaxed, Math.min(settlement.bound(), minima.cutoff()));
        settled = Math.min(settled, bound);
        return bound;
    }

    /** A descent costs as much as a region, so it is tried early on, and then only from points that are nearly best. */
    private boolean isPromising(double[] point, double bound) {
        work.spendOnTerms(landscape.graph.terms.length + landscape.size, 4);
        double above = landscape.moveTo(point) - minima.cutoff();
        return visited <= 8
                || visited % 64 == 0
                || (restarted && visited <= 256)
                || above < 0.1 * (minima.cutoff() - bound) + 1e-4 * minima.cutoff();
    }

    private void branch(Relaxation relaxation, Box core, Region region) {
        Box box = region.box();
        Relaxation.Split split = relaxation.split(core, minima.cutoff());
        if (split == null) {
            keep(region, region.start(), region.bound());
            ParabolaRelaxation.Start finer =
                    region.parabolas() == null ? null : region.parabolas().finer(core);
            stack.push(new Region(core.copy(), region.start(), region.bound(), 0, finer));
            return;
        }
        double width = core.upper(split.term()) - core.lower(split.term());
        if (width < 0) {
            keep(region, region.start(), minima.cutoff());
            return;
        }
        if (!(width > NARROWEST) || Double.isNaN(split.at())) {
            abandoned = Math.min(abandoned, region.bound());
            return;
        }
        Region upper = new Region(box.copy(), region.start(), region.bound(), region.headroom(), region.parabolas());
        double at = Math.rint(split.at() * 0x1p30) * 0x1p-30;
        box.restrictExactly(split.term(), Double.NEGATIVE_INFINITY, at);
        upper.box().restrictExactly(split.term(), at, Double.POSITIVE_INFINITY);
        if (stack.isEmpty() && queue.size() < QUEUE_DOUBLES / (2 * regionDoubles)) {
            queue.add(region);
            queue.add(upper);
        } else {
            stack.push(region);
            stack.push(upper);
        }
    }

    private void keep(Region region, double[] start, double bound) {
        if (region.headroom() > 0 && bound <= minima.cutoff() + headroom) {
            keptAll &= nearlyBest.size() < 2 * QUEUE_DOUBLES / regionDoubles;
            if (keptAll) {
                nearlyBest.add(new Region(region.box(), start, bound));
            }
        }
    }
}
