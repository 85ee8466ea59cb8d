package org.ardls.checker;

import static org.ardls.checker.Claims.outcome;
import static org.ardls.checker.Claims.ticks;
import static org.ardls.checker.Claims.weights;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ardls.checker.Inference.ByLimits;
import org.ardls.checker.Inference.ByMinimum;
import org.ardls.checker.Inference.ByParabolas;
import org.ardls.checker.Inference.BySplit;
import org.ardls.checker.Inference.Coefficients;
import org.ardls.checker.Inference.HalfSpace;
import org.ardls.checker.Inference.Kept;
import org.junit.jupiter.api.Test;

/** Each rule is tried on either side of the line between true and false, which is worked out here in doubles. */
class RulesTest {
    private static final String UNFINISHED = "the evidence ends before it has covered all weights";
    private static final double[] EVEN = {0.5, 0.5};
    private static final double[] ANCHOR = {0.75, 0.25};
    private static final ByLimits WIDE = limits(0, 1, 2, 1, 0, 2);

    /** Two items judged equal, with λ = 32. At equal weights F is 4, and so is the cutoff but for its margins. */
    private static String anchored(Inference... steps) {
        return outcome(Claims.of(new double[] {1}, 32, ANCHOR, new double[][] {EVEN}, 0, steps));
    }

    /** Two items judged equal, with no anchor, and one listed point at this log ratio. */
    private static String direct(double x, double bound, Inference... steps) {
        return outcome(Claims.of(new double[] {1}, 0, EVEN, new double[][] {weights(x, 0)}, bound, steps));
    }

    /** Each limit is two nodes and a length. */
    private static ByLimits limits(double... numbers) {
        return new ByLimits(Stream.iterate(0, k -> k < numbers.length, k -> k + 3)
                .map(k -> new HalfSpace((int) numbers[k], (int) numbers[k + 1], ticks(numbers[k + 2])))
                .toList());
    }

    private static BySplit split(int i, int j, double at) {
        return new BySplit(new HalfSpace(i, j, ticks(at)));
    }

    private static Coefficients parabola(double height, double slope, double bend) {
        return new Coefficients(new BigDecimal(height), new BigDecimal(slope), new BigDecimal(bend));
    }

    private static ByParabolas one(Coefficients parabola, Kept... cuts) {
        return new ByParabolas(List.of(0L, 0L), null, List.of(parabola), List.of(cuts));
    }

    private static void assertLine(int i, int j, double line, Inference before) {
        assertEquals(UNFINISHED, anchored(before, limits(i, j, line + 1e-7)));
        assertEquals("at step 2, a limit is too tight", anchored(before, limits(i, j, line - 1e-7)));
    }

    @Test
    void aRatioIsLimitedByItsJudgementAndTheRootOfTheCutoff() {
        assertLine(0, 1, Math.log(3), limits());
        double[][] even = {{0.25, 0.25, 0.5}};
        double[] missing = {2, 0, 0.5};
        double root = Math.sqrt(1.25);
        assertEquals(
                UNFINISHED,
                outcome(Claims.of(missing, 0, even[0], even, 0, limits(1, 0, Math.log(0.5 + root) + 1e-7))));
        for (ByLimits wrong : List.of(limits(0, 1, Math.log(2 + root) - 1e-7), limits(0, 2, 9))) {
            assertEquals("at step 1, a limit is too tight", outcome(Claims.of(missing, 0, even[0], even, 0, wrong)));
        }
    }

    /** F is 0 at the listed point, and S is 3². */
    @Test
    void theCutoffOfAConsistentMatrixComesFromItsScale() {
        ByLimits narrow = limits(0, 1, Math.log(3) + 1e-6, 1, 0, 1e-6 - Math.log(3));
        Claim claim = Claims.of(new double[] {3}, 0, EVEN, new double[][] {{0.75, 0.25}}, 0, narrow, new ByMinimum(0));
        assertEquals(9e-20, Claims.lowOf(Argument.verify(claim)), 1e-34);
    }

