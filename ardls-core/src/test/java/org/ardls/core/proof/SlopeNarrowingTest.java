package org.ardls.core.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.api.Test;

/** Boxes are drawn around local minima, which no narrowing may lose. */
class SlopeNarrowingTest {
    /** A descent ends this near to its minimum. */
    private static final double DESCENT_ERROR = 1e-10;

    private final Random random = new Random(43);
    private final Work work = new Work();

    @Test
    void noMinimumIsLostButSomeWouldBeIfATenthMoreWereCut() {
        int trials = 20_000;
        int halved = 0;
        int lostWhenOverstated = 0;
        for (int k = 0; k < trials; k++) {
            int n = 2 + k % 5;
            PairGraph graph = new PairGraph(matrix(n, k));
            double[] minimum = minimum(graph, Cases.randomWeights(n, 9, random));
            Box box = boxHolding(minimum, Math.pow(10, -3 * random.nextDouble()));
            double width = box.width();

            assertTrue(new SlopeNarrowing(graph, box).narrow(box, work) && box.close(work), "trial " + k);

            assertTrue(box.distanceTo(minimum) <= DESCENT_ERROR, "trial " + k);
            if (box.width() < width / 2) {
                halved++;
                lostWhenOverstated += isInOuterTenth(box, minimum) ? 1 : 0;
            }
        }
        assertTrue(halved > trials / 2 && lostWhenOverstated > 0, halved + " halved, " + lostWhenOverstated + " lost");
    }

    /** Near equal judgements the third derivatives vanish, and the remainder is all the error that there is. */
    private ComparisonMatrix matrix(int n, int trial) {
        double span = trial % 3 == 0 ? 0.01 : trial % 3 == 1 ? 2.2 : 6;
        ComparisonMatrix complete = ComparisonMatrix.fromUpperTriangle(
                random.doubles(n * (n - 1) / 2, -span, span).map(Math::exp).toArray());
        return Cases.thinned(complete, trial % 4 == 0 ? 0.4 : 0, random);
    }

    @Test
    void aBoxBesideAMinimumHoldsNone() {
        PairGraph graph = new PairGraph(ComparisonMatrix.fromUpperTriangle(2, 4, 2));
        double[] beside = {Math.log(0.25) + 0.03, Math.log(0.5), 0};
        Box box = Box.around(beside, 0.01);

        assertFalse(new SlopeNarrowing(graph, box).narrow(box, work));
    }

    /** Equal weights are stationary in a cycle of a, where f'' = 8 - 2 (a + 1/a) changes sign at a = 3.732. */
    @Test
    void aStationaryPointIsKeptOnlyIfItIsAMinimum() {
        for (double a : new double[] {3.7, 3.77}) {
            Box box = Box.around(new double[3], 1e-3);

            boolean kept = new SlopeNarrowing(new PairGraph(Cases.circulant(3, a)), box).narrow(box, work);

            assertEquals(a < 2 + Math.sqrt(3), kept, "a = " + a);
        }
    }

    /** A little below that judgement, the curvature is negative at the centre of a box that holds the minimum. */
    @Test
    void aMinimumIsKeptWhereTheCentreIsConcave() {
        PairGraph graph = new PairGraph(Cases.circulant(3, 3.73));
        for (int k = 0; k < 2000; k++) {
            Box box = boxHolding(new double[3], Math.pow(10, -3 * random.nextDouble()));

            assertTrue(new SlopeNarrowing(graph, box).narrow(box, work), "trial " + k);
            assertEquals(0, box.distanceTo(new double[3]), "trial " + k);
        }
    }

    private double[] minimum(PairGraph graph, PriorityVector start) {
        Landscape landscape = Landscape.direct(graph);
        KnownMinima minima = new KnownMinima(landscape, work);
        minima.descendFrom(landscape.pointOf(start));
        assertTrue(minima.best().converged);
        return minima.best().point;
    }

    /** The hull of the point and one or two others, so that the point is on its edge, as far from the centre as can be. */
    private Box boxHolding(double[] point, double deviation) {
        int n = point.length;
        double[][] upper = new double[n][n];
        Arrays.stream(upper).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
        for (int corner = random.nextInt(2, 4) - 1; corner >= 0; corner--) {
            double[] t = point.clone();
            double spread = corner == 0 ? 0 : deviation;
            Arrays.setAll(t, i -> t[i] + spread * random.nextGaussian());
            for (int k = 0; k < n * n; k++) {
                upper[k / n][k % n] = Math.max(upper[k / n][k % n], t[k / n] - t[k % n] + (k / n == k % n ? 0 : 1e-9));
            }
        }
        return Box.of(upper, n, false);
    }

    /** Whether a difference is in the outer tenth of its interval, at an end that the narrowing has set. */
    private static boolean isInOuterTenth(Box box, double[] point) {
        double width = box.upper(0, 1) + box.upper(1, 0);
        double room = Math.min(box.upper(0, 1) - (point[0] - point[1]), box.upper(1, 0) + (point[0] - point[1]));
        return room < width / 10 && room > 2e-9;
    }
}
