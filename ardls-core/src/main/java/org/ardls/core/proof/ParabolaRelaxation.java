package org.ardls.core.proof;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound from one parabola under each term, convex or concave, such that their sum is convex. The terms that
 * have curvature to spare lend it to those that lack it, which envelopes cannot do; the best choice of parabolas gives
 * the semidefinite relaxation's bound.
 *
 * <p>Coordinate ascent chooses them, starting from the parent region's. The bound never relies on that search: each
 * parabola is held against its term's whole profile, and their sum is factored afresh.
 *
 * <p>A search begins on a rough grid, where {@link Triangles} are cheap enough to add to the bound.
 */
final class ParabolaRelaxation implements Relaxation {
    /** A sweep costs O(n⁴). */
    private static final int MAX_ITEMS = 100;

    // These steer the search and affect only its speed.
    private static final double BARRIER_SHARE = 0.65;
    private static final double STALLED = 0.05;
    private static final double TOWARD_MIDDLE = 0.85;
    private static final int SWEEPS = 20;
    private static final int FRESH_SWEEPS = 16;
    private static final double CENTRING = 0.1;
    private static final double CENTRING_DECAY = 0.6;
    private static final int WIDEST_TO_ZOOM = 128; // cells
    private static final int NARROWEST = 10; // cells
    private static final double ROUGH_CELL = 0x1p-4;
    private static final double LOSSES_TO_LEAVE_ROUGH = 6;
    private static final int WIDTH_TO_LEAVE_ROUGH = 32; // cells; splitting a narrower box on that grid can go on and on

    private final Landscape landscape;
    private final TermGrid grid;
    private final Work work;
    private final long limit;
    private final Underside[] sides;
    private final ParabolaSum sum;
    private final double[] clearances;

    // On the rough grid: the triangles, and the relaxation on the next grid, which covers all regions too.
    private @Nullable Triangles triangles;
    private @Nullable ParabolaRelaxation successor;

    /** The multiplier ν in the items' terms, which add up to the penalty plus ν. */
    private double multiplier;

    /** From the parabolas alone. */
    private double bound;

    /** What the triangles added to it. */
    private double gain;

    /**
     * What a region's parabolas start from.
     *
     * @param relaxation the one whose grid covers the region
     * @param state each parabola's bend and its two nodes, in units of x; empty for a fresh start
     */
    @SuppressWarnings("ArrayRecordComponent") // private to the search, and never compared
    record Start(ParabolaRelaxation relaxation, double[] state) {
        /** The same parabolas on a finer grid over this closed box, if there can be one. */
        @Nullable
        Start finer(Box box) {
            if (relaxation.successor != null) {
                return new Start(relaxation.successor, state);
            }
            TermGrid finer = relaxation.grid.finer(box, relaxation.work);
            return finer == null
                    ? null
                    : new Start(
                            new ParabolaRelaxation(relaxation.landscape, finer, relaxation.work, relaxation.limit),
                            state);
        }
    }

    ParabolaRelaxation(Landscape landscape, TermGrid grid, Work work, long limit) {
        this.landscape = landscape;
        this.grid = grid;
        this.work = work;
        this.limit = limit;
        this.sides = new Underside[grid.terms.length + (landscape.lambda > 0 ? landscape.size : 0)];
        for (int e = 0; e < grid.terms.length; e++) {
            sides[e] = new Underside(grid.terms[e], grid.profiles[e]);
        }
        this.sum = new ParabolaSum(landscape.size + (landscape.lambda > 0 ? 1 : 0), sides, work);
        this.clearances = new double[sides.length];
    }

    /** A fresh start for these closed boxes; null if the tables or the sweeps would be too large. */
    static @Nullable Start over(List<Box> boxes, Landscape landscape, Minimum best, Work work, long limit) {
        TermGrid grid = landscape.size > MAX_ITEMS
                ? null
                : TermGrid.over(boxes, landscape, best.weights, TermGrid.COARSEST, work);
        TermGrid rough = grid == null ? null : TermGrid.over(boxes, landscape, best.weights, ROUGH_CELL, work);
        if (grid == null || rough == null) {
            return null;
        }
        ParabolaRelaxation first = new ParabolaRelaxation(landscape, rough, work, limit);
        first.successor = new ParabolaRelaxation(landscape, grid, work, limit);
        first.triangles = new Triangles(landscape.size, Arrays.copyOf(first.sides, rough.terms.length), work);
        return new Start(first, new double[0]);
    }

