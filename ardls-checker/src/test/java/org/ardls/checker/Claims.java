package org.ardls.checker;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ardls.checker.Claim.Fraction;

/** Claims made by hand, and the objective written out plainly in doubles. */
final class Claims {
    static final double TICK = 0x1p-30;

    private Claims() {}

    /** A claim on the judgements above the diagonal, row by row; 0 is a missing one. */
    static Claim of(
            double[] triangle, double lambda, double[] anchor, double[][] minima, double bound, Inference... steps) {
        int n = anchor.length;
        List<List<Fraction>> matrix = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            matrix.add(Arrays.asList(new Fraction[n]));
        }
        int next = 0;
        for (int i = 0; i < n; i++) {
            for (int j = i; j < n; j++) {
                BigDecimal judgement = new BigDecimal(i == j ? 1 : triangle[next++]);
                if (judgement.signum() != 0) {
                    matrix.get(i).set(j, new Fraction(judgement, BigDecimal.ONE));
                    matrix.get(j).set(i, new Fraction(BigDecimal.ONE, judgement));
                }
            }
        }
        return new Claim(
                new Claim.Subject(List.of("Goal"), null, false),
                List.of("A", "B", "C", "D").subList(0, n),
                matrix,
                new BigDecimal(lambda),
                decimals(anchor),
                Arrays.stream(minima).map(Claims::decimals).toList(),
                new BigDecimal(bound),
                List.of(steps));
    }

    /** Why the claim is rejected; "holds" if it is not. */
    static String outcome(Claim claim) {
        try {
            Argument.verify(claim);
            return "holds";
        } catch (Rejection rejection) {
            return rejection.getMessage();
        }
    }

    static double pair(double a, double x) {
        return Math.pow(Math.exp(x) - a, 2) + Math.pow(Math.exp(-x) - 1 / a, 2);
    }

    /** The objective at these log weights. */
    static double objective(double[] triangle, double lambda, double[] anchor, double[] t) {
        double total = Arrays.stream(t).map(Math::exp).sum();
        double sum = 0;
        int next = 0;
        for (int i = 0; i < t.length; i++) {
            sum += lambda * Math.pow(Math.exp(t[i]) / total - anchor[i], 2);
            for (int j = i + 1; j < t.length; j++) {
                double a = triangle[next++];
                sum += a == 0 ? 0 : pair(a, t[i] - t[j]);
            }
        }
        return sum;
    }

    static double[] weights(double... t) {
        double total = Arrays.stream(t).map(Math::exp).sum();
        return Arrays.stream(t).map(x -> Math.exp(x) / total).toArray();
    }

    static long ticks(double x) {
        return Math.round(x / TICK);
    }

    static Enclosure exactly(double value) {
        return Enclosure.of(new BigDecimal(value));
    }

    static double lowOf(Enclosure enclosure) {
        return decimal(enclosure.low()).round(MathContext.DECIMAL128).doubleValue();
    }

    static BigDecimal decimal(BigInteger units) {
        return new BigDecimal(units.multiply(BigInteger.valueOf(5).pow(Enclosure.BITS)), Enclosure.BITS);
    }

    private static List<BigDecimal> decimals(double[] values) {
        return Arrays.stream(values).mapToObj(BigDecimal::new).toList();
    }
}
