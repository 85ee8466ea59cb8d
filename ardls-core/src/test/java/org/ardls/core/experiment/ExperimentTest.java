package org.ardls.core.experiment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;
import org.ardls.core.PluginRegistry;
import org.ardls.core.Solution;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The experiment against what can be derived by hand. */
class ExperimentTest {
    private static Experiment.Builder small(int size, double noise) {
        return Experiment.builder().sizes(List.of(size)).noise(List.of(noise)).count(200);
    }

    private static MethodResult of(ExperimentResult result, String method) {
        return result.results().stream()
                .filter(row -> row.settings().method().equals(method))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"3, 0.6", "7, 0.3"})
    void withoutRoundingTheGeometricMeansHaveTheLogErrorOfTheory(int n, double sigma) {
        ExperimentResult result = small(n, sigma)
                .rounded(false)
                .count(3000)
                .build()
                .run(Cases.solver().build());
        Estimate found = of(result, "ngmr").estimate(Measure.LOG_ERROR);
        double theory = sigma * sigma * (n - 1) / (n * n);
        assertTrue(found.low() <= theory && theory <= found.high(), theory + " is outside " + found);
        // The log error is theory × χ²(n - 1) / (n - 1), whose deviation is theory × √(2 / (n - 1)).
        assertEquals(1, (found.high() - found.low()) / (2 * 1.96 * theory * Math.sqrt(2.0 / (n - 1) / 3000)), 0.1);
        Estimate difference = of(result, "ngmr").againstEv(Measure.LOG_ERROR).orElseThrow();
        assertEquals(found.mean() - of(result, "ev").estimate(Measure.LOG_ERROR).mean(), difference.mean(), 1e-12);
        assertTrue(
                difference.high() - difference.low() < (found.high() - found.low()) / 3,
                "pairing narrows the interval");
    }

    @Test
    void eachMeasureIsWhatItSays() {
        // The weights are 4/7, 2/7, 1/7, which fit exactly.
        Solution solution = Cases.solver().method("ngmr").build().solve(Cases.triangle("2 4 2"));
        PriorityVector truth = PriorityVector.normalize(2, 4, 1);
        assertArrayEquals(
                new double[] {4.0 / 21, 2 * Math.pow(Math.log(2), 2) / 3, 0, 1.0 / 3, 0, 0},
                Arrays.stream(Measure.values())
                        .mapToDouble(measure -> measure.of(solution, truth))
                        .toArray(),
                1e-12);
        Solution circle = Cases.solver().method("ngmr").build().solve(Cases.triangle("2 1/9 2"));
        // The weights go as 0.6, 1 and 1.65, against both judgements of 2.
        assertEquals(2, Measure.OVERRULED.of(circle, truth));
    }

    @Test
    void withoutNoiseEveryMethodIsRightEvenWithPairsMissing() {
        for (MethodResult row : small(6, 0)
                .rounded(false)
                .additive(true)
                .missing(0.9)
                .build()
                .run(Cases.solver().build())
                .results()) {
            assertEquals(10, row.missingPairs());
            assertEquals(0, row.estimate(Measure.ERROR).mean(), 1e-8);
            assertEquals(1, row.estimate(Measure.WINNER).mean());
        }
        assertEquals(
                4,
                new SimulatedJudge(6, 0.3, false, true, 4).sample(1, 2).matrix().missingPairs());
    }

    @Test
    void theSeedDecidesAndTheThreadsDoNot() {
        String once = small(5, 0.6)
                .threads(1)
                .build()
                .run(Cases.solver().build())
                .results()
                .toString();
        assertEquals(
                once,
                small(5, 0.6)
                        .threads(5)
                        .build()
                        .run(Cases.solver().build())
                        .results()
                        .toString());
        assertNotEquals(
                once,
                small(5, 0.6)
                        .seed(1)
                        .build()
                        .run(Cases.solver().build())
                        .results()
                        .toString());
    }

    @Test
    void anOperatorThatFailsIsNamedAndTheRestGoOn() {
        PluginRegistry plugins = Cases.PLUGINS.withOperator(new PrioritizationOperator() {
            @Override
            public String id() {
                return "fussy";
            }

            @Override
            public PriorityVector prioritize(ComparisonMatrix matrix) {
                return PriorityVector.normalize(1, 1, matrix.get(0, 1) > 5 ? -1 : 1);
            }
        });
        ExperimentResult result =
                small(3, 0.6).build().run(Cases.solver().plugins(plugins).build());
        assertEquals(
                List.of("ngmr", "ev", "dls", "ardls"),
                result.results().stream().map(row -> row.settings().method()).toList());
        assertTrue(
                result.failures().size() == 1 && result.failures().get(0).startsWith("fussy failed at 3 items"),
                result::toString);
    }
}
