package org.ardls.core.numeric;

import java.util.Arrays;

/**
 * A reusable factorisation A = M'DM of a symmetric matrix, with M unit upper triangular. It allocates nothing after its
 * construction. Rows are separate arrays, and the inner loops add a multiple of one to another, so that they vectorise.
 */
public final class Cholesky {
    private final int size;
    private final double[][] rows;
    private final double[] pivots;
    private final double[] scratch;
    private int failedAt;

    /** Room for matrices of this size. */
    public Cholesky(int size) {
        this.size = size;
        this.rows = SymmetricMatrix.square(size);
        this.pivots = new double[size];
        this.scratch = new double[size];
    }

    /** Factors the matrix, of which only the upper triangle is read, and says whether it is positive definite. */
    public boolean factor(SymmetricMatrix matrix) {
        return factor(matrix, 0);
    }

    /** The same for the matrix with {@code shift} times each row's magnitude added to its diagonal. */
    public boolean factor(SymmetricMatrix matrix, double shift) {
        for (int i = 0; i < size; i++) {
            System.arraycopy(matrix.row(i), i, rows[i], i, size - i);
            rows[i][i] += shift * matrix.magnitude(i);
        }
        for (int k = 0; k < size; k++) {
            double[] top = rows[k];
            double pivot = top[k];
            if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
                failedAt = k;
                return false;
            }
            pivots[k] = 1 / pivot;
            for (int i = k + 1; i < size; i++) {
                double[] row = rows[i];
                double multiplier = top[i] * pivots[k];
                for (int j = i; j < size; j++) {
                    row[j] -= multiplier * top[j];
                }
                top[i] = multiplier;
            }
        }
        return true;
    }

    /**
     * Factors the matrix less a margin of (n + 2)² 2<sup>-52</sup> times each row's magnitude. That exceeds the
     * rounding errors of assembling and factoring it, so success shows that the exact matrix is positive definite and
     * no smaller than the one factored.
     */
    public boolean factorWithMargin(SymmetricMatrix matrix) {
        return factor(matrix, -(size + 2.0) * (size + 2.0) * 0x1p-52);
    }

    /** Writes the solution of A x = -b, after a factorisation that succeeded. */
    public void solveNegated(double[] b, double[] x) {
        for (int i = 0; i < size; i++) {
            x[i] = -b[i];
        }
        forward(x, 0);
        for (int i = 0; i < size; i++) {
            x[i] *= pivots[i];
        }
        backward(x, size - 1);
    }

    /** v'A<sup>-1</sup>v. */
    public double inverseForm(double[] v) {
        System.arraycopy(v, 0, scratch, 0, size);
        return forward(scratch, 0);
    }

    /** Writes z with z'z = v'A<sup>-1</sup>v. The product of two such vectors is u'A<sup>-1</sup>v. */
    public void whiten(double[] v, double[] z) {
        System.arraycopy(v, 0, z, 0, size);
        forward(z, 0);
        for (int i = 0; i < size; i++) {
            z[i] *= Math.sqrt(pivots[i]);
        }
    }

    /** The number of rows that it factors. */
    public int size() {
        return size;
    }

    /** The form for v = e<sub>i</sub> - e<sub>j</sub>: a Laplacian's resistance. An index past the end is held at 0. */
    public double resistance(int i, int j) {
        Arrays.fill(scratch, 0);
        if (i < size) {
            scratch[i] = 1;
        }
        if (j < size) {
            scratch[j] = -1;
        }
        return forward(scratch, Math.min(i, j));
    }

    /** One diagonal entry of A<sup>-1</sup>. */
    public double inverseDiagonal(int i) {
        Arrays.fill(scratch, i, size, 0);
        scratch[i] = 1;
        return forward(scratch, i);
    }

    /** Writes a direction z with z'Az &le; 0, after a factorisation that failed. */
    public void negativeDirection(double[] z) {
        Arrays.fill(z, 0, size, 0);
        z[failedAt] = 1;
        backward(z, failedAt);
    }

    /** Solves M'z = v in place, and returns z'D<sup>-1</sup>z. */
    private double forward(double[] v, int from) {
        double form = 0;
        for (int k = from; k < size; k++) {
            double[] row = rows[k];
            double z = v[k];
            form += z * z * pivots[k];
            for (int j = k + 1; j < size; j++) {
                v[j] -= z * row[j];
            }
        }
        return form;
    }

    private void backward(double[] v, int last) {
        for (int k = last - 1; k >= 0; k--) {
            double[] row = rows[k];
            double sum = v[k];
            for (int j = k + 1; j <= last; j++) {
                sum -= row[j] * v[j];
            }
            v[k] = sum;
        }
    }
}
