package org.ardls.core.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound from one parabola under each term, convex or concave, such that their sum is convex. The terms that
 * have curvature to spare lend it to those that lack it, which envelopes cannot do; the best choice of parabolas gives
 * the semidefinite relaxation's bound.
 *
 * <p>Coordinate ascent chooses them, starting from the parent region's. The bound never relies on that search: each
 * parabola is held against its term's whole profile, and their sum is factored afresh.
 */
final class ParabolaRelaxation implements Relaxation {
    /** A sweep costs O(n⁴), and the tables take memory. */
    private static final int MAX_ITEMS = 100;

    private static final int MAX_TABLE_ENTRIES = 1 << 21;

    // These steer the search and affect only its speed.
    private static final double BARRIER_SHARE = 0.65;
    private static final double STALLED = 0.1;
    private static final double TOWARD_MIDDLE = 0.7;
    private static final int SWEEPS = 12;
    private static final int FRESH_SWEEPS = 16;
    private static final double CENTRING = 0.1;
    private static final double CENTRING_DECAY = 0.6;
    private static final int NARROWEST = 10; // cells

    private final Landscape landscape;
    private final Work work;
    private final long limit;
    private final Underside[] sides;
    private final ParabolaSum sum;
    private final double[] clearances;
    private final double multiplier;

    /** About what the grid takes off the bound. */
    private final double gridLoss;

    private double bound;

    private ParabolaRelaxation(
            Landscape landscape, Underside[] sides, double multiplier, double gridLoss, Work work, long limit) {
        this.landscape = landscape;
        this.sides = sides;
        this.multiplier = multiplier;
        this.gridLoss = gridLoss;
        this.work = work;
        this.limit = limit;
        this.sum = new ParabolaSum(landscape.size + (landscape.lambda > 0 ? 1 : 0), sides, work);
        this.clearances = new double[sides.length];
    }

    /** A relaxation for these closed boxes and their parts; null if its tables or its sweeps would be too large. */
    static @Nullable ParabolaRelaxation over(
            List<Box> boxes, Landscape landscape, Minimum best, Work work, long limit) {
        if (landscape.size > MAX_ITEMS || boxes.isEmpty()) {
            return null;
        }
        PairTerm[] pairs = landscape.graph.terms;
        double multiplier = landscape.multiplier(best.weights);
        Term[] terms = new Term[pairs.length + (landscape.lambda > 0 ? landscape.size : 0)];
        Map<Double, Span> spans = new HashMap<>(); // equal judgements share a table; an anchor's key is negative
        for (int e = 0; e < terms.length; e++) {
            terms[e] = e < pairs.length ? pairs[e] : landscape.anchorTerm(e - pairs.length, multiplier);
            Span span = spans.computeIfAbsent(e < pairs.length ? pairs[e].judgement : -e, key -> new Span());
            for (Box box : boxes) {
                span.low = Math.min(span.low, box.lower(terms[e]));
                span.high = Math.max(span.high, box.upper(terms[e]));
            }
        }
        double entries = 0;
        for (Span span : spans.values()) {
            double cells = (span.high - span.low) / Profile.CELL + 4;
            entries += cells < Underside.WIDEST ? cells : Double.POSITIVE_INFINITY;
        }
        if (entries > MAX_TABLE_ENTRIES) {
            return null;
        }
        work.spendOnTerms((int) entries, 20);
        Underside[] sides = new Underside[terms.length];
        double gridLoss = 0;
        for (int e = 0; e < terms.length; e++) {
            Term term = terms[e];
            sides[e] = new Underside(
                    term,
                    spans.getOrDefault(e < pairs.length ? pairs[e].judgement : -e, new Span())
                            .profile(term));
            double ratio = best.weights[term.first] / (e < pairs.length ? best.weights[term.second] : 1);
            gridLoss += Math.abs(term.curvature(ratio)) * Profile.CELL * Profile.CELL / 8;
        }
        return new ParabolaRelaxation(landscape, sides, multiplier, gridLoss, work, limit);
    }

    /** The values of x that a table must cover. */
    private static final class Span {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        private @Nullable Profile profile;

        Profile profile(Term term) {
            if (profile == null) {
                profile = new Profile(term, Profile.nodeBelow(low), Profile.nodeAbove(high) + 1);
            }
            return profile;
        }
    }

