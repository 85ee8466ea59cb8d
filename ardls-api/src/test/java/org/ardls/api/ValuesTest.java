package org.ardls.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A matrix or a vector that exists is valid. */
class ValuesTest {
    private static void assertRefused(String message, Executable call) {
        String actual = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void aTriangleIsReadByRows() {
        assertEquals(
                ComparisonMatrix.fromRows(new double[][] {{1, 2, 8}, {0.5, 1, 4}, {0.125, 0.25, 1}}),
                ComparisonMatrix.fromUpperTriangle(2, 8, 4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -4, Double.NaN, Double.POSITIVE_INFINITY, 1.1e6, 0.9e-6})
    void aJudgementOutOfRangeNamesItsCell(double value) {
        assertRefused("row 2, column 3 is " + value, () -> ComparisonMatrix.fromUpperTriangle(1, 1, value));
    }

    @Test
    void aWrongShapeIsRefused() {
        assertRefused("fill no upper triangle", () -> ComparisonMatrix.fromUpperTriangle(1, 2));
        assertRefused("row 2 has 1 entries", () -> ComparisonMatrix.fromRows(new double[][] {{1, 2}, {0.5}}));
        assertRefused("reciprocal", () -> ComparisonMatrix.fromRows(new double[][] {{1, 2}, {2, 1}}));
        assertRefused("diagonal", () -> ComparisonMatrix.fromRows(new double[][] {{2}}));
        assertRefused("500", () -> ComparisonMatrix.builder(501));
    }

    @Test
    void missingPairsAreNeverReadAsNumbers() {
        ComparisonMatrix matrix = ComparisonMatrix.builder(3).set(2, 0, 4).build();
        assertEquals(2, matrix.missingPairs());
        assertEquals(List.of(List.of(0, 2), List.of(1)), matrix.connectedGroups());
        assertThrows(IllegalStateException.class, () -> matrix.get(0, 1));
        assertEquals(
                ComparisonMatrix.fromUpperTriangle(0.5, 0.25, 2),
                matrix.completedWith(PriorityVector.normalize(1, 2, 1)));
    }

    @Test
    void weightsAreNormalisedAndCopied() {
        double[] values = {Double.MAX_VALUE, 0, Double.MAX_VALUE};
        PriorityVector weights = PriorityVector.normalize(values);
        values[1] = 1;
        weights.toArray()[1] = 1;
        assertArrayEquals(new double[] {0.5, 0, 0.5}, weights.toArray());
        assertRefused("weight 2 is NaN", () -> PriorityVector.normalize(1, Double.NaN));
        assertRefused("positive", () -> PriorityVector.normalize(0, 0));
    }
}
