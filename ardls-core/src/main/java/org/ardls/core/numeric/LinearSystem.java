package org.ardls.core.numeric;

/** Gaussian elimination with partial pivoting, for many right-hand sides at once. O(n³). */
public final class LinearSystem {
    private LinearSystem() {}

    /** Replaces b by the solution of A X = B, and destroys a. A singular matrix gives entries that are not finite. */
    public static void solve(double[][] a, double[][] b) {
        int n = a.length;
        for (int k = 0; k < n; k++) {
            int pivot = k;
            for (int i = k + 1; i < n; i++) {
                pivot = Math.abs(a[i][k]) > Math.abs(a[pivot][k]) ? i : pivot;
            }
            swap(a, k, pivot);
            swap(b, k, pivot);
            for (int i = k + 1; i < n; i++) {
                double factor = a[i][k] / a[k][k];
                addMultiple(a[i], -factor, a[k]);
                addMultiple(b[i], -factor, b[k]);
            }
        }
        for (int k = n - 1; k >= 0; k--) {
            for (int j = k + 1; j < n; j++) {
                addMultiple(b[k], -a[k][j], b[j]);
            }
            for (int j = 0; j < b[k].length; j++) {
                b[k][j] /= a[k][k];
            }
        }
    }

    /** Adds a multiple of one row to another. */
    public static void addMultiple(double[] row, double factor, double[] other) {
        for (int j = 0; j < row.length; j++) {
            row[j] += factor * other[j];
        }
    }

    private static void swap(double[][] rows, int i, int j) {
        double[] row = rows[i];
        rows[i] = rows[j];
        rows[j] = row;
    }
}
