package org.ardls.core.explain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Ardls;
import org.ardls.core.RandomIndex;
import org.ardls.core.model.Model;
import org.ardls.fixtures.Cases;
import org.ardls.fixtures.Models;
import org.junit.jupiter.api.Test;

class MatrixReviewTest {
    private static final Ardls EIGENVECTOR =
            Cases.solver().method("ev").randomIndex(RandomIndex.ALONSO_LAMATA).build();
    private static final double[] SCALE = IntStream.rangeClosed(1, 17)
            .mapToDouble(k -> k <= 9 ? k : 1.0 / (k - 8))
            .toArray();

    @Test
    void eachSuggestionGivesThePromisedCrAndNoValueOnTheScaleDoesBetter() {
        Random random = new Random(7);
        int applied = 0;
        for (int trial = 0; trial < 40; trial++) {
            int size = 3 + trial % 6;
            ComparisonMatrix.Builder builder = Cases.noisy(size, 1.5, random).toBuilder();
            ComparisonMatrix matrix =
                    (size > 4 && trial % 4 < 2 ? builder.clear(0, 2).clear(1, 4) : builder).build();
            for (Advice advice : review(EIGENVECTOR, matrix).advice()) {
                int row = Integer.parseInt(advice.judgement().first()) - 1;
                int column = Integer.parseInt(advice.judgement().second()) - 1;
                assertEquals(matrix.get(row, column), advice.judgement().value());
                assertEquals(cr(matrix.toBuilder().set(row, column, advice.suggested())), advice.crAfter(), 1e-9);
                assertTrue(advice.crAfter() < cr(matrix.toBuilder()));
                boolean onScale = false;
                for (double value : SCALE) {
                    onScale |= value == advice.suggested();
                    assertTrue(cr(matrix.toBuilder().set(row, column, value)) >= advice.crAfter() - 1e-9);
                }
                assertTrue(onScale, advice.toString());
                applied++;
            }
        }
        assertTrue(applied > 100, "applied " + applied);
    }

    @Test
    void theFirstAdviceUndoesAJudgementThatWasTypedTheWrongWayRound() {
        ComparisonMatrix consistent = Cases.triangle("8/6 2 4 8 6/4 3 6 2 4 2");
        Advice first = review(
                        Models.DEFAULTS, consistent.toBuilder().set(2, 4, 0.25).build())
                .advice()
                .get(0);
        assertEquals(new Judgement("5", "3", 4), first.judgement());
        assertEquals(0.25, first.suggested());
        assertEquals(0, first.crAfter(), 1e-12);
        assertEquals(List.of(), review(Models.DEFAULTS, consistent).advice());
    }

    @Test
    void theIndicesOfOneTriadFollowFromItsProduct() {
        MatrixReview review = review(Models.DEFAULTS, Cases.triangle("1/4 4 1/4")); // q = 1/64
        assertEquals(Math.pow(Math.log(64), 2) / 3, review.gci(), 1e-12);
        assertEquals(63.0 / 64, review.koczkodaj().orElseThrow(), 1e-12);
        assertEquals(1, review.circularTriads());
        assertEquals(List.of(List.of("1", "3", "2")), review.circles());
    }

    @Test
    void aRingOfFourHasACircleButNoTriad() {
        MatrixReview review = review(Models.DEFAULTS, Cases.RING);
        assertEquals(4 * Math.pow(Math.log(2), 2), review.gci(), 1e-12); // equal weights, and one pair to spare
        assertTrue(review.koczkodaj().isEmpty());
        assertEquals(0, review.circularTriads());
        assertEquals(List.of(List.of("1", "2", "3", "4")), review.circles());
        assertEquals(
                List.of(),
                review(Models.DEFAULTS, Cases.RING.toBuilder().clear(0, 3).build())
                        .circles());
    }

    @Test
    void circularTriadsAreCountedAsKendallAndSmithDid() {
        ComparisonMatrix.Builder builder = ComparisonMatrix.builder(15);
        for (int i = 0; i < 15; i++) {
            for (int step = 1; step <= 7; step++) {
                builder.set(i, (i + step) % 15, 2);
            }
        }
        MatrixReview review = review(EIGENVECTOR, builder.build());
        assertEquals((15 * 15 * 15 - 15) / 24, review.circularTriads());
        assertEquals(100, review.circles().size());
    }

    @Test
    void inCase4TheRankingGoesAgainstADirectJudgement() {
        MatrixReview review = Explanation.of(Models.DEFAULTS, Model.of(Cases.paper("case4")))
                .matrices()
                .get(0);
        assertTrue(review.overruled().contains(new Judgement("1", "2", 4)), review.overruled()::toString);
        assertEquals(review.overruled().size(), review.overruledCount());
    }

    /** The objectives of the two basins are those of the hard case trap-5. */
    @Test
    void aCloseRivalIsFoundAndATieIsNoRival() {
        MatrixReview review = review(Models.DEFAULTS, Cases.triangle("8 7 4 5 1 9 7 1/9 1/5 1/2"));
        assertArrayEquals(
                new double[] {171.854842 / 169.842705 - 1},
                review.rivals().stream().mapToDouble(Rival::excess).limit(1).toArray(),
                1e-7);

        MatrixReview tied = review(Cases.solver().method("dls").build(), Cases.triangle("1/4 4 1/4"));
        assertEquals(3, tied.solution().proof().orElseThrow().minima().size());
        assertEquals(List.of(), tied.rivals());
        assertFalse(review(EIGENVECTOR, Cases.triangle("1/4 4 1/4")).rivalStarts() > 0);
    }

    private static MatrixReview review(Ardls solver, ComparisonMatrix matrix) {
        return Explanation.of(solver, Model.of(matrix)).matrices().get(0);
    }

    private static double cr(ComparisonMatrix.Builder matrix) {
        return EIGENVECTOR.solve(matrix.build()).consistency().orElseThrow().cr();
    }
}
