package org.ardls.core.proof;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.ardls.api.ComparisonMatrix;
import org.junit.jupiter.api.Test;

/** What the triangles promise, against the terms themselves at points that a crude search makes as low as it can. */
class TrianglesTest {
    private static final double CELL = 1.0 / 16;
    private static final double REACH = 2.5;

    private final Random random = new Random(31);
    private final Work work = new Work();

    @Test
    void theGapsAddUpToTheGainAndWhatIsLeftButNotToAFifthMore() {
        int gained = 0;
        int refutedWhenOverstated = 0;
        for (int k = 0; k < 300; k++) {
            int n = 3 + k % 3;
            ComparisonMatrix.Builder matrix =
                    ComparisonMatrix.fromUpperTriangle(random.doubles(n * (n - 1) / 2, -2.2, 2.2)
                                    .map(Math::exp)
                                    .toArray())
                            .toBuilder();
            PairGraph graph = new PairGraph((k % 6 == 5 ? matrix.clear(0, 2) : matrix).build());
            Box box = Box.below(graph, 1e4);
            Arrays.stream(graph.terms).forEach(term -> box.restrict(term, -REACH, REACH));
            Underside[] sides =
                    Arrays.stream(graph.terms).map(term -> side(term, box)).toArray(Underside[]::new);
            double[] clearances =
                    Arrays.stream(sides).mapToDouble(Underside::clearance).toArray();
            Triangles triangles = new Triangles(n, sides, work);
            double gain = triangles.raise(clearances, 200 * random.nextDouble());

            double least = Double.POSITIVE_INFINITY;
            double[] best = new double[n];
            for (int s = 0; s < 3000; s++) {
                double[] t = best.clone();
                double spread = s < 2000 ? 1 : 0.05;
                Arrays.setAll(t, i -> t[i] + spread * random.nextGaussian());
                if (box.distanceTo(t) == 0) {
                    double gaps = 0;
                    double left = 0;
                    for (int e = 0; e < sides.length; e++) {
                        double x = (t[sides[e].term.first] - t[sides[e].term.second]) / CELL;
                        int node = (int) Math.floor(x);
                        gaps += sides[e].term.value(Math.exp(x * CELL)) - sides[e].at(x) - clearances[e];
                        left += (node + 1 - x) * triangles.gap(sides[e], node)
                                + (x - node) * triangles.gap(sides[e], node + 1);
                    }
                    assertTrue(gaps >= gain + left, k + ": " + gaps + " < " + gain + " + " + left);
                    best = gaps < least ? t : best;
                    least = Math.min(least, gaps);
                }
            }
            gained += gain > 0.1 ? 1 : 0;
            refutedWhenOverstated += least < 1.2 * gain ? 1 : 0;
        }
        assertTrue(
                gained > 100 && refutedWhenOverstated > 0, gained + " gained, " + refutedWhenOverstated + " refuted");
    }

    /** A parabola of a random bend that touches the term twice. */
    private Underside side(PairTerm term, Box box) {
        Underside side = new Underside(term, new Profile(term, CELL, box.lower(term), box.upper(term)));
        side.bend = (8 * random.nextDouble() - 2) * CELL * CELL;
        side.left = Integer.MIN_VALUE;
        side.right = Integer.MAX_VALUE;
        side.fit(box);
        return side;
    }
}
