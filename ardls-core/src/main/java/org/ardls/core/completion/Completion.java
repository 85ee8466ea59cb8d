package org.ardls.core.completion;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.api.internal.PerronVector;
import org.ardls.core.numeric.LinearSystem;
import org.ardls.core.numeric.NewtonDescent;
import org.ardls.core.numeric.SmoothFunction;
import org.ardls.core.numeric.SymmetricMatrix;

/**
 * The completion with the least principal eigenvalue (Bozóki, Fülöp and Rónyai).
 *
 * <p>With u and v the left and right eigenvectors, the eigenvalue is level in a missing entry x<sub>ij</sub> exactly
 * when x<sub>ij</sub>² = (v<sub>i</sub> / u<sub>i</sub>) / (v<sub>j</sub> / u<sub>j</sub>). So the optimal entries are
 * ratios z<sub>i</sub> / z<sub>j</sub>, and fewer than n unknowns remain however many pairs are missing. The eigenvalue
 * is convex in ln z, and Newton's method takes a few steps of O(n³).
 */
public final class Completion implements SmoothFunction {
    /** The most missing pairs that are completed. */
    public static final int MAX_MISSING = 2000;

    private final ComparisonMatrix matrix;
    private final int size;
    private final PriorityVector start;
    private final int[] free;
    private final double[] factors;
    private final double[] entries; // in the basis scaled by the start, where all are moderate
    private double[] right;
    private double eigenvalue;

    private Completion(ComparisonMatrix matrix, PriorityVector start) {
        this.matrix = matrix;
        this.size = matrix.size();
        this.start = start;
        this.free = freeItems(matrix);
        this.factors = new double[size];
        this.entries = new double[size * size];
        this.right = new double[size];
        Arrays.fill(factors, 1);
    }

    /** Completes a connected matrix, starting from weights that fit it roughly. */
    public static ComparisonMatrix of(ComparisonMatrix matrix, PriorityVector start) {
        Completion completion = new Completion(matrix, start);
        // A descent that stalls has reached the least eigenvalue that rounding can tell from its neighbours.
        new NewtonDescent(completion).minimize(new double[completion.dimension()], 200, 1e-11);
        double[] z = start.toArray();
        for (int i = 0; i < z.length; i++) {
            z[i] *= completion.factors[i];
        }
        return matrix.completedWith(PriorityVector.normalize(z));
    }

    /** All but one item of each group that missing pairs connect, as only ratios within a group matter. */
    private static int[] freeItems(ComparisonMatrix matrix) {
        int n = matrix.size();
        int[] free = new int[n];
        int count = 0;
        boolean[] seen = new boolean[n];
        Deque<Integer> open = new ArrayDeque<>();
        for (int first = 0; first < n; first++) {
            if (!seen[first]) {
                seen[first] = true;
                open.push(first);
            }
            while (!open.isEmpty()) {
                int item = open.pop();
                for (int j = 0; j < n; j++) {
                    if (!seen[j] && !matrix.isKnown(item, j)) {
                        seen[j] = true;
                        free[count++] = j;
                        open.push(j);
                    }
                }
            }
        }
        return Arrays.copyOf(free, count);
    }

    @Override
    public int dimension() {
        return free.length;
    }

    @Override
    public double moveTo(double[] x) {
        for (int k = 0; k < free.length; k++) {
            factors[free[k]] = Math.exp(x[k]);
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                entries[i * size + j] =
                        matrix.isKnown(i, j) ? matrix.get(i, j) * start.get(j) / start.get(i) : factors[i] / factors[j];
            }
        }
        PerronVector pair = PerronVector.of(size, entries);
        right = pair.vector();
        eigenvalue = pair.eigenvalue();
        return eigenvalue;
    }

    /**
     * Second-order perturbation theory, in the basis where the matrix over its eigenvalue is a Markov chain P with
     * stationary shares π. Q is the part of P on the missing pairs.
     */
    @Override
    public void derivatives(double[] gradient, SymmetricMatrix hessian) {
        double[] shares = stationaryShares();
        int count = free.length;
        double[] out = new double[size]; // the row sums of Q
        double[] in = new double[size]; // π'Q
        double[][] system = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                out[i] += missingStep(i, j);
                in[j] += shares[i] * missingStep(i, j);
                system[i][j] = (i == j ? 1 : 0) - step(i, j) + shares[j];
            }
        }
        double[][] response = new double[size][count]; // how the eigenvector answers each variable
        for (int k = 0; k < count; k++) {
            double slope = shares[free[k]] * out[free[k]] - in[free[k]];
            gradient[k] = eigenvalue * slope;
            for (int i = 0; i < size; i++) {
                response[i][k] = (i == free[k] ? out[i] : 0) - missingStep(i, free[k]) - slope;
            }
        }
        LinearSystem.solve(system, response);
        for (int k = 0; k < count; k++) {
            int item = free[k];
            double[] coupling = new double[count];
            LinearSystem.addMultiple(coupling, -in[item], response[item]);
            for (int j = 0; j < size; j++) {
                if (!matrix.isKnown(item, j)) {
                    LinearSystem.addMultiple(coupling, shares[item] * step(item, j), response[j]);
                }
            }
            hessian.addDiagonal(k, eigenvalue * (shares[item] * out[item] + in[item]));
            for (int l = 0; l < count; l++) {
                double half = coupling[l] - shares[item] * missingStep(item, free[l]);
                hessian.add(Math.min(k, l), Math.max(k, l), eigenvalue * (k == l ? 2 * half : half));
            }
        }
    }

    @Override
    public double noise(double value) {
        return 1e-12 * value;
    }

    private double[] stationaryShares() {
        double[] transposed = new double[size * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                transposed[j * size + i] = step(i, j);
            }
        }
        return PerronVector.of(size, transposed).vector();
    }

    private double step(int i, int j) {
        return entries[i * size + j] * right[j] / (right[i] * eigenvalue);
    }

    private double missingStep(int i, int j) {
        return matrix.isKnown(i, j) ? 0 : step(i, j);
    }
}
