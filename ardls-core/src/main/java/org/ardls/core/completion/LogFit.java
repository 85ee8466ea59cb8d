package org.ardls.core.completion;

import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.numeric.Cholesky;
import org.ardls.core.numeric.SymmetricMatrix;

/** Logarithmic least squares over the known pairs of a connected matrix: one Laplacian system, O(n³). */
public final class LogFit {
    /** Past this ratio of two weights, the derivatives of the squared error overflow. */
    private static final double WIDEST = Math.log(1e100);

    private LogFit() {}

    /**
     * The weights whose ratios fit the judgements best on a logarithmic scale.
     *
     * @throws IllegalArgumentException if one is over 1e100 times another
     */
    public static PriorityVector of(ComparisonMatrix matrix) {
        int n = matrix.size();
        int[] all = new int[n];
        for (int i = 0; i < n; i++) {
            all[i] = i;
        }
        double[] logs = logs(matrix, all);
        double least = 0;
        double greatest = 0;
        for (double log : logs) {
            least = Math.min(least, log);
            greatest = Math.max(greatest, log);
        }
        if (greatest - least > WIDEST) {
            throw new IllegalArgumentException("along a chain of judgements one item becomes over 1e100 times another,"
                    + " which is the limit; compare the best and the worst directly, or group the items");
        }
        for (int i = 0; i < n; i++) {
            logs[i] = Math.exp(logs[i] - greatest);
        }
        return PriorityVector.normalize(logs);
    }

    /** The logarithms of the weights of some items that the judgements connect, up to a common constant. */
    public static double[] logs(ComparisonMatrix matrix, int[] items) {
        int n = items.length;
        SymmetricMatrix laplacian = new SymmetricMatrix(n);
        double[] losses = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
                if (matrix.isKnown(items[i], items[j])) {
                    laplacian.addEdge(i, j, 1);
                    double log = Math.log(matrix.get(items[i], items[j]));
                    losses[i] -= log;
                    losses[j] += log;
                }
            }
        }
        Cholesky cholesky = new Cholesky(n - 1);
        if (!cholesky.factor(laplacian)) {
            throw new IllegalStateException("the comparisons do not connect all items");
        }
        double[] logs = new double[n];
        cholesky.solveNegated(losses, logs);
        return logs;
    }
}
