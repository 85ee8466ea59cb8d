package org.ardls.core.model;

import java.util.List;
import org.ardls.api.PriorityVector;

/**
 * Measured values of a node's items.
 *
 * @param values one for each item, in the items' order
 * @param lowerIsBetter whether the weights follow the reciprocals, as for a price
 */
public record Scores(List<Double> values, boolean lowerIsBetter) implements Assessment {
    /** Refuses a value that is negative or not finite, a 0 whose reciprocal is needed, and values that are all 0. */
    public Scores {
        values = List.copyOf(values);
        boolean anyPositive = false;
        for (int i = 0; i < values.size(); i++) {
            double value = values.get(i);
            if (!(value >= 0 && Double.isFinite(value))) {
                throw new IllegalArgumentException(
                        "score " + (i + 1) + " is " + value + "; a score must be finite and not negative");
            }
            if (lowerIsBetter && !Double.isFinite(1 / value)) {
                throw new IllegalArgumentException(
                        "score " + (i + 1) + " is " + value + ", which has no reciprocal, and lower is better");
            }
            anyPositive |= value > 0;
        }
        if (!anyPositive) {
            throw new IllegalArgumentException("at least one score must be above 0");
        }
    }

    @Override
    public int size() {
        return values.size();
    }

    /** The values, or their reciprocals if lower is better, divided by their sum. */
    public PriorityVector weights() {
        double[] merits = new double[values.size()];
        for (int i = 0; i < merits.length; i++) {
            merits[i] = lowerIsBetter ? 1 / values.get(i) : values.get(i);
        }
        return PriorityVector.normalize(merits);
    }
}
