package org.ardls.core.certificate;

import java.util.function.DoublePredicate;
import org.ardls.core.proof.Term;

/**
 * A term less slope y + bend y², with y = x - centre, on an interval. The term's curvature falls and then rises, so the gap
 * is convex on at most two pieces, and has at most one dip in each.
 */
final class TermGap {
    private static final int HALVINGS = 40;
    private static final int CUT_HALVINGS = 12;

    private final Term term;
    private final double centre;
    private final double slope;
    private final double bend;
    private final double low;
    private final double high;
    private final double[] dips;

    TermGap(Term term, double centre, double slope, double bend, TickBox box) {
        this.term = term;
        this.centre = centre;
        this.slope = slope;
        this.bend = bend;
        low = box.lower(term);
        high = box.upper(term);
        double flattest = lastWhere(x -> term.thirdDerivative(Math.exp(x)) < 0, low, high, HALVINGS);
        dips = isConvexAt(flattest)
                ? new double[] {dip(low, high)}
                : new double[] {
                    dip(low, lastWhere(this::isConvexAt, low, flattest, HALVINGS)),
                    dip(lastWhere(this::isConvexAt, high, flattest, HALVINGS), high)
                };
    }

    /** A little less than its least value. */
    double least() {
        return least(low, high);
    }

    /** It exceeds the level from the lower end up to this x, unless that is the end itself. */
    double exceedsUpTo(double level) {
        return lastWhere(x -> least(low, x) > level, low, high, CUT_HALVINGS);
    }

    /** It exceeds the level from the upper end down to this x, unless that is the end itself. */
    double exceedsDownTo(double level) {
        return lastWhere(x -> least(x, high) > level, high, low, CUT_HALVINGS);
    }

    private double least(double from, double to) {
        double least = Math.min(below(from), below(to));
        for (double dip : dips) {
            least = dip > from && dip < to ? Math.min(least, below(dip)) : least;
        }
        return least;
    }

    /** The gap at x, less its rounding error and what the term can sag across a tick, where a checker stops dividing. */
    private double below(double x) {
        double r = Math.exp(x);
        double y = x - centre;
        double value = term.value(r);
        double magnitude = Math.abs(value)
                + Math.abs(term.slope(r)) * (1 + Math.abs(x))
                + Math.abs(y) * (Math.abs(slope) + Math.abs(bend * y));
        double sag = (Math.abs(term.curvature(r)) + Math.abs(bend)) * TickBox.TICK * TickBox.TICK;
        return value - y * (slope + bend * y) - 4e-15 * magnitude - sag;
    }

    private boolean isConvexAt(double x) {
        return term.curvature(Math.exp(x)) >= 2 * bend;
    }

    private double dip(double from, double to) {
        return lastWhere(x -> term.slope(Math.exp(x)) < slope + 2 * bend * (x - centre), from, to, HALVINGS);
    }

    /** The last point at which a test holds, on the way from one end to the other; the first end if it fails there. */
    private static double lastWhere(DoublePredicate test, double from, double to, int halvings) {
        if (!test.test(from)) {
            return from;
        }
        if (test.test(to)) {
            return to;
        }
        double holds = from;
        double fails = to;
        for (int k = 0; k < halvings; k++) {
            double middle = (holds + fails) / 2;
            if (test.test(middle)) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return holds;
    }
}
