package org.ardls.operators;

import java.util.Arrays;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;

/**
 * The weights that minimise Σ (ln a<sub>ij</sub> − ln w<sub>i</sub> + ln w<sub>j</sub>)² over the known pairs (Yuen,
 * Eq. 5). For a complete matrix they are the geometric means of the rows (Eq. 4), in O(n²); missing pairs take one
 * linear system, in O(n³).
 */
public final class GeometricMeans implements PrioritizationOperator {
    @Override
    public String id() {
        return "ngmr";
    }

    @Override
    public String description() {
        return "Normalised geometric means of the rows (logarithmic least squares)";
    }

    @Override
    public List<String> aliases() {
        return List.of("lls");
    }

    @Override
    public boolean acceptsMissingPairs() {
        return true;
    }

    @Override
    public PriorityVector prioritize(ComparisonMatrix matrix) {
        int n = matrix.size();
        double[] logSums = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (matrix.isKnown(i, j)) {
                    logSums[i] += Math.log(matrix.get(i, j)); // a running product can overflow on a long row
                }
            }
        }
        if (!matrix.isComplete()) {
            return exponentials(solveLaplacian(matrix, logSums));
        }
        for (int i = 0; i < n; i++) {
            logSums[i] /= n;
        }
        return exponentials(logSums);
    }

    /** Solves the normal equations, with the last log weight held at 0. */
    private static double[] solveLaplacian(ComparisonMatrix matrix, double[] logSums) {
        int groups = matrix.connectedGroups().size();
        if (groups > 1) {
            throw new IllegalArgumentException(
                    "the judgements leave the items in " + groups + " groups with no comparison between them");
        }
        int last = matrix.size() - 1;
        double[][] laplacian = new double[last][last];
        for (int i = 0; i < last; i++) {
            for (int j = 0; j <= last; j++) {
                if (j != i && matrix.isKnown(i, j)) {
                    laplacian[i][i]++;
                    if (j < last) {
                        laplacian[i][j] = -1;
                    }
                }
            }
        }
        return Arrays.copyOf(new SymmetricSolver(laplacian).solve(Arrays.copyOf(logSums, last)), last + 1);
    }

    private static PriorityVector exponentials(double[] logs) {
        int heaviest = 0;
        for (int i = 0; i < logs.length; i++) {
            heaviest = logs[i] > logs[heaviest] ? i : heaviest;
        }
        double[] weights = new double[logs.length];
        for (int i = 0; i < logs.length; i++) {
            weights[i] = Math.exp(logs[i] - logs[heaviest]);
            if (weights[i] < 1e-300) {
                throw new IllegalArgumentException(
                        "a chain of judgements makes item " + (heaviest + 1) + " over 1e300 times item " + (i + 1)
                                + ", which no weight can express; compare the two directly");
            }
        }
        return PriorityVector.normalize(weights);
    }
}
