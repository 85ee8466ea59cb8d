package org.ardls.checker;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.ardls.checker.Claim.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * A claim that holds, with its numbers rounded to doubles, so that it can be held against a study. No part of the check
 * uses it. Immutable.
 */
public final class ShownClaim {
    private final Claim.Subject subject;
    private final List<String> items;
    private final double[][] judgements;
    private final double lambda;
    private final double[] anchor;
    private final List<double[]> minima;

    ShownClaim(Claim claim) {
        subject = claim.subject();
        items = List.copyOf(claim.items());
        judgements = claim.matrix().stream()
                .map(row -> row.stream().mapToDouble(ShownClaim::rounded).toArray())
                .toArray(double[][]::new);
        lambda = claim.lambda().doubleValue();
        anchor = rounded(claim.anchor());
        minima = claim.minima().stream().map(ShownClaim::rounded).toList();
    }

    /** Its node, by the names from the goal down. */
    public List<String> path() {
        return subject.path();
    }

    /** Whose matrix it is; empty for a node's own or pooled matrix, and for grades. */
    public Optional<String> person() {
        return Optional.ofNullable(subject.person());
    }

    /** Whether the matrix compares the grades of the node's scale. */
    public boolean comparesGrades() {
        return subject.grades();
    }

    /** The names of the matrix's rows. */
    public List<String> items() {
        return items;
    }

    /** How many times one item is another; NaN if that is missing. */
    public double judgement(int row, int column) {
        return judgements[row][column];
    }

    /** The anchor's pull, which is 0 in a claim without an anchor. */
    public double lambda() {
        return lambda;
    }

    /** The anchor's weights. */
    public double[] anchor() {
        return anchor.clone();
    }

    /** The minima that tie for the least objective. Mostly there is one. */
    public List<double[]> minima() {
        return minima.stream().map(double[]::clone).toList();
    }

    private static double rounded(@Nullable Fraction judgement) {
        return judgement == null
                ? Double.NaN
                : judgement
                        .numerator()
                        .divide(judgement.denominator(), MathContext.DECIMAL128)
                        .doubleValue();
    }

    private static double[] rounded(List<BigDecimal> numbers) {
        return numbers.stream().mapToDouble(BigDecimal::doubleValue).toArray();
    }
}
