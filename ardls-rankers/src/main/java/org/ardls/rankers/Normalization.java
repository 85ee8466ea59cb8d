package org.ardls.rankers;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ardls.api.DecisionTable;
import org.ardls.api.RankerStep;
import org.ardls.api.UnfitTableException;

/** The ways to put a column's values on a common scale. */
enum Normalization {
    MAX("x / max, and min / x where less is better."),
    SUM("x divided by its column's sum, with 1 / x for x where less is better."),
    MINMAX("From 0 for a column's worst value to 1 for its best."),
    VECTOR("x divided by the root of its column's sum of squares.");

    static final String SETTING = "normalization";

    private final String formula;

    Normalization(String formula) {
        this.formula = formula;
    }

    /** The one that a setting's value names, among those that a ranker takes. */
    static Normalization named(String value, Normalization... taken) {
        return Arrays.stream(taken)
                .filter(way -> way.word().equalsIgnoreCase(value))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("it takes "
                        + Arrays.stream(taken).map(Normalization::word).collect(Collectors.joining(" or "))));
    }

    Map<String, String> asSettings() {
        return Map.of(SETTING, word());
    }

    /** The normalised table, as a step of the working. */
    RankerStep step(DecisionTable table) {
        double[][] columns = new double[table.columns()][];
        Arrays.setAll(columns, column -> apply(table, column));
        return RankerStep.ofCells("normalised", formula, columns);
    }

    /** A column's normalised values, of which the greatest is the best. Only {@link #VECTOR} keeps the column's direction. */
    double[] apply(DecisionTable table, int column) {
        double[] values = table.values(column);
        Extremes ends = Extremes.of(values, table.lowerIsBetter(column));
        if (this == VECTOR) {
            divide(values, ends.size()); // first, so that no square overflows
            divide(
                    values,
                    Math.sqrt(Arrays.stream(values).map(value -> value * value).sum()));
            return values;
        }
        for (int row = 0; row < values.length; row++) {
            if (this == MINMAX || ends.areEqual()) {
                values[row] = 1 - ends.shortfall(values[row]);
            } else if (table.lowerIsBetter(column) ? values[row] > 0 : values[row] >= 0) {
                values[row] = table.lowerIsBetter(column) ? ends.best() / values[row] : values[row] / ends.best();
            } else {
                throw UnfitTableException.ofCell(
                        row,
                        column,
                        (table.lowerIsBetter(column)
                                        ? "needs values above 0 where less is better"
                                        : "takes no negative value")
                                + ", unless its normalization is minmax");
            }
        }
        if (this == SUM) {
            divide(values, Arrays.stream(values).sum());
        }
        return values;
    }

    private String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A column of zeros stays as it is. */
    private static void divide(double[] values, double divisor) {
        for (int row = 0; divisor > 0 && row < values.length; row++) {
            values[row] /= divisor;
        }
    }
}
