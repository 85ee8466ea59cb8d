package org.ardls.rankers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.ardls.api.DecisionTable;
import org.ardls.api.Ranker;
import org.ardls.api.UnfitTableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeCasesTest {
    private static final List<Ranker> ALL = List.of(new Saw(), new Wpm(), new Topsis(), new Vikor(), new Promethee());

    @ParameterizedTest
    @ValueSource(doubles = {1e-310, 1e-200, 1e200, 1.7e307})
    void theUnitOfAColumnDoesNotMatter(double unit) {
        for (Ranker ranker : ALL) {
            assertArrayEquals(ranker.score(table(1)), ranker.score(table(unit)), 1e-9, ranker.id());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -3, 7})
    void rowsThatAreAllAlikeGetTheStatedScores(double value) {
        DecisionTable table = DecisionTable.builder()
                .higherIsBetter(1, value, value)
                .lowerIsBetter(3, value, value)
                .build();
        assertEquals(
                List.of(1.0, 1.0, 0.5, 0.0, 0.0),
                ALL.stream().map(ranker -> ranker.score(table)[1]).toList());
    }

    @Test
    void sawTakesAZeroWhereMoreIsBetterAndWpmDoesNot() {
        DecisionTable table = DecisionTable.builder()
                .higherIsBetter(1, 2, 4)
                .higherIsBetter(1, 5, 0)
                .build();
        assertArrayEquals(new double[] {0.75, 0.5}, new Saw().score(table), 1e-15);
        UnfitTableException refusal = assertThrows(UnfitTableException.class, () -> new Wpm().score(table));
        assertEquals(List.of(1, 1), List.of(refusal.row().orElseThrow(), refusal.column()));
    }

    @Test
    void vikorDoesNotStretchTheNoiseOfEqualWeights() {
        DecisionTable table = DecisionTable.builder()
                .higherIsBetter(0.5 + 1e-10, 1, 2)
                .higherIsBetter(0.5, 2, 1)
                .build();
        assertArrayEquals(new double[] {0, 0}, new Vikor().score(table));
    }

    /** Every column runs from 0 to 100, so a gap is a quarter of what a value lacks. Forty rows make the lead 1/39. */
    @Test
    void vikorsLeaderSharesWithTheSecondIfItIsFirstInNeitherSNorR() {
        double[][] rows = {{60, 60, 90, 90}, {20, 100, 100, 100}, {62, 62, 62, 62}, {100, 0, 0, 0}, {0, 0, 0, 0}};
        DecisionTable.Builder table = DecisionTable.builder();
        for (int k = 0; k < 4; k++) {
            int column = k;
            table.higherIsBetter(
                    1,
                    IntStream.range(0, 40)
                            .mapToDouble(row -> rows[Math.min(row, 4)][column])
                            .toArray());
        }
        // S is 0.25, 0.2 and 0.38, and R is 0.1, 0.2 and 0.095; so Q is 0.047, 0.339 and 0.113.
        assertEquals(List.of(0, 2), new Vikor().compromise(table.build()));
    }

    private static DecisionTable table(double unit) {
        return DecisionTable.builder()
                .lowerIsBetter(2, unit, 9 * unit, 4 * unit)
                .higherIsBetter(1, 2 * unit, 10 * unit, 3 * unit)
                .build();
    }
}
