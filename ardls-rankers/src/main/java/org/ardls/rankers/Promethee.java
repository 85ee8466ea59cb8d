package org.ardls.rankers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ardls.api.DecisionTable;
import org.ardls.api.Ranker;
import org.ardls.api.RankerStep;
import org.ardls.api.UnfitTableException;

/**
 * PROMETHEE II: how far a row is preferred to the others, less how far they are preferred to it, divided by m − 1. O(n m log m),
 * and O(m²) for each column with the Gaussian preference.
 *
 * <p>Brans and Vincke (1985), Management Science 31(6), 647–656.
 */
public final class Promethee implements Ranker {
    /** The most rows beside a Gaussian preference, whose time grows with their square. */
    private static final int MOST_GAUSSIAN = 10_000;

    /** The work of sorting a cell, where reading one counts 1. */
    private static final double SORTING = 5;

    @Override
    public String id() {
        return "promethee2";
    }

    @Override
    public String description() {
        return "PROMETHEE II: the net flow of preference";
    }

    @Override
    public double[] score(DecisionTable table) {
        double[] net = new double[table.rows()];
        for (int column = 0; column < table.columns(); column++) {
            Flows flows = flows(table, column);
            for (int row = 0; row < net.length; row++) {
                net[row] += table.weights().get(column) * flows.net(row);
            }
        }
        return net;
    }

    @Override
    public List<RankerStep> steps(DecisionTable table) {
        double[][] net = new double[table.columns()][table.rows()];
        double[] positive = new double[table.rows()];
        double[] negative = new double[table.rows()];
        for (int column = 0; column < table.columns(); column++) {
            Flows flows = flows(table, column);
            for (int row = 0; row < table.rows(); row++) {
                net[column][row] = flows.net(row);
                positive[row] += table.weights().get(column) * flows.positive(row);
                negative[row] += table.weights().get(column) * flows.negative(row);
            }
        }
        return List.of(
                RankerStep.ofCells(
                        "flows by criterion",
                        "The mean preference over the others, less their mean preference over it.",
                        net),
                RankerStep.ofAlternatives(
                        "flows",
                        "The two means, weighted over the criteria. The score is their difference.",
                        List.of("Positive", "Negative"),
                        positive,
                        negative));
    }

    @Override
    public double work(DecisionTable table) {
        return IntStream.range(0, table.columns())
                .mapToDouble(column ->
                        table.rows() * (SORTING + (table.preference(column).s() > 0 ? table.rows() / 2.0 : 0)))
                .sum();
    }

    private static Flows flows(DecisionTable table, int column) {
        if (table.preference(column).s() > 0 && table.rows() > MOST_GAUSSIAN) {
            throw UnfitTableException.ofColumn(
                    column,
                    "takes the preference gaussian for at most 10,000 alternatives; the preference linear has no limit");
        }
        double[] merits = table.values(column);
        if (table.lowerIsBetter(column)) {
            Arrays.setAll(merits, row -> 0.0 - merits[row]);
        }
        return new Flows(merits, table.preference(column));
    }
}
