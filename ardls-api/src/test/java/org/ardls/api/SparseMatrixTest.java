package org.ardls.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A matrix with few judgements is kept in another way than a full one, and nobody can tell. */
class SparseMatrixTest {
    /** The sizes lie on both sides of those at which the way changes. Pairs are first added, and then taken away again. */
    @ParameterizedTest
    @ValueSource(ints = {7, 8, 32, 33})
    void aMatrixAgreesWithAPlainArrayAtEveryDensity(int size) {
        Random random = new Random(size);
        double[][] plain = new double[size][size];
        for (int i = 0; i < size; i++) {
            Arrays.fill(plain[i], Double.NaN);
            plain[i][i] = 1;
        }
        ComparisonMatrix.Builder builder = ComparisonMatrix.builder(size);
        for (int step = 0; step < size * size; step++) {
            int row = random.nextInt(size - 1);
            int column = random.nextInt(row + 1, size);
            boolean judges = step < size * size / 8 && step % 5 > 0;
            plain[row][column] = judges ? 1 << random.nextInt(4) : Double.NaN;
            plain[column][row] = 1 / plain[row][column];
            ComparisonMatrix matrix =
                    (judges ? builder.set(row, column, plain[row][column]) : builder.clear(row, column)).build();

            assertEquals(Arrays.deepToString(plain), matrix.toString());
            assertEquals(!Double.isNaN(plain[column][0]), matrix.isKnown(column, 0));
            assertEquals(
                    Arrays.stream(plain)
                                    .flatMapToDouble(Arrays::stream)
                                    .filter(Double::isNaN)
                                    .count()
                            / 2,
                    matrix.missingPairs());
            ComparisonMatrix rebuilt = matrix.toBuilder().build();
            assertEquals(matrix, rebuilt);
            assertEquals(matrix.hashCode(), rebuilt.hashCode());
        }
    }

    @Test
    void aFewJudgementsAmongManyItemsConnectOnlyThose() {
        ComparisonMatrix matrix =
                ComparisonMatrix.builder(500).set(499, 0, 4).set(250, 499, 2).build();
        assertEquals(0.25, matrix.get(0, 499));
        assertEquals(List.of(0, 250, 499), matrix.connectedGroups().get(0));
        assertEquals(498, matrix.connectedGroups().size());
        assertNotEquals(
                matrix,
                ComparisonMatrix.builder(500).set(499, 1, 4).set(250, 499, 2).build());
    }
}