    @Test
    void aWeightIsLimitedByItsAnchorOrByTheSum() {
        double radius = Math.sqrt(4.0 / 32);
        assertLine(1, 2, Math.log(0.25 + radius), WIDE);
        assertLine(2, 0, -Math.log(0.75 - radius), WIDE);
        assertLine(0, 2, -Math.log(1 + Math.exp(-2)), WIDE);
        assertLine(2, 1, Math.log(1 + Math.exp(2)), WIDE);
        assertEquals("at step 2, a limit is too tight", anchored(WIDE, limits(0, 2, Math.log(0.01))));
        assertEquals("at step 2, a limit is too tight", anchored(WIDE, limits(2, 1, -Math.log(0.99))));
    }

    @Test
    void aStepMustNameWhatExists() {
        String nodes = "at step 1, it does not name two different nodes";
        for (Inference step : List.of(split(0, 2, 0), split(2, 0, 0), split(1, 1, -1), limits(0, 2, 5))) {
            assertEquals(nodes, direct(0, 0, step));
        }
        assertEquals("at step 2, it names a minimum that is not listed", direct(0, 0, WIDE, new ByMinimum(1)));
        assertEquals("at step 1, a ratio is not yet limited", direct(0, 0, new ByMinimum(0)));
        assertEquals(
                "at step 2, a cut names a term that does not exist",
                direct(0, 0, WIDE, one(parabola(-1, 0, 1), new Kept(1, 0, 0))));
        String count = "at step 2, there must be a parabola for each term, and a centre for each node";
        assertEquals(count, direct(0, 0, WIDE, new ByParabolas(List.of(0L, 0L), null, List.of(), List.of())));
        assertEquals(
                count, direct(0, 0, WIDE, new ByParabolas(List.of(0L), null, List.of(parabola(-1, 0, 1)), List.of())));
    }

    /** The term is 2x² + 7x⁴/6 + ..., so these parabolas are under it where |x| &ge; 0.1, and not at 0. */
    @Test
    void everyPartOfASplitMustBeSettledInItsTurn() {
        Inference left = one(parabola(0.0001, -0.0001, 1));
        Inference right = one(parabola(0.0001, 0.0001, 1));
        Inference middle = new ByMinimum(0);
        BySplit low = split(0, 1, -0.1);
        BySplit high = split(0, 1, 0.1);
        assertEquals("holds", direct(0, 0, WIDE, low, left, high, middle, right));
        assertEquals(UNFINISHED, direct(0, 0, WIDE, low, left, high, middle));
        assertEquals("at step 7, no zone is left for it", direct(0, 0, WIDE, low, left, high, middle, right, right));
        assertEquals(
                "at step 5, a parabola is not shown to lie under its term",
                direct(0, 0, WIDE, low, left, high, right, middle));
        assertEquals("at step 3, a parabola is not shown to lie under its term", direct(0, 0, WIDE, high, left));
        Inference[] deep = Collections.nCopies(500, split(0, 1, 0)).toArray(Inference[]::new);
        assertEquals("at step 500, too many zones are open", direct(0, 0, deep));
    }

    @Test
    void anEmptyPartOfASplitNeedsNoStep() {
        assertEquals("holds", direct(0, 0, limits(0, 1, 0.1, 1, 0, 0.1), split(0, 1, 1), new ByMinimum(0)));
    }

    /** If it counted, this multiplier would lift the bound above the cutoff, and the minimum would be dropped. */
    @Test
    void aMultiplierCountsForNothingWithoutAnAnchor() {
        Inference step = new ByParabolas(List.of(0L, 0L), new BigDecimal(-5), List.of(parabola(-1, 0, 1)), List.of());
        assertEquals(UNFINISHED, direct(0, 0, WIDE, step));
    }

    @Test
    void parabolasMustAddUpToAConvexSum() {
        assertEquals("at step 2, the sum of the parabolas is not convex", direct(0, 0, WIDE, one(parabola(-1, 0, -1))));
    }

    /** On x &ge; 1.2 the pair is above 5.8, and the cutoff is 4 (1 + 1e-9). */
    @Test
    void aZoneIsDroppedOnlyIfItsBoundExceedsTheCutoff() {
        for (double above : new double[] {0.9e-9, 1.1e-9}) {
            Inference step = one(parabola(4 * (1 + above) + 0.25, -1, 1));
            String next = anchored(WIDE, split(1, 0, -1.2), step, step);
            assertEquals(above < 1e-9 ? UNFINISHED : "at step 4, a parabola is not shown to lie under its term", next);
        }
    }

