package org.ardls.acceptance.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.AnchoredObjective;
import org.ardls.core.Ardls;
import org.ardls.core.Proof;
import org.ardls.core.Solution;
import org.ardls.fixtures.Cases;
import org.ardls.testkit.RandomMatrices;
import org.junit.jupiter.api.Test;

/** What must hold for any matrix, on seeded random ones. */
class MethodPropertiesTest {
    private static final int TRIES = 150;

    private final Random random = new Random(20);

    private ComparisonMatrix anyMatrix() {
        int n = 3 + random.nextInt(4);
        ComparisonMatrix matrix =
                random.nextBoolean() ? RandomMatrices.uniform(n, random) : RandomMatrices.judged(n, 0.6, random);
        return random.nextInt(3) == 0 ? Cases.thinned(matrix, 0.3, random) : matrix;
    }

    @Test
    void everyMethodRecoversAConsistentMatrixWithOrWithoutMissingPairs() {
        for (int k = 0; k < TRIES; k++) {
            double[] weights = Cases.randomWeights(2 + random.nextInt(10), k % 2 == 0 ? 9 : 1000, random)
                    .toArray();
            ComparisonMatrix complete = RandomMatrices.consistent(weights);
            for (ComparisonMatrix matrix : List.of(complete, Cases.thinned(complete, random.nextDouble(), random))) {
                for (String method : Cases.METHODS) {
                    Solution solution = Cases.solver().method(method).build().solve(matrix);
                    assertArrayEquals(weights, solution.weights().toArray(), 1e-9, method + " on " + matrix);
                    assertEquals(0, solution.consistency().orElseThrow().cr(), 1e-10);
                    assertEquals(method.endsWith("dls"), solution.isProvedUnique());
                }
            }
        }
    }

    @Test
    void reorderingTheItemsReordersTheWeights() {
        for (int k = 0; k < TRIES; k++) {
            ComparisonMatrix matrix = anyMatrix();
            List<Integer> order = Cases.shuffled(matrix.size(), random);
            ComparisonMatrix.Builder reordered = ComparisonMatrix.builder(matrix.size());
            for (int i = 0; i < matrix.size(); i++) {
                for (int j = 0; j < i; j++) {
                    if (matrix.isKnown(i, j)) {
                        reordered.set(order.get(i), order.get(j), matrix.get(i, j));
                    }
                }
            }
            for (String method : Cases.METHODS) {
                Ardls solver = Cases.solver().method(method).build();
                Solution before = solver.solve(matrix);
                if (before.proof().map(Proof::status).orElse(Proof.Status.UNIQUE) != Proof.Status.TIED) {
                    PriorityVector after = solver.solve(reordered.build()).weights();
                    double[] restored = order.stream().mapToDouble(after::get).toArray();
                    assertArrayEquals(before.weights().toArray(), restored, 1e-9, method + " on " + matrix);
                }
            }
        }
    }

    @Test
    void ardlsNeverFitsWorseThanItsAnchor() {
        for (int k = 0; k < TRIES; k++) {
            ComparisonMatrix matrix = anyMatrix();
            for (String anchor : Cases.OPERATORS) {
                Ardls.Builder builder = Cases.solver().anchor(anchor);
                Solution solution = (k % 2 == 0 ? builder : builder.lambda(Math.pow(10, 6 * random.nextDouble())))
                        .build()
                        .solve(matrix);
                double[] start = solution.anchoring().orElseThrow().weights().toArray();
                double before = Cases.objective(matrix, start, start, 0);
                double after = Cases.objective(matrix, solution.weights().toArray(), start, 0);
                assertTrue(after <= before * (1 + 1e-12) + 1e-18, anchor + " on " + matrix);
                assertEquals(after, solution.dse(), 1e-9);
            }
        }
    }

