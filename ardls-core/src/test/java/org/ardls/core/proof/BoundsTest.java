package org.ardls.core.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** The one-variable bounds that the proof is built from, against dense samples of the plain formulas. */
class BoundsTest {
    private static final int SAMPLES = 400;

    private final Random random = new Random(11);

    /** A term, its formula in x, and an interval. */
    private record Trial(Term term, DoubleUnaryOperator f, double low, double high) {
        double at(int sample) {
            return low + (high - low) * sample / SAMPLES;
        }

        double noise(double x) {
            return 1e-11
                    * (1
                            + Math.abs(f.applyAsDouble(x))
                            + Math.abs(f.applyAsDouble(low))
                            + Math.abs(f.applyAsDouble(high)));
        }
    }

    private Trial trial(int k) {
        double width = Math.pow(10, 1 - 3 * random.nextDouble());
        if (k % 3 == 0) {
            double lambda = Math.pow(10, 5 * random.nextDouble());
            double anchor = random.nextDouble();
            double nu = lambda * random.nextGaussian() / 3;
            double high = -3 * random.nextDouble();
            return new Trial(
                    new AnchorTerm(0, 1, lambda, anchor, nu),
                    x -> lambda * Math.pow(Math.exp(x) - anchor, 2) + nu * Math.exp(x),
                    high - width,
                    high);
        }
        double a = Math.pow(k % 2 == 0 ? 9 : 1e6, random.nextDouble());
        double middle = (Math.log(a) + 1) * (2 * random.nextDouble() - 1);
        return new Trial(
                new PairTerm(0, 1, a),
                x -> Math.pow(Math.exp(x) - a, 2) + Math.pow(Math.exp(-x) - 1 / a, 2),
                middle - width / 2,
                middle + width / 2);
    }

    @Test
    void eachParabolaStaysBelowItsTerm() {
        for (int k = 0; k < 6000; k++) {
            Trial trial = trial(k);
            double x = trial.at(random.nextInt(SAMPLES)) + (k % 5 == 0 ? 0.3 * random.nextGaussian() : 0);
            double c = trial.term.parabolasAt(Math.exp(x)).between(trial.low - x, trial.high - x);
            for (int s = 0; s <= SAMPLES; s++) {
                double h = trial.at(s) - x;
                double parabola = trial.f.applyAsDouble(x) + trial.term.slope(Math.exp(x)) * h + c * h * h;
                assertTrue(h == 0 || parabola <= trial.f.applyAsDouble(x + h) + trial.noise(x), trial::toString);
            }
        }
    }

    @Test
    void theParabolaIsNearlyTheBestThereIs() {
        for (int a = 1; a <= 9; a++) {
            PairTerm term = new PairTerm(0, 1, a);
            double best = Double.POSITIVE_INFINITY;
            for (int s = -8000; s < 8000; s++) {
                double h = (s + 0.5) / 1000;
                best = Math.min(best, term.value(a * Math.exp(h)) / (h * h));
            }
            assertEquals(0.995 * best, term.parabolasAt(a).everywhere(), 0.005 * best);
        }
    }

    @Test
    void eachSupportingLineStaysBelowItsTermAndAlmostTouchesIt() {
        for (int k = 0; k < 6000; k++) {
            Trial trial = trial(k);
            Envelope envelope = new Envelope(trial.term);
            envelope.fit(trial.term, trial.low, trial.high);
            envelope.stiffen(100);
            double x = trial.low + (trial.high - trial.low) * (1.4 * random.nextDouble() - 0.2);
            envelope.evaluate(x, Math.exp(x));
            double closest = Double.POSITIVE_INFINITY;
            double steps = 0;
            for (int s = 0; s <= SAMPLES; s++) {
                double line = envelope.support - envelope.slack + envelope.slope * (trial.at(s) - x);
                closest = Math.min(closest, trial.f.applyAsDouble(trial.at(s)) - line);
                steps = Math.max(
                        steps,
                        Math.abs(trial.f.applyAsDouble(trial.at(s))
                                - trial.f.applyAsDouble(trial.at(Math.max(0, s - 1)))));
            }
            assertTrue(closest >= -trial.noise(x) && closest <= steps + trial.noise(x), trial + " " + closest);
        }
    }

    @Test
    void anyParabolaLoweredByItsClearanceStaysBelowItsTerm() {
        for (int k = 0; k < 6000; k++) {
            Trial trial = trial(k);
            double cell = k % 4 == 0 && trial.high - trial.low < 0.1 ? 0x1p-15 : 0x1p-6;
            Profile profile = new Profile(trial.term, cell, trial.low, trial.high);
            int low = profile.nodeBelow(trial.low);
            int high = profile.nodeAbove(trial.high);
            Underside side = new Underside(trial.term, profile);
            side.low = low;
            side.high = high;
            side.left = low + random.nextInt(high - low);
            side.right = side.left + 1 + random.nextInt(high - side.left);
            side.bend = random.nextGaussian() * trial.term.curvature(Math.exp(trial.low)) * cell * cell;
            double clearance = side.clearance();
            for (int s = 0; s <= SAMPLES; s++) {
                double x = trial.at(s);
                assertTrue(side.at(x / cell) + clearance <= trial.f.applyAsDouble(x) + trial.noise(x), trial::toString);
            }
        }
    }

    @Test
    void theLeastCurvatureIsALowerBound() {
        for (int k = 0; k < 6000; k++) {
            Trial trial = trial(k);
            double least = trial.term.leastCurvature(Math.exp(trial.low), Math.exp(trial.high));
            for (int s = 0; s <= SAMPLES; s++) {
                assertTrue(least <= trial.term.curvature(Math.exp(trial.at(s))), trial::toString);
            }
        }
    }

    @Test
    void aPairIsConvexUpToTheKnownJudgement() {
        assertEquals(Term.Hump.NONE, new PairTerm(0, 1, 3.3301).hump());
        assertTrue(new PairTerm(0, 1, 3.3303).hump().from() > 0);
    }
}
