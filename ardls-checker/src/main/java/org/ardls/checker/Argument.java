package org.ardls.checker;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.ardls.checker.Inference.ByLimits;
import org.ardls.checker.Inference.ByMinimum;
import org.ardls.checker.Inference.ByNewton;
import org.ardls.checker.Inference.ByParabolas;
import org.ardls.checker.Inference.BySplit;
import org.ardls.checker.Inference.HalfSpace;

/**
 * Follows the evidence for one claim. Let the cutoff U be the least F at a listed point, times 1 + 1e-9, plus 1e-20 S.
 * The claim is that F is nowhere below the lower bound, and that the local minima with F &le; U are as many as the listed
 * points, each within 1e-7 of its own in the logarithm of every ratio of two weights.
 *
 * <p>It keeps a stack of open zones, at first one that holds all points. Each step works on the top zone, and none may be
 * left open. A point with F &le; U leaves the open zones only if {@link MinimumRule} settles its zone, or if
 * {@link NewtonRule} shows that it is not stationary. Both take only bounded zones, so F has a global minimum. That is
 * stationary, and so one of those listed.
 */
final class Argument {
    private static final Enclosure TIE = Enclosure.of(new BigDecimal("1.000000001"));
    private static final Enclosure TIE_NEAR_ZERO = Enclosure.of(new BigDecimal("1e-20"));
    private static final int MOST_OPEN = 500;

    private final Claim claim;
    private final ExactObjective objective;
    private final int nodes;
    private final Exponentials exp = new Exponentials();
    private final List<Enclosure[]> points = new ArrayList<>();
    private final Enclosure cutoff;
    private final Deque<Zone> open = new ArrayDeque<>();
    private final BitSet isolated = new BitSet();

    private Argument(Claim claim) {
        this.claim = claim;
        objective = new ExactObjective(claim);
        nodes = objective.size + (objective.isAnchored ? 1 : 0);
        List<Enclosure> values = new ArrayList<>();
        for (List<BigDecimal> minimum : claim.minima()) {
            Enclosure[] point = objective.weights(minimum, "each minimum");
            Rejection.unless(
                    points.stream().allMatch(other -> MinimumRule.areApart(point, other)), "a minimum is listed twice");
            points.add(point);
            values.add(objective.value(Ratios.at(point)));
        }
        Enclosure best = values.stream().reduce(Enclosure::min).orElseThrow(() -> new Rejection("it lists no minimum"));
        cutoff = best.times(TIE).plus(objective.scale().times(TIE_NEAR_ZERO));
        Rejection.unless(values.stream().allMatch(value -> value.isAtMost(cutoff)), "the listed minima do not tie");
    }

    /** Returns the cutoff if the evidence shows the claim, and else throws a {@link Rejection}. */
    static Enclosure verify(Claim claim) {
        Argument argument = new Argument(claim);
        argument.follow();
        return argument.cutoff;
    }

    private void follow() {
        open.push(new Zone(nodes));
        int number = 0;
        for (Inference step : claim.steps()) {
            number++;
            try {
                Rejection.unless(!open.isEmpty(), "no zone is left for it");
                take(step, open.pop());
            } catch (Rejection rejection) {
                throw new Rejection("at step " + number + ", " + rejection.getMessage());
            }
        }
        Rejection.unless(open.isEmpty(), "the evidence ends before it has covered all weights");
        Rejection.unless(isolated.cardinality() == points.size(), "a listed point is not shown to be a minimum");
    }

    private void take(Inference step, Zone zone) {
        if (step instanceof ByLimits limits) {
            narrow(zone, limits.limits(), half -> isImplied(half, zone));
        } else if (step instanceof ByNewton newton) {
            NewtonRule rule = new NewtonRule(objective, exp, zone, newton.centre());
            narrow(zone, newton.limits(), rule::keepsTo);
        } else if (step instanceof BySplit split) {
            split(zone, split.first());
        } else if (step instanceof ByParabolas parabolas) {
            ParabolaRule rule = new ParabolaRule(objective, exp, zone, parabolas);
            if (!rule.least().exceeds(cutoff)) {
                keep(rule.narrowed(cutoff));
            }
        } else {
            int index = ((ByMinimum) step).index();
            Rejection.unless(index < points.size(), "it names a minimum that is not listed");
            Enclosure least = MinimumRule.least(objective, points.get(index), zone, exp);
            Rejection.unless(Enclosure.of(claim.lowerBound()).isAtMost(least), "the lower bound is too high");
            isolated.set(index);
        }
    }

    private void split(Zone zone, HalfSpace half) {
        requireNodes(half);
        Zone rest = new Zone(zone);
        rest.limit(half.second(), half.first(), -half.ticks());
        zone.limit(half.first(), half.second(), half.ticks());
        keep(rest);
        keep(zone);
    }

    private void narrow(Zone zone, List<HalfSpace> limits, Predicate<HalfSpace> holds) {
        Zone narrowed = new Zone(zone);
        for (HalfSpace half : limits) {
            requireNodes(half);
            Rejection.unless(holds.test(half), "a limit is too tight");
            narrowed.limit(half.first(), half.second(), half.ticks());
        }
        keep(narrowed);
    }

    /** Whether every point of the zone with F &le; U lies in the half-space. No one square in F can exceed U there. */
    private boolean isImplied(HalfSpace half, Zone zone) {
        int ground = objective.size;
        if (half.second() == ground) {
            return weightIsAtMost(half.first(), exp.of(half.ticks()), zone);
        }
        if (half.first() == ground) {
            return weightIsAtLeast(half.second(), exp.of(-half.ticks()), zone);
        }
        Enclosure judgement = objective.judgement(half.first(), half.second());
        return judgement != null && judgement.plus(cutoff.aboveRoot()).isAtMost(exp.of(half.ticks()));
    }

    private boolean weightIsAtMost(int item, Enclosure limit, Zone zone) {
        return isTooFar(limit.minus(objective.anchor[item]))
                || weight(item, zone).isAtMost(limit);
    }

    private boolean weightIsAtLeast(int item, Enclosure limit, Zone zone) {
        return isTooFar(objective.anchor[item].minus(limit)) || limit.isAtMost(weight(item, zone));
    }

    /** Whether a weight that is this far from its anchor, or further, has a penalty above U. */
    private boolean isTooFar(Enclosure distance) {
        return distance.exceeds(Enclosure.ZERO)
                && objective.lambda.times(distance.squared()).exceeds(cutoff);
    }

    private Enclosure weight(int item, Zone zone) {
        Enclosure sum = Enclosure.ZERO;
        for (int other = 0; other < objective.size; other++) {
            sum = sum.plus(zone.ratio(other, item, exp));
        }
        return sum.inverse();
    }

    private void requireNodes(HalfSpace half) {
        Rejection.unless(
                half.first() < nodes && half.second() < nodes && half.first() != half.second(),
                "it does not name two different nodes");
    }

    private void keep(Zone zone) {
        if (!zone.isEmpty()) {
            Rejection.unless(open.size() < MOST_OPEN, "too many zones are open");
            open.push(zone);
        }
    }
}
