package org.ardls.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** One table of a {@link Ranker}'s working, such as the normalised values or the distances. Immutable. */
public final class RankerStep {
    private final String name;
    private final String formula;
    private final List<String> rowLabels;
    private final List<String> columnLabels;
    private final double[][] columns;

    private RankerStep(
            String name, String formula, List<String> rowLabels, List<String> columnLabels, double[][] columns) {
        this.name = Objects.requireNonNull(name, "name");
        this.formula = Objects.requireNonNull(formula, "formula");
        this.rowLabels = List.copyOf(rowLabels);
        this.columnLabels = List.copyOf(columnLabels);
        this.columns = new double[columns.length][];
        Arrays.setAll(this.columns, column -> columns[column].clone());
    }

    /** A number for each cell of the ranked table, column by column. */
    public static RankerStep ofCells(String name, String formula, double[][] columns) {
        return new RankerStep(name, formula, List.of(), List.of(), columns);
    }

    /** A few labelled numbers for each criterion; {@code numbers[criterion]} has one for each label. */
    public static RankerStep ofCriteria(String name, String formula, List<String> labels, double[][] numbers) {
        return new RankerStep(name, formula, labels, List.of(), numbers);
    }

    /** A few labelled numbers for each alternative; there is a column for each label. */
    public static RankerStep ofAlternatives(String name, String formula, List<String> labels, double[]... columns) {
        return new RankerStep(name, formula, List.of(), labels, columns);
    }

    /** A word or two in lower case, such as "ideal points". */
    public String name() {
        return name;
    }

    /** How its numbers are found, in a sentence. */
    public String formula() {
        return formula;
    }

    /** What its rows are called; empty if they are the alternatives. */
    public List<String> rowLabels() {
        return rowLabels;
    }

    /** What its columns are called; empty if they are the criteria. */
    public List<String> columnLabels() {
        return columnLabels;
    }

    /** One of its numbers. */
    public double value(int row, int column) {
        return columns[column][row];
    }

    /** Whether it has a finite number for each of its rows and columns, as a step in ranking this table. */
    public boolean fits(DecisionTable table) {
        int rows = rowLabels.isEmpty() ? table.rows() : rowLabels.size();
        return columns.length == (columnLabels.isEmpty() ? table.columns() : columnLabels.size())
                && Arrays.stream(columns)
                        .allMatch(column ->
                                column.length == rows && Arrays.stream(column).allMatch(Double::isFinite));
    }

    @Override
    public String toString() {
        return name + ": " + formula;
    }
}
