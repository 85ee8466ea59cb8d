package org.ardls.acceptance.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.Decision;
import org.ardls.core.LambdaRule;
import org.ardls.core.Proof;
import org.ardls.core.Solution;
import org.ardls.core.model.Model;
import org.ardls.fixtures.Cases;
import org.ardls.fixtures.JsonTree;
import org.ardls.testkit.RandomMatrices;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Matrices on which a local solver, or the paper's rule for λ, goes wrong. */
class HardCasesTest {
    private static final ComparisonMatrix STILL_TIED = Cases.triangle("5 5 5 1/9 9 1/9");

    static Stream<Named<JsonTree>> cases() {
        return JsonTree.parse(Cases.resource("hard.json")).list().stream()
                .map(c -> Named.of(c.at("name").text(), c));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isProvedWithTheListedMinimaLambdaAndWeights(JsonTree expected) {
        ComparisonMatrix matrix = Cases.triangle(expected.at("upperTriangle").text());
        Solution solution = Cases.solver().build().solve(matrix);
        assertTrue(solution.isProvedUnique());
        Proof dls = solution.dls().orElseThrow().proof();
        List<JsonTree> minima = expected.at("dlsMinima").list();
        assertEquals(minima.size() == 1 ? Proof.Status.UNIQUE : Proof.Status.TIED, dls.status());
        assertEquals(minima.size(), dls.minima().size());
        for (int k = 0; k < minima.size(); k++) {
            assertArrayEquals(minima.get(k).numbers(), dls.minima().get(k).toArray(), 1e-7);
        }
        assertEquals(expected.at("dlsObjective").number(), dls.lowerBound(), 1e-7);
        assertEquals(
                expected.at("autoLambda").number(),
                solution.anchoring().orElseThrow().lambda(),
                5e-5);
        assertEquals(expected.at("objective").number(), solution.objective(), 1e-6);
        assertEquals(
                expected.at("objective").number(),
                solution.proof().orElseThrow().lowerBound(),
                1e-6);
        assertArrayEquals(expected.at("weights").numbers(), solution.weights().toArray(), 1e-7);
        Solution paper = Cases.solver().lambda(LambdaRule.PAPER).build().solve(matrix);
        assertEquals(
                expected.at("paperLambda").number(),
                paper.anchoring().orElseThrow().lambda(),
                5e-5);
    }

    @Test
    void thePapersLambdaLeavesATieThatAutoBreaksAndSaysSo() {
        Solution paper = Cases.solver().lambda(LambdaRule.PAPER).build().solve(STILL_TIED);
        assertEquals(Proof.Status.TIED, paper.proof().orElseThrow().status());
        assertEquals(3, paper.proof().orElseThrow().minima().size());
        assertTrue(paper.weights().get(1) > paper.weights().get(2)
                && paper.weights().get(1) > paper.weights().get(3));
        assertFalse(paper.isProvedUnique());
        Decision auto = Cases.solver().build().solve(Model.of(STILL_TIED));
        assertTrue(auto.isProvedUnique());
        assertTrue(
                auto.warnings().toString().contains("doubled 1 time, to 1112.78"),
                auto.warnings().toString());
    }

    @Test
    void theDlsAnchorIsTheMeanOfTiedMinima() {
        Solution solution = Cases.solver().anchor("dls").build().solve(Cases.triangle("9 7 9"));
        double[] mean = {(0.7995635 + 0.4785633) / 2, (0.1019313 + 0.4624783) / 2, (0.0985052 + 0.0589584) / 2};
        assertArrayEquals(mean, solution.anchoring().orElseThrow().weights().toArray(), 1e-7);
    }

    @Test
    void aSpentBudgetIsUnprovedWithATrueBoundAndTheBestOfRandomStarts() {
        ComparisonMatrix matrix = RandomMatrices.uniform(9, new Random(4));
        Solution full = Cases.solver().build().solve(matrix);
        assertTrue(full.isProvedUnique());
        double previous = -1;
        for (long budget : new long[] {0, 50_000}) {
            Decision decision = Cases.solver().proofBudget(budget).build().solve(Model.of(matrix));
            Solution cut = decision.nodes().get(0).solution().orElseThrow();
            Proof proof = cut.proof().orElseThrow();
            assertEquals(Proof.Status.UNPROVED, proof.status());
            assertTrue(previous < proof.lowerBound() && proof.lowerBound() < full.objective());
            assertEquals(0, cut.weights().distanceTo(full.weights()), 1e-8);
            assertTrue(decision.warnings().toString().contains("the DLS stage is unproved"));
            previous = proof.lowerBound();
        }
    }

    @Test
    void aValleyTooFlatForDoublesIsUnproved() {
        assertEquals(
                Proof.Status.UNPROVED,
                direct(Cases.circulant(4, 1e6, 1), 50_000_000).status());
    }

    /** Newton's method in mpmath, at 60 digits and from 60 random starts, finds just these two minima. */
    @Test
    void theSameValleyWithJudgementsOf1000IsProved() {
        Proof proof = direct(Cases.circulant(4, 1000, 1), 50_000_000);
        double ratio = Math.exp(6.21460510);

        assertEquals(Proof.Status.TIED, proof.status());
        assertEquals(2, proof.minima().size());
        assertEquals(0, proof.minima().get(0).distanceTo(PriorityVector.normalize(ratio, 1, ratio, 1)), 1e-8);
        assertEquals(0, proof.minima().get(1).distanceTo(PriorityVector.normalize(1, ratio, 1, ratio)), 1e-8);
    }

    /** In one region of its anchored stage, no split raises the bound that the rough grid gives. */
    @Test
    void aNarrowRegionIsNotSplitOnAndOnWhereAFinerGridSettlesIt() {
        Random random = new Random(15);
        ComparisonMatrix matrix = Stream.generate(() -> RandomMatrices.uniform(15, random))
                .limit(15)
                .toList()
                .get(14);

        assertTrue(
                Cases.solver().proofBudget(1_000_000_000).build().solve(matrix).isProvedUnique());
    }

    /** This ring has 210. */
    @Test
    void anUnprovedAnswerListsAtMost100Minima() {
        Proof proof = direct(Cases.circulant(10, 9), 1000);

        assertEquals(Proof.Status.UNPROVED, proof.status());
        assertEquals(100, proof.minima().size());
    }

    private static Proof direct(ComparisonMatrix matrix, long budget) {
        return Cases.solver()
                .method("dls")
                .proofBudget(budget)
                .build()
                .solve(matrix)
                .proof()
                .orElseThrow();
    }

    /** An item that hangs on by one judgement fits it exactly, and so leaves the other items' error as it was. */
    @Test
    void aHugeJudgementElsewhereDoesNotTurnANearTieIntoATie() {
        ComparisonMatrix matrix = ComparisonMatrix.builder(4)
                .set(0, 1, 4)
                .set(1, 2, 4)
                .set(2, 0, 4.0000002)
                .set(0, 3, 1e6)
                .build();
        Proof proof = Cases.solver().method("dls").build().solve(matrix).proof().orElseThrow();
        Solution alone =
                Cases.solver().method("dls").build().solve(ComparisonMatrix.fromUpperTriangle(4, 1 / 4.0000002, 4));
        assertEquals(Proof.Status.UNIQUE, proof.status());
        assertEquals(alone.dse(), proof.value(), 1e-9);
    }

    @Test
    void weightsWhoseSquaresUnderflowStillGiveAFiniteLambda() {
        ComparisonMatrix.Builder builder =
                ComparisonMatrix.builder(55).set(0, 54, 4).set(54, 53, 4).set(53, 0, 4);
        for (int i = 0; i < 52; i += 2) {
            builder.set(i, i + 2, 1e6).set(i + 2, i + 1, 1e5).set(i + 1, i, 1e5);
        }
        PriorityVector equal = Cases.randomWeights(55, 1, new Random(1));
        Solution solution = Cases.solver()
                .anchor(equal)
                .proofBudget(200_000_000)
                .randomStarts(20)
                .build()
                .solve(builder.build());
        assertTrue(Double.isFinite(solution.anchoring().orElseThrow().lambda()));
        assertTrue(solution.proof().orElseThrow().lowerBound() <= solution.objective());
    }

    /** Around this matrix's minimum the objective rises by less than the coarsest grid loses. */
    @Test
    void aShallowMinimumOfTwelveItemsIsProved() {
        Random random = new Random(12);
        ComparisonMatrix matrix = Stream.generate(() -> RandomMatrices.uniform(12, random))
                .skip(151)
                .findFirst()
                .orElseThrow();
        assertTrue(Cases.solver().proofBudget(500_000_000).build().solve(matrix).isProvedUnique());
    }

    @Test
    void sizesOneAndTwoAreExactUnderEveryMethod() {
        for (String method : Cases.METHODS) {
            Solution one = Cases.solver().method(method).build().solve(ComparisonMatrix.fromUpperTriangle());
            assertEquals(PriorityVector.normalize(1), one.weights());
            Solution two = Cases.solver().method(method).build().solve(ComparisonMatrix.fromUpperTriangle(9));
            assertArrayEquals(new double[] {0.9, 0.1}, two.weights().toArray(), 1e-12, method);
            assertEquals(0, two.consistency().orElseThrow().cr());
            assertEquals(method.endsWith("dls"), one.isProvedUnique() && two.isProvedUnique());
        }
    }
}
