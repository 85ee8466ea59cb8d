package org.ardls.rankers;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ardls.api.DecisionTable;
import org.ardls.api.Ranker;
import org.ardls.api.RankerStep;
import org.ardls.api.UnfitTableException;

/**
 * The weighted product model: Π r^w over the normalised values r. O(mn).
 *
 * <p>A value of 0 would make a product 0 whatever its weight, and is refused. Under {@code minmax}, that is what becomes of each
 * column's worst alternative.
 *
 * <p>Miller and Starr (1969), Executive Decisions and Operations Research, Prentice-Hall.
 */
public final class Wpm implements Ranker {
    private final Normalization normalization;

    /** With the normalization {@code max}. */
    public Wpm() {
        this(Normalization.MAX);
    }

    private Wpm(Normalization normalization) {
        this.normalization = normalization;
    }

    @Override
    public String id() {
        return "wpm";
    }

    @Override
    public String description() {
        return "Weighted product model";
    }

    @Override
    public Map<String, String> settings() {
        return normalization.asSettings();
    }

    @Override
    public Ranker with(String name, String value) {
        return new Wpm(Normalization.named(value, Normalization.MAX, Normalization.SUM, Normalization.MINMAX));
    }

    @Override
    public double[] score(DecisionTable table) {
        double[] logs = new double[table.rows()];
        for (int column = 0; column < table.columns(); column++) {
            requirePositive(table, column);
            double[] values = normalization.apply(table, column);
            double weight = table.weights().get(column);
            for (int row = 0; weight > 0 && row < logs.length; row++) {
                logs[row] += weight * Math.log(values[row]);
            }
        }
        return Arrays.stream(logs).map(Math::exp).toArray();
    }

    @Override
    public List<RankerStep> steps(DecisionTable table) {
        return List.of(normalization.step(table));
    }

    private void requirePositive(DecisionTable table, int column) {
        double[] values = table.values(column);
        if (normalization == Normalization.MINMAX || Extremes.of(values, false).areEqual()) {
            return;
        }
        for (int row = 0; row < values.length; row++) {
            if (values[row] <= 0) {
                throw UnfitTableException.ofCell(row, column, "needs values above 0");
            }
        }
    }
}
