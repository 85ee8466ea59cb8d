package org.ardls.core.proof;

/**
 * The convex envelope of a term on an interval: the term itself, with a chord across its hump. Outside the interval it
 * rises as a steep parabola, so that Newton's method needs no constraints. It is refitted and re-evaluated in place.
 */
final class Envelope {
    /** After {@link #evaluate}: the value, its two derivatives, and the height of a line of that slope below the term. */
    double value;

    double slope;
    double curvature;
    double support;

    Term term;
    double low = Double.NaN;
    double high = Double.NaN;

    /** The most by which inexact tangent points can have lifted a supporting line above the term. */
    double slack;

    private double lowValue;
    private double highValue;
    private double lowSlope;
    private double highSlope;
    private double chordFrom;
    private double chordTo;
    private double chordValue;
    private double chordSlope;
    private double wall;

    Envelope(Term term) {
        this.term = term;
    }

    /** Fits it to an interval, and says whether that took any work. */
    boolean fit(Term fitted, double from, double to) {
        if (fitted == term && from == low && to == high) {
            return false;
        }
        term = fitted;
        low = from;
        high = to;
        double lowRatio = Math.exp(low);
        double highRatio = Math.exp(high);
        lowValue = term.value(lowRatio);
        highValue = term.value(highRatio);
        lowSlope = term.slope(lowRatio);
        highSlope = term.slope(highRatio);
        slack = 0;
        Term.Hump hump = term.hump();
        if (high <= hump.from() || low >= hump.to()) {
            chordFrom = Double.POSITIVE_INFINITY;
            chordTo = Double.NEGATIVE_INFINITY;
        } else {
            placeChord(hump);
            measureChord();
        }
        return true;
    }

    /** Sets the walls to push back with this force at one interval's width outside. */
    void stiffen(double force) {
        wall = force / (high - low);
    }

    private void placeChord(Term.Hump hump) {
        chordFrom = hump.tangentFrom();
        chordTo = hump.tangentTo();
        if (low > chordFrom) {
            chordFrom = low;
            chordTo = high <= hump.to() ? high : term.tangentPoint(low, lowValue, hump.to(), high);
        }
        if (chordTo >= high) {
            chordTo = high;
            chordFrom = low >= hump.from() ? low : term.tangentPoint(high, highValue, hump.from(), low);
        }
    }

    private void measureChord() {
        double fromSlope = lowSlope;
        double toSlope = highSlope;
        double toValue = highValue;
        chordValue = lowValue;
        if (chordFrom > low) {
            double r = Math.exp(chordFrom);
            chordValue = term.value(r);
            fromSlope = term.slope(r);
        }
        if (chordTo < high) {
            double r = Math.exp(chordTo);
            toValue = term.value(r);
            toSlope = term.slope(r);
        }
        chordSlope = (toValue - chordValue) / (chordTo - chordFrom);
        // At an inner end the chord should be a tangent; at the interval's end the term should leave it upward.
        double fromError = chordFrom > low ? Math.abs(fromSlope - chordSlope) : Math.max(0, chordSlope - fromSlope);
        double toError = chordTo < high ? Math.abs(toSlope - chordSlope) : Math.max(0, toSlope - chordSlope);
        slack = (fromError + toError) * (high - low);
        lowSlope = chordFrom > low ? lowSlope : chordSlope;
        highSlope = chordTo < high ? highSlope : chordSlope;
    }

    /** Evaluates it at x, given r = e<sup>x</sup>. */
    void evaluate(double x, double r) {
        if (x < low) {
            climbWall(x - low, lowValue, lowSlope);
        } else if (x > high) {
            climbWall(x - high, highValue, highSlope);
        } else if (x >= chordFrom && x <= chordTo) {
            value = chordValue + chordSlope * (x - chordFrom);
            support = value;
            slope = chordSlope;
            curvature = 0;
        } else {
            value = term.value(r);
            support = value;
            slope = term.slope(r);
            curvature = term.curvature(r);
        }
    }

    private void climbWall(double beyond, double endValue, double endSlope) {
        slope = endSlope + wall * beyond;
        curvature = wall;
        value = endValue + (endSlope + slope) / 2 * beyond;
        support = endValue + slope * beyond;
    }

    /** How far the term lies above the envelope at x, given r = e<sup>x</sup>. */
    double gap(double x, double r) {
        return x > chordFrom && x < chordTo ? term.value(r) - chordValue - chordSlope * (x - chordFrom) : 0;
    }

    /**
     * Cuts from the box the ends of the interval where the term lies more than {@code room} above the supporting line
     * last evaluated, at x. The envelope is convex, so a Newton step inward from an end never cuts too much.
     */
    void shrink(Box box, double x, double room) {
        double lowExcess = lowValue - support - slope * (low - x) - room;
        double highExcess = highValue - support - slope * (high - x) - room;
        double from = lowExcess > 0 && lowSlope < slope ? low + lowExcess / (slope - lowSlope) : low;
        double to = highExcess > 0 && highSlope > slope ? high - highExcess / (highSlope - slope) : high;
        box.restrict(term, from, to);
    }
}
