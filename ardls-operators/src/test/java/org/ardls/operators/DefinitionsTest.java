package org.ardls.operators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;
import org.ardls.testkit.RandomMatrices;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each operator against its definition, worked out by another route than its own. */
class DefinitionsTest {
    static List<ComparisonMatrix> matrices() {
        Random random = new Random(7);
        return IntStream.of(2, 3, 4, 5, 7, 9, 15, 30)
                .mapToObj(n -> RandomMatrices.uniform(n, random))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("matrices")
    void theEigenvectorIsOnlyScaledByTheMatrix(ComparisonMatrix matrix) {
        double[] weights = new Eigenvector().prioritize(matrix).toArray();
        assertWeights(dense(matrix).operate(weights), weights);
    }

    @ParameterizedTest
    @MethodSource("matrices")
    void singularVectorsMatchAGeneralDecomposition(ComparisonMatrix matrix) {
        SingularValueDecomposition svd = new SingularValueDecomposition(dense(matrix));
        RealVector left = svd.getU().getColumnVector(0).map(Math::abs);
        RealVector right = svd.getV().getColumnVector(0).map(v -> 1 / Math.abs(v));
        assertWeights(
                left.add(right).toArray(),
                new SingularVectors().prioritize(matrix).toArray());
    }

    @ParameterizedTest
    @MethodSource("matrices")
    void theGramOperatorMinimisesItsSumOfSquares(ComparisonMatrix matrix) {
        assertMinimum(new PseudoInverseGram().prioritize(matrix), w -> {
            double sum = 0;
            for (int i = 0; i < w.length; i++) {
                for (int j = 0; j < w.length; j++) {
                    sum += Math.pow(w[i] - matrix.get(i, j) * w[j], 2);
                }
            }
            return sum;
        });
    }

    @ParameterizedTest
    @MethodSource("matrices")
    void cosineMaximizationMaximisesTheCosines(ComparisonMatrix matrix) {
        RealMatrix dense = dense(matrix);
        assertMinimum(
                new CosineMaximization().prioritize(matrix),
                w -> -IntStream.range(0, w.length)
                        .mapToDouble(j -> dense.getColumnVector(j).cosine(MatrixUtils.createRealVector(w)))
                        .sum());
    }

    @ParameterizedTest
    @MethodSource("matrices")
    void geometricMeansMinimiseTheLogErrorsOfTheKnownPairs(ComparisonMatrix complete) {
        ComparisonMatrix.Builder thinned = complete.toBuilder();
        for (int i = 2; i < complete.size(); i++) {
            thinned.clear(i / 2 - 1, i);
        }
        for (ComparisonMatrix matrix : List.of(complete, thinned.build())) {
            assertMinimum(new GeometricMeans().prioritize(matrix), w -> {
                double sum = 0;
                for (int i = 0; i < w.length; i++) {
                    for (int j = 0; j < i; j++) {
                        sum += matrix.isKnown(i, j) ? Math.pow(Math.log(matrix.get(i, j) * w[j] / w[i]), 2) : 0;
                    }
                }
                return sum;
            });
        }
    }

    @Test
    void everyOperatorKeepsTheRelativeAccuracyOfTinyWeights() {
        PriorityVector truth = PriorityVector.normalize(3, 1, 900_000, 250, 40_000);
        ComparisonMatrix matrix = RandomMatrices.consistent(truth.toArray());
        for (PrioritizationOperator operator : ServiceLoader.load(PrioritizationOperator.class)) {
            PriorityVector weights = operator.prioritize(matrix);
            for (int i = 0; i < truth.size(); i++) {
                assertEquals(1, weights.get(i) / truth.get(i), 1e-9, operator.id());
            }
        }
    }

    @Test
    void geometricMeansRefuseWhatHasNoWeights() {
        ComparisonMatrix split =
                ComparisonMatrix.builder(4).set(0, 1, 2).set(2, 3, 2).build();
        assertRefused(split, "2 groups");
        ComparisonMatrix.Builder chain = ComparisonMatrix.builder(60);
        for (int i = 1; i < 60; i++) {
            chain.set(i - 1, i, 1e6);
        }
        assertRefused(chain.build(), "over 1e300 times");
    }

    private static void assertRefused(ComparisonMatrix matrix, String cause) {
        String message = assertThrows(IllegalArgumentException.class, () -> new GeometricMeans().prioritize(matrix))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static void assertWeights(double[] proportions, double[] weights) {
        assertArrayEquals(PriorityVector.normalize(proportions).toArray(), weights, 1e-10);
    }

    private static void assertMinimum(PriorityVector weights, ToDoubleFunction<double[]> function) {
        double least = function.applyAsDouble(weights.toArray());
        for (int i = 0; i < weights.size(); i++) {
            for (double factor : new double[] {1 - 1e-4, 1 + 1e-4}) {
                double[] moved = weights.toArray();
                moved[i] *= factor;
                assertTrue(
                        function.applyAsDouble(PriorityVector.normalize(moved).toArray()) > least, "item " + i);
            }
        }
    }

    private static RealMatrix dense(ComparisonMatrix matrix) {
        RealMatrix dense = MatrixUtils.createRealMatrix(matrix.size(), matrix.size());
        for (int i = 0; i < matrix.size(); i++) {
            for (int j = 0; j < matrix.size(); j++) {
                dense.setEntry(i, j, matrix.get(i, j));
            }
        }
        return dense;
    }
}
