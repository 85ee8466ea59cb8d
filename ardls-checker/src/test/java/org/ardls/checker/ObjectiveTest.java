package org.ardls.checker;

import static org.ardls.checker.Claims.exactly;
import static org.ardls.checker.Claims.lowOf;
import static org.ardls.checker.Claims.ticks;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ardls.checker.InverseLaplacian.Edge;
import org.junit.jupiter.api.Test;

/** The objective's parts, against the plain formula, its finite differences and dense samples. */
class ObjectiveTest {
    private static final double[] TRIANGLE = {3, 0.2, 0, 7, 0.5, 2};
    private static final double[] ANCHOR = {0.5, 0.125, 0.25, 0.125};
    private static final double LAMBDA = 300;
    private static final double[] T = {0.3, -0.4, 0.9, 0.1};
    private static final double STEP = 1e-4;

    private final ExactObjective objective =
            new ExactObjective(Claims.of(TRIANGLE, LAMBDA, ANCHOR, new double[0][], 0));
    private final Ratios at =
            Ratios.at(Arrays.stream(T).mapToObj(x -> exactly(Math.exp(x))).toArray(Enclosure[]::new));

    private static double moved(int i, double one, int j, double other) {
        double[] t = T.clone();
        t[i] += one;
        t[j] += other;
        return Claims.objective(TRIANGLE, LAMBDA, ANCHOR, t);
    }

    @Test
    void theValueAndTheGradientAreThoseOfThePlainFormula() {
        assertEquals(moved(0, 0, 0, 0), lowOf(objective.value(at)), 1e-11);
        for (int i = 0; i < T.length; i++) {
            double slope = (moved(i, STEP, 0, 0) - moved(i, -STEP, 0, 0)) / (2 * STEP);
            assertEquals(slope, lowOf(objective.gradient(at)[i]), 1e-5);
        }
        assertEquals(300 + 9 + 25 + 49 + 4 + 4, lowOf(objective.scale()), 1e-11);
    }

    @Test
    void atOnePointTheLeastHessianIsTheHessian() {
        List<Edge> edges = new ArrayList<>(objective.errorHessian(at));
        edges.addAll(objective.penaltyHessian(at));
        double[][] hessian = new double[T.length][T.length];
        for (Edge edge : edges) {
            hessian[Math.max(edge.first(), edge.second())][Math.min(edge.first(), edge.second())] -=
                    lowOf(edge.weight());
        }
        for (int i = 0; i < T.length; i++) {
            for (int j = 0; j < i; j++) {
                double mixed = moved(i, STEP, j, STEP)
                        - moved(i, STEP, j, -STEP)
                        - moved(i, -STEP, j, STEP)
                        + moved(i, -STEP, j, -STEP);
                assertEquals(mixed / (4 * STEP * STEP), hessian[i][j], 1e-4);
            }
        }
    }

    @Test
    void theSummandsAddUpToTheObjectivePlusTheMultiplier() {
        double[] w = Arrays.copyOf(Claims.weights(T), T.length + 1);
        w[T.length] = 1;
        double sum = 0;
        for (Summand f : objective.summands(exactly(-17))) {
            sum += lowOf(f.value(exactly(w[f.first()] / w[f.second()]), exactly(w[f.second()] / w[f.first()])));
        }
        assertEquals(moved(0, 0, 0, 0) - 17, sum, 1e-11);
    }

    @Test
    void aParabolaPassesJustBelowItsTermAndFailsJustAbove() {
        Random random = new Random(7);
        Exponentials exp = new Exponentials();
        for (int k = 0; k < 150; k++) {
            double a = 1 + 8 * random.nextDouble();
            Summand f = k % 3 == 0
                    ? Summand.ofItem(0, 1, exactly(a), exactly(0.5), exactly(-2))
                    : Summand.ofPair(0, 1, exactly(a));
            DoubleUnaryOperator plain =
                    k % 3 == 0 ? x -> a * Math.pow(Math.exp(x) - 0.5, 2) - 2 * Math.exp(x) : x -> Claims.pair(a, x);
            long from = ticks(3 * random.nextDouble() - 3);
            long to = from + ticks(5 * random.nextDouble());
            double slope = 8 * random.nextGaussian();
            double bend = 4 * random.nextGaussian();
            double height = IntStream.rangeClosed(0, 20_000)
                    .mapToDouble(s -> (from + (to - from) * (s / 20_000.0)) * Claims.TICK)
                    .map(x -> plain.applyAsDouble(x) - slope * (x - 0.5) - bend * (x - 0.5) * (x - 0.5))
                    .min()
                    .orElseThrow();
            assertTrue(new Quadratic(ticks(0.5), exactly(height - 1e-5), exactly(slope), exactly(bend))
                    .isUnder(f, from, to, exp));
            assertFalse(new Quadratic(ticks(0.5), exactly(height + 1e-9), exactly(slope), exactly(bend))
                    .isUnder(f, from, to, exp));
        }
    }

    @Test
    void aParabolaThatIsUnderBothEndsButNotBetweenThemFails() {
        Random random = new Random(9);
        Exponentials exp = new Exponentials();
        for (int k = 0; k < 400; k++) {
            double a = Math.exp(10 * random.nextDouble() - 5);
            double from = (random.nextInt(96) - 64) / 16.0;
            double width = (1 + random.nextInt(48)) / 16.0;
            double bend = 30 * random.nextGaussian();
            double height = Claims.pair(a, from);
            double slope = (Claims.pair(a, from + width) - height) / width - bend * width;
            double dip = IntStream.range(1, 50)
                    .mapToDouble(s -> width * s / 50)
                    .map(y -> height + slope * y + bend * y * y - Claims.pair(a, from + y))
                    .max()
                    .orElseThrow();
            Quadratic parabola =
                    new Quadratic(ticks(from), exactly(height - 0.99 * dip), exactly(slope), exactly(bend));
            Summand f = Summand.ofPair(0, 1, exactly(a));
            assertFalse(dip > 1e-6 && parabola.isUnder(f, ticks(from), ticks(from + width), exp), "trial " + k);
        }
    }

    /** 2 cosh 2x - 32 cosh x is -30 - 12x² + 2x⁶/15 + ..., so the parabola is under it, and very close around 0. */
    @Test
    void aParabolaThatNeedsTooManyPiecesIsNotShown() {
        Summand f = new Summand(0, 1, Enclosure.ONE, exactly(-16), Enclosure.ZERO, exactly(-16), Enclosure.ONE);
        Exponentials exp = new Exponentials();
        Quadratic close = new Quadratic(0, exactly(-30).minus(exactly(1e-15)), Enclosure.ZERO, exactly(-12));
        assertTrue(close.isUnder(f, ticks(-1), 0, exp));
        assertTrue(close.isUnder(f, 0, ticks(1), exp));
        assertFalse(close.isUnder(f, ticks(-1), ticks(1), exp));
    }

    /** The term is 0 halfway between two ticks, and about 4e-19 at both. */
    @Test
    void aDipBetweenTwoTicksIsNotMissed() {
        Summand f = Summand.ofPair(0, 1, exactly(1 + Claims.TICK / 2));
        Exponentials exp = new Exponentials();
        assertFalse(new Quadratic(0, exactly(1e-20), Enclosure.ZERO, Enclosure.ZERO).isUnder(f, 0, 1, exp));
        assertTrue(new Quadratic(0, exactly(-1e-20), Enclosure.ZERO, Enclosure.ZERO).isUnder(f, 0, 1, exp));
    }
}
