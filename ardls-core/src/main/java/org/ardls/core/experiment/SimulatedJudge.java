package org.ardls.core.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;

/**
 * A simulated judge. True log weights are even on [0, ln 9], and each ratio gets a normal error.
 *
 * @param size the number of items
 * @param noise the error's deviation
 * @param additive whether it is added to the ratio that is at least 1, and not to the ratio's logarithm
 * @param rounds whether judgements go to the value of Saaty's scale that is nearest in the logarithm
 * @param missingPairs how many pairs are left out
 */
record SimulatedJudge(int size, double noise, boolean additive, boolean rounds, int missingPairs) {
    private static final int TOP = 9;

    /** True weights, and what was judged of them. */
    record Sample(PriorityVector truth, ComparisonMatrix matrix) {}

    /** The sample of a number. It depends on the seed, the size and the number alone, whatever else is run. */
    Sample sample(long seed, long number) {
        SplittableRandom random = new SplittableRandom(
                        new SplittableRandom(new SplittableRandom(seed).nextLong() + size).nextLong() + number)
                .split();
        double[] weights = new double[size];
        Arrays.setAll(weights, i -> StrictMath.pow(TOP, random.nextDouble()));
        ComparisonMatrix.Builder matrix = ComparisonMatrix.builder(size);
        List<int[]> pairs = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                int heavier = weights[i] >= weights[j] ? i : j;
                matrix.set(
                        heavier,
                        i + j - heavier,
                        judge(weights[heavier] / weights[i + j - heavier], random.nextGaussian()));
                pairs.add(new int[] {i, j});
            }
        }
        if (missingPairs > 0) {
            leaveOut(pairs, matrix, random);
        }
        return new Sample(PriorityVector.normalize(weights), matrix.build());
    }

    private double judge(double ratio, double error) {
        double judged = additive ? Math.max(1.0 / TOP, ratio + noise * error) : ratio * StrictMath.exp(noise * error);
        if (!rounds) {
            return Math.max(1 / ComparisonMatrix.MAX_JUDGEMENT, Math.min(ComparisonMatrix.MAX_JUDGEMENT, judged));
        }
        double strength = Math.max(judged, 1 / judged);
        int value = 1;
        while (value < TOP && strength * strength > value * (value + 1)) { // past the geometric mean of two neighbours
            value++;
        }
        return judged >= 1 ? value : 1.0 / value;
    }

    /** Goes through the pairs in a random order, keeps those that join two groups, and clears the last of the rest. */
    private void leaveOut(List<int[]> pairs, ComparisonMatrix.Builder matrix, SplittableRandom random) {
        Collections.shuffle(pairs, new Random(random.nextLong()));
        int[] group = IntStream.range(0, size).toArray();
        int spare = pairs.size() - (size - 1);
        for (int[] pair : pairs) {
            int one = group[pair[0]];
            int other = group[pair[1]];
            if (one != other) {
                Arrays.setAll(group, item -> group[item] == other ? one : group[item]);
            } else if (spare-- <= missingPairs) {
                matrix.clear(pair[0], pair[1]);
            }
        }
    }
}
