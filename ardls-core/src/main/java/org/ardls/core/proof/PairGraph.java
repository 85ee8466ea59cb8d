package org.ardls.core.proof;

import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.jspecify.annotations.Nullable;

/**
 * A connected matrix as the terms of its squared error. The items are put in an order of their own, lightest first, so
 * that the search does not depend on the order they came in, and so that the log weight held at 0, the last, belongs to
 * a heavy item, which keeps the Hessian well conditioned. Not thread-safe.
 */
public final class PairGraph {
    final int size;
    final PairTerm[] terms;
    final double sumOfSquares;

    /** Whether some slopes can be so large that the rounding of their sum would hide the others. */
    final boolean isStiff;

    private final int[] itemAt;
    private @Nullable Workspace workspace;

    /** The terms of the known pairs. */
    public PairGraph(ComparisonMatrix matrix) {
        size = matrix.size();
        itemAt = lightestFirst(matrix);
        terms = new PairTerm[size * (size - 1) / 2 - matrix.missingPairs()];
        double squares = 0;
        double greatest = 0;
        int next = 0;
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                if (matrix.isKnown(itemAt[i], itemAt[j])) {
                    double up = matrix.get(itemAt[j], itemAt[i]);
                    PairTerm term =
                            up >= 1 ? new PairTerm(j, i, up) : new PairTerm(i, j, matrix.get(itemAt[i], itemAt[j]));
                    terms[next++] = term;
                    squares += term.judgement * term.judgement;
                    greatest = term.judgement > greatest ? term.judgement : greatest;
                }
            }
        }
        sumOfSquares = squares;
        isStiff = greatest > 100;
    }

    Workspace workspace() {
        if (workspace == null) {
            workspace = new Workspace(size);
        }
        return workspace;
    }

    /** The matrix's index of the item at this place in the graph. */
    public int itemAt(int place) {
        return itemAt[place];
    }

    /** Weights in this graph's order. */
    public double[] inward(PriorityVector weights) {
        double[] ordered = new double[size];
        for (int i = 0; i < size; i++) {
            ordered[i] = weights.get(itemAt[i]);
        }
        return ordered;
    }

    /** Weights in the matrix's order. */
    PriorityVector outward(double[] ordered) {
        double[] weights = new double[size];
        for (int i = 0; i < size; i++) {
            weights[itemAt[i]] = ordered[i];
        }
        return PriorityVector.normalize(weights);
    }

    private static int[] lightestFirst(ComparisonMatrix matrix) {
        int n = matrix.size();
        int[] order = new int[n];
        long[] wins = new long[n]; // in fixed point, as a sum of doubles would depend on its order
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double judgement = matrix.isKnown(i, j) ? matrix.get(i, j) : 1;
                wins[i] += (long) (0x1p30 * judgement / (judgement + Math.E));
            }
            int place = i;
            for (; place > 0 && wins[order[place - 1]] > wins[i]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = i;
        }
        return order;
    }
}
