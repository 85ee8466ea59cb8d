package org.ardls.core.numeric;

/** The eigenvectors of a small symmetric matrix, by Jacobi's cyclic method. O(n³) for each sweep. */
public final class JacobiRotations {
    /** Convergence is quadratic, so this many are reached only by a matrix that is not finite. */
    private static final int MAX_SWEEPS = 12;

    /** An entry counts as 0 if its square is below this share of the product of its two diagonal entries. */
    private static final double NEGLIGIBLE = 1e-20;

    private JacobiRotations() {}

    /**
     * One vector in each row, for the matrix's leading rows and columns. As a product of rotations they are orthonormal
     * to within size × 1e-14, however well they fit the matrix.
     */
    public static double[][] eigenvectors(SymmetricMatrix matrix, int size) {
        double[][] a = SymmetricMatrix.square(size);
        double[][] vectors = SymmetricMatrix.square(size);
        for (int i = 0; i < size; i++) {
            vectors[i][i] = 1;
            for (int j = 0; j < size; j++) {
                a[i][j] = matrix.get(i, j);
            }
        }
        boolean turned = true;
        for (int sweep = 0; sweep < MAX_SWEEPS && turned; sweep++) {
            turned = false;
            for (int p = 0; p < size; p++) {
                for (int q = p + 1; q < size; q++) {
                    if (a[p][q] * a[p][q] > NEGLIGIBLE * Math.abs(a[p][p] * a[q][q])) {
                        annul(a, vectors, p, q);
                        turned = true;
                    }
                }
            }
        }
        return vectors;
    }

    /** Turns the plane of p and q by the smaller angle that makes their entry 0. */
    private static void annul(double[][] a, double[][] vectors, int p, int q) {
        double cotangentOfTwice = (a[q][q] - a[p][p]) / (2 * a[p][q]);
        double tangent = Math.copySign(1, cotangentOfTwice)
                / (Math.abs(cotangentOfTwice) + Math.sqrt(1 + cotangentOfTwice * cotangentOfTwice));
        double cosine = 1 / Math.sqrt(1 + tangent * tangent);
        double sine = tangent * cosine;
        double first = a[p][p] - tangent * a[p][q];
        double second = a[q][q] + tangent * a[p][q];
        turn(vectors[p], vectors[q], cosine, sine);
        turn(a[p], a[q], cosine, sine);
        a[p][p] = first;
        a[q][q] = second;
        a[p][q] = 0;
        a[q][p] = 0;
        for (int i = 0; i < a.length; i++) {
            a[i][p] = a[p][i];
            a[i][q] = a[q][i];
        }
    }

    private static void turn(double[] u, double[] v, double cosine, double sine) {
        for (int i = 0; i < u.length; i++) {
            double old = u[i];
            u[i] = cosine * old - sine * v[i];
            v[i] = sine * old + cosine * v[i];
        }
    }
}
