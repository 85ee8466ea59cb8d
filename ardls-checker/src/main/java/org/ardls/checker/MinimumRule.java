package org.ardls.checker;

import static org.ardls.checker.Enclosure.ONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.ardls.checker.InverseLaplacian.Edge;

/**
 * Shows that a zone holds no local minimum but one, which is next to a listed point p.
 *
 * <p>The core of p holds the points that are within 1e-7 of it in the logarithm of every ratio. Widen each of the zone's
 * intervals to take in the core; that gives a set N, which is convex in log weights. If the Hessian is at least a positive
 * definite H all over N, then F has at most one stationary point in N, and there F(p + δ) &ge; F(p) + g'δ + δ'Hδ / 2. So
 * with γ = g'H<sup>-1</sup>g, F is at least F(p) - γ / 2 on N, and F(p + δ) &le; F(p) needs δ'Hδ &le; 4γ. If that
 * ellipsoid is inside the core, then so is the least point of N, which is thus a local minimum. Every N for p holds the
 * same core, and so the same minimum.
 */
final class MinimumRule {
    private static final Enclosure CORE_SQUARED = Enclosure.of(new BigDecimal("1e-14"));

    /** More than exp(1e-7). */
    private static final Enclosure BEYOND_CORE = Enclosure.of(new BigDecimal("1.00000011"));

    private MinimumRule() {}

    /** A lower bound on F over the zone. Rejects the step unless all the above is shown. */
    static Enclosure least(ExactObjective objective, Enclosure[] point, Zone zone, Exponentials exp) {
        int size = objective.size;
        Ratios at = Ratios.at(point);
        Enclosure core = BEYOND_CORE.hull(ONE.over(BEYOND_CORE));
        Ratios widened = new Ratios(
                size, (i, j) -> zone.ratio(i, j, exp).hull(at.of(i, j).times(core)));
        List<Edge> edges = new ArrayList<>(objective.errorHessian(widened));
        edges.addAll(objective.penaltyHessian(widened));
        edges.replaceAll(
                edge -> new Edge(edge.first(), edge.second(), edge.weight().lowerEnd()));
        InverseLaplacian inverse =
                new InverseLaplacian(size, edges, "the objective is not shown to be convex around the minimum");
        Enclosure gamma = inverse.form(objective.gradient(at));
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                Rejection.unless(
                        CORE_SQUARED.exceeds(gamma.times(4).times(inverse.resistance(i, j))),
                        "a listed point is not shown to be within 1e-7 of a minimum");
            }
        }
        return objective.value(at).minus(gamma.over(Enclosure.of(2))).max(Enclosure.ZERO); // F is a sum of squares
    }

    /** Whether the cores of two points have no point in common: seen from the first item, some ratio differs enough. */
    static boolean areApart(Enclosure[] p, Enclosure[] q) {
        Enclosure both = BEYOND_CORE.squared();
        for (int i = 1; i < p.length; i++) {
            Enclosure quotient = p[i].over(p[0]).over(q[i].over(q[0]));
            if (quotient.exceeds(both) || ONE.exceeds(quotient.times(both))) {
                return true;
            }
        }
        return false;
    }
}
