package org.ardls.core.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A box is drawn around a known point, often a local minimum. No bound may exceed its value, and no cut may lose it. */
class RelaxationTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aKnownPointIsNeitherBeatenNorCutOff(boolean parabolas) {
        Random random = new Random(13);
        int sharp = 0;
        int sharpUnderPenalty = 0;
        for (int k = 0; k < 3000; k++) {
            int n = 3 + k % 6;
            double span = k % 7 == 0 ? 13 : 2.2;
            PairGraph graph = new PairGraph(ComparisonMatrix.fromUpperTriangle(
                    random.doubles(n * (n - 1) / 2, -span, span).map(Math::exp).toArray()));
            PriorityVector anchor =
                    PriorityVector.normalize(random.doubles(n, 0.01, 1).toArray());
            Landscape landscape =
                    Landscape.anchored(graph, anchor, k % 5 < 2 ? 0 : Math.pow(10, 5 * random.nextDouble()));
            Work work = new Work();
            KnownMinima minima = new KnownMinima(landscape, work);
            double[] point = landscape.pointOf(
                    PriorityVector.normalize(random.doubles(n, 0.01, 1).toArray()));
            minima.descendFrom(random.nextInt(4) == 0 ? point.clone() : point);
            double value = landscape.moveTo(point);

            Box box = Box.below(graph, value);
            double reach = Math.pow(10, 0.5 - 2.5 * random.nextDouble());
            for (PairTerm term : graph.terms) {
                double x = point[term.first] - point[term.second];
                box.restrict(term, x - reach * random.nextDouble(), x + reach * random.nextDouble());
            }
            box = landscape.lambda > 0 ? box.grounded(landscape.anchor, 1) : box;
            assertTrue(box.close(work));
            ParabolaRelaxation.Start start = parabolas
                    ? ParabolaRelaxation.over(List.of(box), landscape, minima.best(), work, Long.MAX_VALUE)
                    : null;
            for (int zoom = k % 4; start != null && zoom > 0; zoom--) {
                start = Objects.requireNonNullElse(start.finer(box), start);
            }
            Relaxation relaxation = parabolas ? start.relaxation() : new EnvelopeRelaxation(landscape, work);
            // A region's start gives its multiplier, and any must do, whatever the last region's was.
            double[] elsewhere = landscape.pointOf(
                    PriorityVector.normalize(random.doubles(n, 0.01, 1).toArray()));
            assertFalse(relaxation.bound(new Region(box, elsewhere, 0), 1.0001 * value, 0) > value);
            double bound = relaxation.bound(new Region(box, k % 2 == 0 ? point : new double[n], 0), 1.0001 * value, 0);
            sharpUnderPenalty += landscape.lambda > 100 && bound > 0.999 * value ? 1 : 0;
            assertTrue(bound <= value || Double.isNaN(bound), k + ": " + bound + " > " + value); // NaN claims nothing
            sharp += bound > 0.999 * value ? 1 : 0;
            relaxation.shrink(box, value);
            assertTrue(box.close(work));
            assertEquals(0, box.distanceTo(point));
        }
        assertTrue(sharp > 1000, "only " + sharp + " bounds came close enough to test anything");
        assertTrue(sharpUnderPenalty > 200, "only " + sharpUnderPenalty + " did so where the multiplier matters");
    }
}
