package org.ardls.operators;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;

/** A factored positive definite matrix. Only this class names Hipparchus, so listing the operators does not load it. */
final class SymmetricSolver {
    private final DecompositionSolver solver;

    SymmetricSolver(double[][] matrix) {
        solver = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false)).getSolver();
    }

    double[] solve(double[] rightSide) {
        return solver.solve(new ArrayRealVector(rightSide, false)).toArray();
    }
}
