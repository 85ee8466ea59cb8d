package org.ardls.core.proof;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.numeric.Cholesky;
import org.ardls.core.numeric.SymmetricMatrix;
import org.junit.jupiter.api.Test;

/** The signed test, against the Hessian itself at points on the edge of the ellipsoid. */
class ThirdOrderTest {
    private static final int SAMPLES = 60;

    private final Random random = new Random(17);
    private final Work work = new Work();

    /** A local minimum, and an ellipsoid around it: that of a Laplacian with random weights. */
    private final class Trial {
        final int n;
        final Landscape landscape;
        final Minimum minimum;
        final SymmetricMatrix form;
        final Ellipsoid shape;
        final double radius = Math.pow(10, -2 * random.nextDouble());

        Trial(int n, double lambda) {
            this.n = n;
            PairGraph graph = new PairGraph(ComparisonMatrix.fromUpperTriangle(
                    random.doubles(n * (n - 1) / 2, -2.2, 2.2).map(Math::exp).toArray()));
            PriorityVector anchor =
                    PriorityVector.normalize(random.doubles(n, 0.05, 1).toArray());
            landscape = Landscape.anchored(graph, anchor, lambda);
            KnownMinima minima = new KnownMinima(landscape, work);
            minima.descendFrom(landscape.pointOf(anchor));
            minimum = minima.best();
            form = new SymmetricMatrix(n);
            for (PairTerm term : graph.terms) {
                form.addEdge(term.first, term.second, Math.pow(30, random.nextDouble()));
            }
            shape = new Ellipsoid(n - 1, n);
            assertTrue(shape.fit(form));
        }

        /** The Hessian at a random point with δ'Lδ = radius². */
        SymmetricMatrix hessianOnEdge() {
            double[] step = new double[n];
            Arrays.setAll(step, i -> i < n - 1 ? random.nextGaussian() : 0);
            double square = 0;
            for (int k = 0; k < n * n; k++) {
                square += step[k / n] * form.get(k / n, k % n) * step[k % n];
            }
            double scale = radius / Math.sqrt(square);
            Arrays.setAll(step, i -> minimum.point[i] + scale * step[i]);
            landscape.moveTo(step);
            SymmetricMatrix hessian = new SymmetricMatrix(n);
            landscape.derivatives(new double[n], hessian);
            return hessian;
        }

        /** Whether some Hessian on the edge is not above this multiple of a form. */
        boolean refutes(double multiple, SymmetricMatrix least) {
            for (int s = 0; s < SAMPLES; s++) {
                SymmetricMatrix rest = hessianOnEdge();
                for (int i = 0; i < n; i++) {
                    for (int j = i; j < n; j++) {
                        rest.add(i, j, -multiple * least.get(i, j));
                    }
                }
                if (!new Cholesky(n - 1).factor(rest)) {
                    return true;
                }
            }
            return false;
        }
    }

    @Test
    void theHessianKeepsWhatIsPromisedAndNotATenthLessIsTaken() {
        int tried = 0;
        int refutedWhenOverstated = 0;
        for (int k = 0; k < 1500; k++) {
            Trial trial = new Trial(2 + k % 4, 0);
            ThirdOrder third =
                    ThirdOrder.over(trial.landscape.graph, trial.minimum.weights, trial.shape, trial.radius, work);
            SymmetricMatrix least = new SymmetricMatrix(trial.n);
            Cholesky factor = new Cholesky(trial.n - 1);
            if (third != null) {
                third.addCurvatures(least);
            }
            if (third != null && factor.factorWithMargin(least)) {
                double taken = third.shareOf(factor);
                assertFalse(trial.refutes(1 - taken, least), "trial " + k);
                refutedWhenOverstated += trial.n > 2 && trial.refutes(1 - 0.9 * taken, least) ? 1 : 0;
                tried++;
            }
        }
        assertTrue(tried > 1000 && refutedWhenOverstated > 10, tried + " tried, " + refutedWhenOverstated + " refuted");
    }

    @Test
    void anEllipsoidThatPassesIsConvexAtAnyLambda() {
        int passed = 0;
        int concave = 0;
        for (int k = 0; k < 4000; k++) {
            Trial trial = new Trial(3 + k % 3, k % 3 == 0 ? 0 : Math.pow(10, 5 * random.nextDouble()));
            boolean passes =
                    new ConvexityTest(trial.landscape, work).isolates(trial.minimum, trial.shape, trial.radius);
            boolean refuted = trial.refutes(0, trial.form);
            assertFalse(passes && refuted, "trial " + k);
            passed += passes ? 1 : 0;
            concave += refuted ? 1 : 0;
        }
        assertTrue(passed > 1000 && concave > 10, passed + " passed, " + concave + " were not convex");
    }
}
