package org.ardls.rankers;

import java.util.List;
import java.util.Map;
import org.ardls.api.DecisionTable;
import org.ardls.api.Ranker;
import org.ardls.api.RankerStep;

/**
 * Simple additive weighting: Σ w r over the normalised values r. O(mn).
 *
 * <p>MacCrimmon (1968), Decisionmaking among Multiple-Attribute Alternatives, RAND memorandum RM-4823-ARPA.
 */
public final class Saw implements Ranker {
    private final Normalization normalization;

    /** With the normalization {@code max}. */
    public Saw() {
        this(Normalization.MAX);
    }

    private Saw(Normalization normalization) {
        this.normalization = normalization;
    }

    @Override
    public String id() {
        return "saw";
    }

    @Override
    public String description() {
        return "Simple additive weighting: the weighted sum";
    }

    @Override
    public Map<String, String> settings() {
        return normalization.asSettings();
    }

    @Override
    public Ranker with(String name, String value) {
        return new Saw(Normalization.named(value, Normalization.MAX, Normalization.SUM, Normalization.MINMAX));
    }

    @Override
    public double[] score(DecisionTable table) {
        double[] sums = new double[table.rows()];
        for (int column = 0; column < table.columns(); column++) {
            double[] values = normalization.apply(table, column);
            for (int row = 0; row < sums.length; row++) {
                sums[row] += table.weights().get(column) * values[row];
            }
        }
        return sums;
    }

    @Override
    public List<RankerStep> steps(DecisionTable table) {
        return List.of(normalization.step(table));
    }
}
