package org.ardls.core.panel;

import java.util.OptionalDouble;
import org.ardls.core.text.Figures;

/** A weight or a score, with its 95% interval if there is one. Immutable. */
public final class Interval {
    private final double value;
    private final double low;
    private final double high;

    /**
     * The margin is laid out on the scale of log odds. So the interval holds the value, stays within 0 and 1, and reaches
     * further up than down for a small weight.
     *
     * @param margin the standard error times Student's factor; NaN for no interval
     */
    Interval(double value, double margin) {
        this.value = value;
        boolean certain = margin == 0 || (!Double.isNaN(margin) && (value <= 0 || value >= 1));
        double shrink = StrictMath.exp(-margin / (value * (1 - value)));
        this.low = certain ? value : Math.min(value, value * shrink / (value * shrink + (1 - value)));
        this.high = certain ? value : Math.max(value, value / (value + (1 - value) * shrink));
    }

    /** What the people gave. */
    public double value() {
        return value;
    }

    /** The interval's lower end; empty if there is no interval. */
    public OptionalDouble low() {
        return Double.isNaN(low) ? OptionalDouble.empty() : OptionalDouble.of(low);
    }

    /** Its upper end, likewise. */
    public OptionalDouble high() {
        return Double.isNaN(high) ? OptionalDouble.empty() : OptionalDouble.of(high);
    }

    @Override
    public String toString() {
        return Figures.fixed(value, 4)
                + (Double.isNaN(low) ? "" : " (" + Figures.fixed(low, 4) + " to " + Figures.fixed(high, 4) + ")");
    }
}
