package org.ardls.api.internal;

import java.util.Arrays;
import org.ardls.api.ComparisonMatrix;

/**
 * The principal eigenvalue and right eigenvector of a positive matrix. Shared by the core and the operators, and no
 * part of the public interface.
 *
 * <p>For any positive x, the least and greatest of (Ax)<sub>i</sub> / x<sub>i</sub> enclose the eigenvalue, which gives
 * the stopping rule. Power iteration, O(n²) a step, settles ordinary matrices. Strong cycles put other eigenvalues near
 * the same circle; those get Noda's inverse iteration, O(n³) a step, which converges quadratically.
 */
public final class PerronVector {
    private static final int POWER_STEPS = 30;

    /** The enclosure costs more than a product, so a power step takes this many more products without it. */
    private static final int BARE_PRODUCTS = 4;

    private static final int INVERSE_STEPS = 500;
    private static final double GAP = 1e-13;

    /** Marks an operator whose weights are this eigenvector, so that a caller who has it need not ask again. */
    public interface Source {}

    private final int size;
    private final double[] matrix;
    private double[] vector;
    private double[] product;
    private double lower;
    private double upper;

    private PerronVector(int size, double[] matrix) {
        this.size = size;
        this.matrix = matrix;
        this.vector = new double[size];
        this.product = new double[size];
        Arrays.fill(vector, 1.0 / size);
    }

    /** The eigenpair of a complete matrix. */
    public static PerronVector of(ComparisonMatrix matrix) {
        int n = matrix.size();
        double[] entries = new double[n * n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                entries[i * n + j] = matrix.get(i, j);
            }
        }
        return of(n, entries);
    }

    /** The eigenpair of a positive matrix given by rows. */
    public static PerronVector of(int size, double[] entries) {
        PerronVector pair = new PerronVector(size, entries);
        for (int step = 0; !pair.enclose(); step++) {
            if (step == POWER_STEPS + INVERSE_STEPS) {
                throw new ArithmeticException("the principal eigenvector did not converge");
            }
            if (step >= POWER_STEPS) {
                pair.invert();
            } else {
                pair.multiplyAgain();
            }
            pair.advance();
        }
        return pair;
    }

    /** The eigenvalue, to a relative 1e-13. */
    public double eigenvalue() {
        return (lower + upper) / 2;
    }

    /** The eigenvector, summing to 1. */
    public double[] vector() {
        return vector.clone();
    }

    private boolean enclose() {
        multiply(1);
        lower = Double.POSITIVE_INFINITY;
        upper = 0;
        for (int i = 0; i < size; i++) {
            double ratio = product[i] / vector[i];
            lower = ratio < lower ? ratio : lower;
            upper = ratio > upper ? ratio : upper;
        }
        return upper - lower <= GAP * upper;
    }

    /** Dividing by the enclosure's upper end keeps the entries from growing; a loose one would make them underflow. */
    private void multiplyAgain() {
        for (int k = 0; k < BARE_PRODUCTS && upper < 1e6 * lower; k++) {
            double[] last = product;
            product = vector;
            vector = last;
            multiply(1 / upper);
        }
    }

    /** product = scale × A vector. It takes four rows at once, as one row's sum must wait for each addition. */
    private void multiply(double scale) {
        int last = size - 1;
        for (int i = 0; i < size; i += 4) {
            int second = Math.min(i + 1, last);
            int third = Math.min(i + 2, last);
            int fourth = Math.min(i + 3, last);
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int j = 0; j < size; j++) {
                double x = vector[j];
                a += matrix[i * size + j] * x;
                b += matrix[second * size + j] * x;
                c += matrix[third * size + j] * x;
                d += matrix[fourth * size + j] * x;
            }
            product[i] = scale * a;
            product[second] = scale * b;
            product[third] = scale * c;
            product[fourth] = scale * d;
        }
    }

    private void advance() {
        double sum = 0;
        for (double value : product) {
            sum += value;
        }
        double[] next = product;
        for (int i = 0; i < size; i++) {
            next[i] /= sum;
        }
        product = vector;
        vector = next;
    }

    /**
     * Solves (shift I - A) product = vector, in the basis scaled by the vector. There the system is diagonally dominant
     * with known row sums, so elimination needs no pivoting and no subtraction, and the solution stays positive.
     */
    private void invert() {
        double shift = upper * (1 + GAP / 8);
        double[] scaled = new double[size * size];
        double[] rowSums = new double[size];
        double[] pivots = new double[size];
        double[] solution = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                scaled[i * size + j] = matrix[i * size + j] * vector[j] / vector[i];
            }
            rowSums[i] = shift - product[i] / vector[i];
            solution[i] = 1;
        }
        for (int k = 0; k < size; k++) {
            pivots[k] = rowSums[k];
            for (int j = k + 1; j < size; j++) {
                pivots[k] += scaled[k * size + j];
            }
            for (int i = k + 1; i < size; i++) {
                double factor = scaled[i * size + k] / pivots[k];
                for (int j = k + 1; j < size; j++) {
                    scaled[i * size + j] += factor * scaled[k * size + j];
                }
                rowSums[i] += factor * rowSums[k];
                solution[i] += factor * solution[k];
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            for (int j = k + 1; j < size; j++) {
                solution[k] += scaled[k * size + j] * solution[j];
            }
            solution[k] /= pivots[k];
            product[k] = solution[k] * vector[k];
        }
    }
}
