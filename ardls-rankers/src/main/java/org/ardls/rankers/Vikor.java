package org.ardls.rankers;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ardls.api.DecisionTable;
import org.ardls.api.Ranker;
import org.ardls.api.RankerStep;

/**
 * VIKOR. A gap is a column's weight times how far a value falls short of the best, from 0 to 1. S is the sum of a row's gaps, and R
 * the greatest. The score Q is v S + (1 − v) R, with each scaled to run from 0 to 1, and lower is better. O(mn).
 *
 * <p>Opricovic and Tzeng (2004), European Journal of Operational Research 156(2), 445–455.
 */
public final class Vikor implements Ranker {
    /** Weights that a solver finds can differ by this much where they are equal, and scaling must not make that a lead. */
    private static final double EQUAL = 1e-7;

    private final double v;

    /** With v = 0.5. */
    public Vikor() {
        this(0.5);
    }

    private Vikor(double v) {
        this.v = v;
    }

    @Override
    public String id() {
        return "vikor";
    }

    @Override
    public String description() {
        return "VIKOR: the compromise of the total and the greatest shortfall";
    }

    @Override
    public boolean lowerIsBetter() {
        return true;
    }

    @Override
    public Map<String, String> settings() {
        return Map.of("v", Double.toString(v));
    }

    @Override
    public Ranker with(String name, String value) {
        double number = value.matches("\\d+\\.?\\d*|\\.\\d+") ? Double.parseDouble(value) : Double.NaN;
        if (!(number <= 1)) {
            throw new IllegalArgumentException("it takes a number from 0 to 1, with a point for decimals");
        }
        return new Vikor(number);
    }

    @Override
    public double[] score(DecisionTable table) {
        return mix(sumsAndRegrets(table));
    }

    /** A sole winner leads by 1 / (m − 1) and is first in S or R. Without the lead, all within it share; without the place, the first two. */
    @Override
    public List<Integer> compromise(DecisionTable table) {
        double[][] both = sumsAndRegrets(table);
        double[] q = mix(both);
        double[] sorted = Arrays.stream(q).sorted().toArray();
        List<Integer> close = below(q, sorted[0] + 1.0 / Math.max(1, q.length - 1) - EQUAL);
        if (close.size() > 1 || isFirst(close.get(0), both[0]) || isFirst(close.get(0), both[1])) {
            return close;
        }
        return below(q, sorted[1] + EQUAL);
    }

    @Override
    public List<RankerStep> steps(DecisionTable table) {
        double[][] ends = new double[table.columns()][];
        double[][] gaps = new double[table.columns()][];
        Arrays.setAll(
                ends,
                column -> Extremes.of(table.values(column), table.lowerIsBetter(column))
                        .toArray());
        Arrays.setAll(gaps, column -> gaps(table, column));
        return List.of(
                RankerStep.ofCriteria(
                        "ideal points", "The best and the worst value of each column.", List.of("Best", "Worst"), ends),
                RankerStep.ofCells("gaps", "The weight times (best - x) / (best - worst).", gaps),
                RankerStep.ofAlternatives(
                        "distances",
                        "S is the sum of the gaps, and R the greatest. Each is scaled to run from 0 to 1, and the score is v S + (1 - v) R.",
                        List.of("S", "R"),
                        sumsAndRegrets(table)));
    }

    private static double[] gaps(DecisionTable table, int column) {
        double[] values = table.values(column);
        Extremes ends = Extremes.of(values, table.lowerIsBetter(column));
        Arrays.setAll(values, row -> table.weights().get(column) * ends.shortfall(values[row]));
        return values;
    }

    /** Each row's S, and each row's R. */
    private static double[][] sumsAndRegrets(DecisionTable table) {
        double[] sums = new double[table.rows()];
        double[] regrets = new double[table.rows()];
        for (int column = 0; column < table.columns(); column++) {
            double[] gaps = gaps(table, column);
            for (int row = 0; row < gaps.length; row++) {
                sums[row] += gaps[row];
                regrets[row] = Math.max(regrets[row], gaps[row]);
            }
        }
        return new double[][] {sums, regrets};
    }

    private double[] mix(double[][] sumsAndRegrets) {
        double[] sums = scaled(sumsAndRegrets[0]);
        double[] regrets = scaled(sumsAndRegrets[1]);
        return IntStream.range(0, sums.length)
                .mapToDouble(row -> v * sums[row] + (1 - v) * regrets[row])
                .toArray();
    }

    private static double[] scaled(double[] values) {
        Extremes ends = Extremes.of(values, true);
        return ends.worst() - ends.best() <= EQUAL
                ? new double[values.length]
                : Arrays.stream(values).map(ends::shortfall).toArray();
    }

    private static boolean isFirst(int row, double[] values) {
        return values[row] <= Extremes.of(values, true).best() + EQUAL;
    }

    private static List<Integer> below(double[] q, double limit) {
        return IntStream.range(0, q.length)
                .filter(row -> q[row] < limit)
                .boxed()
                .toList();
    }
}
