package org.ardls.checker;

import static org.ardls.checker.Claims.outcome;
import static org.ardls.checker.Claims.ticks;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.ardls.checker.Claim.Fraction;
import org.ardls.checker.Inference.ByNewton;
import org.ardls.checker.Inference.BySplit;
import org.ardls.checker.Inference.HalfSpace;
import org.junit.jupiter.api.Test;

/** Newton's step against minima that a search without derivatives finds in the plain formula. */
class NewtonRuleTest {
    private static final String UNFINISHED = "the evidence ends before it has covered all weights";

    /** That search ends this near to a minimum. */
    private static final double SEARCH_ERROR = 1e-6;

    private final Random random = new Random(53);
    private final Exponentials exp = new Exponentials();

    @Test
    void noLimitThatCutsOffAMinimumIsAcceptedButMostThatAreNearOneAre() {
        int trials = 1200;
        int near = 0;
        for (int k = 0; k < trials; k++) {
            int n = 2 + k % 3;
            double[] triangle =
                    random.doubles(n * (n - 1) / 2, -1, 1).map(Math::exp).toArray();
            double lambda = k % 2 == 0 ? 0 : Math.pow(10, 3 * random.nextDouble());
            double[] anchor = Claims.weights(random.doubles(n).toArray());
            double[] minimum = search(n, t -> Claims.objective(triangle, lambda, anchor, t));
            double spread = Math.pow(10, -1.3 - 1.2 * random.nextDouble());
            double[] other = moved(minimum, spread);
            Zone zone = hull(minimum, other);
            double[] centre = k % 5 == 0 ? moved(minimum, spread) : other; // the rest is greatest far from the centre
            NewtonRule rule = new NewtonRule(
                    new ExactObjective(Claims.of(triangle, lambda, anchor, new double[][] {anchor}, 0)),
                    exp,
                    zone,
                    Arrays.stream(centre).mapToObj(Claims::ticks).toList());

            for (int pair = 0; pair < n * n; pair++) {
                double x = minimum[pair / n] - minimum[pair % n];
                assertFalse(rule.keepsTo(new HalfSpace(pair / n, pair % n, ticks(x - SEARCH_ERROR))), "trial " + k);
            }
            near += rule.keepsTo(new HalfSpace(0, 1, ticks(minimum[0] - minimum[1] + spread / 2))) ? 1 : 0;
        }
        assertTrue(near > trials / 2, near + " were near");
    }

    /** The error of Newton's step is of the second order, so here it is some 1e-8 times the ratio of two derivatives. */
    @Test
    void underAHeavyPenaltyASmallZoneShrinksAHundredfold() {
        double[] triangle = {2};
        double[] anchor = {0.3, 0.7};
        double[] minimum = search(2, t -> Claims.objective(triangle, 1000, anchor, t));
        double[] other = {minimum[0] + 1e-4, minimum[1]};
        NewtonRule rule = new NewtonRule(
                new ExactObjective(Claims.of(triangle, 1000, anchor, new double[][] {anchor}, 0)),
                exp,
                hull(minimum, other),
                List.of(ticks(other[0]), ticks(other[1])));

        assertTrue(rule.keepsTo(new HalfSpace(0, 1, ticks(minimum[0] - minimum[1] + 1e-6))));
        assertTrue(rule.keepsTo(new HalfSpace(1, 0, ticks(minimum[1] - minimum[0] + 1e-6))));
    }

    /** For a = 1 and x within 0.1 of the centre 0.3, f''' is at least 8 (r² - s²) - 2 (r - s) at x = 0.2, which is over 5. */
    @Test
    void aZoneIsDroppedIfItsStepLandsOutsideIt() {
        double step = 0.3 - (4 * Math.sinh(0.6) - 4 * Math.sinh(0.3)) / (8 * Math.cosh(0.6) - 4 * Math.cosh(0.3));

        assertEquals(UNFINISHED, afterSplits(newton(0.3, 0, 1, step + 1e-7)));
        assertEquals("at step 3, a limit is too tight", afterSplits(newton(0.3, 0, 1, step - 1e-7)));
        // The next step meets the zone below 0.2, which has no lower limit.
        assertEquals(
                "at step 4, a ratio is not yet limited", afterSplits(newton(0.3, 0, 1, 0.19), newton(0.3, 0, 1, 1)));
    }

