package org.ardls.read.measure;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;

/** What a summary row holds. A name tells which it may be, and only the numbers tell that it is one. */
public enum Statistic {
    SUM,
    MEAN,
    GEOMETRIC_MEAN,
    MEDIAN,
    DEVIATION,
    SAMPLE_DEVIATION,
    LEAST,
    GREATEST;

    /** Words that may stand beside a statistic, as in "Lowest bid". With any other, as in "Media Markt", it is a name. */
    private static final Set<String> FILLERS = Set.of(
            "grand",
            "overall",
            "sub",
            "geometric",
            "of",
            "all",
            "the",
            "possible",
            "general",
            "score",
            "scores",
            "value",
            "values",
            "mark",
            "marks",
            "points",
            "rating",
            "price",
            "bid",
            "bids",
            "offer",
            "offers",
            "panel",
            "group");

    /** The statistics that a row of this name may hold; none for an ordinary name. */
    public static Set<Statistic> namedBy(String name) {
        List<String> words = Words.of(name);
        List<String> telling =
                words.stream().filter(word -> !FILLERS.contains(word)).toList();
        if (Vocabulary.TOTAL.is(telling) || telling.equals(List.of("subtotal"))) {
            return EnumSet.of(SUM, MEAN); // a row called Total often has the mean under marks
        } else if (Vocabulary.MEAN.is(telling)) {
            return EnumSet.of(MEAN, GEOMETRIC_MEAN);
        }
        return switch (Words.join(telling)) {
            case "min", "minimum", "minimo", "lowest", "tiefstwert" -> EnumSet.of(LEAST);
            case "max", "maximum", "maximo", "highest", "hochstwert" -> EnumSet.of(GREATEST);
            case "best", "worst", "ideal", "bestwert", "meilleur", "mejor", "melhor" -> EnumSet.of(LEAST, GREATEST);
            case "median", "mediana" -> EnumSet.of(MEDIAN);
            case "sd", "stddev", "stdev", "standarddeviation", "standardabweichung" ->
                EnumSet.of(DEVIATION, SAMPLE_DEVIATION);
            default -> EnumSet.noneOf(Statistic.class);
        };
    }

    /** Whether a cell holds one of some statistics of other cells, to its last digit and under either decimal sign. */
    public static boolean isHeld(Set<Statistic> statistics, Cell cell, List<Cell> others) {
        for (char sign : new char[] {'.', ','}) {
            double value = value(cell, sign);
            double[] values = others.stream()
                    .mapToDouble(other -> value(other, sign))
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            for (Statistic statistic : values.length > 0 && Double.isFinite(value) ? statistics : Set.<Statistic>of()) {
                // A firm called Total has whole marks near the mean too often by chance.
                boolean exact = statistic == LEAST
                        || statistic == GREATEST
                        || (statistic != SUM && statistics.contains(SUM) && value == Math.rint(value));
                double rounding = exact ? 0 : lastDigit(value) / 2;
                if (Math.abs(value - statistic.of(values)) <= rounding + 1e-9 * Math.abs(value)) {
                    return true;
                }
            }
        }
        return false;
    }

    private double of(double[] sorted) {
        int n = sorted.length;
        return switch (this) {
            case SUM -> Arrays.stream(sorted).sum();
            case MEAN -> Arrays.stream(sorted).sum() / n;
            case GEOMETRIC_MEAN -> Math.exp(Arrays.stream(sorted).map(Math::log).sum() / n);
            case MEDIAN -> (sorted[(n - 1) / 2] + sorted[n / 2]) / 2;
            case DEVIATION -> Math.sqrt(squares(sorted) / n);
            case SAMPLE_DEVIATION -> Math.sqrt(squares(sorted) / (n - 1));
            case LEAST -> sorted[0];
            case GREATEST -> sorted[n - 1];
        };
    }

    private static double squares(double[] values) {
        double mean = MEAN.of(values);
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
    }

    private static double value(Cell cell, char sign) {
        Quantity quantity = cell.quantity(sign);
        if (quantity == null || quantity.unit().isEmpty() || cell.stored()) {
            return quantity == null ? Double.NaN : quantity.value();
        }
        return Quantity.shift(quantity.value(), Units.multiple(quantity.unit()).power());
    }

    /** What a number's last digit is worth, and 1 for a whole number. */
    private static double lastDigit(double value) {
        return Math.pow(
                10, -Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale()));
    }
}
