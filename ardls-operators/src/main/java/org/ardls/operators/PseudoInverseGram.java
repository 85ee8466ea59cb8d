package org.ardls.operators;

import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;

/**
 * The weights that minimise Σ (w<sub>i</sub> − a<sub>ij</sub> w<sub>j</sub>)² (Yuen, Eqs. 16 and 17). O(n³).
 *
 * <p>That sum is w′Mw, and the G of Eq. 17 is M plus a matrix of ones, so both give the same direction M⁻¹e. M has no
 * positive entry off its diagonal, so solving with it only adds positive terms, and the smallest weight is as accurate
 * as the largest. M is singular for consistent judgements; its last row is therefore eliminated by hand, and the
 * solution is multiplied by the last pivot instead of divided by it.
 */
public final class PseudoInverseGram implements PrioritizationOperator {
    @Override
    public String id() {
        return "pigm";
    }

    @Override
    public String description() {
        return "Pseudo-inverse Gram matrix (weighted least squares)";
    }

    @Override
    public List<String> aliases() {
        return List.of("wls");
    }

    @Override
    public PriorityVector prioritize(ComparisonMatrix matrix) {
        if (matrix.size() == 1) {
            return PriorityVector.normalize(1);
        }
        int[] order = heaviestLast(matrix);
        int last = order.length - 1;
        double[][] leading = new double[last][last];
        double[] border = new double[last];
        double[] ones = new double[last];
        for (int i = 0; i < last; i++) {
            for (int j = 0; j < last; j++) {
                leading[i][j] = i == j ? diagonal(matrix, order[i]) : -coupling(matrix, order[i], order[j]);
            }
            border[i] = coupling(matrix, order[i], order[last]);
            ones[i] = 1;
        }
        SymmetricSolver block = new SymmetricSolver(leading);
        double[] byBorder = block.solve(border);
        double[] byOnes = block.solve(ones);
        double pivot = diagonal(matrix, order[last]);
        double[] weights = new double[last + 1];
        weights[order[last]] = 1;
        for (int i = 0; i < last; i++) {
            pivot -= border[i] * byBorder[i];
            weights[order[last]] += byBorder[i];
        }
        for (int i = 0; i < last; i++) {
            weights[order[i]] = Math.max(pivot, 0) * byOnes[i] + weights[order[last]] * byBorder[i];
        }
        return PriorityVector.normalize(weights);
    }

    /** The last pivot comes from a subtraction, whose rounding is least for the item with the least diagonal entry. */
    private static int[] heaviestLast(ComparisonMatrix matrix) {
        int[] order = new int[matrix.size()];
        int heaviest = 0;
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
            heaviest = diagonal(matrix, i) < diagonal(matrix, heaviest) ? i : heaviest;
        }
        order[heaviest] = order.length - 1;
        order[order.length - 1] = heaviest;
        return order;
    }

    private static double diagonal(ComparisonMatrix matrix, int j) {
        double sum = matrix.size() - 2;
        for (int k = 0; k < matrix.size(); k++) {
            sum += matrix.get(k, j) * matrix.get(k, j);
        }
        return sum;
    }

    private static double coupling(ComparisonMatrix matrix, int i, int j) {
        return matrix.get(i, j) + matrix.get(j, i);
    }
}
