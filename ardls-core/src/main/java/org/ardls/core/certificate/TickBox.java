package org.ardls.core.certificate;

import java.util.Arrays;
import java.util.List;
import org.ardls.core.proof.Term;

/**
 * An interval on every difference of two log weights, in whole ticks of 2<sup>-30</sup>, and always closed under shortest
 * paths. Integers leave no room for rounding, so a checker that follows the same steps holds the very same box.
 */
final class TickBox {
    static final double TICK = 0x1p-30;

    private final int nodes;
    private final double[] ticks; // whole numbers far below 2^53, or infinite; ticks[i * nodes + j] >= t[i] - t[j]
    private boolean empty;

    /** All points. */
    TickBox(int nodes) {
        this.nodes = nodes;
        this.ticks = new double[nodes * nodes];
        Arrays.setAll(ticks, k -> k / nodes == k % nodes ? 0 : Double.POSITIVE_INFINITY);
    }

    TickBox(TickBox other) {
        nodes = other.nodes;
        ticks = other.ticks.clone();
        empty = other.empty;
    }

    /** The least multiple of a power of two ticks that is beyond x, and by no more than about the allowance. */
    static long ticksAbove(double x, double allowance) {
        double grain = Math.max(1, Math.scalb(1.0, Math.getExponent(allowance / TICK)));
        return (long) (Math.ceil((x / TICK + 0.01) / grain) * grain);
    }

    boolean isEmpty() {
        return empty;
    }

    double upper(int i, int j) {
        return ticks[i * nodes + j] * TICK;
    }

    double upper(Term term) {
        return upper(term.first, term.second);
    }

    double lower(Term term) {
        return -upper(term.second, term.first);
    }

    double width(Term term) {
        return upper(term) - lower(term);
    }

    double[][] uppers() {
        double[][] uppers = new double[nodes][nodes];
        for (int k = 0; k < ticks.length; k++) {
            uppers[k / nodes][k % nodes] = ticks[k] * TICK;
        }
        return uppers;
    }

    void limit(int i, int j, long most) {
        empty = empty || most + ticks[j * nodes + i] < 0;
        if (empty || most >= ticks[i * nodes + j]) {
            return;
        }
        for (int a = 0; a < nodes; a++) {
            double through = ticks[a * nodes + i] + most;
            for (int b = 0; b < nodes; b++) {
                ticks[a * nodes + b] = Math.min(ticks[a * nodes + b], through + ticks[j * nodes + b]);
            }
        }
    }

    /** The mean share of each term's interval in a larger box that this one has lost. */
    double gainOver(TickBox larger, List<Term> terms) {
        double kept = 0;
        for (Term term : terms) {
            kept += empty ? 0 : (width(term) + TICK) / (larger.width(term) + TICK);
        }
        return 1 - kept / terms.size();
    }

    /** How far the logarithms of the ratios of these weights lie outside their intervals, at most. */
    double distanceTo(double[] weights) {
        double distance = 0;
        for (int k = 0; k < weights.length * weights.length; k++) {
            int i = k / weights.length;
            int j = k % weights.length;
            distance = Math.max(distance, Math.log(weights[i] / weights[j]) - upper(i, j));
        }
        return distance;
    }
}
