package org.ardls.checker;

import static org.ardls.checker.Enclosure.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ardls.checker.Inference.ByParabolas;
import org.ardls.checker.Inference.Coefficients;
import org.ardls.checker.Inference.Kept;
import org.ardls.checker.InverseLaplacian.Edge;

/**
 * A lower bound on F over a zone, from one parabola under each summand. With δ = t - centre, the parabolas less the
 * multiplier add up to Q = c + g'δ + δ'Lδ, where L is the Laplacian of their bends. If L is positive definite, Q is least
 * at δ = -L<sup>-1</sup>g / 2, where it is c - g'L<sup>-1</sup>g / 4.
 */
final class ParabolaRule {
    private final Exponentials exp;
    private final Zone zone;
    private final List<Kept> cuts;
    private final List<Summand> summands;
    private final List<Quadratic> parabolas = new ArrayList<>();
    private final InverseLaplacian inverse;
    private final Enclosure[] vertex;
    private final Enclosure least;

    /** Rejects the step unless each parabola is under its summand on the zone, and their sum is strictly convex. */
    ParabolaRule(ExactObjective objective, Exponentials exp, Zone zone, ByParabolas step) {
        this.exp = exp;
        this.zone = zone;
        this.cuts = step.cuts();
        boolean withPenalty = objective.isAnchored && step.multiplier() != null;
        Enclosure multiplier = withPenalty ? Enclosure.of(Objects.requireNonNull(step.multiplier())) : ZERO;
        summands = withPenalty ? objective.summands(multiplier) : objective.pairs;
        int nodes = objective.size + (withPenalty ? 1 : 0);
        Rejection.unless(
                step.parabolas().size() == summands.size() && step.centre().size() == nodes,
                "there must be a parabola for each term, and a centre for each node");
        Enclosure constant = multiplier.negated();
        Enclosure[] gradient = new Enclosure[nodes];
        Arrays.fill(gradient, ZERO);
        List<Edge> bends = new ArrayList<>();
        for (Summand summand : summands) {
            int i = summand.first();
            int j = summand.second();
            Coefficients given = step.parabolas().get(parabolas.size());
            Quadratic parabola = new Quadratic(
                    step.centre().get(i) - step.centre().get(j),
                    Enclosure.of(given.height()),
                    Enclosure.of(given.slope()),
                    Enclosure.of(given.bend()));
            Rejection.unless(
                    parabola.isUnder(summand, zone.lower(i, j), zone.upper(i, j), exp),
                    "a parabola is not shown to lie under its term");
            parabolas.add(parabola);
            constant = constant.plus(parabola.height());
            gradient[i] = gradient[i].plus(parabola.slope());
            gradient[j] = gradient[j].minus(parabola.slope());
            bends.add(new Edge(i, j, parabola.bend()));
        }
        inverse = new InverseLaplacian(nodes, bends, "the sum of the parabolas is not convex");
        vertex = Arrays.stream(inverse.times(gradient))
                .map(entry -> entry.over(Enclosure.of(2)).negated())
                .toArray(Enclosure[]::new);
        least = constant.minus(inverse.form(gradient).over(Enclosure.of(4)));
    }

    /** The least value of Q. */
    Enclosure least() {
        return least;
    }

    /** The zone without the ends of intervals that the step cuts off, which must lie above the cutoff. */
    Zone narrowed(Enclosure cutoff) {
        Zone narrowed = new Zone(zone);
        for (Kept kept : cuts) {
            Rejection.unless(kept.summand() < summands.size(), "a cut names a term that does not exist");
            Summand summand = summands.get(kept.summand());
            int i = summand.first();
            int j = summand.second();
            Quadratic ceiling = ceiling(summand, parabolas.get(kept.summand()), cutoff);
            Rejection.unless(
                    (kept.from() <= zone.lower(i, j) || ceiling.isUnder(summand, zone.lower(i, j), kept.from(), exp))
                            && (kept.to() >= zone.upper(i, j)
                                    || ceiling.isUnder(summand, kept.to(), zone.upper(i, j), exp)),
                    "a cut is not shown to lie above the cutoff");
            narrowed.limit(i, j, kept.to());
            narrowed.limit(j, i, -kept.from());
        }
        return narrowed;
    }

    /**
     * The most that a summand f can be where F &le; U. Let q be its parabola, v its y at Q's vertex, and R its resistance.
     * Then F &ge; (f - q) + Q &ge; (f - q) + least + (y - v)² / R, so f &le; q + U - least - (y - v)² / R.
     */
    private Quadratic ceiling(Summand summand, Quadratic q, Enclosure cutoff) {
        Enclosure v = vertex[summand.first()].minus(vertex[summand.second()]);
        Enclosure stiffness =
                inverse.resistance(summand.first(), summand.second()).inverse();
        return new Quadratic(
                q.centre(),
                q.height().plus(cutoff).minus(least).minus(stiffness.times(v.squared())),
                q.slope().plus(stiffness.times(v).times(2)),
                q.bend().minus(stiffness));
    }
}
