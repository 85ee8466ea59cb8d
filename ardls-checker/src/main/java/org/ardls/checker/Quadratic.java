package org.ardls.checker;

/** The parabola height + slope y + bend y², where y = x - centre. Positions are in ticks. */
record Quadratic(long centre, Enclosure height, Enclosure slope, Enclosure bend) {
    private static final int MOST_PIECES = 2000;
    private static final Enclosure EIGHTH = Enclosure.dyadic(1, 3);

    /** Whether it is shown to lie strictly under the summand for from &le; x &le; to. */
    boolean isUnder(Summand f, long from, long to, Exponentials exp) {
        return new Bisection(this, f, exp).isPositive(from, to);
    }

    Enclosure at(long x) {
        Enclosure y = Exponentials.length(x - centre);
        return bend.times(y).plus(slope).times(y).plus(height);
    }

    /**
     * Shows that the gap g = f - parabola is positive. On a piece of length h, g sags below its chord by at most
     * max(g'', 0) h² / 8. If that could take it to 0, the piece is cut in two.
     */
    private static final class Bisection {
        private final Quadratic parabola;
        private final Summand f;
        private final Exponentials exp;
        private int pieces;

        Bisection(Quadratic parabola, Summand f, Exponentials exp) {
            this.parabola = parabola;
            this.f = f;
            this.exp = exp;
        }

        boolean isPositive(long from, long to) {
            return isPositive(from, gap(from), to, gap(to));
        }

        private boolean isPositive(long from, Enclosure fromGap, long to, Enclosure toGap) {
            Enclosure r = exp.of(from).hull(exp.of(to));
            Enclosure s = exp.of(-from).hull(exp.of(-to));
            Enclosure curvature = f.derivative(2, r, s).minus(parabola.bend.times(2));
            Enclosure sag = curvature
                    .max(Enclosure.ZERO)
                    .times(Exponentials.length(to - from).squared())
                    .times(EIGHTH);
            if (fromGap.min(toGap).exceeds(sag)) {
                return true;
            }
            if (to - from < 2 || ++pieces > MOST_PIECES) {
                return false;
            }
            // Any point inside will do. One with few binary digits is likely to have a known exponential.
            long middle = ((from + to) >> 1) & -Long.highestOneBit(Math.max(1, (to - from) / 4));
            Enclosure middleGap = gap(middle);
            return isPositive(from, fromGap, middle, middleGap) && isPositive(middle, middleGap, to, toGap);
        }

        private Enclosure gap(long x) {
            return f.value(exp.of(x), exp.of(-x)).minus(parabola.at(x));
        }
    }
}
