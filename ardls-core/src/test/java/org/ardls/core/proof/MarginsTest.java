package org.ardls.core.proof;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.numeric.SymmetricMatrix;
import org.junit.jupiter.api.Test;

/** The gradient's margin against 60 digits, and the confinement that the anchored stage borrows against samples. */
class MarginsTest {
    private static final MathContext DIGITS = new MathContext(60);

    private final Random random = new Random(19);
    private final Work work = new Work();

    private PairGraph graph(int n, double span) {
        return new PairGraph(ComparisonMatrix.fromUpperTriangle(
                random.doubles(n * (n - 1) / 2, -span, span).map(Math::exp).toArray()));
    }

    private Minimum descend(Landscape landscape, PriorityVector start) {
        KnownMinima minima = new KnownMinima(landscape, work);
        minima.descendFrom(landscape.pointOf(start));
        return minima.best();
    }

    @Test
    void theMarginCoversTheGradientsErrorAndATenthOfItDoesNot() {
        double closest = 0;
        for (int k = 0; k < 1500; k++) {
            int n = 2 + k % 5;
            PriorityVector anchor =
                    PriorityVector.normalize(random.doubles(n, 0.01, 1).toArray());
            double lambda = k % 3 == 0 ? Math.pow(10, 14 * random.nextDouble()) : 0;
            Landscape landscape = Landscape.anchored(graph(n, k % 2 == 0 ? 13.8 : 2.2), anchor, lambda);
            Minimum minimum = descend(landscape, anchor);
            SymmetricMatrix hessian = new SymmetricMatrix(n);
            landscape.derivatives(new double[n], hessian);
            Ellipsoid shape = new Ellipsoid(n - 1, n);
            if (minimum.converged && shape.fit(hessian)) {
                double error = Math.sqrt(shape.factor().inverseForm(errors(landscape, minimum)));
                double margin = new GradientMargin(landscape, minimum.weights, minimum.gradient).in(shape, work);
                assertTrue(error <= margin, k + ": " + error + " > " + margin);
                closest = Math.max(closest, error / margin);
            }
        }
        assertTrue(closest > 0.1, "the error is at most " + closest + " of the margin");
    }

    /** The exact gradient less the computed one. */
    private static double[] errors(Landscape landscape, Minimum minimum) {
        BigDecimal[] w =
                Arrays.stream(minimum.weights).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
        BigDecimal total = Arrays.stream(w).reduce(BigDecimal.ZERO, BigDecimal::add);
        Arrays.setAll(w, i -> w[i].divide(total, DIGITS));
        BigDecimal[] half = new BigDecimal[w.length];
        BigDecimal lambda = new BigDecimal(landscape.lambda);
        Arrays.setAll(half, i -> lambda.multiply(w[i]).multiply(w[i].subtract(new BigDecimal(landscape.anchor[i]))));
        BigDecimal drift = Arrays.stream(half).reduce(BigDecimal.ZERO, BigDecimal::add);
        Arrays.setAll(half, i -> half[i].subtract(w[i].multiply(drift)));
        for (PairTerm term : landscape.graph.terms) {
            BigDecimal a = new BigDecimal(term.judgement);
            BigDecimal r = w[term.first].divide(w[term.second], DIGITS);
            BigDecimal s = w[term.second].divide(w[term.first], DIGITS);
            BigDecimal slope =
                    r.multiply(r.subtract(a)).subtract(s.multiply(s.subtract(BigDecimal.ONE.divide(a, DIGITS))));
            half[term.first] = half[term.first].add(slope);
            half[term.second] = half[term.second].subtract(slope);
        }
        double[] errors = new double[w.length];
        Arrays.setAll(
                errors,
                i -> half[i].add(half[i])
                        .subtract(new BigDecimal(minimum.gradient[i]))
                        .doubleValue());
        return errors;
    }

    @Test
    void everyPointWithALowErrorIsWithinTheRadiiAndSomeAreNearThem() {
        double closest = 0;
        for (int k = 0; k < 300; k++) {
            int n = 2 + k % 3;
            Landscape landscape = Landscape.direct(graph(n, 1));
            Minimum minimum = descend(
                    landscape,
                    PriorityVector.normalize(random.doubles(n, 0.5, 1).toArray()));
            LaplacianTest test = new LaplacianTest(landscape, work);
            assertTrue(test.settles(minimum, null, landscape.cutoff(minimum.value)));
            double[] elsewhere = near(minimum.point, 0.05);
            double[] radii = new double[n];
            for (int s = 0; s < 200; s++) {
                double[] point = near(minimum.point, 0.3 * random.nextDouble());
                test.confinement(minimum).radiiAround(elsewhere, landscape.moveTo(point), radii);
                for (int i = 0; i < n - 1; i++) {
                    closest = Math.max(closest, Math.abs(point[i] - elsewhere[i]) / radii[i]);
                }
            }
        }
        assertTrue(closest <= 1 && closest > 0.95, "a point is at " + closest + " of its radius");
    }

    private double[] near(double[] point, double deviation) {
        double[] moved = point.clone();
        for (int i = 0; i < moved.length - 1; i++) {
            moved[i] += deviation * random.nextGaussian();
        }
        return moved;
    }
}
