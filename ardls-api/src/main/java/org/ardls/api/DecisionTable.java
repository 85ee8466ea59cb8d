package org.ardls.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A row for each alternative and a column for each criterion, with the criteria's weights and directions. It has at least one
 * row and one column, and its values are finite and of any sign. Immutable.
 *
 * <pre>{@code
 * DecisionTable table = DecisionTable.builder().lowerIsBetter(0.6, 120, 95, 140).higherIsBetter(0.4, 7, 5, 9).build();
 * }</pre>
 */
public final class DecisionTable {
    @SuppressWarnings("ArrayRecordComponent") // it is private, and never compared
    private record Column(double[] values, boolean lowerIsBetter, Preference preference) {}

    private final List<Column> columns;
    private final PriorityVector weights;

    private DecisionTable(List<Column> columns, PriorityVector weights) {
        if (weights.size() != columns.size()) {
            throw new IllegalArgumentException(
                    "there are " + weights.size() + " weights for " + columns.size() + " columns");
        }
        this.columns = columns;
        this.weights = weights;
    }

    /** Starts a table. */
    public static Builder builder() {
        return new Builder();
    }

    /** The number of alternatives. */
    public int rows() {
        return columns.get(0).values.length;
    }

    /** The number of criteria. */
    public int columns() {
        return columns.size();
    }

    /** One alternative's value under one criterion. */
    public double value(int row, int column) {
        return columns.get(column).values[row];
    }

    /** A copy of a column's values. */
    public double[] values(int column) {
        return columns.get(column).values.clone();
    }

    /** The columns' weights, which sum to 1. Some may be 0. */
    public PriorityVector weights() {
        return weights;
    }

    /** Whether less is better in a column, as for a price. */
    public boolean lowerIsBetter(int column) {
        return columns.get(column).lowerIsBetter;
    }

    /** How much a difference in a column counts, for methods that compare alternatives in pairs. */
    public Preference preference(int column) {
        return columns.get(column).preference;
    }

    /**
     * The same values under other weights.
     *
     * @throws IllegalArgumentException unless there is one for each column
     */
    public DecisionTable withWeights(PriorityVector others) {
        return new DecisionTable(columns, others);
    }

    /**
     * The table without one row.
     *
     * @throws IllegalArgumentException if that is its only row
     */
    public DecisionTable without(int row) {
        if (rows() == 1) {
            throw new IllegalArgumentException("a table needs at least one row");
        }
        List<Column> shorter = new ArrayList<>();
        for (Column column : columns) {
            double[] values = Arrays.copyOf(column.values, rows() - 1);
            System.arraycopy(column.values, row + 1, values, row, values.length - row);
            shorter.add(new Column(values, column.lowerIsBetter, column.preference));
        }
        return new DecisionTable(shorter, weights);
    }

    @Override
    public String toString() {
        return "Table of " + rows() + " by " + columns() + ", weighted " + weights;
    }

    /** Collects a table column by column. Not thread-safe. */
    public static final class Builder {
        private final List<Column> columns = new ArrayList<>();
        private final List<Double> weights = new ArrayList<>();

        private Builder() {}

        /** Adds a column in which more is better. */
        public Builder higherIsBetter(double weight, double... values) {
            return column(weight, false, Preference.USUAL, values);
        }

        /** Adds a column in which less is better. */
        public Builder lowerIsBetter(double weight, double... values) {
            return column(weight, true, Preference.USUAL, values);
        }

        /**
         * Adds a column. The weights are divided by their sum.
         *
         * @throws IllegalArgumentException unless the values are finite, and as many as in the first column
         */
        public Builder column(double weight, boolean lowerIsBetter, Preference preference, double... values) {
            int rows = columns.isEmpty() ? Math.max(1, values.length) : columns.get(0).values.length;
            if (values.length != rows) {
                throw new IllegalArgumentException(
                        "column " + (columns.size() + 1) + " has " + values.length + " values; it needs " + rows);
            }
            double[] copy = new double[rows];
            for (int row = 0; row < rows; row++) {
                if (!Double.isFinite(values[row])) {
                    throw new IllegalArgumentException("row " + (row + 1) + ", column " + (columns.size() + 1) + " is "
                            + values[row] + "; a value must be finite");
                }
                copy[row] = values[row] + 0.0; // adding 0.0 turns -0.0 into 0.0
            }
            columns.add(new Column(copy, lowerIsBetter, Objects.requireNonNull(preference, "preference")));
            weights.add(weight);
            return this;
        }

        /**
         * The table.
         *
         * @throws IllegalArgumentException if a weight is negative, or none is above 0
         */
        public DecisionTable build() {
            return new DecisionTable(
                    List.copyOf(columns),
                    PriorityVector.normalize(
                            weights.stream().mapToDouble(Double::doubleValue).toArray()));
        }
    }
}
