package org.example.borda;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.ardls.api.DecisionTable;
import org.ardls.api.Ranker;
import org.ardls.testkit.RankerContract;
import org.junit.jupiter.api.Test;

class BordaTest extends RankerContract {
    @Override
    protected Ranker subject() {
        return new Borda();
    }

    @Test
    void countsWhoIsBeaten() {
        DecisionTable table = DecisionTable.builder()
                .lowerIsBetter(0.75, 10, 20, 30)
                .higherIsBetter(0.25, 1, 5, 5)
                .build();
        // The points are 2, 1 and 0 in the first column, and 0, 1.5 and 1.5 in the second.
        assertArrayEquals(new double[] {1.5, 1.125, 0.375}, subject().score(table), 1e-12);
    }
}