    @Test
    void lambdaLeadsFromDlsToTheAnchor() {
        for (int k = 0; k < TRIES; k++) {
            ComparisonMatrix matrix = anyMatrix();
            PriorityVector anchor = Cases.randomWeights(matrix.size(), 9, random);
            PriorityVector light = Cases.solver()
                    .anchor(anchor)
                    .lambda(1e-7)
                    .build()
                    .solve(matrix)
                    .weights();
            List<PriorityVector> direct = Cases.solver()
                    .method("dls")
                    .build()
                    .solve(matrix)
                    .proof()
                    .orElseThrow()
                    .minima();
            assertTrue(direct.stream().anyMatch(minimum -> minimum.distanceTo(light) < 1e-6), matrix::toString);
            Solution heavy = Cases.solver().anchor(anchor).lambda(1e12).build().solve(matrix);
            assertEquals(0, heavy.weights().distanceTo(anchor), 1e-6, matrix::toString);
            assertTrue(heavy.isProvedUnique());
        }
    }

    @Test
    void derivativesMatchFiniteDifferences() {
        for (int k = 0; k < TRIES; k++) {
            ComparisonMatrix matrix = anyMatrix();
            int n = matrix.size();
            PriorityVector anchor = Cases.randomWeights(n, 9, random);
            double lambda = k % 3 * 40.0;
            AnchoredObjective objective = AnchoredObjective.of(matrix, anchor, lambda);
            double[] w = Cases.randomWeights(n, 9, random).toArray();
            double[] residuals = new double[objective.residualCount()];
            double[][] jacobian = new double[residuals.length][n];
            double[][] hessian = new double[n][n];
            objective.residuals(w, residuals);
            objective.jacobian(w, jacobian);
            objective.hessian(w, hessian);
            double value = Cases.objective(matrix, w, anchor.toArray(), lambda);
            assertEquals(value, objective.value(w), 1e-12 * value);
            assertEquals(value, Arrays.stream(residuals).map(r -> r * r).sum(), 1e-12 * value);
            assertSlopes(gradient(objective, w), x -> Cases.objective(matrix, x, anchor.toArray(), lambda), w);
            int item = random.nextInt(n);
            assertSlopes(hessian[item], x -> gradient(objective, x)[item], w);
            int row = random.nextInt(residuals.length);
            assertSlopes(
                    jacobian[row],
                    x -> {
                        objective.residuals(x, residuals);
                        return residuals[row];
                    },
                    w);
        }
    }

    @Test
    void theCurvatureIsTheLeastSecondDifferenceOfTheError() {
        for (int k = 0; k < TRIES; k++) {
            ComparisonMatrix matrix = anyMatrix();
            Solution solution = Cases.solver().method("dls").build().solve(matrix);
            double least = Double.POSITIVE_INFINITY;
            for (PriorityVector minimum : solution.proof().orElseThrow().minima()) {
                for (int i = 0; i < matrix.size(); i++) {
                    double[] w = minimum.toArray();
                    double h = 1e-4 * w[i];
                    double sum = -2 * Cases.objective(matrix, w, w, 0);
                    w[i] += h;
                    sum += Cases.objective(matrix, w, w, 0);
                    w[i] -= 2 * h;
                    least = Math.min(least, (sum + Cases.objective(matrix, w, w, 0)) / (h * h));
                }
            }
            assertEquals(least, solution.dls().orElseThrow().minCurvature(), 1e-4 * least);
        }
    }

    private static double[] gradient(AnchoredObjective objective, double[] w) {
        double[] gradient = new double[w.length];
        objective.gradient(w, gradient);
        return gradient;
    }

    private static void assertSlopes(double[] slopes, ToDoubleFunction<double[]> function, double[] w) {
        double size = 1 + Arrays.stream(slopes).map(Math::abs).sum();
        for (int i = 0; i < w.length; i++) {
            double[] up = w.clone();
            double[] down = w.clone();
            up[i] *= 1 + 1e-5;
            down[i] *= 1 - 1e-5;
            double difference = (function.applyAsDouble(up) - function.applyAsDouble(down)) / (up[i] - down[i]);
            assertEquals(difference, slopes[i], 1e-7 * size);
        }
    }
}