    @Test
    void theBoundAndTheCutsAreThoseOfTheSumOfAllParabolas() {
        ExactObjective objective = new ExactObjective(Claims.of(new double[] {1}, 32, ANCHOR, new double[0][], 0));
        Zone zone = new Zone(3);
        for (HalfSpace half :
                limits(0, 1, 2, 1, 0, 2, 0, 2, 0, 2, 0, 3, 1, 2, 0, 2, 1, 3).limits()) {
            zone.limit(half.first(), half.second(), half.ticks());
        }
        // In u = ln w0 + 0.5 and v = ln w1 + 1 the sum is -9 - 3 + u + v + (u - v)² + u² / 2 + v² / 4.
        List<Coefficients> parabolas = List.of(parabola(-2, 0.5, 1), parabola(-3, 0.5, 0.5), parabola(-4, 1.5, 0.25));
        List<Long> centre = List.of(ticks(0.5), ticks(0), ticks(1));
        DoubleUnaryOperator leastAt =
                y -> -12 + y + y * y + y * y / 2 - Math.pow(2 + y, 2) / 3; // over v, with u - v = y
        DoubleUnaryOperator excess = x ->
                Claims.pair(1, x) - (-2 + 0.5 * (x - 0.5) + Math.pow(x - 0.5, 2)) + leastAt.applyAsDouble(x - 0.5) + 8;
        double from = root(excess, -2, 0);
        double to = root(excess, 2, 0);
        for (double[] cut : new double[][] {{from - 1e-6, to + 1e-6}, {from + 1e-6, 2}, {-2, to - 1e-6}, {-3, 3}}) {
            Kept kept = new Kept(0, ticks(cut[0]), ticks(cut[1]));
            ParabolaRule rule = new ParabolaRule(
                    objective,
                    new Exponentials(),
                    zone,
                    new ByParabolas(centre, new BigDecimal(3), parabolas, List.of(kept)));
            assertEquals(leastAt.applyAsDouble(1.0 / 7), Claims.lowOf(rule.least()), 1e-12);
            if (cut[0] > from || cut[1] < to) {
                assertThrows(Rejection.class, () -> rule.narrowed(Enclosure.of(-8)));
            } else {
                Zone narrowed = rule.narrowed(Enclosure.of(-8));
                assertEquals(Math.max(kept.from(), ticks(-2)), narrowed.lower(0, 1));
                assertEquals(Math.min(kept.to(), ticks(2)), narrowed.upper(0, 1));
            }
        }
    }

    private static double root(DoubleUnaryOperator f, double positive, double negative) {
        assertTrue(f.applyAsDouble(positive) > 0 && f.applyAsDouble(negative) < 0);
        for (int k = 0; k < 60; k++) {
            double middle = (positive + negative) / 2;
            positive = f.applyAsDouble(middle) > 0 ? middle : positive;
            negative = f.applyAsDouble(middle) > 0 ? negative : middle;
        }
        return positive;
    }

    /** The argument reaches twice as far as the point is from the minimum, so it passes up to half of 1e-7. */
    @Test
    void aPointMustBeNextToItsMinimum() {
        ByLimits narrow = limits(0, 1, 1e-6, 1, 0, 1e-6);
        assertEquals("holds", direct(0.49e-7, 0, narrow, new ByMinimum(0)));
        assertEquals(
                "at step 2, a listed point is not shown to be within 1e-7 of a minimum",
                direct(0.51e-7, 0, narrow, new ByMinimum(0)));
        assertEquals("at step 2, the lower bound is too high", direct(0.49e-7, 1e-40, narrow, new ByMinimum(0)));
    }

    /** Equal weights are the minimum of a cycle of 2s, where F is 3.75. */
    @Test
    void theLowerBoundAllowsForWhereThePointIsNotQuiteTheMinimum() {
        double[] cycle = {2, 0.5, 2};
        double[] point = weights(3e-8, 0, -1e-8);
        ExactObjective objective = new ExactObjective(Claims.of(cycle, 0, point, new double[0][], 0));
        Enclosure least = MinimumRule.least(objective, exactly(point), around(0, 3), new Exponentials());
        assertEquals(-0.5e-19, Claims.lowOf(least.minus(Claims.exactly(3.75))), 0.5e-19);
        Enclosure[] far = exactly(weights(6e-8, -6e-8, 0));
        assertThrows(Rejection.class, () -> MinimumRule.least(objective, far, around(0, 3), new Exponentials()));
    }

