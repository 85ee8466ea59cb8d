package org.ardls.core.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentFactorTest {
    /** The quantiles are those of a printed table of Student's t, to three decimals. */
    @ParameterizedTest
    @CsvSource({"2, 12.706", "3, 4.303", "4, 3.182", "5, 2.776", "8, 2.365", "21, 2.086", "121, 1.980", "100000, 1.960"
    })
    void itIsStudentsQuantileWidenedForTheBootstrap(int people, double quantile) {
        assertEquals(quantile, StudentFactor.of(people) / Math.sqrt(people / (people - 1.0)), 5e-4);
    }
}
