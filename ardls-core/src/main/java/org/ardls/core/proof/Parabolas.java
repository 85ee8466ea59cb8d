package org.ardls.core.proof;

/**
 * The parabolas that touch a term at x and stay below it: the greatest c with f(x + h) &ge; f(x) + f'(x) h + c h² on an
 * interval of h.
 *
 * <p>With E(z) = (e<sup>z</sup> - 1 - z) / z², equality holds for c(h) = A E(2h) + B E(-2h) - C E(h) - D E(-h). As f''
 * falls and then rises, so does c(h), and bisection on a fixed grid brackets its least value within two cells. E is
 * convex: with the first two terms replaced by their tangent at the bracket's middle, what is left is concave, and so
 * least at an end of the bracket. That is a true bound, and takes no exponential.
 */
final class Parabolas {
    private static final double CELL = 1.0 / 16;
    private static final int REACH = 512; // cells on either side of h = 0
    private static final int ZERO = 2 * REACH;
    private static final int USUAL_FROM = -112; // on the Saaty scale the least c is seldom outside -7 < h < 1
    private static final int USUAL_CELLS = 128;
    private static final double ROUNDING = 1e-12;
    private static final double[] E = new double[2 * ZERO + 1];
    private static final double[] E_SLOPE = new double[E.length];

    /** From cell k - 1 to cell k, the changes of E(2h), E(-2h), E(h) and E(-h), side by side. */
    private static final double[] CHANGES = new double[4 * 2 * REACH];

    static {
        for (int k = 0; k < E.length; k++) {
            double z = (k - ZERO) * CELL;
            E[k] = remainder(z, Math.exp(z));
            E_SLOPE[k] = k == ZERO ? 1.0 / 6 : (E[k] * (z - 2) + 1) / z;
        }
        for (int k = 1 - REACH; k < REACH; k++) {
            int at = 4 * (k + REACH);
            CHANGES[at] = E[ZERO + 2 * k] - E[ZERO + 2 * k - 2];
            CHANGES[at + 1] = E[ZERO - 2 * k] - E[ZERO - 2 * k + 2];
            CHANGES[at + 2] = E[ZERO + k] - E[ZERO + k - 1];
            CHANGES[at + 3] = E[ZERO - k] - E[ZERO - k + 1];
        }
    }

    private final double a;
    private final double b;
    private final double c;
    private final double d;
    private final double bracketFrom;
    private final double bracketTo;
    private final double least;

    Parabolas(double a, double b, double c, double d) {
        this.a = a;
        this.b = b;
        this.c = c;
        this.d = d;
        boolean usual = changeInto(USUAL_FROM) < 0 && changeInto(USUAL_FROM + USUAL_CELLS) >= 0;
        int k = usual ? USUAL_FROM : -REACH;
        for (int stride = usual ? USUAL_CELLS / 2 : REACH; stride > 0; stride /= 2) {
            // The sign bit picks the half without a branch, which the processor could not predict.
            k += stride & (int) (Double.doubleToRawLongBits(changeInto(k + stride)) >> 63);
        }
        boolean offLeft = k == -REACH;
        boolean offRight = k == REACH - 1;
        bracketFrom = offLeft ? Double.NEGATIVE_INFINITY : (k - 1) * CELL;
        bracketTo = offRight ? Double.POSITIVE_INFINITY : (k + 1) * CELL;
        least = offLeft || offRight ? Double.NEGATIVE_INFINITY : boundAround(k);
    }

    /** A c that holds for every h. */
    double everywhere() {
        return least;
    }

    /** A c that holds for from &le; h &le; to. */
    double between(double from, double to) {
        if (to < bracketFrom) {
            return at(to);
        }
        return from > bracketTo ? at(from) : least;
    }

    private double at(double h) {
        double up = Math.exp(h);
        double down = 1 / up;
        double rising = a * remainder(2 * h, up * up) + b * remainder(-2 * h, down * down);
        double falling = c * remainder(h, up) + d * remainder(-h, down);
        return rising - falling - ROUNDING * (rising + Math.abs(falling));
    }

    private double boundAround(int k) {
        double middle = rising(k);
        double rise = 2 * CELL * (a * E_SLOPE[ZERO + 2 * k] - b * E_SLOPE[ZERO - 2 * k]);
        double ends = Math.min(middle - rise - falling(k - 1), middle + rise - falling(k + 1));
        return ends - ROUNDING * (middle + Math.abs(falling(k)));
    }

    /** How much c(h) rises from cell k - 1 to cell k. */
    private double changeInto(int k) {
        int at = 4 * (k + REACH);
        return (a * CHANGES[at] + b * CHANGES[at + 1]) - (c * CHANGES[at + 2] + d * CHANGES[at + 3]);
    }

    private double rising(int k) {
        return a * E[ZERO + 2 * k] + b * E[ZERO - 2 * k];
    }

    private double falling(int k) {
        return c * E[ZERO + k] + d * E[ZERO - k];
    }

    /** E(z), given e<sup>z</sup>; near 0 by its series, where the formula would cancel. */
    static double remainder(double z, double exp) {
        if (Math.abs(z) > 0.2) {
            return (exp - 1 - z) / (z * z);
        }
        double sum = 1;
        for (int k = 12; k > 2; k--) {
            sum = 1 + sum * z / k;
        }
        return sum / 2;
    }
}
