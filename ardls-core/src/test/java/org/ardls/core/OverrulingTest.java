package org.ardls.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.OptimizationResult;
import org.ardls.api.OptimizerOptions;
import org.ardls.api.PriorityVector;
import org.ardls.api.SimplexObjective;
import org.ardls.core.model.Model;
import org.ardls.core.study.Study;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.api.Test;

/** A back end can find the core wrong, and one that needs help is seen to. */
class OverrulingTest {
    /** With no proof budget and no random starts, the core stops at 279.08; a basin at 275.66 lies elsewhere. */
    private static final ComparisonMatrix LOWER_BASIN =
            Cases.triangle("6 1/6 8 1/7 1 2 5 1/2 1/8 2 1 1/3 1/3 1/6 9 1/7 3 8 5 4 1/4");

    private static final Study STUDY = Study.of(Model.of(LOWER_BASIN));
    private static final PriorityVector BEST =
            Cases.solver().build().solve(LOWER_BASIN).weights();
    /** Goes to the best basin from wherever it starts. */
    private static final PluginRegistry LUCKY = with("lucky", (objective, start) -> newton(objective, BEST));

    private static Ardls.Builder hasty(PluginRegistry plugins) {
        return Cases.solver().plugins(plugins).proofBudget(0).randomStarts(0);
    }

    @Test
    void aBackEndThatBeatsAnUnprovedCoreIsAFindingAndAllTakeItsPoint() {
        assertEquals(279.08, hasty(LUCKY).build().solve(LOWER_BASIN).objective(), 0.005);
        CrossCheck check = hasty(LUCKY).build().crossCheck(STUDY);
        assertEquals(1, check.findings().size(), check::toString);
        assertTrue(
                check.findings().get(0).matches(".*\"lucky\" found the objective 275\\.6.*unproved 279\\.0.*"),
                check::toString);
        assertTrue(check.passed() && !check.agree());
        for (Decision result : check.results()) {
            Solution solution = result.matrices().get(0).solution();
            assertEquals(275.66, solution.objective(), 0.005);
            assertEquals(Proof.Status.UNPROVED, solution.proof().orElseThrow().status());
            assertEquals(
                    List.of(solution.weights()), solution.proof().orElseThrow().minima());
            assertEquals(
                    result.settings().optimizer().orElseThrow().equals("lucky"),
                    solution.audit().orElseThrow().first().reached());
        }
        Decision solved = hasty(LUCKY).optimizer("lucky").build().solve(STUDY);
        assertEquals(
                Optional.of("lucky"),
                solved.matrices().get(0).solution().audit().orElseThrow().betteredBy());
        assertFalse(solved.hasRefutedProof());
    }

    @Test
    void aBackEndThatBeatsAProofFailsTheCheckLoudly() {
        UnaryOperator<Proof> boast =
                honest -> new Proof(Proof.Status.UNIQUE, honest.value(), honest.value(), honest.minima(), 0);
        CrossCheck check = new CrossCheck(STUDY, hasty(LUCKY), LUCKY, 1e-5, new CrossCheckRound(0, boast));
        assertFalse(check.passed());
        assertTrue(check.findings().get(0).contains("THE PROOF IS WRONG"), check::toString);
        assertTrue(check.results().stream().allMatch(result -> result.hasRefutedProof() && !result.isProvedUnique()));
    }

    @Test
    void randomStartsFindTheBetterBasinWithoutAHint() {
        PluginRegistry plugins = with("plain", OverrulingTest::newton);
        CrossCheck check = hasty(plugins).build().crossCheck(STUDY, 1e-5, 60);
        BackEndAudit.Search search = check.results()
                .get(1)
                .matrices()
                .get(0)
                .solution()
                .audit()
                .orElseThrow()
                .search()
                .orElseThrow();
        assertEquals(60, search.starts());
        assertEquals(275.66, search.objective(), 0.005);
        assertTrue(search.hits() > 0 && search.hits() < 60, search::toString);
    }

    @Test
    void aFirstAnswerOfJunkIsKept() {
        AtomicInteger calls = new AtomicInteger();
        PriorityVector junk = PriorityVector.normalize(1, 1, 1);
        PluginRegistry plugins =
                with("junk", (objective, start) -> calls.getAndIncrement() == 0 ? junk : newton(objective, start));
        Solution solution =
                Cases.solver().plugins(plugins).optimizer("junk").build().solve(Cases.paper("case2"));
        BackEndAudit.FirstAnswer first = solution.audit().orElseThrow().first();
        assertEquals(junk, first.weights());
        assertFalse(first.reached());
        assertEquals(
                Cases.objective(
                        Cases.paper("case2"),
                        junk.toArray(),
                        solution.anchoring().orElseThrow().weights().toArray(),
                        1),
                first.objective(),
                1e-9);
        assertEquals(1, solution.run().orElseThrow().restarts());
    }

    @Test
    void aMissAmongTinyWeightsIsAMissAndHasNoProofBesideIt() {
        ComparisonMatrix.Builder chain = ComparisonMatrix.builder(9);
        IntStream.range(0, 8).forEach(i -> chain.set(i, i + 1, 9));
        PluginRegistry plugins = with("blurred", (objective, start) -> {
            double[] weights = newton(objective, start).toArray();
            weights[8] *= 2;
            return PriorityVector.normalize(weights);
        });
        CrossCheck check = Cases.solver().plugins(plugins).build().crossCheck(Model.of(chain.build()));
        assertTrue(check.distances().get(0).distance() < 1e-5);
        assertEquals(Set.of("blurred"), check.failures().keySet());
        assertFalse(check.results().get(1).isProvedUnique());
    }

    private static PriorityVector newton(SimplexObjective objective, PriorityVector start) {
        return new NewtonOptimizer()
                .minimize(objective, start, OptimizerOptions.defaults())
                .weights();
    }

    private static PluginRegistry with(String id, BiFunction<SimplexObjective, PriorityVector, PriorityVector> answer) {
        return Cases.PLUGINS.withOptimizer(new ConstrainedOptimizer() {
            @Override
            public String id() {
                return id;
            }

            @Override
            public OptimizationResult minimize(
                    SimplexObjective objective, PriorityVector start, OptimizerOptions options) {
                return new OptimizationResult(answer.apply(objective, start), 1, OptimizationResult.Stop.CONVERGED);
            }
        });
    }
}
