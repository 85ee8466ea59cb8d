package org.ardls.core.proof;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.OptimizationResult.Stop;
import org.ardls.api.PriorityVector;
import org.ardls.core.numeric.NewtonDescent;
import org.ardls.core.numeric.SymmetricMatrix;
import org.junit.jupiter.api.Test;

/** The objective in log weights, and Newton's method on it. */
class LandscapeTest {
    @Test
    void derivativesMatchFiniteDifferences() {
        Random random = new Random(7);
        for (int k = 0; k < 200; k++) {
            int n = 2 + k % 6;
            ComparisonMatrix matrix = ComparisonMatrix.fromUpperTriangle(
                    random.doubles(n * (n - 1) / 2, -2, 2).map(Math::exp).toArray());
            PriorityVector anchor =
                    PriorityVector.normalize(random.doubles(n, 0.1, 1).toArray());
            Landscape landscape = Landscape.anchored(new PairGraph(matrix), anchor, k % 3 * 300);
            double[] t = random.doubles(n, -1, 1).toArray();
            double[] gradient = new double[n];
            SymmetricMatrix hessian = new SymmetricMatrix(n);
            landscape.moveTo(t);
            landscape.derivatives(gradient, hessian);
            for (int i = 0; i < n - 1; i++) {
                double[] above = new double[n];
                double[] below = new double[n];
                t[i] += 1e-5;
                double rise = landscape.moveTo(t);
                landscape.derivatives(above, new SymmetricMatrix(n));
                t[i] -= 2e-5;
                rise -= landscape.moveTo(t);
                landscape.derivatives(below, new SymmetricMatrix(n));
                t[i] += 1e-5;
                assertEquals(rise / 2e-5, gradient[i], 1e-6);
                for (int j = 0; j < n - 1; j++) {
                    assertEquals((above[j] - below[j]) / 2e-5, hessian.get(i, j), 1e-6);
                }
            }
        }
    }

    /** In the paper's Case 3 equal weights are a local maximum, with a gradient of exactly 0. */
    @Test
    void newtonLeavesAMaximum() {
        Landscape landscape = Landscape.direct(new PairGraph(ComparisonMatrix.fromUpperTriangle(0.25, 4, 0.25)));
        NewtonDescent descent = new NewtonDescent(landscape);
        assertEquals(Stop.CONVERGED, descent.minimize(new double[3], 100, 1e-10));
        assertEquals(28.4453418, descent.value(), 1e-7);
        double[] weights = landscape.currentWeights().toArray();
        Arrays.sort(weights);
        assertArrayEquals(new double[] {0.2146297, 0.3170438, 0.4683265}, weights, 1e-7);
    }
}
