package org.ardls.core.numeric;

import java.util.Arrays;

/**
 * A reusable symmetric matrix, assembled term by term in its upper triangle. It keeps each row's magnitude, the size of
 * what went into it before any cancellation, which is the scale of its rounding errors.
 *
 * <p>Factoring only the leading rows and columns of a Laplacian fixes its last variable at 0.
 */
public final class SymmetricMatrix {
    private final double[][] rows;
    private final double[] magnitudes;

    /** A zero matrix. */
    public SymmetricMatrix(int size) {
        this.rows = square(size);
        this.magnitudes = new double[size];
    }

    /** Rows of zeros. A loop is several times faster than {@code new double[size][size]}, which calls into the JVM. */
    static double[][] square(int size) {
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = new double[size];
        }
        return rows;
    }

    /** Makes it zero again. */
    public void clear() {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
        Arrays.fill(magnitudes, 0);
    }

    /** Adds the form weight × (x<sub>i</sub> - x<sub>j</sub>)². */
    public void addEdge(int i, int j, double weight) {
        addDiagonal(i, weight);
        addDiagonal(j, weight);
        rows[Math.min(i, j)][Math.max(i, j)] -= weight;
    }

    /** Adds the form weight × x<sub>i</sub>². */
    public void addDiagonal(int i, double weight) {
        rows[i][i] += weight;
        magnitudes[i] += Math.abs(weight);
    }

    /** Adds to the entry (i, j) and its mirror, for i &le; j. */
    public void add(int i, int j, double value) {
        if (i == j) {
            addDiagonal(i, value);
        } else {
            rows[i][j] += value;
        }
    }

    /** Adds the form Σ k<sub>i</sub> (x<sub>i</sub> - w'x)². */
    public void addCentred(double[] k, double[] w) {
        double sum = 0;
        for (double value : k) {
            sum += value;
        }
        for (int i = 0; i < k.length; i++) {
            double[] row = rows[i];
            double along = sum * w[i] - k[i];
            for (int j = i; j < k.length; j++) {
                row[j] += along * w[j] - w[i] * k[j];
            }
            addDiagonal(i, k[i]);
            magnitudes[i] += Math.abs(sum) * w[i] * w[i];
        }
    }

    /** The entry (i, j). */
    public double get(int i, int j) {
        return rows[Math.min(i, j)][Math.max(i, j)];
    }

    double[] row(int i) {
        return rows[i];
    }

    double magnitude(int i) {
        return magnitudes[i];
    }
}
