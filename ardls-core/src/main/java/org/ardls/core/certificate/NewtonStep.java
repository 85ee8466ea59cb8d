package org.ardls.core.certificate;

import static org.ardls.core.numeric.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ardls.core.certificate.EvidenceStep.Border;
import org.ardls.core.certificate.EvidenceStep.StationaryBorders;
import org.ardls.core.numeric.Cholesky;
import org.ardls.core.numeric.SymmetricMatrix;
import org.ardls.core.proof.Term;
import org.jspecify.annotations.Nullable;

/**
 * Foresees the borders that a checker will accept for the stationary points of a small box. At a step δ from the centre the
 * gradient is g + Hδ, and a rest along each edge. So where it is 0, δ is Newton's step but for H<sup>-1</sup> times the rests.
 */
final class NewtonStep {
    /** A checker's limit, as the step costs it O(n⁴). */
    static final int MOST_ITEMS = 16;

    /** What each border is moved out by, as a share of the parts that it is the sum of. */
    private static final double MARGIN = 1e-3;

    /** How far a computed slope can be off, as a share of its parts. */
    private static final double SLOPE_ERROR = 1e-13;

    private final ClaimedObjective objective;
    private final TickBox box;
    private final int size;
    private final long[] centre;
    private final double[] gradient;
    private final List<Rest> rests = new ArrayList<>();

    /** What the edge between two items can add to the slope of the first, and take from that of the second. */
    private record Rest(int first, int second, Bracket range) {}

    private NewtonStep(ClaimedObjective objective, TickBox box) {
        this.objective = objective;
        this.box = box;
        size = objective.size;
        centre = new long[size];
        Arrays.setAll(centre, i -> Math.round((box.upper(i, size - 1) - box.upper(size - 1, i)) / 2 / TickBox.TICK));
        gradient = new double[size];
    }

    /** The step about the middle of a box; null if the objective is not convex there. */
    static @Nullable StationaryBorders over(ClaimedObjective objective, TickBox box) {
        NewtonStep step = new NewtonStep(objective, box);
        SymmetricMatrix hessian = new SymmetricMatrix(step.size);
        objective.landscape.moveTo(Arrays.stream(step.centre)
                .mapToDouble(ticks -> ticks * TickBox.TICK)
                .toArray());
        objective.landscape.derivatives(step.gradient, hessian);
        Cholesky factor = new Cholesky(step.size - 1);
        // The first try keeps it so far from singular that the inverse is good to well within the margin.
        if (!factor.factor(hessian, -1e-9) || !factor.factor(hessian)) {
            return null;
        }
        step.addRests();
        return new StationaryBorders(Arrays.stream(step.centre).boxed().toList(), step.borders(factor));
    }

    private void addRests() {
        Bracket[][] at = new Bracket[size][size];
        Bracket[][] within = new Bracket[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double x = difference(i, j);
                at[i][j] = Bracket.of(Math.exp(x));
                within[i][j] =
                        new Bracket(Math.exp(Math.min(x, -box.upper(j, i))), Math.exp(Math.max(x, box.upper(i, j))));
            }
        }
        for (Term pair : objective.pairs) {
            double a = objective.judgement(pair.first, pair.second);
            Bracket r = within[pair.first][pair.second];
            Bracket s = within[pair.second][pair.first];
            Bracket third = objective.derivative(3, pair, within);
            double h = reach(pair.first, pair.second);
            double error = SLOPE_ERROR * (r.high() * (r.high() + a) + s.high() * (s.high() + 1 / a));
            add(pair.first, pair.second, third.times(new Bracket(0, h * h / 2)), error);
        }
        Bracket[][] atCentre = objective.penaltyEdges(at);
        Bracket[][] anywhere = objective.penaltyEdges(within);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                double change = anywhere[i][j].minus(atCentre[i][j]).magnitude();
                add(i, j, Bracket.of(0), change * reach(i, j) + SLOPE_ERROR * objective.lambda);
            }
        }
    }

    private void add(int first, int second, Bracket range, double either) {
        rests.add(new Rest(first, second, range.plus(new Bracket(-either, either))));
    }

    /** Those that are tighter than the box's own, up to the one that leaves it empty. */
    private List<Border> borders(Cholesky hessian) {
        TickBox narrowed = new TickBox(box);
        List<Border> borders = new ArrayList<>();
        for (int k = 0; k < size * size && !narrowed.isEmpty(); k++) {
            int i = k / size;
            int j = k % size;
            double most = i == j ? 0 : greatest(i, j, hessian);
            if (most + 2 * TickBox.TICK < narrowed.upper(i, j)) {
                // Any lower limit leaves the box just as empty, and might not fit the format.
                Border border = new Border(i, j, TickBox.ticksAbove(Math.max(most, -box.upper(j, i) - 1), 0));
                borders.add(border);
                narrowed.limit(i, j, border.ticks());
            }
        }
        return narrowed.isEmpty() ? fewest(borders) : borders;
    }

    /** The last border alone, if that leaves the box empty too. */
    private List<Border> fewest(List<Border> borders) {
        Border last = borders.get(borders.size() - 1);
        return last.ticks() * TickBox.TICK < -box.upper(last.second(), last.first()) ? List.of(last) : borders;
    }

    /** The most that t[i] - t[j] can be at a stationary point. */
    private double greatest(int i, int j, Cholesky hessian) {
        double[] pair = new double[size];
        pair[i] = 1;
        pair[j] = -1;
        double[] response = new double[size]; // how that difference follows each item's slope
        hessian.solveNegated(pair, response);
        double step = dot(response, gradient);
        double parts = 0;
        for (Rest rest : rests) {
            double factor = response[rest.first()] - response[rest.second()];
            step += Math.max(factor * rest.range().low(), factor * rest.range().high());
            parts += Math.abs(factor) * rest.range().magnitude();
        }
        return difference(i, j) + step + MARGIN * (parts + Math.abs(step));
    }

    private double difference(int i, int j) {
        return (centre[i] - centre[j]) * TickBox.TICK;
    }

    /** How far a difference can be from the centre's. */
    private double reach(int i, int j) {
        return Math.max(box.upper(i, j) - difference(i, j), box.upper(j, i) + difference(i, j));
    }
}
