package org.ardls.core.proof;

import org.jspecify.annotations.Nullable;

/** A judgement a &ge; 1 and its reciprocal: f = (r - a)² + (1/r - 1/a)². Its shape is found on first use. */
final class PairTerm extends Term {
    final double judgement;
    final double reciprocal;
    private double flattest; // the ratio at which the curvature is least; 0 until known
    private @Nullable Hump hump;

    PairTerm(int first, int second, double judgement) {
        super(first, second);
        this.judgement = judgement;
        this.reciprocal = 1 / judgement;
    }

    @Override
    public double value(double r) {
        double over = r - judgement;
        double under = 1 / r - reciprocal;
        return over * over + under * under;
    }

    @Override
    public double slope(double r) {
        return slope(r, 1 / r);
    }

    /** The same, given s = 1 / r too. */
    double slope(double r, double s) {
        return 2 * (r * (r - judgement) - s * (s - reciprocal));
    }

    /** How far that slope can be off, where r and s each come from two roundings. */
    double slopeError(double r, double s) {
        return 5e-16 * (r * (Math.abs(2 * r - judgement) + 2 * Math.abs(r - judgement)) + 5 * s * (s + reciprocal));
    }

    /** A lower bound on f'''' = r (16r - 2a) + s (16s - 2/a) between two ratios. */
    double leastFourthDerivative(double low, double high) {
        return 16 * low * low - 2 * judgement * high + 16 / (high * high) - 2 * reciprocal / low;
    }

    @Override
    public double curvature(double r) {
        double s = 1 / r;
        return r * (4 * r - 2 * judgement) + s * (4 * s - 2 * reciprocal);
    }

    @Override
    double leastCurvature(double low, double high) {
        if (rises(low)) {
            return curvatureBelow(low);
        }
        if (!rises(high)) {
            return curvatureBelow(high);
        }
        if (high > 1.02 * low) {
            return curvatureBelow(flattest());
        }
        // On a short interval it is quicker to allow for the sag below a chord, with f'''' < 16 (r² + s²).
        double width = high / low - 1;
        double sag = 2 * (high * high + 1 / (low * low)) * width * width;
        return Math.min(curvatureBelow(low), curvatureBelow(high)) - sag;
    }

    /** f'' less its rounding error. */
    private double curvatureBelow(double r) {
        double s = 1 / r;
        return r * (4 * r - 2 * judgement) + s * (4 * s - 2 * reciprocal) - 1e-13 * (r * (r + judgement) + s * s);
    }

    /** Whether f''' is not negative, by the sign of r² f''' / 2, which takes no division. */
    private boolean rises(double r) {
        return r * (r * r * (4 * r - judgement) + reciprocal) >= 4;
    }

    @Override
    Parabolas parabolasAt(double r) {
        double s = 1 / r;
        return new Parabolas(4 * r * r, 4 * s * s, 2 * judgement * r, 2 * reciprocal * s);
    }

    @Override
    Hump hump() {
        if (hump == null) {
            hump = curvature(flattest()) >= 0 ? Hump.NONE : findHump();
        }
        return hump;
    }

    @Override
    public double thirdDerivative(double r) {
        double s = 1 / r;
        return r * (8 * r - 2 * judgement) - s * (8 * s - 2 * reciprocal);
    }

    /** The one root of f''' / r, which rises and is concave for r &ge; 1, so Newton's steps close in from below. */
    private double flattest() {
        if (flattest == 0) {
            double r = 1;
            double step;
            do {
                double s = 1 / r;
                step = -thirdDerivative(r) * s / (8 + s * s * s * (24 * s - 4 * reciprocal));
                r += step;
            } while (step > 1e-10 * r);
            flattest = r;
        }
        return flattest;
    }

    private Hump findHump() {
        double from = Math.log(inflection(reciprocal));
        double to = Math.log(inflection(judgement));
        double reach = Math.log(judgement) + 1;
        double left = from;
        double right = to;
        for (int round = 0; round < 8; round++) { // each tangent is drawn from the foot of the last
            double previous = right;
            right = tangentPoint(left, value(Math.exp(left)), to, reach);
            left = tangentPoint(right, value(Math.exp(right)), from, -reach);
            if (Math.abs(right - previous) < 1e-7) {
                break;
            }
        }
        return new Hump(from, to, left, right);
    }

    /** Where the curvature changes sign, between its least and a ratio at which it is positive: Newton in a bracket. */
    private double inflection(double convex) {
        double concave = flattest();
        double r = Math.sqrt(convex * concave);
        for (int i = 0; i < 200; i++) {
            double curvature = curvature(r);
            if (curvature > 0) {
                convex = r;
            } else {
                concave = r;
            }
            double next = r * (1 - curvature / thirdDerivative(r));
            if (Math.abs(next - r) <= 1e-13 * r) {
                break;
            }
            r = (next - convex) * (next - concave) < 0 ? next : Math.sqrt(convex * concave);
        }
        return r;
    }
}