    @Test
    void aStepMustNameItemsAndAConvexCentre() {
        assertEquals("at step 3, it does not name two items", afterSplits(newton(0.3, 0, 2, 9)));
        assertEquals("at step 3, it does not name two items", afterSplits(newton(0.3, 2, 0, 9)));
        String centres = "there must be at most 16 items, each with a centre";
        assertEquals("at step 3, " + centres, afterSplits(new ByNewton(List.of(0L, 0L, 0L), List.of())));
        assertEquals(centres, refusal(equalItems(17)));
        assertEquals("a ratio is not yet limited", refusal(equalItems(16)));
        double[] even = {0.5, 0.5};
        ExactObjective concave = new ExactObjective(Claims.of(new double[] {9}, 0, even, new double[][] {even}, 0));
        Zone around = hull(new double[] {-0.1, 0}, new double[] {0.1, 0});
        assertEquals(
                "the objective is not convex at the centre",
                assertThrows(Rejection.class, () -> new NewtonRule(concave, exp, around, List.of(0L, 0L)))
                        .getMessage());
    }

    private String refusal(ExactObjective objective) {
        List<Long> centre = Collections.nCopies(objective.size, 0L);
        return assertThrows(Rejection.class, () -> new NewtonRule(objective, exp, new Zone(objective.size), centre))
                .getMessage();
    }

    private static ExactObjective equalItems(int n) {
        List<BigDecimal> weights = Collections.nCopies(n, BigDecimal.valueOf(1.0 / n));
        return new ExactObjective(new Claim(
                new Claim.Subject(List.of("Goal"), null, false),
                Collections.nCopies(n, "A"),
                Collections.nCopies(n, Collections.nCopies(n, new Fraction(BigDecimal.ONE, BigDecimal.ONE))),
                BigDecimal.ZERO,
                weights,
                List.of(weights),
                BigDecimal.ZERO,
                List.of()));
    }

    /** Two items judged equal, with a ground node for a λ that is too small to matter; the steps begin on 0.2 &le; x &le; 0.4. */
    private static String afterSplits(Inference... steps) {
        Inference[] all = new Inference[2 + steps.length];
        all[0] = new BySplit(new HalfSpace(0, 1, ticks(0.4)));
        all[1] = new BySplit(new HalfSpace(1, 0, ticks(-0.2)));
        System.arraycopy(steps, 0, all, 2, steps.length);
        double[] even = {0.5, 0.5};
        return outcome(Claims.of(new double[] {1}, 1e-12, even, new double[][] {even}, 0, all));
    }

    private static ByNewton newton(double centre, int i, int j, double limit) {
        return new ByNewton(List.of(ticks(centre), 0L), List.of(new HalfSpace(i, j, ticks(limit))));
    }

    private double[] moved(double[] point, double deviation) {
        return Arrays.stream(point)
                .map(t -> t + deviation * random.nextGaussian())
                .toArray();
    }

    private static Zone hull(double[] one, double[] other) {
        int n = one.length;
        Zone zone = new Zone(n);
        for (int k = 0; k < n * n; k++) {
            double most = Math.max(one[k / n] - one[k % n], other[k / n] - other[k % n]);
            zone.limit(k / n, k % n, ticks(most + SEARCH_ERROR));
        }
        return zone;
    }

    /** Moves one log weight at a time, by ever shorter steps. */
    private static double[] search(int n, ToDoubleFunction<double[]> objective) {
        double[] best = new double[n];
        for (double step = 0.5; step > 1e-9; ) {
            double[] start = best;
            for (int k = 0; k < 2 * n; k++) {
                double[] trial = best.clone();
                trial[k / 2] += k % 2 == 0 ? step : -step;
                best = objective.applyAsDouble(trial) < objective.applyAsDouble(best) ? trial : best;
            }
            step /= Arrays.equals(start, best) ? 2 : 1;
        }
        return best;
    }
}
