package org.ardls.checker;

import static org.ardls.checker.Enclosure.ZERO;

import java.util.ArrayList;
import java.util.List;
import org.ardls.checker.Inference.HalfSpace;
import org.ardls.checker.InverseLaplacian.Edge;

/**
 * Encloses the stationary points of a zone, by Newton's step from a centre. At a step δ from it the gradient is g + Hδ and
 * a rest, where g and H are the gradient and the Hessian at the centre. The rest is a sum over edges, each of which adds
 * some ρ to the slope of its first item and takes it from that of its second. Where the gradient is 0, δ is therefore
 * -H<sup>-1</sup> times the sum of g and the rest.
 */
final class NewtonRule {
    /** A step costs O(n⁴). */
    static final int MOST_ITEMS = 16;

    private final List<Long> centre;
    private final InverseLaplacian inverse;

    /** H<sup>-1</sup>g. */
    private final Enclosure[] descent;

    /** Each has its ρ as its weight. */
    private final List<Edge> rests = new ArrayList<>();

    /** Rejects the step unless the zone is bounded and H is positive definite. */
    NewtonRule(ExactObjective objective, Exponentials exp, Zone zone, List<Long> centre) {
        int size = objective.size;
        Rejection.unless(
                size <= MOST_ITEMS && centre.size() == size, "there must be at most 16 items, each with a centre");
        this.centre = centre;
        Ratios at = new Ratios(size, (i, j) -> exp.of(difference(i, j)));
        // This rejects a zone that is not bounded, which the existence of a global minimum rests on.
        Ratios between = new Ratios(size, (i, j) -> zone.ratio(i, j, exp).hull(at.of(i, j)));
        for (Summand pair : objective.pairs) { // by Taylor's theorem, ρ is f''' h² / 2 for a change h of the difference
            Enclosure third = pair.derivative(3, between.of(pair), between.inverseOf(pair));
            Enclosure square =
                    change(zone, pair.first(), pair.second()).squared().max(ZERO);
            rests.add(new Edge(pair.first(), pair.second(), third.times(square).over(Enclosure.of(2))));
        }
        List<Edge> hessian = objective.penaltyHessian(at);
        List<Edge> varying = objective.penaltyHessian(between);
        for (int e = 0; e < varying.size(); e++) { // the gradient changes by the mean Hessian on the way, times δ
            Edge edge = varying.get(e);
            Enclosure excess = edge.weight().minus(hessian.get(e).weight());
            rests.add(new Edge(edge.first(), edge.second(), excess.times(change(zone, edge.first(), edge.second()))));
        }
        hessian.addAll(objective.errorHessian(at));
        inverse = new InverseLaplacian(size, hessian, "the objective is not convex at the centre");
        descent = inverse.times(objective.gradient(at));
    }

    /** Whether every stationary point of the zone lies in the half-space. */
    boolean keepsTo(HalfSpace half) {
        int i = half.first();
        int j = half.second();
        Rejection.unless(Math.max(i, j) < centre.size(), "it does not name two items");
        Enclosure x = Exponentials.length(difference(i, j)).minus(descent[i]).plus(descent[j]);
        for (Edge rest : rests) {
            x = x.minus(inverse.coupling(i, j, rest.first(), rest.second()).times(rest.weight()));
        }
        return x.isAtMost(Exponentials.length(half.ticks()));
    }

    private long difference(int i, int j) {
        return centre.get(i) - centre.get(j);
    }

    /** Encloses δ[i] - δ[j] over the zone. */
    private Enclosure change(Zone zone, int i, int j) {
        return Exponentials.length(zone.lower(i, j) - difference(i, j))
                .hull(Exponentials.length(zone.upper(i, j) - difference(i, j)));
    }
}