    /** Equal weights are a maximum of a cycle of 4s. */
    @Test
    void aStationaryPointIsNotEnough() {
        double[] even = weights(0, 0, 0);
        ExactObjective cycle = new ExactObjective(Claims.of(new double[] {4, 0.25, 4}, 0, even, new double[0][], 0));
        assertNotConvex(cycle, even, around(0, 3));
        ExactObjective lone = new ExactObjective(Claims.of(new double[] {9}, 0, EVEN, new double[0][], 0));
        MinimumRule.least(lone, exactly(0.9, 0.1), around(Math.log(9), 2), new Exponentials());
        assertNotConvex(lone, new double[] {0.9, 0.1}, around(-2, 2)); // convex there, but not on the way
    }

    /** A judgement of 9 is concave between two places. Each point is outside them, and its core reaches in. */
    @Test
    void theObjectiveMustBeConvexOnTheWholeCore() {
        ExactObjective lone = new ExactObjective(Claims.of(new double[] {9}, 0, EVEN, new double[0][], 0));
        DoubleUnaryOperator curvature = x -> 8 * Math.cosh(2 * x) - 18 * Math.exp(x) - 2 * Math.exp(-x) / 9;
        for (double x : new double[] {root(curvature, -2, 0) - 0.95e-7, root(curvature, 2, 0) + 0.95e-7}) {
            assertNotConvex(lone, weights(x, 0), around(x, 2));
        }
    }

    private static void assertNotConvex(ExactObjective objective, double[] point, Zone zone) {
        Rejection rejection = assertThrows(
                Rejection.class, () -> MinimumRule.least(objective, exactly(point), zone, new Exponentials()));
        assertEquals("the objective is not shown to be convex around the minimum", rejection.getMessage());
    }

    /** The one point at which each item's log weight is this far below the first's. */
    private static Zone around(double x, int nodes) {
        Zone zone = new Zone(nodes);
        for (int j = 1; j < nodes; j++) {
            zone.limit(0, j, ticks(x));
            zone.limit(j, 0, -ticks(x));
        }
        return zone;
    }

    private static Enclosure[] exactly(double... values) {
        return Arrays.stream(values).mapToObj(Claims::exactly).toArray(Enclosure[]::new);
    }

    @Test
    void listedPointsMustBeApartAndTieAndEachBeAMinimum() {
        Enclosure[] point = exactly(weights(0.3, 0.2, 0.1));
        for (int sign : new int[] {-1, 1}) {
            assertTrue(MinimumRule.areApart(point, exactly(weights(0.3, 0.2, 0.1 + sign * 2.3e-7))));
            assertFalse(MinimumRule.areApart(point, exactly(weights(0.3, 0.2 + sign * 2e-7, 0.1))));
        }
        assertEquals("a minimum is listed twice", cycleWith(1e-7));
        assertEquals("a listed point is not shown to be a minimum", cycleWith(1e-6));
        assertEquals("the listed minima do not tie", cycleWith(1e-3));
        assertEquals("it lists no minimum", outcome(Claims.of(new double[] {1}, 0, EVEN, new double[0][], 0)));
    }

    /** A cycle of 2s, with its true minimum and a second point beside it. */
    private static String cycleWith(double offset) {
        double[][] minima = {weights(0, 0, 0), weights(offset, 0, 0)};
        List<Kept> cuts = Stream.of(0, 1, 2)
                .map(e -> new Kept(e, ticks(-0.15), ticks(0.15)))
                .toList();
        Coefficients forward = parabola(1.2499, -3, 0.6);
        ByParabolas step =
                new ByParabolas(List.of(0L, 0L, 0L), null, List.of(forward, parabola(1.2499, 3, 0.6), forward), cuts);
        return outcome(Claims.of(
                new double[] {2, 0.5, 2},
                0,
                minima[0],
                minima,
                0,
                limits(0, 1, 2, 1, 2, 2, 2, 0, 2),
                step,
                new ByMinimum(0)));
    }
}