    @Override
    public double bound(Region region, double cutoff, double headroom) {
        gain = 0;
        if (landscape.lambda > 0 && !tabulateItems(region)) {
            bound = Double.NaN;
            return bound;
        }
        double[] inherited =
                region.parabolas() == null ? new double[0] : region.parabolas().state();
        boolean fresh = inherited.length == 0;
        for (int e = 0; e < sides.length; e++) {
            Underside side = sides[e];
            if (fresh) {
                side.bend = cutoff / sides.length * grid.cell * grid.cell;
                side.left = Integer.MIN_VALUE;
                side.right = Integer.MAX_VALUE;
            } else {
                side.bend = inherited[3 * e] * grid.cell * grid.cell;
                side.left = (int) (inherited[3 * e + 1] / grid.cell);
                side.right = (int) (inherited[3 * e + 2] / grid.cell);
            }
            side.fit(region.box());
        }
        bound = sum.solve() && ascend(cutoff, headroom, fresh) ? verify() : Double.NaN;
        if (Double.isNaN(bound) && !fresh) { // rounding has cost the inherited parabolas their convex sum
            return bound(new Region(region.box(), region.start(), region.bound()), cutoff, headroom);
        }
        if (triangles != null && bound < cutoff + headroom) {
            gain = triangles.raise(clearances, cutoff + headroom - bound) - 10 * landscape.noise(cutoff);
        }
        return bound + Math.max(0, gain);
    }

    /**
     * Takes the multiplier from the region's start, and says whether the items' terms fit the grid. Any multiplier is
     * valid. One that belongs to a distant point would pull the relaxation off the weights that sum to 1, and cost the
     * bound an amount that no splitting wins back.
     */
    private boolean tabulateItems(Region region) {
        landscape.moveTo(region.start());
        multiplier = landscape.multiplier(landscape.weights());
        for (int i = 0; i < landscape.size; i++) {
            AnchorTerm term = landscape.anchorTerm(i, multiplier);
            Profile profile = grid.profile(term, region.box(), work);
            if (profile == null) {
                return false;
            }
            sides[grid.terms.length + i] = new Underside(term, profile);
        }
        return true;
    }

    /** Sweeps until the bound passes its goal or stalls, and says whether the sum is still convex. */
    private boolean ascend(double cutoff, double headroom, boolean fresh) {
        sum.invert();
        double value = sum.value() - multiplier;
        // A barrier that follows a small gap down would jam the ascent at the edge of convexity.
        double floor = CENTRING * gaps();
        int sweeps = SWEEPS + (fresh ? FRESH_SWEEPS : 0);
        for (int sweep = 0; sweep < sweeps && value <= cutoff + headroom && !work.hasReached(limit); sweep++) {
            double goal = value > cutoff ? cutoff + headroom : cutoff;
            sum.sweep(BARRIER_SHARE * Math.max(goal - value, Math.max(floor, grid.loss)) / landscape.size);
            boolean centring = floor > goal - value;
            floor *= CENTRING_DECAY;
            double before = value;
            value = sum.value() - multiplier;
            if (Math.abs(value - before) < STALLED * (goal - value) && !centring && !(fresh && sweep < FRESH_SWEEPS)) {
                break;
            }
        }
        return sum.solve();
    }

    /** How far the terms lie above their parabolas at the point, in all. */
    private double gaps() {
        double gaps = 0;
        for (Underside side : sides) {
            gaps += side.gap((int) Math.max(side.low, Math.min(side.high, sum.difference(side.term) + 0.5)));
        }
        return gaps;
    }

    /**
     * A number that the objective exceeds on the whole box, by at least 0.99 δ'Lδ at a step δ from the point. The
     * gradient g that is left costs |g'δ| &le; 0.01 δ'Lδ + 25 g'L<sup>-1</sup>g.
     */
    private double verify() {
        double value = sum.value() - multiplier - 100 * sum.dip();
        double magnitude = Math.abs(multiplier);
        for (int e = 0; e < sides.length; e++) {
            Underside side = sides[e];
            double x = sum.difference(side.term);
            double reach = side.high - side.low + Math.abs(x - side.low);
            clearances[e] = side.clearance();
            value += clearances[e];
            magnitude += Math.abs(side.at(x)) + (Math.abs(side.slopeAt(x)) + Math.abs(side.bend) * reach) * reach;
            work.spend(20 + side.high - side.low);
        }
        return value - 10 * landscape.noise(magnitude);
    }

    @Override
    public double[] point() {
        double[] t = new double[landscape.size];
        for (int i = 0; i < t.length; i++) {
            t[i] = (sum.point[i] - sum.point[t.length - 1]) * grid.cell;
        }
        return t;
    }

