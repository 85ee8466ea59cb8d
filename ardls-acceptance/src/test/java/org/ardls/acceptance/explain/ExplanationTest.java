package org.ardls.acceptance.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;
import org.ardls.core.Ardls;
import org.ardls.core.explain.Explanation;
import org.ardls.core.explain.MethodAgreement;
import org.ardls.core.explain.Simulation;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Expert;
import org.ardls.core.model.GroupRule;
import org.ardls.core.model.Model;
import org.ardls.core.model.Node;
import org.ardls.core.model.Panel;
import org.ardls.fixtures.Cases;
import org.ardls.fixtures.Models;
import org.ardls.testkit.RandomMatrices;
import org.junit.jupiter.api.Test;

/** The comparison of methods, the simulation, and the bounds on both. */
class ExplanationTest {
    /** Three standard errors of a share in 1,000 trials. */
    private static final double SAMPLING = 3 * Math.sqrt(0.25 / 1000);

    @Test
    void theOperatorsDisagreeOnFinTechAsInTable4AndTheAnchorsAgreeAsInTable11() {
        MethodAgreement methods = Explanation.of(Models.DEFAULTS, Pages.example("fintech.yaml"))
                .methods()
                .orElseThrow();
        assertEquals(
                List.of("nrs", "amnc", "cosmax", "dls"),
                methods.rows().stream()
                        .filter(row -> row.ranking().get(0).name().equals("Robo-advisory"))
                        .map(MethodAgreement.Row::method)
                        .toList());
        assertFalse(methods.operatorsAgreeOnWinner());
        assertFalse(methods.operatorsAgreeOnRanking());
        assertTrue(methods.anchorsAgreeOnRanking());
    }

    @Test
    void theGainInCase2IsThatOfTable1() {
        MethodAgreement methods = Models.explain("1/4 1/2 3").methods().orElseThrow();
        MethodAgreement.Row eigenvector = methods.rows().get(4);
        assertEquals("ev", eigenvector.method());
        assertEquals(0.2475, eigenvector.rmsv(), 6e-5);
        assertEquals(0.1970, eigenvector.refinedRmsv(), 6e-5);
        assertEquals(1 - 0.1970 / 0.2475, eigenvector.gain(), 5e-4);
        assertTrue(methods.operatorsAgreeOnRanking());
    }

    @Test
    void aJudgementMovesOneStepAtMost() {
        // 2 becomes 1, 2 or 3, and at 1 the two split first place.
        assertEquals(1.0 / 6, simulation("2").share("2", 1), SAMPLING);
        assertEquals(1.0 / 6, simulation("1/2").share("1", 1), SAMPLING);
        assertEquals(1, simulation("3").share("1", 1));
        assertEquals(1, simulation("1000000").share("1", 1));
    }

    @Test
    void theSharesAreThoseOfSolvingEveryPossibleMove() {
        double[][] choices = {{1, 2, 3}, {1.0 / 2, 1, 2}, {1.0 / 3, 1.0 / 2, 1}};
        double first = 0;
        for (int k = 0; k < 27; k++) {
            var matrix =
                    ComparisonMatrix.fromUpperTriangle(choices[0][k % 3], choices[1][k / 3 % 3], choices[2][k / 9]);
            List<String> winners = Models.DEFAULTS.solve(Model.of(matrix)).ranking().stream()
                    .filter(ranked -> ranked.rank() == 1)
                    .map(ranked -> ranked.name())
                    .toList();
            first += winners.contains("3") ? 1.0 / winners.size() / 27 : 0;
        }
        Simulation simulation = simulation("2 1 1/2");
        assertEquals(first, simulation.share("3", 1), SAMPLING);
        assertEquals(1, simulation.share("1", 2) + simulation.share("2", 2) + simulation.share("3", 2), 1e-12);
    }

    @Test
    void theSimulationIsTheSameOnAnyNumberOfThreadsAndInAnyOrderOfTheItems() throws Exception {
        Model model = Model.of(List.of("a", "b", "c"), ComparisonMatrix.fromUpperTriangle(2, 1, 1.0 / 3));
        Model reversed = Model.of(List.of("c", "b", "a"), ComparisonMatrix.fromUpperTriangle(3, 1, 1.0 / 2));
        assertEquals(shares(model, 1), shares(model, 5));
        assertEquals(shares(model, 1), shares(reversed, 2));
    }

