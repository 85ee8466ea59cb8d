package org.ardls.core.certificate;

import java.util.Arrays;
import org.ardls.core.numeric.Cholesky;
import org.ardls.core.numeric.SymmetricMatrix;
import org.ardls.core.proof.Term;

/** Foresees whether a checker will find the objective convex on a box around one listed minimum. */
final class ConvexPatch {
    /** A little more than the checker widens a box by. */
    private static final double BEYOND_CORE = 1.00000012;

    /** A little less than the distance that the checker allows between the point and the true minimum. */
    private static final double WITHIN = 0.8e-7;

    final double[] weights;
    final double value;
    private final ClaimedObjective objective;
    private final int size;
    private final double[] gradient;

    ConvexPatch(ClaimedObjective objective, double[] weights) {
        this.objective = objective;
        this.weights = weights;
        size = weights.length;
        double[] point = new double[size];
        Arrays.setAll(point, i -> Math.log(weights[i] / weights[size - 1]));
        value = objective.landscape.moveTo(point);
        gradient = new double[size];
        objective.landscape.derivatives(gradient, new SymmetricMatrix(size));
    }

    /** A lower bound over the box that the checker will accept; NaN if it would not settle the box. */
    double lowerBound(TickBox box) {
        Bracket[][] ratios = ratios(box);
        SymmetricMatrix hessian = new SymmetricMatrix(size);
        for (Term pair : objective.pairs) {
            hessian.addEdge(
                    pair.first,
                    pair.second,
                    objective.derivative(2, pair, ratios).low());
        }
        Bracket[][] penalty = objective.penaltyEdges(ratios);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                hessian.addEdge(i, j, penalty[i][j].low());
            }
        }
        Cholesky factor = new Cholesky(size - 1);
        if (!factor.factorWithMargin(hessian)) {
            return Double.NaN;
        }
        double gamma = factor.inverseForm(gradient);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                if (!(4 * gamma * factor.resistance(i, j) < WITHIN * WITHIN)) {
                    return Double.NaN;
                }
            }
        }
        return Math.max(0, value - 2 * gamma - objective.landscape.noise(value));
    }

    private Bracket[][] ratios(TickBox box) {
        Bracket[][] ratios = new Bracket[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double at = weights[i] / weights[j];
                ratios[i][j] = i == j
                        ? Bracket.of(1)
                        : new Bracket(
                                Math.min(Math.exp(-box.upper(j, i)), at / BEYOND_CORE) * (1 - 1e-12),
                                Math.max(Math.exp(box.upper(i, j)), at * BEYOND_CORE) * (1 + 1e-12));
            }
        }
        return ratios;
    }
}