    /** At a value x of one difference the objective is at least the bound, the term's own gap, and the sum's rise. */
    @Override
    public void shrink(Box box, double cutoff) {
        for (int e = 0; e < sides.length && !Double.isNaN(bound); e++) {
            Underside side = sides[e];
            double rough = 0.99 / sum.roughResistance(side.term);
            if (exceeds(e, side.low + 1, rough, cutoff) || exceeds(e, side.high - 1, rough, cutoff)) {
                double bend = 0.99 / sum.resistance(side.term);
                int low = side.low;
                int high = side.high;
                while (low < high && exceeds(e, low, bend, cutoff)) {
                    low++;
                }
                while (high > low && exceeds(e, high, bend, cutoff)) {
                    high--;
                }
                box.restrictExactly(side.term, (low - 1) * grid.cell, (high + 1) * grid.cell);
                work.spend(2L * (low - side.low + side.high - high));
            }
        }
        work.spendOnTerms(sides.length, 10);
    }

    /** Whether that exceeds the cutoff at a node of a term, by more than it can sag between two nodes. */
    private boolean exceeds(int e, int node, double bend, double cutoff) {
        Underside side = sides[e];
        double step = node - sum.difference(side.term);
        double rise = bend * step * step;
        if (triangles != null && gain > 0 && e < grid.terms.length) {
            return bound + gain + triangles.gap(side, node) + rise > cutoff + bend / 4; // this gap is a broken line
        }
        return bound + Math.max(0, gain) + side.gap(node) - clearances[e] + rise
                > cutoff + Math.max(0, bend - side.bend) / 4;
    }

    /** Splits the most promising term; none if the grid is what holds the bound down. */
    @Override
    public @Nullable Split split(Box box, double cutoff) {
        if (Double.isNaN(bound)) {
            return null;
        }
        Split chosen = null;
        double best = 0;
        double widest = 0;
        for (Underside side : sides) {
            double low = box.lower(side.term) / grid.cell;
            double high = box.upper(side.term) / grid.cell;
            double x = Math.max(low, Math.min(high, sum.difference(side.term)));
            double width = (high - low) / NARROWEST;
            widest = Math.max(widest, high - low);
            double score = promise(side, x, width * grid.loss / sides.length / 2); // small gaps go by width
            if (width > 1 && score > best) {
                best = score;
                double at = (1 - TOWARD_MIDDLE) * x + TOWARD_MIDDLE * (side.left + side.right) / 2;
                at = Math.max(0.9 * low + 0.1 * high, Math.min(0.1 * low + 0.9 * high, at));
                chosen = new Split(side.term, Math.rint(at) * grid.cell); // at a node, neither part reaches past it
            }
        }
        work.spendOnTerms(sides.length, 10);
        boolean zoom = successor != null
                ? cutoff - bound < LOSSES_TO_LEAVE_ROUGH * grid.loss || widest < WIDTH_TO_LEAVE_ROUGH
                : !grid.isFinest() && cutoff - bound < 4 * grid.loss && widest < WIDEST_TO_ZOOM;
        return zoom ? null : chosen;
    }

    /**
     * What a split of a term is likely to gain. That is mostly how far the term rises above its parabola between the two
     * points where they touch. It also helps if the gap is large at x, and if the sum is flat along it.
     */
    private double promise(Underside side, double x, double leastGap) {
        int node = (int) Math.max(side.low, Math.min(side.high, Math.round(x)));
        double left = triangles != null && gain > 0 && side.term instanceof PairTerm
                ? triangles.gap(side, node)
                : side.gap(node);
        double gap = side.gap(node) + left + leastGap;
        double peak = side.gap(Math.floorDiv(side.left + side.right, 2)) + leastGap;
        return peak * Math.sqrt(Math.sqrt(gap * sum.roughResistance(side.term)));
    }

    @Override
    public Start parabolas() {
        if (Double.isNaN(bound)) {
            return new Start(this, new double[0]);
        }
        double[] state = new double[3 * sides.length];
        for (int e = 0; e < sides.length; e++) {
            state[3 * e] = sides[e].bend / (grid.cell * grid.cell);
            state[3 * e + 1] = sides[e].left * grid.cell;
            state[3 * e + 2] = sides[e].right * grid.cell;
        }
        return new Start(this, state);
    }

    /** The parabolas that gave the last bound, about the least point of their sum. */
    ParabolaChoice choice() {
        double[] centre = new double[sum.point.length];
        Arrays.setAll(centre, i -> sum.point[i] * grid.cell);
        ParabolaChoice choice = new ParabolaChoice(centre, multiplier);
        for (Underside side : sides) {
            choice.add(
                    side.term,
                    side.slopeAt(sum.difference(side.term)) / grid.cell,
                    side.bend / (grid.cell * grid.cell));
        }
        return choice;
    }
}
