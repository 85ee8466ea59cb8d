package org.example.borda;

import org.ardls.api.DecisionTable;
import org.ardls.api.Ranker;

/** A weighted Borda count: under each criterion, a point for each alternative beaten and half a point for a tie. O(m²n). */
public final class Borda implements Ranker {
    @Override
    public String id() {
        return "borda";
    }

    @Override
    public String description() {
        return "Weighted Borda count";
    }

    @Override
    public double[] score(DecisionTable table) {
        double[] points = new double[table.rows()];
        for (int column = 0; column < table.columns(); column++) {
            double[] values = table.values(column);
            int sign = table.lowerIsBetter(column) ? -1 : 1;
            for (int row = 0; row < values.length; row++) {
                for (int other = 0; other < values.length; other++) {
                    double outcome = other == row ? 0 : (1 + sign * Math.signum(values[row] - values[other])) / 2;
                    points[row] += table.weights().get(column) * outcome;
                }
            }
        }
        return points;
    }

    /** It compares every pair, so the search for its firmness must rank a long table less often. */
    @Override
    public double work(DecisionTable table) {
        return (double) table.rows() * table.rows() * table.columns();
    }
}
