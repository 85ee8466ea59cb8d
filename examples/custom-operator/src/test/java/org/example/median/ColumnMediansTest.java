package org.example.median;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.testkit.OperatorContract;
import org.junit.jupiter.api.Test;

class ColumnMediansTest extends OperatorContract {
    @Override
    protected PrioritizationOperator subject() {
        return new ColumnMedians();
    }

    @Test
    void takesEachItemsMiddleEstimate() {
        // The scaled columns are (1, 4, 2) / 7, (3, 12, 4) / 19 and (1, 6, 2) / 9.
        double sum = 1.0 / 7 + 12.0 / 19 + 2.0 / 9;
        assertArrayEquals(
                new double[] {1.0 / 7 / sum, 12.0 / 19 / sum, 2.0 / 9 / sum},
                subject()
                        .prioritize(ComparisonMatrix.fromUpperTriangle(1.0 / 4, 1.0 / 2, 3))
                        .toArray(),
                1e-12);
    }
}
