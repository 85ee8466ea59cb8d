package org.ardls.rankers;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ardls.api.DecisionTable;
import org.ardls.api.Ranker;
import org.ardls.api.RankerStep;

/**
 * TOPSIS: D⁻ / (D⁺ + D⁻), from a row's Euclidean distances to the ideal and the anti-ideal point. Where all rows are alike, each
 * scores ½. O(mn).
 *
 * <p>Hwang and Yoon (1981), Multiple Attribute Decision Making: Methods and Applications, Springer.
 */
public final class Topsis implements Ranker {
    private final Normalization normalization;

    /** With the normalization {@code vector}. */
    public Topsis() {
        this(Normalization.VECTOR);
    }

    private Topsis(Normalization normalization) {
        this.normalization = normalization;
    }

    @Override
    public String id() {
        return "topsis";
    }

    @Override
    public String description() {
        return "TOPSIS: closeness to the ideal point";
    }

    @Override
    public Map<String, String> settings() {
        return normalization.asSettings();
    }

    @Override
    public Ranker with(String name, String value) {
        return new Topsis(Normalization.named(value, Normalization.VECTOR, Normalization.MINMAX));
    }

    @Override
    public double[] score(DecisionTable table) {
        double[][] distances = distances(table);
        double[] closeness = new double[table.rows()];
        for (int row = 0; row < closeness.length; row++) {
            double both = distances[0][row] + distances[1][row];
            closeness[row] = both > 0 ? distances[1][row] / both : 0.5;
        }
        return closeness;
    }

    @Override
    public List<RankerStep> steps(DecisionTable table) {
        double[][] weighted = new double[table.columns()][];
        double[][] ideals = new double[table.columns()][];
        Arrays.setAll(weighted, column -> weighted(table, column));
        Arrays.setAll(ideals, column -> ideals(table, column, weighted[column]).toArray());
        return List.of(
                normalization.step(table),
                RankerStep.ofCells("weighted", "The normalised value times its column's weight.", weighted),
                RankerStep.ofCriteria(
                        "ideal points",
                        "The best and the worst weighted value of each column.",
                        List.of("Ideal", "Anti-ideal"),
                        ideals),
                RankerStep.ofAlternatives(
                        "distances",
                        "Euclidean, to the ideal (D+) and the anti-ideal (D-). The score is D- / (D+ + D-).",
                        List.of("D+", "D-"),
                        distances(table)));
    }

    /** Each row's D⁺, and each row's D⁻. */
    private double[][] distances(DecisionTable table) {
        double[] toBest = new double[table.rows()];
        double[] toWorst = new double[table.rows()];
        for (int column = 0; column < table.columns(); column++) {
            double[] values = weighted(table, column);
            Extremes ideals = ideals(table, column, values);
            for (int row = 0; row < values.length; row++) {
                toBest[row] += (values[row] - ideals.best()) * (values[row] - ideals.best());
                toWorst[row] += (values[row] - ideals.worst()) * (values[row] - ideals.worst());
            }
        }
        return new double[][] {
            Arrays.stream(toBest).map(Math::sqrt).toArray(),
            Arrays.stream(toWorst).map(Math::sqrt).toArray()
        };
    }

    private double[] weighted(DecisionTable table, int column) {
        double[] values = normalization.apply(table, column);
        Arrays.setAll(values, row -> table.weights().get(column) * values[row]);
        return values;
    }

    private Extremes ideals(DecisionTable table, int column, double[] weighted) {
        return Extremes.of(weighted, normalization == Normalization.VECTOR && table.lowerIsBetter(column));
    }
}
