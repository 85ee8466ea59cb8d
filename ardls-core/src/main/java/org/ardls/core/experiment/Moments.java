package org.ardls.core.experiment;

/** The mean and spread of numbers that come one at a time (Welford). */
final class Moments {
    private static final double Z_95 = 1.959963984540054;

    private long count;
    private double mean;
    private double squares;

    void add(double value) {
        double step = value - mean;
        mean += step / ++count;
        squares += step * (value - mean);
    }

    /** The mean squared distance from the mean. */
    double spread() {
        return squares / count;
    }

    /** The mean with its normal interval, of at least two numbers. */
    Estimate estimate() {
        double half = Z_95 * Math.sqrt(squares / (count - 1) / count);
        return new Estimate(mean, mean - half, mean + half);
    }

    /** The mean of a share with Wilson's interval, which stays within 0 and 1 and is never empty. */
    Estimate share() {
        double z2 = Z_95 * Z_95 / count;
        double half = Math.sqrt(z2 * Math.max(0, mean * (1 - mean)) + z2 * z2 / 4);
        return new Estimate(
                mean,
                Math.max(0, Math.min(mean, (mean + z2 / 2 - half) / (1 + z2))),
                Math.min(1, Math.max(mean, (mean + z2 / 2 + half) / (1 + z2))));
    }
}
