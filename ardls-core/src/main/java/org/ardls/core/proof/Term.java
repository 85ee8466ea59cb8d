package org.ardls.core.proof;

/**
 * One summand f(x) of the objective, where x = t[first] - t[second] is a difference of log weights. Methods take the
 * ratio r = e<sup>x</sup>, and derivatives are with respect to x.
 *
 * <p>The proof rests on one fact about every term: f'' falls and then rises, so f is concave on at most one interval.
 */
public abstract sealed class Term permits PairTerm, AnchorTerm {
    /** The node whose log weight is added. */
    public final int first;

    /** The node whose log weight is subtracted. */
    public final int second;

    Term(int first, int second) {
        this.first = first;
        this.second = second;
    }

    /** f. */
    public abstract double value(double r);

    /** f'. */
    public abstract double slope(double r);

    /** f''. */
    public abstract double curvature(double r);

    /** f''', which is negative and then positive. */
    public abstract double thirdDerivative(double r);

    /** A lower bound on f'' between two ratios, rounding included. */
    abstract double leastCurvature(double low, double high);

    /** The bounding parabolas at this ratio. */
    abstract Parabolas parabolasAt(double r);

    /** Where the term is concave. */
    abstract Hump hump();

    /**
     * A term is concave on (from, to), and lies above its double tangent on (tangentFrom, tangentTo); all are values of
     * x. A convex term has an empty hump at minus infinity.
     */
    record Hump(double from, double to, double tangentFrom, double tangentTo) {
        static final Hump NONE = new Hump(
                Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    /**
     * The point between an inflection and an outer limit, on a convex part, whose tangent passes through the term's
     * graph at x; or the limit, if that comes first.
     */
    final double tangentPoint(double x, double value, double inflection, double limit) {
        double side = limit > inflection ? 1 : -1;
        double point = inflection + side * Math.min(Math.abs(inflection - x) / 2 + 1e-9, 0.7); // exact for a cubic
        for (int i = 0; i < 60; i++) {
            boolean atLimit = side * (point - limit) >= 0;
            point = atLimit ? limit : point;
            double r = Math.exp(point);
            double clearance = value - value(r) - slope(r) * (x - point);
            if (atLimit && clearance <= 0) {
                return limit;
            }
            // The clearance is convex in the point, so Newton's steps close in from the outer side.
            double step = clearance / (curvature(r) * (point - x));
            if (!(side * (point - step - inflection) > 0)) {
                return point; // rounding has taken over; the envelope allows for what is left
            }
            point -= step;
            if (Math.abs(step) < 1e-6) {
                break;
            }
        }
        return side * (point - limit) >= 0 ? limit : point;
    }
}
