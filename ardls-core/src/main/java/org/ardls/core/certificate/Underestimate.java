package org.ardls.core.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ardls.core.certificate.EvidenceStep.Arc;
import org.ardls.core.certificate.EvidenceStep.Arcs;
import org.ardls.core.certificate.EvidenceStep.Remainder;
import org.ardls.core.numeric.Cholesky;
import org.ardls.core.numeric.SymmetricMatrix;
import org.ardls.core.proof.ParabolaChoice;
import org.ardls.core.proof.ParabolaChoice.Shape;
import org.ardls.core.proof.Term;
import org.jspecify.annotations.Nullable;

/**
 * Chosen parabolas, lowered until they are under their terms on a box, with the bound and the cuts that follow. They are
 * lowered by some slack more. The more slack, the fewer digits they need, and the sooner a checker confirms them.
 */
final class Underestimate {
    private final TickBox box;
    private final double multiplier;
    private final long[] centre;
    private final List<Term> terms = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();
    private final List<Remainder> cuts = new ArrayList<>();
    private final double slackEach;
    private final Cholesky factor;
    private final double[] vertex;
    private double least;

    private Underestimate(ParabolaChoice choice, TickBox box, double slack) {
        this.box = box;
        multiplier = choice.multiplier();
        centre = Arrays.stream(choice.centre())
                .mapToLong(x -> Math.round(x / TickBox.TICK))
                .toArray();
        slackEach = slack / choice.shapes().size() + 1e-15 * Math.abs(multiplier);
        factor = new Cholesky(centre.length - 1);
        vertex = new double[centre.length];
    }

    /** Its bound is up to about three times the slack below the best for this choice. Null if the sum is not convex. */
    static @Nullable Underestimate of(ParabolaChoice choice, TickBox box, double slack) {
        Underestimate estimate = new Underestimate(choice, box, slack);
        double[] given = choice.centre();
        for (Shape shape : choice.shapes()) {
            estimate.lower(shape, given[shape.term().first] - given[shape.term().second]);
        }
        return estimate.minimise() ? estimate : null;
    }

    private void lower(Shape shape, double givenCentre) {
        Term term = shape.term();
        double x = centreOf(term);
        double reach = Math.max(box.upper(term) - x, x - box.lower(term));
        double slope = rounded(shape.slope() + 2 * shape.bend() * (x - givenCentre), slackEach / reach);
        double bend = rounded(shape.bend(), Math.min(slackEach / (reach * reach), 1e-4 * Math.abs(shape.bend())));
        double height = new TermGap(term, x, slope, bend, box).least() - slackEach;
        terms.add(term);
        arcs.add(new Arc(rounded(height, slackEach / 2), slope, bend));
    }

    /** Finds the vertex and the least value of the sum, and says whether it has any. */
    private boolean minimise() {
        SymmetricMatrix form = new SymmetricMatrix(centre.length);
        double[] halfGradient = new double[centre.length];
        double constant = -multiplier;
        double magnitude = Math.abs(multiplier);
        for (int e = 0; e < terms.size(); e++) {
            Term term = terms.get(e);
            Arc arc = arcs.get(e);
            form.addEdge(term.first, term.second, arc.bend());
            halfGradient[term.first] += arc.slope() / 2;
            halfGradient[term.second] -= arc.slope() / 2;
            constant += arc.height();
            magnitude += Math.abs(arc.height());
        }
        if (!factor.factorWithMargin(form)) {
            return false;
        }
        factor.solveNegated(halfGradient, vertex);
        least = constant - 1.000001 * factor.inverseForm(halfGradient) - 1e-13 * magnitude;
        return Double.isFinite(least) && Arrays.stream(centre).allMatch(ticks -> Math.abs(ticks * TickBox.TICK) < 1000);
    }

    /** The objective is above this on the whole box. */
    double least() {
        return least;
    }

    /** The log weights of so many items at the vertex, the last at 0. */
    double[] point(int items) {
        double[] point = new double[items];
        int last = items - 1;
        Arrays.setAll(point, i -> (centre[i] - centre[last]) * TickBox.TICK + vertex[i] - vertex[last]);
        return point;
    }

    /** The box less the ends of intervals that lie above the cutoff. The cuts become part of the step. */
    TickBox narrow(double cutoff) {
        TickBox narrowed = new TickBox(box);
        for (int e = 0; e < terms.size() && !narrowed.isEmpty(); e++) {
            Term term = terms.get(e);
            Arc arc = arcs.get(e);
            // Where the objective is below the cutoff, term <= parabola + cutoff - least - stiffness (y - v)².
            double stiffness = 0.99 / factor.resistance(term.first, term.second);
            double v = vertex[term.first] - vertex[term.second];
            double level = arc.height() + 1.01 * (cutoff - least) - stiffness * v * v + slackEach;
            TermGap gap =
                    new TermGap(term, centreOf(term), arc.slope() + 2 * stiffness * v, arc.bend() - stiffness, box);
            double from = gap.exceedsUpTo(level);
            double to = gap.exceedsDownTo(level);
            double allowance = Math.abs(to - from) / 128;
            long fromTicks = -TickBox.ticksAbove(-from, allowance);
            long toTicks = TickBox.ticksAbove(to, allowance);
            double gain = Math.max(from - narrowed.lower(term), narrowed.upper(term) - to);
            if (gain > 0.02 * narrowed.width(term)) {
                cuts.add(new Remainder(e, fromTicks, toTicks));
                narrowed.limit(term.first, term.second, toTicks);
                narrowed.limit(term.second, term.first, -fromTicks);
            }
        }
        return narrowed;
    }

    /** The step, with the graph's own numbers for nodes and terms. */
    Arcs step(int items) {
        return new Arcs(
                Arrays.stream(centre).boxed().toList(),
                centre.length > items ? OptionalDouble.of(multiplier) : OptionalDouble.empty(),
                arcs,
                cuts);
    }

    private double centreOf(Term term) {
        return (centre[term.first] - centre[term.second]) * TickBox.TICK;
    }

    /** A number with few decimal digits, within half the allowance of this one. */
    private static double rounded(double value, double allowance) {
        double scale = Math.pow(10, Math.max(0, Math.ceil(-Math.log10(allowance))));
        return Math.abs(value) * scale < 1e14 && scale < 1e22 ? Math.rint(value * scale) / scale + 0.0 : value;
    }
}