    @Override
    public double bound(Region region, double cutoff, double headroom) {
        double[] inherited = region.parabolas();
        boolean fresh = inherited == null || inherited.length == 0;
        for (int e = 0; e < sides.length; e++) {
            Underside side = sides[e];
            if (inherited == null || fresh) {
                side.bend = cutoff / sides.length * Profile.CELL * Profile.CELL;
                side.left = Integer.MIN_VALUE;
                side.right = Integer.MAX_VALUE;
            } else {
                side.bend = inherited[3 * e];
                side.left = (int) inherited[3 * e + 1];
                side.right = (int) inherited[3 * e + 2];
            }
            side.fit(region.box());
        }
        bound = sum.solve() && ascend(cutoff, headroom, fresh) ? verify() : Double.NaN;
        if (Double.isNaN(bound) && !fresh) { // rounding has cost the inherited parabolas their convex sum
            return bound(new Region(region.box(), region.start(), region.bound()), cutoff, headroom);
        }
        return bound;
    }

    /** Sweeps until the bound passes its goal or stalls, and says whether the sum is still convex. */
    private boolean ascend(double cutoff, double headroom, boolean fresh) {
        sum.invert();
        double value = sum.value() - multiplier;
        // A barrier that follows a small gap down would jam the ascent at the edge of convexity, here and in every
        // part.
        double floor = CENTRING * gaps();
        int sweeps = SWEEPS + (fresh ? FRESH_SWEEPS : 0);
        for (int sweep = 0; sweep < sweeps && value <= cutoff + headroom && work.spent() < limit; sweep++) {
            double goal = value > cutoff ? cutoff + headroom : cutoff;
            sum.sweep(BARRIER_SHARE * Math.max(goal - value, Math.max(floor, gridLoss)) / landscape.size);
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
            t[i] = (sum.point[i] - sum.point[t.length - 1]) * Profile.CELL;
        }
        return t;
    }

    /** At a value x of one difference the objective is at least the bound, the term's own gap, and the sum's rise. */
    @Override
    public void shrink(Box box, double cutoff) {
        for (int e = 0; e < sides.length; e++) {
            Underside side = sides[e];
            double room = cutoff - bound + clearances[e];
            double rough = 0.99 / sum.roughResistance(side.term);
            if (exceeds(side, side.low + 1, rough, room) || exceeds(side, side.high - 1, rough, room)) {
                double bend = 0.99 / sum.resistance(side.term);
                int low = side.low;
                int high = side.high;
                while (low < high && exceeds(side, low, bend, room)) {
                    low++;
                }
                while (high > low && exceeds(side, high, bend, room)) {
                    high--;
                }
                box.restrict(side.term, (low - 1) * Profile.CELL, (high + 1) * Profile.CELL);
                work.spend(2L * (low - side.low + side.high - high));
            }
        }
        work.spendOnTerms(sides.length, 10);
    }

    /** Whether it exceeds the room at this node by more than it can sag between two nodes. */
    private boolean exceeds(Underside side, int node, double bend, double room) {
        double step = node - sum.difference(side.term);
        return side.gap(node) + bend * step * step > room + Math.max(0, bend - side.bend) / 4;
    }

    /** Splits a term that lies far above its parabola, and along which the sum is flat; none that is only a few cells wide. */
    @Override
    public @Nullable Split split(Box box, double cutoff) {
        if (Double.isNaN(bound)) {
            return null;
        }
        Split chosen = null;
        double best = 0;
        for (Underside side : sides) {
            double low = box.lower(side.term) / Profile.CELL;
            double high = box.upper(side.term) / Profile.CELL;
            double x = Math.max(low, Math.min(high, sum.difference(side.term)));
            double width = (high - low) / NARROWEST;
            double gap = side.gap((int) Math.round(x)) + width * gridLoss / sides.length / 2; // small gaps go by width
            double score = gap * sum.roughResistance(side.term);
            if (width > 1 && score > best) {
                best = score;
                double at = (1 - TOWARD_MIDDLE) * x + TOWARD_MIDDLE * (side.left + side.right) / 2;
                chosen = new Split(
                        side.term,
                        Math.max(0.9 * low + 0.1 * high, Math.min(0.1 * low + 0.9 * high, at)) * Profile.CELL);
            }
        }
        work.spendOnTerms(sides.length, 10);
        return chosen;
    }

    @Override
    public double[] parabolas() {
        double[] state = new double[3 * sides.length];
        for (int e = 0; e < sides.length; e++) {
            state[3 * e] = sides[e].bend;
            state[3 * e + 1] = sides[e].left;
            state[3 * e + 2] = sides[e].right;
        }
        return state;
    }
}
