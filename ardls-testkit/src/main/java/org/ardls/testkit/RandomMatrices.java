package org.ardls.testkit;

import java.util.random.RandomGenerator;
import org.ardls.api.ComparisonMatrix;

/** Complete matrices for tests and benchmarks. The same generator state gives the same matrix. Needs no JUnit. */
public final class RandomMatrices {
    private static final int TOP_OF_SCALE = 9;

    private RandomMatrices() {}

    /**
     * Judgements as a person might give them: true log weights uniform on [0, ln 9], normal noise of deviation sigma on
     * each log ratio, and each ratio then rounded to the value of the Saaty scale that is nearest in the logarithm.
     *
     * @throws IllegalArgumentException if sigma is negative or not finite, or n is no matrix size
     */
    public static ComparisonMatrix judged(int n, double sigma, RandomGenerator random) {
        if (!(sigma >= 0 && Double.isFinite(sigma))) {
            throw new IllegalArgumentException("sigma is " + sigma + "; it must be finite and not negative");
        }
        ComparisonMatrix.Builder builder = ComparisonMatrix.builder(n);
        double[] logWeights = new double[n];
        for (int i = 0; i < n; i++) {
            logWeights[i] = random.nextDouble() * StrictMath.log(TOP_OF_SCALE);
        }
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
                builder.set(i, j, nearestOnScale(logWeights[i] - logWeights[j] + sigma * random.nextGaussian()));
            }
        }
        return builder.build();
    }

    /** Judgements drawn independently and evenly from the 17 values of the Saaty scale, 1/9 to 9. */
    public static ComparisonMatrix uniform(int n, RandomGenerator random) {
        ComparisonMatrix.Builder builder = ComparisonMatrix.builder(n);
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
                int steps = random.nextInt(2 * TOP_OF_SCALE - 1) - (TOP_OF_SCALE - 1);
                builder.set(i, j, steps >= 0 ? 1 + steps : 1.0 / (1 - steps));
            }
        }
        return builder.build();
    }

    /**
     * The exact ratios of these positive weights, which need not sum to 1.
     *
     * @throws IllegalArgumentException if a ratio is no valid judgement
     */
    public static ComparisonMatrix consistent(double... weights) {
        ComparisonMatrix.Builder builder = ComparisonMatrix.builder(weights.length);
        for (int i = 0; i < weights.length; i++) {
            for (int j = i + 1; j < weights.length; j++) {
                builder.set(i, j, weights[i] / weights[j]);
            }
        }
        return builder.build();
    }

    private static double nearestOnScale(double logRatio) {
        double squared = StrictMath.exp(2 * Math.abs(logRatio));
        int value = 1;
        while (value < TOP_OF_SCALE && squared > value * (value + 1)) { // past the geometric mean of two neighbours
            value++;
        }
        return logRatio >= 0 ? value : 1.0 / value;
    }
}
