package org.ardls.core.proof;

import java.util.Arrays;
import org.ardls.core.numeric.Cholesky;
import org.ardls.core.numeric.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound on the objective over a box, from the sum of the terms' convex envelopes.
 *
 * <p>Newton's method minimises that sum, but the bound never relies on its having converged. At any point each term
 * lies above a line with its envelope's slope; the lines sum to a plane, and the bound is that plane's least value over
 * the box.
 */
final class EnvelopeRelaxation implements Relaxation {
    // These steer the search and affect only its speed.
    private static final int MAX_ITERATIONS = 20;
    private static final double WALL_FORCE = 100;
    private static final double CLOSE_ENOUGH = 0.05;
    private static final double LEAST_CURVATURE = 0.01;
    private static final double TOWARD_MIDDLE = 0.3;

    private final Landscape landscape;
    private final Work work;
    private final int nodes;
    private final Envelope[] envelopes;
    private final SymmetricMatrix hessian;
    private final Cholesky cholesky;
    private final double[] point;
    private final double[] origin;
    private final double[] step;
    private final double[] gradient;
    private final double[] ratios;
    private final double[] inverses;
    private double multiplier;
    private double value;
    private double bound;

    EnvelopeRelaxation(Landscape landscape, Work work) {
        this.landscape = landscape;
        this.work = work;
        PairTerm[] terms = landscape.graph.terms;
        boolean grounded = landscape.lambda > 0;
        nodes = landscape.size + (grounded ? 1 : 0);
        envelopes = new Envelope[terms.length + (grounded ? landscape.size : 0)];
        for (int e = 0; e < envelopes.length; e++) {
            envelopes[e] = new Envelope(e < terms.length ? terms[e] : landscape.anchorTerm(e - terms.length, 0));
        }
        hessian = new SymmetricMatrix(nodes);
        cholesky = new Cholesky(nodes - 1);
        point = new double[nodes];
        origin = new double[nodes];
        step = new double[nodes];
        gradient = new double[nodes];
        ratios = new double[nodes];
        inverses = new double[nodes];
    }

    @Override
    public double bound(Region region, double cutoff, double headroom) {
        Box box = region.box();
        enter(box, region.start());
        double scale = cutoff / envelopes.length;
        fit(box, scale);
        evaluate(box);
        for (int iteration = 0; iteration < MAX_ITERATIONS && !(bound > cutoff + headroom); iteration++) {
            double goal = bound > cutoff ? cutoff + headroom : cutoff;
            if (value - bound < CLOSE_ENOUGH * (goal - value) || !descend(box, scale)) {
                break;
            }
        }
        return bound;
    }

    @Override
    public double[] point() {
        double[] t = Arrays.copyOf(point, landscape.size);
        for (int i = 0; i < t.length; i++) {
            t[i] -= t[t.length - 1];
        }
        return t;
    }

    @Override
    public void shrink(Box box, double cutoff) {
        for (Envelope envelope : envelopes) {
            envelope.shrink(box, difference(envelope.term), cutoff - bound);
        }
        work.spendOnTerms(envelopes.length, 10);
    }

    @Override
    public ParabolaRelaxation.@Nullable Start parabolas() {
        return null;
    }

    /** Splits the term furthest above its envelope, or the widest interval if those gaps explain too little. */
    @Override
    public Split split(Box box, double cutoff) {
        Term chosen = envelopes[0].term;
        double best = -1;
        double gaps = 0;
        for (Envelope envelope : envelopes) {
            Term term = envelope.term;
            double x = difference(term);
            double gap = x > box.lower(term) && x < box.upper(term) ? envelope.gap(x, ratio(term)) : 0;
            gaps += gap;
            if (gap > best) {
                best = gap;
                chosen = term;
            }
        }
        work.spendOnTerms(envelopes.length, 8);
        if (gaps > 0.1 * (cutoff - bound)) {
            double middle = (box.lower(chosen) + box.upper(chosen)) / 2;
            return new Split(chosen, (1 - TOWARD_MIDDLE) * difference(chosen) + TOWARD_MIDDLE * middle);
        }
        for (Envelope envelope : envelopes) {
            Term term = envelope.term;
            if (box.upper(term) - box.lower(term) > box.upper(chosen) - box.lower(chosen)) {
                chosen = term;
            }
        }
        return new Split(chosen, (box.lower(chosen) + box.upper(chosen)) / 2);
    }

