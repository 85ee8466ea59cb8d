package org.ardls.read.candidate;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.group.Pool;
import org.ardls.core.model.GapRule;

/** Tells when one matrix is made from others: as a copy, as their mean, or from their weights. */
public final class Likeness {
    /** The log ratio by which rounding to two places can move a judgement: 0.12 for 1/8. */
    private static final double ROUNDING = 0.045;

    private Likeness() {}

    /** Whether two matrices of one size judge the same pairs alike, but for rounding. */
    public static boolean areCopies(ComparisonMatrix a, ComparisonMatrix b) {
        for (int i = 0; i < a.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (a.isKnown(i, j) != b.isKnown(i, j)
                        || (a.isKnown(i, j) && Math.abs(Math.log(a.get(i, j) / b.get(i, j))) > ROUNDING)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether a matrix is the mean of others. Spreadsheets skip the gaps, and we fill them, so either counts. */
    public static boolean isMeanOf(ComparisonMatrix mean, Collection<ComparisonMatrix> matrices) {
        return isArithmeticMean(mean, matrices)
                || Arrays.stream(GapRule.values())
                        .anyMatch(
                                gaps -> areCopies(mean, Pool.of(matrices, gaps).matrix()));
    }

    /** Whether the cells above the diagonal are the plain means of the others', as AVERAGE gives them. */
    private static boolean isArithmeticMean(ComparisonMatrix mean, Collection<ComparisonMatrix> matrices) {
        int n = mean.size();
        return mean.isComplete()
                && matrices.stream().allMatch(ComparisonMatrix::isComplete)
                && IntStream.range(0, n * n).filter(k -> k / n < k % n).allMatch(k -> {
                    double average = matrices.stream()
                            .mapToDouble(matrix -> matrix.get(k / n, k % n))
                            .average()
                            .orElse(0);
                    return Math.abs(Math.log(mean.get(k / n, k % n) / average)) <= ROUNDING;
                });
    }

    /** Whether some judgement is neither a whole number nor the reciprocal of one. */
    public static boolean isOffScale(ComparisonMatrix matrix) {
        for (int i = 0; i < matrix.size(); i++) {
            for (int j = 0; j < i; j++) {
                double size = matrix.isKnown(i, j) ? Math.max(matrix.get(i, j), matrix.get(j, i)) : 1;
                if (Math.abs(size - Math.rint(size)) > 1e-6) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a matrix holds the ratios of another's weights, as a check of consistency writes them out. */
    static boolean holdsWeightRatiosOf(ComparisonMatrix ratios, ComparisonMatrix source) {
        int n = ratios.size();
        if (n < 3 || !ratios.isComplete() || !source.isComplete() || !isOffScale(ratios)) {
            return false;
        }
        double[] logs = new double[n];
        for (int k = 0; k < n * n; k++) {
            logs[k / n] += Math.log(source.get(k / n, k % n)) / n;
        }
        for (int k = 0; k < n * n; k++) {
            double ratio = ratios.get(k / n, k % n);
            boolean consistent = Math.abs(ratio * ratios.get(k % n, 0) / ratios.get(k / n, 0) - 1) < 0.01;
            if (!consistent || Math.abs(Math.log(ratio) - logs[k / n] + logs[k % n]) > 4 * ROUNDING) {
                return false;
            }
        }
        return true;
    }
}
