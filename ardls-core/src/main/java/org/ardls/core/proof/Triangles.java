package org.ardls.core.proof;

import java.util.Arrays;

/**
 * Raises a bound from parabolas by what triangles of pairs force. Each term lies above its parabola by a gap, which is 0
 * in at most two wells, and the parabolas' bound takes every gap as 0. But the differences round a triangle satisfy
 * x + y = z, so often the three gaps a(x), b(y) and c(z) cannot all be small at once.
 *
 * <p>For such a triangle, let A(x) be at most the least of a + b + c for that x, and B and C likewise. Then for any μ
 *
 * <pre>a + b + c &ge; μ + (A - μ) / 3 + (B - μ) / 3 + (C - μ) / 3</pre>
 *
 * so μ goes to the bound, and the three thirds become the new gaps, for the next triangle to use. With μ the least of all
 * A, B and C, no gap is ever negative, so each can be taken as 0 in the end. Only the part of each gap up to a cap takes part, and the rest stays where it is;
 * so only the few nodes below the cap need be combined.
 *
 * <p>The gaps are broken lines on one grid. Both sides of the inequality are thus linear on each of the small triangles
 * into which whole x, y and z cut the plane, and it holds everywhere if it holds at the nodes.
 */
final class Triangles {
    // These steer the search and affect only its speed.
    private static final int SWEEPS = 6;
    private static final double FIRST_LEVEL = 1.0 / 80; // of the shortfall
    private static final double LEVEL_DECAY = 0.55;
    private static final double CAP = 3; // levels

    /** Each use of a triangle is off by a few units in the last place of the gaps that it takes; this covers millions. */
    private static final double ROUNDED_DOWN = 1 - 1e-9;

    private final int size;
    private final Underside[] sides;
    private final Work work;

    /** For i &lt; j; null where the pair is missing. */
    private final GapTable[][] gaps;

    private final double[][] leasts;
    private double gain;

    /** For the pairs' parabolas. */
    Triangles(int size, Underside[] sides, Work work) {
        this.size = size;
        this.sides = sides;
        this.work = work;
        this.gaps = new GapTable[size][size];
        int widest = 0;
        for (Underside side : sides) {
            gaps[lower(side.term)][higher(side.term)] = new GapTable(side.profile.nodes());
            widest = Math.max(widest, side.profile.nodes());
        }
        this.leasts = new double[3][widest];
    }

    /**
     * What can be added to the bound. Afterwards the objective exceeds the raised bound by the sum of all {@link #gap}s.
     *
     * @param clearances what the bound has already taken from each term
     * @param shortfall how much is wanted, which sets the scale of the search
     */
    double raise(double[] clearances, double shortfall) {
        for (int e = 0; e < sides.length; e++) {
            fill(sides[e], clearances[e]);
        }
        gain = 0;
        double level = FIRST_LEVEL * shortfall;
        for (int pass = 0; pass < SWEEPS && gain <= shortfall; pass++) {
            sweep(level, shortfall);
            level *= LEVEL_DECAY;
        }
        return gain * ROUNDED_DOWN;
    }

    /** What a pair still adds at one node of its interval. */
    double gap(Underside side, int node) {
        GapTable table = tableOf(side);
        return table.values[(side.term.first < side.term.second ? node : -node) - table.first] * ROUNDED_DOWN;
    }

    private void fill(Underside side, double clearance) {
        GapTable table = tableOf(side);
        boolean forward = side.term.first < side.term.second;
        table.first = forward ? side.low : -side.high;
        table.count = side.high - side.low + 1;
        double taken = clearance - Math.min(0, side.bend) / 4; // a concave parabola bulges between nodes
        for (int k = 0; k < table.count; k++) {
            table.values[k] = Math.max(0, side.gap(forward ? side.low + k : side.high - k) - taken);
        }
        work.spend(10 + 2L * table.count);
    }

    /** Uses each triangle whose wells, at this level, do not fit together. */
    private void sweep(double level, double shortfall) {
        for (Underside side : sides) {
            tableOf(side).findWells(level);
            work.spend(10 + tableOf(side).count);
        }
        for (int i = 0; i < size && gain <= shortfall; i++) {
            for (int k = i + 2; k < size; k++) {
                for (int j = i + 1; j < k; j++) {
                    GapTable a = gaps[i][j];
                    GapTable b = gaps[j][k];
                    GapTable c = gaps[i][k];
                    if (a != null && b != null && c != null && !fit(a, b, c)) {
                        gain += share(a, b, c, CAP * level);
                        a.findWells(level);
                        b.findWells(level);
                        c.findWells(level);
                    }
                }
            }
        }
        work.spend(2L * size * size * size);
    }

    private static boolean fit(GapTable a, GapTable b, GapTable c) {
        return c.meets(a.leftFrom + b.leftFrom, a.leftTo + b.leftTo)
                || c.meets(a.leftFrom + b.rightFrom, a.leftTo + b.rightTo)
                || c.meets(a.rightFrom + b.leftFrom, a.rightTo + b.leftTo)
                || c.meets(a.rightFrom + b.rightFrom, a.rightTo + b.rightTo);
    }

    /** Replaces the three gaps by their thirds, and returns μ. */
    private double share(GapTable a, GapTable b, GapTable c, double cap) {
        a.select(cap);
        b.select(cap);
        c.select(cap);
        int offset = a.first + b.first - c.first; // the indices satisfy x + y + offset = z
        double mu = Math.min(
                least(a, c, b, -1, -offset, cap, leasts[0]),
                Math.min(least(b, c, a, -1, -offset, cap, leasts[1]), least(c, a, b, 1, offset, cap, leasts[2])));
        takeThird(a, leasts[0], mu, cap);
        takeThird(b, leasts[1], mu, cap);
        takeThird(c, leasts[2], mu, cap);
        work.spend(100
                + 5L * (a.count + b.count + c.count)
                + 2L * a.lowCount * b.lowCount
                + 2L * c.lowCount * (a.lowCount + b.lowCount));
        return mu;
    }

    /**
     * Writes, for each index of one gap, a lower bound on the sum of the three capped gaps, and returns the least. The
     * other two gaps' indices p and q give that index as p + sign q + offset. If either is at its cap, so is their sum.
     */
    private static double least(
            GapTable own, GapTable one, GapTable other, int sign, int offset, double cap, double[] sums) {
        Arrays.fill(sums, 0, own.count, cap);
        for (int m = 0; m < one.lowCount; m++) {
            int p = one.lows[m];
            double value = one.values[p];
            for (int n = 0; n < other.lowCount; n++) {
                int q = other.lows[n];
                int index = p + sign * q + offset;
                if (index >= 0 && index < own.count) {
                    double sum = value + other.values[q];
                    sums[index] = sum < sums[index] ? sum : sums[index];
                }
            }
        }
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < own.count; k++) {
            sums[k] += own.values[k] < cap ? own.values[k] : cap;
            least = sums[k] < least ? sums[k] : least;
        }
        return least;
    }

    private static void takeThird(GapTable gap, double[] sums, double mu, double cap) {
        for (int k = 0; k < gap.count; k++) {
            gap.values[k] = (gap.values[k] > cap ? gap.values[k] - cap : 0) + (sums[k] - mu) * (1.0 / 3);
        }
    }

    private GapTable tableOf(Underside side) {
        return gaps[lower(side.term)][higher(side.term)];
    }

    private static int lower(Term term) {
        return Math.min(term.first, term.second);
    }

    private static int higher(Term term) {
        return Math.max(term.first, term.second);
    }
}
