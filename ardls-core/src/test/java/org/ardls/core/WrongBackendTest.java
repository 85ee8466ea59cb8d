package org.ardls.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.OptimizationResult;
import org.ardls.api.OptimizerOptions;
import org.ardls.api.PriorityVector;
import org.ardls.api.SimplexObjective;
import org.ardls.core.model.Model;
import org.junit.jupiter.api.Test;

/** The cross-check can fail, and the core neither accepts a wrong answer nor mends one. */
class WrongBackendTest {
    private static final PluginRegistry INSTALLED = PluginRegistry.load();
    private static final ComparisonMatrix CASE_2 = ComparisonMatrix.fromUpperTriangle(1.0 / 4, 1.0 / 2, 3);

    @Test
    void oneThatReturnsItsStartIsRejectedAfterFiveDistantRestarts() {
        List<PriorityVector> starts = new ArrayList<>();
        Ardls ardls = with((start, minimum) -> {
            starts.add(start);
            return start;
        });
        assertRejected(ardls, "did not reach the minimum");

        starts.clear();
        assertThrows(PluginException.class, () -> ardls.solve(CASE_2));
        Solution right = Ardls.builder().build().solve(CASE_2);
        assertEquals(6, starts.size());
        assertEquals(right.anchoring().orElseThrow().weights(), starts.get(0));
        for (PriorityVector start : starts.subList(1, 6)) {
            double distance = 0;
            for (int i = 0; i < start.size(); i++) {
                distance = Math.max(
                        distance,
                        Math.abs(Math.log(start.get(i) / right.weights().get(i))));
            }
            assertTrue(distance >= 1e-2, "a restart only " + distance + " from the minimum");
        }
    }

    @Test
    void oneThatIsOffByAThousandthIsRejectedAndItsDistanceReported() {
        CrossCheck check =
                assertRejected(with((start, minimum) -> shifted(minimum, 1e-3)), "did not reach the minimum");
        for (CrossCheck.Distance distance : check.distances()) {
            assertEquals(distance.second().equals("wrong") ? 1e-3 : 0, distance.distance(), 1e-8, distance::toString);
        }
    }

    @Test
    void oneThatThrowsIsRejectedAndTheOthersStillRun() {
        CrossCheck check = assertRejected(
                with((start, minimum) -> {
                    throw new IllegalStateException("out of order");
                }),
                "out of order");
        assertEquals(1, check.results().size());
    }

    @Test
    void oneThatReturnsTheWrongLengthIsRejected() {
        assertRejected(with((start, minimum) -> PriorityVector.normalize(1, 1)), "2 weights for 3 items");
    }

    @Test
    void anAnswerWithinTheToleranceIsKeptAsItCame() {
        Ardls ardls = with((start, minimum) -> shifted(minimum, 3e-6));
        PriorityVector right = Ardls.builder().build().solve(CASE_2).weights();
        assertEquals(3e-6, ardls.solve(CASE_2).weights().distanceTo(right), 1e-9);
        assertTrue(ardls.crossCheck(Model.of(CASE_2), 1e-5).agree());
        assertFalse(ardls.crossCheck(Model.of(CASE_2), 1e-6).agree());
    }

    private static CrossCheck assertRejected(Ardls ardls, String cause) {
        CrossCheck check = ardls.crossCheck(Model.of(CASE_2), 1e-5);
        assertFalse(check.agree());
        assertEquals(Set.of("wrong"), check.failures().keySet());
        String error =
                assertThrows(PluginException.class, () -> ardls.solve(CASE_2)).getMessage();
        for (String message : List.of(check.failures().get("wrong"), error)) {
            assertTrue(message.contains("\"wrong\"") && message.contains(cause), message);
        }
        return check;
    }

    private static PriorityVector shifted(PriorityVector weights, double shift) {
        return PriorityVector.normalize(weights.get(0) + shift, weights.get(1) - shift, weights.get(2));
    }

    /** A solver whose back end makes its answer from its start and from the true minimum. */
    private static Ardls with(BinaryOperator<PriorityVector> answer) {
        ConstrainedOptimizer wrong = new ConstrainedOptimizer() {
            @Override
            public String id() {
                return "wrong";
            }

            @Override
            public OptimizationResult minimize(
                    SimplexObjective objective, PriorityVector start, OptimizerOptions options) {
                OptimizationResult right = INSTALLED.optimizer("newton").minimize(objective, start, options);
                return new OptimizationResult(answer.apply(start, right.weights()), right.iterations(), right.stop());
            }
        };
        return Ardls.builder()
                .plugins(INSTALLED.withOptimizer(wrong))
                .optimizer("wrong")
                .build();
    }
}
