package org.ardls.acceptance.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Ardls;
import org.ardls.core.Consistency;
import org.ardls.core.Solution;
import org.ardls.core.model.Model;
import org.ardls.fixtures.Cases;
import org.ardls.testkit.RandomMatrices;
import org.junit.jupiter.api.Test;

/** Matrices with judgements left out. */
class MissingPairsTest {
    private final Ardls solver = Cases.solver().build();

    @Test
    void noOtherValueOfAMissingPairGivesASmallerEigenvalue() {
        Random random = new Random(6);
        for (int k = 0; k < 100; k++) {
            int n = 4 + random.nextInt(5);
            ComparisonMatrix matrix = Cases.thinned(RandomMatrices.uniform(n, random), 0.4, random);
            Solution solution = Cases.solver().method("ev").build().solve(matrix);
            ComparisonMatrix completion = solution.completion().orElseThrow();
            double least = eigenvalue(completion);
            assertEquals(least, solution.consistency().orElseThrow().lambdaMax(), 1e-9);
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    if (matrix.isKnown(i, j)) {
                        assertEquals(matrix.get(i, j), completion.get(i, j));
                    } else { // the problem is convex, so a local check is a global one
                        assertTrue(eigenvalue(completion.toBuilder()
                                        .set(i, j, completion.get(i, j) * 1.0001)
                                        .build())
                                > least);
                    }
                }
            }
        }
    }

    /** An even cycle of four with product p has the eigenvalue 2 + q + 1/q at best, where q is p's fourth root. */
    @Test
    void crAndRmsvAreAdjustedForTheMissingPairs() {
        Solution solution = solver.solve(Cases.RING);
        Consistency consistency = solution.consistency().orElseThrow();
        assertEquals(4.5, consistency.lambdaMax(), 1e-12);
        assertEquals(0.5 / 3 / (0.9 / 3), consistency.cr(), 1e-12);
        assertEquals(4 * 1.25, solution.dse(), 1e-12);
        assertEquals(Math.sqrt(5.0 / 12), solution.rmsv(), 1e-12);
    }

    @Test
    void aChainHasNoInconsistencyEvenWhereItsImpliedValuesAreHuge() {
        for (String method : Cases.METHODS) {
            Solution solution = Cases.solver().method(method).build().solve(chain(12, 9));
            assertEquals(0, solution.consistency().orElseThrow().cr());
            assertEquals(1, solution.weights().get(0) / solution.weights().get(11) / Math.pow(9, 11), 1e-6, method);
        }
    }

    @Test
    void disconnectedItemsAreRefusedByName() {
        ComparisonMatrix matrix =
                ComparisonMatrix.builder(4).set(0, 2, 3).set(1, 3, 2).build();
        Model model = Model.of(List.of("A", "B", "C", "D"), matrix);
        assertEquals(
                "Goal: the comparisons fall into 2 groups that are not connected: {\"A\", \"C\"} and {\"B\", \"D\"}; weights need a comparison between groups, so add one such as \"A\" against \"B\"",
                assertThrows(IllegalArgumentException.class, () -> solver.solve(model))
                        .getMessage());
    }

    @Test
    void over2000MissingPairsAreRefusedOnlyWhereACompletionIsNeeded() {
        ComparisonMatrix matrix = chain(70, 1.05);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> solver.solve(matrix))
                .getMessage()
                .contains("2,000"));
        Solution solution = Cases.solver().anchor("ngmr").build().solve(matrix);
        assertTrue(solution.isProvedUnique() && solution.consistency().isEmpty());
        assertEquals(1.05, solution.weights().get(40) / solution.weights().get(41), 1e-9);
        assertArrayEquals(
                Cases.solver()
                        .method("dls")
                        .build()
                        .solve(chain(64, 1.05))
                        .weights()
                        .toArray(),
                solver.solve(chain(64, 1.05)).weights().toArray(),
                1e-9);
    }

    @Test
    void weightsBeyondTheRangeOfADoubleAreRefused() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> solver.solve(chain(60, 1e6)))
                .getMessage()
                .contains("1e100"));
    }

    private static ComparisonMatrix chain(int n, double judgement) {
        ComparisonMatrix.Builder builder = ComparisonMatrix.builder(n);
        for (int i = 1; i < n; i++) {
            builder.set(i - 1, i, judgement);
        }
        return builder.build();
    }

    /** By plain power iteration. */
    private static double eigenvalue(ComparisonMatrix matrix) {
        double[] v = new double[matrix.size()];
        Arrays.fill(v, 1);
        double growth = 0;
        for (int step = 0; step < 400; step++) {
            double[] next = new double[v.length];
            for (int i = 0; i < v.length; i++) {
                for (int j = 0; j < v.length; j++) {
                    next[i] += matrix.get(i, j) * v[j] / v[0];
                }
            }
            v = next;
            growth = v[0];
        }
        return growth;
    }
}
