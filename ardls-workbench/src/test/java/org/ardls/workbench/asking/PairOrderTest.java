package org.ardls.workbench.asking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairOrderTest {
    /** Tries every open pair, with the trace found by another route: from effective resistances. */
    @ParameterizedTest
    @ValueSource(ints = {4, 5, 7, 9})
    void afterTheRingEachPairLowersTheExpectedErrorMost(int n) {
        ComparisonMatrix answered = ComparisonMatrix.builder(n).build();
        for (int asked = 0; !answered.isComplete(); asked++) {
            ComparisonMatrix before = answered;
            PairOrder.ItemPair next = PairOrder.next(before, pair -> !before.isKnown(pair.one(), pair.other()))
                    .orElseThrow();
            answered = before.toBuilder().set(next.one(), next.other(), 1).build();
            if (asked < n) {
                assertEquals(new PairOrder.ItemPair(asked, (asked + 1) % n), next);
                continue;
            }
            double least = IntStream.range(0, n * n)
                    .filter(cell -> cell / n < cell % n && !before.isKnown(cell / n, cell % n))
                    .mapToDouble(cell ->
                            trace(before.toBuilder().set(cell / n, cell % n, 1).build()))
                    .min()
                    .orElseThrow();
            assertEquals(least, trace(answered), 1e-8);
        }
    }

    @Test
    void aRingThatSkipsHaveCutIsJoinedFirst() {
        ComparisonMatrix answered = ComparisonMatrix.builder(6)
                .set(0, 1, 1)
                .set(1, 2, 1)
                .set(3, 4, 1)
                .set(4, 5, 1)
                .build();
        PairOrder.ItemPair next = PairOrder.next(
                        answered, pair -> Set.of(2, 3, 4).contains(Math.abs(pair.one() - pair.other())))
                .orElseThrow();
        assertTrue(next.one() <= 2 && next.other() >= 3, next.toString());
        assertEquals(Optional.empty(), PairOrder.next(answered, pair -> false));
    }

    /** The sum of the resistances between all pairs is n times the trace. */
    private static double trace(ComparisonMatrix graph) {
        int n = graph.size();
        return IntStream.range(0, n * n)
                        .filter(cell -> cell / n < cell % n)
                        .mapToDouble(cell -> resistance(graph, cell / n, cell % n))
                        .sum()
                / n;
    }

    /** Takes the other items out one by one, each star of conductances becoming a mesh. */
    private static double resistance(ComparisonMatrix graph, int a, int b) {
        int n = graph.size();
        double[][] conductance = new double[n][n];
        IntStream.range(0, n * n)
                .forEach(cell -> conductance[cell / n][cell % n] =
                        cell / n != cell % n && graph.isKnown(cell / n, cell % n) ? 1 : 0);
        IntStream.range(0, n).filter(k -> k != a && k != b).forEach(k -> {
            double[] star = conductance[k].clone();
            double sum = Arrays.stream(star).sum();
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    conductance[i][j] = i == j || i == k || j == k ? 0 : conductance[i][j] + star[i] * star[j] / sum;
                }
            }
        });
        return 1 / conductance[a][b];
    }
}
