package org.ardls.core;

import java.util.Arrays;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.api.SimplexObjective;

/**
 * The objective of ARDLS (Yuen, Eq. 20): Σ (w<sub>i</sub> / w<sub>j</sub> - a<sub>ij</sub>)² over the known judgements,
 * plus λ Σ (w<sub>i</sub> - anchor<sub>i</sub>)². λ = 0 gives DLS (Eq. 15). Immutable and thread-safe.
 */
public final class AnchoredObjective implements SimplexObjective {
    final ComparisonMatrix matrix;
    final PriorityVector anchor;
    final double lambda;
    private final int size;
    private final int[] rows;
    private final int[] columns;
    private final double[] judgements;

    private AnchoredObjective(ComparisonMatrix matrix, PriorityVector anchor, double lambda) {
        this.matrix = matrix;
        this.anchor = anchor;
        this.lambda = lambda;
        size = matrix.size();
        int count = size * (size - 1) - 2 * matrix.missingPairs();
        rows = new int[count];
        columns = new int[count];
        judgements = new double[count];
        int next = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (i != j && matrix.isKnown(i, j)) {
                    rows[next] = i;
                    columns[next] = j;
                    judgements[next++] = matrix.get(i, j);
                }
            }
        }
    }

    /**
     * The objective for this matrix and anchor.
     *
     * @throws IllegalArgumentException if their sizes differ, or λ is negative or not finite
     */
    public static AnchoredObjective of(ComparisonMatrix matrix, PriorityVector anchor, double lambda) {
        if (anchor.size() != matrix.size()) {
            throw new IllegalArgumentException(
                    "the anchor has " + anchor.size() + " weights, but the matrix has " + matrix.size() + " items");
        }
        if (!(lambda >= 0 && Double.isFinite(lambda))) {
            throw new IllegalArgumentException("lambda is " + lambda + "; it must be finite and not negative");
        }
        return new AnchoredObjective(matrix, anchor, lambda);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double value(double[] w) {
        double error = 0;
        for (int k = 0; k < judgements.length; k++) {
            double residual = w[rows[k]] / w[columns[k]] - judgements[k];
            error += residual * residual;
        }
        double distance = 0;
        for (int i = 0; i < size; i++) {
            distance += (w[i] - anchor.get(i)) * (w[i] - anchor.get(i));
        }
        return error + lambda * distance;
    }

    @Override
    public void gradient(double[] w, double[] out) {
        for (int i = 0; i < size; i++) {
            out[i] = 2 * lambda * (w[i] - anchor.get(i));
        }
        for (int k = 0; k < judgements.length; k++) {
            double inverse = 1 / w[columns[k]];
            double ratio = w[rows[k]] * inverse;
            double slope = 2 * (ratio - judgements[k]) * inverse;
            out[rows[k]] += slope;
            out[columns[k]] -= slope * ratio;
        }
    }

    @Override
    public void hessian(double[] w, double[][] out) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(out[i], 0);
            out[i][i] = 2 * lambda;
        }
        for (int k = 0; k < judgements.length; k++) {
            int i = rows[k];
            int j = columns[k];
            double ratio = w[i] / w[j];
            double scale = 2 / (w[j] * w[j]);
            double mixed = scale * (judgements[k] - 2 * ratio);
            out[i][i] += scale;
            out[i][j] += mixed;
            out[j][i] += mixed;
            out[j][j] += scale * ratio * (3 * ratio - 2 * judgements[k]);
        }
    }

    @Override
    public int residualCount() {
        return judgements.length + (lambda > 0 ? size : 0);
    }

    @Override
    public void residuals(double[] w, double[] out) {
        for (int k = 0; k < judgements.length; k++) {
            out[k] = w[rows[k]] / w[columns[k]] - judgements[k];
        }
        for (int i = 0; lambda > 0 && i < size; i++) {
            out[judgements.length + i] = Math.sqrt(lambda) * (w[i] - anchor.get(i));
        }
    }

    @Override
    public void jacobian(double[] w, double[][] out) {
        for (int k = 0; k < judgements.length; k++) {
            double inverse = 1 / w[columns[k]];
            Arrays.fill(out[k], 0);
            out[k][rows[k]] = inverse;
            out[k][columns[k]] = -w[rows[k]] * inverse * inverse;
        }
        for (int i = 0; lambda > 0 && i < size; i++) {
            Arrays.fill(out[judgements.length + i], 0);
            out[judgements.length + i][i] = Math.sqrt(lambda);
        }
    }
}
