package org.ardls.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Weights that sum to 1, one for each item. None is negative. A measured score can give a weight of 0, but operators
 * and optimizers must return positive weights. Immutable and thread-safe.
 */
public final class PriorityVector {
    private final double[] weights;

    private PriorityVector(double[] weights) {
        this.weights = weights;
    }

    /**
     * Weights in proportion to the values.
     *
     * @throws IllegalArgumentException if a value is negative or not finite, or none is positive
     */
    public static PriorityVector normalize(double... values) {
        double largest = 0;
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] >= 0 && Double.isFinite(values[i]))) {
                throw new IllegalArgumentException(
                        "weight " + (i + 1) + " is " + values[i] + "; a weight must be finite and not negative");
            }
            largest = Math.max(largest, values[i]);
        }
        if (largest == 0) {
            throw new IllegalArgumentException("at least one weight must be positive");
        }
        double scale = largest > 1e300 ? 0x1p-64 : 1; // an exact factor that keeps the sum finite
        double sum = 0;
        for (double value : values) {
            sum += value * scale;
        }
        double[] weights = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            weights[i] = values[i] * scale / sum + 0.0; // adding 0.0 turns -0.0 into 0.0
        }
        return new PriorityVector(weights);
    }

    /** The number of items. */
    public int size() {
        return weights.length;
    }

    /** The weight of an item, counted from 0. */
    public double get(int item) {
        return weights[item];
    }

    /** A copy of the weights. */
    public double[] toArray() {
        return weights.clone();
    }

    /**
     * The largest difference between a weight here and the same item's weight there.
     *
     * @throws IllegalArgumentException if the sizes differ
     */
    public double distanceTo(PriorityVector other) {
        if (other.size() != size()) {
            throw new IllegalArgumentException("cannot compare " + size() + " weights with " + other.size());
        }
        double distance = 0;
        for (int i = 0; i < weights.length; i++) {
            distance = Math.max(distance, Math.abs(weights[i] - other.weights[i]));
        }
        return distance;
    }

    /**
     * The largest |ln(w / w')| between a weight here and the same item's there, which tells tiny weights apart too.
     *
     * @throws IllegalArgumentException if the sizes differ
     */
    public double logDistanceTo(PriorityVector other) {
        if (distanceTo(other) == 0) {
            return 0;
        }
        double distance = 0;
        for (int i = 0; i < weights.length; i++) {
            distance = weights[i] == other.weights[i]
                    ? distance
                    : Math.max(distance, Math.abs(Math.log(weights[i] / other.weights[i])));
        }
        return distance;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PriorityVector that && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(weights);
    }

    @Override
    public String toString() {
        return Arrays.toString(weights);
    }
}
