package org.ardls.checker;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A claim as the file states it. Only its form has been checked: the matrix is square, with a row for each item.
 *
 * @param matrix by rows, with null for a missing judgement
 */
record Claim(
        Subject subject,
        List<String> items,
        List<List<@Nullable Fraction>> matrix,
        BigDecimal lambda,
        List<BigDecimal> anchor,
        List<List<BigDecimal>> minima,
        BigDecimal lowerBound,
        Iterable<Inference> steps) {

    @Nullable
    Fraction entry(int row, int column) {
        return matrix.get(row).get(column);
    }

    /** Which matrix of a study is meant: a node's own or pooled one, a person's there, or that of its grades. */
    record Subject(List<String> path, @Nullable String person, boolean grades) {
        @Override
        public String toString() {
            return String.join(" / ", path) + (grades ? ", grades" : "") + (person != null ? ", by " + person : "");
        }
    }

    /** A judgement, exactly. */
    record Fraction(BigDecimal numerator, BigDecimal denominator) {
        /** Whether both are missing, or both are positive and their product is exactly 1. */
        static boolean areReciprocal(@Nullable Fraction one, @Nullable Fraction other) {
            if (one == null || other == null) {
                return one == null && other == null;
            }
            BigDecimal above = one.numerator.multiply(other.numerator);
            BigDecimal below = one.denominator.multiply(other.denominator);
            return one.isPositive() && other.isPositive() && above.compareTo(below) == 0;
        }

        private boolean isPositive() {
            return numerator.signum() > 0 && denominator.signum() > 0;
        }

        @Override
        public String toString() {
            return denominator.compareTo(BigDecimal.ONE) == 0 ? numerator.toString() : numerator + "/" + denominator;
        }
    }
}
