package org.ardls.read.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;

/** One way to round while working by hand: to so many decimals, by rounding or by cutting short. */
record HandRounding(int places, RoundingMode mode) {
    static final List<HandRounding> ALL = Stream.of(RoundingMode.HALF_UP, RoundingMode.DOWN)
            .flatMap(mode -> Stream.of(2, 3, 4).map(places -> new HandRounding(places, mode)))
            .toList();

    private static final int POWER_STEPS = 100;

    double apply(double value) {
        // Twelve digits come first, so that 0.30 is not cut to 0.29 for being 0.2999… in binary.
        return BigDecimal.valueOf(value)
                .round(new MathContext(12))
                .setScale(places, mode)
                .doubleValue();
    }

    /** The weights that a complete matrix gets by the usual hand methods, with this rounding at each choice of steps. */
    Map<String, List<double[]>> weights(ComparisonMatrix matrix) {
        List<DoubleUnaryOperator> choices = List.of(DoubleUnaryOperator.identity(), this::apply);
        Map<String, List<double[]>> weights = new LinkedHashMap<>();
        for (DoubleUnaryOperator judgements : choices) {
            double[][] rows = new double[matrix.size()][matrix.size()];
            for (int i = 0; i < rows.length; i++) {
                int row = i;
                Arrays.setAll(rows[i], column -> judgements.applyAsDouble(matrix.get(row, column)));
            }
            for (DoubleUnaryOperator steps : choices) {
                for (DoubleUnaryOperator sums : choices) {
                    weights.computeIfAbsent("amnc", key -> new ArrayList<>()).add(meansOfShares(rows, sums, steps));
                }
                weights.computeIfAbsent("ngmr", key -> new ArrayList<>())
                        .add(shares(Arrays.stream(rows)
                                .mapToDouble(HandRounding::geometricMean)
                                .map(steps)
                                .toArray()));
            }
            weights.computeIfAbsent("ev", key -> new ArrayList<>()).add(eigenvector(rows));
        }
        return weights;
    }

    private static double[] meansOfShares(double[][] rows, DoubleUnaryOperator sums, DoubleUnaryOperator shares) {
        double[] means = new double[rows.length];
        for (int j = 0; j < rows.length; j++) {
            int column = j;
            double sum = sums.applyAsDouble(
                    Arrays.stream(rows).mapToDouble(row -> row[column]).sum());
            for (int i = 0; i < rows.length; i++) {
                means[i] += shares.applyAsDouble(rows[i][j] / sum) / rows.length;
            }
        }
        return means;
    }

    private static double geometricMean(double[] row) {
        return Math.exp(Arrays.stream(row).map(Math::log).sum() / row.length);
    }

    /** Rounded judgements are no longer reciprocal, so the operator cannot be asked. */
    private static double[] eigenvector(double[][] rows) {
        double[] vector = new double[rows.length];
        Arrays.fill(vector, 1);
        for (int step = 0; step < POWER_STEPS; step++) {
            double[] last = vector;
            vector = shares(Arrays.stream(rows)
                    .mapToDouble(row -> IntStream.range(0, row.length)
                            .mapToDouble(j -> row[j] * last[j])
                            .sum())
                    .toArray());
        }
        return vector;
    }

    private static double[] shares(double[] values) {
        double sum = Arrays.stream(values).sum();
        return Arrays.stream(values).map(value -> value / sum).toArray();
    }
}
