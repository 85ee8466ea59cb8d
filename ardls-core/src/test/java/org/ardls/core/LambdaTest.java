package org.ardls.core;

import static org.ardls.fixtures.Models.DEFAULTS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Anchoring.Reason;
import org.ardls.core.model.Model;
import org.ardls.fixtures.Cases;
import org.ardls.fixtures.JsonTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How λ is chosen, and what is claimed of an answer that rests on the DLS stage. */
class LambdaTest {
    private static final ComparisonMatrix CIRCLE = Cases.paper("case3");

    /** The λ of Case 3 in hard.json, at α = 1.2. */
    private static final double CIRCLE_LAMBDA = 36.1459;

    static List<JsonTree> hardCases() {
        return JsonTree.parse(Cases.resource("hard.json")).list().stream()
                .filter(hard -> List.of("ev", "ngmr").contains(hard.at("anchor").text()))
                .toList();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("hardCases")
    void equation42AndItsDoublingGiveTheIndependentValues(JsonTree hard) {
        ComparisonMatrix matrix = Cases.triangle(hard.at("upperTriangle").text());
        Ardls.Builder solver = Cases.solver().anchor(hard.at("anchor").text());
        Anchoring auto = anchoring(solver, matrix);
        double paper = anchoring(solver.lambda(LambdaRule.PAPER), matrix).lambda();
        assertEquals(hard.at("paperLambda").number(), paper, 1e-5 * paper);
        assertEquals(hard.at("autoLambda").number(), auto.lambda(), 1e-5 * auto.lambda());
        assertEquals(auto.lambda(), paper * Math.pow(2, auto.doublings()));
    }

    @Test
    void aTieScalesWithAlphaAndOneMinimumTakesTheBaseValue() {
        Anchoring tie = anchoring(Cases.solver().alpha(2.4).baseLambda(3), CIRCLE);
        assertEquals(Reason.TIE, tie.reason());
        assertEquals(2 * CIRCLE_LAMBDA, tie.lambda(), 1e-4);
        Anchoring base = anchoring(Cases.solver().alpha(2.4).baseLambda(3), Cases.paper("case2"));
        assertEquals(Reason.BASE, base.reason());
        assertEquals(3, base.lambda());
    }

    @Test
    void aFixedLambdaAndAnEstimateNeedNoDlsStage() {
        Solution fixed = Cases.solver().lambda(50).build().solve(CIRCLE);
        assertEquals(Reason.FIXED, fixed.anchoring().orElseThrow().reason());
        assertEquals(50, fixed.anchoring().orElseThrow().lambda());
        assertTrue(fixed.dls().isEmpty() && fixed.isProvedUnique());
        assertTrue(Cases.solver()
                .lambda(LambdaRule.ESTIMATE)
                .build()
                .solve(CIRCLE)
                .dls()
                .isEmpty());
    }

    @Test
    void anEstimateOutweighsHalfTheDownwardCurvatureAtTheAnchor() {
        ComparisonMatrix circle = Cases.triangle("1/9 9 1/9");
        Anchoring anchoring = anchoring(Cases.solver().lambda(LambdaRule.ESTIMATE), circle);
        double curvature = Fit.curvature(circle, anchoring.weights());
        assertTrue(curvature < 0);
        assertEquals(Reason.CONCAVITY, anchoring.reason());
        assertEquals(1.2 * -curvature / 2, anchoring.lambda(), 1e-9);
    }

    @Test
    void withoutAPullATieStaysATie() {
        Solution solution = Cases.solver().lambda(0).build().solve(CIRCLE);
        assertEquals(Proof.Status.TIED, solution.proof().orElseThrow().status());
        assertFalse(solution.isProvedUnique());
    }

    @Test
    void theDlsAnchorIsTheMeanOfTheTiedMinima() {
        assertArrayEquals(
                new double[] {1.0 / 3, 1.0 / 3, 1.0 / 3},
                anchoring(Cases.solver().anchor("dls"), CIRCLE).weights().toArray(),
                1e-9);
    }

    /** As the budget grows, the anchored objective, which a great λ makes easy, is proved before DLS is. */
    @Test
    void aUniqueAnswerOnAnUnprovedDlsStageIsNotProvedUnique() {
        ComparisonMatrix wild = Cases.triangle("9 1/8 5 1/6 7 1/4 3 9 1/5 8");
        Ardls.Builder solver = Cases.solver().anchor("dls").lambda(1e7).randomStarts(0);
        List<Solution> halfProved = IntStream.range(6, 24)
                .mapToObj(power -> solver.proofBudget(1L << power).build().solve(wild))
                .filter(solution -> solution.proof().orElseThrow().status() == Proof.Status.UNIQUE
                        && solution.dls().orElseThrow().proof().status() == Proof.Status.UNPROVED)
                .toList();
        assertFalse(halfProved.isEmpty(), "no budget parts the two stages");
        assertTrue(halfProved.stream().noneMatch(Solution::isProvedUnique));
        assertTrue(DEFAULTS.solve(CIRCLE).isProvedUnique(), "a DLS stage that is tied is still proved");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "paper", "estimate", "0", "2.5"})
    void aRuleReadsBackFromItsText(String text) {
        assertEquals(text, LambdaRule.parse(" " + text + " ").toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "NaN", "often"})
    void otherTextIsRefused(String text) {
        assertThrows(IllegalArgumentException.class, () -> LambdaRule.parse(text));
    }

    @Test
    void minusZeroIsZero() {
        assertEquals(
                0.0,
                anchoring(Cases.solver().lambda(-0.0), Cases.paper("case2")).lambda());
    }

    /** The gap of a chain of two judgements is completed by their product, and the weights then follow exactly. */
    @Test
    void anOperatorThatNeedsEveryPairAnchorsOnTheCompletion() {
        ComparisonMatrix chain =
                ComparisonMatrix.builder(3).set(0, 1, 3).set(1, 2, 2).build();
        assertArrayEquals(
                new double[] {6.0 / 9, 2.0 / 9, 1.0 / 9},
                anchoring(Cases.solver(), chain).weights().toArray(),
                1e-9);
        assertEquals(6, DEFAULTS.solve(chain).completion().orElseThrow().get(0, 2), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"4, false", "31, true"})
    void aComparisonSharesTheDlsStageOfALargeMatrixOnly(int size, boolean shared) {
        List<DlsStage> stages = DEFAULTS.compare(Model.of(Cases.noisy(size, 0.01, new Random(1)))).rows().stream()
                .map(row -> row.refined().node().solution().orElseThrow().dls().orElseThrow())
                .toList();
        assertEquals(shared, stages.get(0).proof().equals(stages.get(1).proof()));
    }

    private static Anchoring anchoring(Ardls.Builder solver, ComparisonMatrix matrix) {
        return solver.build().solve(matrix).anchoring().orElseThrow();
    }
}