    @Test
    void aFailingOperatorIsNamedAndTheRestGoOn() {
        PrioritizationOperator picky = new PrioritizationOperator() {
            @Override
            public String id() {
                return "picky";
            }

            @Override
            public PriorityVector prioritize(ComparisonMatrix matrix) {
                if (matrix.get(0, 1) != 2) {
                    throw new IllegalStateException("only 2 will do");
                }
                return PriorityVector.normalize(3, 2, 1);
            }
        };
        Ardls.Builder builder = Cases.solver().plugins(Cases.PLUGINS.withOperator(picky));
        Model model = Model.of(Cases.triangle("3 4 5"));
        Explanation beside = Explanation.of(builder.build(), model);
        assertEquals(9, beside.methods().orElseThrow().rows().size());
        assertTrue(beside.failures().get(0).startsWith("picky: "), beside.failures()::toString);
        assertTrue(Pages.page(builder.build(), model).contains("only 2 will do"));

        Explanation chosen = Explanation.of(builder.method("picky").build(), Model.of(Cases.triangle("2 4 5")));
        assertTrue(chosen.simulation().isEmpty());
        assertTrue(chosen.failures().get(0).contains("only 2 will do"), chosen.failures()::toString);
    }

    @Test
    void whatIsUnprovedIsSaid() {
        Ardls hasty = Cases.solver().proofBudget(0).randomStarts(2).build();
        Explanation explanation = Explanation.of(hasty, Model.of(RandomMatrices.uniform(8, new Random(1))));
        assertTrue(explanation.simulation().orElseThrow().unprovedTrials() > 0);
        assertEquals(
                2,
                explanation.limits().stream()
                        .filter(limit -> limit.contains("unproved"))
                        .count(),
                explanation.limits()::toString);
    }

    @Test
    void aLargeSurveyIsExplainedByItsPoolOrElseSaysWhatIsLeftOut() {
        Random random = new Random(5);
        List<Expert> people = IntStream.range(0, 50_000)
                .mapToObj(k -> new Expert("p" + k, 1, Models.judgements(7, random)))
                .toList();
        Model model = new Model(new Node("g", Models.names("i", 7), new Panel(people), List.of()), List.of());
        Explanation pooled = Explanation.of(Cases.solver().method("ev").build(), model);
        assertEquals(11, pooled.matrices().size());
        assertEquals(1000, pooled.simulation().orElseThrow().trials());
        assertEquals(
                pooled.decision().ranking(),
                pooled.methods().orElseThrow().rows().get(4).ranking());

        Explanation averaged = Explanation.of(
                Cases.solver().method("ev").group(GroupRule.PRIORITIES).build(), model);
        assertTrue(averaged.simulation().isEmpty() && averaged.methods().isEmpty());
        assertTrue(averaged.limits().toString().contains("the methods were not compared"));
        assertTrue(averaged.limits().toString().contains("the simulation was left out"));
    }

    @Test
    void underAveragedPrioritiesEachPersonsJudgementsMoveAndVotesCount() {
        Panel panel = new Panel(List.of(
                new Expert("chair", 1000, new Comparisons(Cases.triangle("2"))),
                new Expert("clerk", 1, Models.scores(1, 9))));
        Model model = new Model(new Node("g", List.of("a", "b"), panel, List.of()), List.of(), GroupRule.PRIORITIES);
        // The clerk decides only when the chair's 2 becomes 1.
        assertEquals(
                1.0 / 3,
                Explanation.of(Models.DEFAULTS, model)
                        .simulation()
                        .orElseThrow()
                        .share("b", 1),
                SAMPLING);
    }

    private static Simulation simulation(String upperTriangle) {
        return Models.explain(upperTriangle).simulation().orElseThrow();
    }

    private static List<Double> shares(Model model, int threads) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            Simulation simulation = pool.submit(() -> Explanation.of(Models.DEFAULTS, model))
                    .get()
                    .simulation()
                    .orElseThrow();
            List<Double> shares = new ArrayList<>();
            for (String name : List.of("a", "b", "c")) {
                IntStream.rangeClosed(1, 3).forEach(rank -> shares.add(simulation.share(name, rank)));
            }
            return shares;
        } finally {
            pool.shutdown();
        }
    }
}
