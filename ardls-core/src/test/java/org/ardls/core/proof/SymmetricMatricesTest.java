package org.ardls.core.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.Proof;
import org.ardls.core.Solution;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.api.Test;

/**
 * Matrices whose minima tie, some on the floor of an almost level valley. The expected log weights are from Newton's
 * method in mpmath, at 30 digits or more, run from hundreds of random starts.
 */
class SymmetricMatricesTest {
    private final Random random = new Random(47);
    private final Work work = new Work();

    @Test
    void threeKindsOfMinimumThatTieExactlyAreAllListed() {
        Proof proof = direct(Cases.circulant(6, 9, 3, 1));

        assertEquals(32_279.0 / 81, proof.value(), 1e-10);
        assertEquals(14, proof.minima().size());
        assertListsEveryTurn(proof, 1.1123822, 0, 1.1123822, 0, 1.1123822, 0);
        assertListsEveryTurn(proof, 1.1374418, 0, 1.0986123, 0.0388296, 1.1374418, 0);
        assertListsEveryTurn(proof, 1.0986123, 0.5853733, 1.0986123, 0.5853733, 1.6839855, 0);
    }

    /** The floor rises by a relative 6e-11 between its minima, so all of it is below the cutoff, with seven saddles. */
    @Test
    void aValleyThatIsLevelWithinATieHasOnlyItsMinimaListed() {
        Proof proof = direct(Cases.circulant(7, 4, 4, 1));

        assertEquals(133.8748190816256, proof.value(), 1e-10);
        assertEquals(7, proof.minima().size());
        assertListsEveryTurn(proof, 0.01612859, -0.05261379, -0.03648520, 0.02339080, -0.01824260, -0.05987600, 0);
    }

    /** In a ring any order of the differences has the same error, and the least has three of one kind among eight. */
    @Test
    void aRingHasEveryArrangementListed() {
        assertEquals(8 * 7 * 6 / (3 * 2), direct(Cases.circulant(8, 6)).minima().size());
    }

    @Test
    void aTieThatOutlastsTheFirstLambdaIsProvedInTheAnchoredStageToo() {
        Solution solution = solve(Cases.circulant(11, 9, 1.0 / 9, 9, 1.0 / 9, 9));

        assertEquals(11, solution.dls().orElseThrow().proof().minima().size());
        assertEquals(1, solution.anchoring().orElseThrow().doublings());
        assertTrue(solution.isProvedUnique());
    }

    @Test
    void everyPointIsAnImageOfOneInThePartThatIsSearchedAndHasItsValue() {
        for (int k = 0; k < 200; k++) {
            int n = 3 + k % 6;
            double[] row = random.ints((n - 1) / 2, -1, 2)
                    .mapToDouble(power -> Math.pow(4, power))
                    .toArray();
            Landscape landscape = anchored(Cases.circulant(n, row), equalWeights(n));
            Symmetry symmetry = Symmetry.of(landscape, work);
            assertNotNull(symmetry);
            Box part = Box.around(new double[n], 100);
            symmetry.restrict(part);
            double[] point = landscape.pointOf(Cases.randomWeights(n, 9, random));
            double value = landscape.moveTo(point);

            List<double[]> images = new ArrayList<>(symmetry.images(point));

            images.forEach(image -> assertEquals(value, landscape.moveTo(image), 1e-12 * value));
            if (part.distanceTo(point) == 0) { // its images then have each other item as the heaviest
                images.add(point);
                assertEquals(
                        n,
                        images.stream()
                                .map(SymmetricMatricesTest::heaviest)
                                .distinct()
                                .count());
            }
            assertEquals(heaviest(point) == 0, part.distanceTo(point) == 0);
        }
    }

    @Test
    void theSlightestChangeOfAJudgementOrOfTheAnchorLeavesNoSymmetry() {
        ComparisonMatrix cycle = Cases.circulant(5, 4, 3);

        assertNotNull(Symmetry.of(anchored(cycle, equalWeights(5)), work));
        assertNull(Symmetry.of(
                anchored(cycle.toBuilder().set(0, 1, Math.nextUp(4.0)).build(), equalWeights(5)), work));
        assertNull(Symmetry.of(anchored(cycle.toBuilder().set(0, 1, 0.25).build(), equalWeights(5)), work));
        assertNull(Symmetry.of(anchored(cycle.toBuilder().clear(0, 1).build(), equalWeights(5)), work));
        for (int item = 0; item < 5; item++) {
            double[] anchor = equalWeights(5).toArray();
            anchor[item] += 1e-15;
            assertNull(Symmetry.of(anchored(cycle, PriorityVector.normalize(anchor)), work));
        }
    }

    private static Landscape anchored(ComparisonMatrix matrix, PriorityVector anchor) {
        return Landscape.anchored(new PairGraph(matrix), anchor, 10);
    }

    private static PriorityVector equalWeights(int n) {
        return PriorityVector.normalize(
                IntStream.range(0, n).mapToDouble(i -> 1).toArray());
    }

    private static int heaviest(double[] point) {
        return IntStream.range(0, point.length).reduce(0, (i, j) -> point[j] > point[i] ? j : i);
    }

    /** On a fifth of the default budget. The eigenvector of a circulant has equal weights. */
    private static Solution solve(ComparisonMatrix matrix) {
        return Cases.solver()
                .anchor(equalWeights(matrix.size()))
                .proofBudget(1_000_000_000)
                .build()
                .solve(matrix);
    }

    private static Proof direct(ComparisonMatrix matrix) {
        Solution solution = solve(matrix);
        Proof proof = solution.dls().orElseThrow().proof();
        assertEquals(Proof.Status.TIED, proof.status());
        assertTrue(solution.isProvedUnique());
        return proof;
    }

    private static void assertListsEveryTurn(Proof proof, double... logWeights) {
        int n = logWeights.length;
        for (int turn = 0; turn < n; turn++) {
            int by = turn;
            PriorityVector expected = PriorityVector.normalize(IntStream.range(0, n)
                    .mapToDouble(i -> Math.exp(logWeights[(i + by) % n]))
                    .toArray());
            assertTrue(
                    proof.minima().stream().anyMatch(minimum -> minimum.distanceTo(expected) < 1e-7),
                    () -> Arrays.toString(logWeights) + " turned by " + by);
        }
    }
}