    /** Starts from a point of the box near the given one: midway between the nearest from above and from below. */
    private void enter(Box box, double[] start) {
        System.arraycopy(start, 0, origin, 0, landscape.size);
        if (nodes > landscape.size) {
            landscape.moveTo(start);
            multiplier = landscape.multiplier(landscape.weights());
            origin[landscape.size] = -Math.log(landscape.weights()[landscape.size - 1]);
        }
        for (int i = 0; i < nodes; i++) {
            double lowered = origin[i];
            double raised = origin[i];
            for (int j = 0; j < nodes; j++) {
                lowered = Math.min(lowered, origin[j] + box.upper(i, j));
                raised = Math.max(raised, origin[j] - box.upper(j, i));
            }
            point[i] = (lowered + raised) / 2;
        }
        for (int i = 0; i < nodes; i++) {
            point[i] -= point[nodes - 1];
        }
        work.spendOnTerms(nodes * nodes, 3);
    }

    private void fit(Box box, double scale) {
        int pairs = landscape.graph.terms.length;
        int fitted = 0;
        for (int e = 0; e < envelopes.length; e++) {
            Term term = e < pairs ? envelopes[e].term : landscape.anchorTerm(e - pairs, multiplier);
            fitted += envelopes[e].fit(term, box.lower(term), box.upper(term)) ? 1 : 0;
            envelopes[e].stiffen(WALL_FORCE * scale);
        }
        work.spendOnTerms(fitted, 90);
    }

    private void evaluate(Box box) {
        for (int i = 0; i < nodes; i++) {
            ratios[i] = Math.exp(point[i]);
            inverses[i] = 1 / ratios[i];
            gradient[i] = 0;
        }
        value = -multiplier;
        double plane = -multiplier;
        double magnitude = Math.abs(multiplier);
        for (Envelope envelope : envelopes) {
            Term term = envelope.term;
            envelope.evaluate(difference(term), ratio(term));
            value += envelope.value;
            plane += envelope.support - envelope.slack;
            magnitude += Math.abs(envelope.support) + Math.abs(envelope.slope) * (1 + envelope.high - envelope.low);
            gradient[term.first] += envelope.slope;
            gradient[term.second] -= envelope.slope;
        }
        int last = nodes - 1;
        for (int i = 0; i < last; i++) {
            plane += gradient[i] * ((gradient[i] > 0 ? -box.upper(last, i) : box.upper(i, last)) - point[i]);
        }
        bound = plane - 10 * landscape.noise(magnitude);
        work.spendOnTerms(envelopes.length + nodes, 10);
    }

    /** Takes one Newton step, and says whether it gained anything. */
    private boolean descend(Box box, double scale) {
        hessian.clear();
        for (Envelope envelope : envelopes) {
            // A chord has no curvature; a little keeps the step finite.
            double floor = LEAST_CURVATURE * scale / nodes;
            hessian.addEdge(envelope.term.first, envelope.term.second, Math.max(envelope.curvature, floor));
        }
        work.spendOnTerms(envelopes.length, 4);
        work.spendOnFactoring(nodes, 1);
        if (!cholesky.factor(hessian, 1e-14)) {
            return false;
        }
        cholesky.solveNegated(gradient, step);
        System.arraycopy(point, 0, origin, 0, nodes);
        double before = value;
        double slope = slopeAlongStep();
        double longest = 0;
        for (double component : step) {
            longest = Math.max(longest, Math.abs(component));
        }
        double fraction = Math.min(1, 1 / longest);
        for (int trial = 0; trial < 12; trial++) {
            for (int i = 0; i < nodes; i++) {
                point[i] = origin[i] + fraction * step[i];
            }
            evaluate(box);
            if (value <= before + 1e-4 * fraction * slope + landscape.noise(before)) {
                return true;
            }
            // The tangents at the two ends cross near the foot of the wall that the step ran into.
            double endSlope = slopeAlongStep();
            double crossing = (before - value + endSlope * fraction) / (endSlope - slope);
            fraction = Math.max(
                    0.05 * fraction, Math.min(0.9 * fraction, 2 * crossing - fraction + 0.1 * (fraction - crossing)));
        }
        return false;
    }

    private double slopeAlongStep() {
        double slope = 0;
        for (int i = 0; i < nodes; i++) {
            slope += gradient[i] * step[i];
        }
        return slope;
    }

    private double difference(Term term) {
        return point[term.first] - point[term.second];
    }

    private double ratio(Term term) {
        return ratios[term.first] * inverses[term.second];
    }
}
