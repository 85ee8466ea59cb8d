package org.ardls.core.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ardls.api.PriorityVector;
import org.ardls.core.numeric.SmoothFunction;
import org.ardls.core.numeric.SymmetricMatrix;

/**
 * The objective of Eq. 20 in log weights t, the last held at 0; λ = 0 gives DLS. An evaluation takes n exponentials and
 * no allocation. Not thread-safe.
 */
public final class Landscape implements SmoothFunction {
    /** Minima tie when their values differ by less than this, relatively. */
    private static final double TIE = 1e-9;

    final PairGraph graph;
    final int size;
    final double lambda;
    final double[] anchor;
    private final double[] weights;
    private final double[] inverses;
    private final double[] bends;

    private Landscape(PairGraph graph, double lambda, double[] anchor) {
        this.graph = graph;
        this.size = graph.size;
        this.lambda = lambda;
        this.anchor = anchor;
        this.weights = new double[size];
        this.inverses = new double[size];
        this.bends = new double[size];
    }

    /** The squared error alone. */
    public static Landscape direct(PairGraph graph) {
        return new Landscape(graph, 0, new double[graph.size]);
    }

    /** The squared error plus λ times the squared distance from the anchor. */
    public static Landscape anchored(PairGraph graph, PriorityVector anchor, double lambda) {
        return new Landscape(graph, lambda, graph.inward(anchor));
    }

    /** The point that stands for these positive weights. */
    public double[] pointOf(PriorityVector start) {
        double[] t = graph.inward(start);
        for (int i = 0; i < size; i++) {
            t[i] = Math.log(t[i] / t[size - 1]);
        }
        return t;
    }

    /** The weights at the current point, in the matrix's order. */
    public PriorityVector currentWeights() {
        return graph.outward(weights);
    }

    @Override
    public int dimension() {
        return size - 1;
    }

    @Override
    public double moveTo(double[] t) {
        double sum = 1;
        for (int i = 0; i < size - 1; i++) {
            weights[i] = Math.exp(t[i]);
            sum += weights[i];
        }
        weights[size - 1] = 1;
        double scale = 1 / sum;
        double distance = 0;
        for (int i = 0; i < size; i++) {
            weights[i] *= scale;
            inverses[i] = 1 / weights[i];
            distance += (weights[i] - anchor[i]) * (weights[i] - anchor[i]);
        }
        double error = 0;
        for (PairTerm term : graph.terms) {
            double over = weights[term.first] * inverses[term.second] - term.judgement;
            double under = weights[term.second] * inverses[term.first] - term.reciprocal;
            error += over * over + under * under;
        }
        return error + lambda * distance;
    }

    @Override
    public void derivatives(double[] gradient, SymmetricMatrix hessian) {
        Arrays.fill(gradient, 0);
        for (PairTerm term : graph.terms) {
            double r = weights[term.first] * inverses[term.second];
            double s = weights[term.second] * inverses[term.first];
            double slope = term.slope(r, s);
            gradient[term.first] += slope;
            gradient[term.second] -= slope;
            hessian.addEdge(term.first, term.second, slope + 2 * r * r + s * (6 * s - 4 * term.reciprocal));
        }
        if (graph.isStiff) {
            sumSlopesWithCarries(gradient);
        }
        if (lambda > 0) {
            double drift = drift(weights);
            for (int i = 0; i < size; i++) {
                double slope = 2 * lambda * weights[i] * (weights[i] - anchor[i] - drift);
                gradient[i] += slope;
                bends[i] = slope + 2 * lambda * weights[i] * weights[i];
            }
            hessian.addCentred(bends, weights);
        }
    }

    /** Sums each item's slopes again, and adds back what each addition rounded off (Knuth's two-sum). */
    private void sumSlopesWithCarries(double[] gradient) {
        double[] carries = bends; // free until the penalty is added
        Arrays.fill(gradient, 0);
        Arrays.fill(carries, 0);
        for (PairTerm term : graph.terms) {
            double slope = term.slope(
                    weights[term.first] * inverses[term.second], weights[term.second] * inverses[term.first]);
            addWithCarry(gradient, carries, term.first, slope);
            addWithCarry(gradient, carries, term.second, -slope);
        }
        for (int i = 0; i < size; i++) {
            gradient[i] += carries[i];
        }
    }

    private static void addWithCarry(double[] sums, double[] carries, int i, double addend) {
        double sum = sums[i] + addend;
        double taken = sum - sums[i];
        carries[i] += (sums[i] - (sum - taken)) + (addend - taken);
        sums[i] = sum;
    }

    /**
     * The rounding margin of a value. A sum of m terms is off by at most m units in the last place; and each ratio is
     * off by a few such units, which moves the sum by that times the root of value × (Σa² + λ).
     */
    @Override
    public double noise(double value) {
        double size = Math.abs(value);
        double scale = graph.sumOfSquares + lambda;
        return (1e-13 + 0x1p-52 * graph.terms.length) * size + 1e-14 * Math.sqrt(size * scale) + 1e-28 * scale;
    }

    /** The greatest value that ties with this one. The last two terms cover what rounding and an inexact descent blur. */
    public double cutoff(double best) {
        return best * (1 + TIE) + 2 * noise(best) + 1e-20 * (graph.sumOfSquares + lambda);
    }

    /** The weights at the current point, in the graph's order. The array is reused. */
    double[] weights() {
        return weights;
    }

    /** w'(w - anchor). */
    double drift(double[] w) {
        double drift = 0;
        for (int i = 0; i < size; i++) {
            drift += w[i] * (w[i] - anchor[i]);
        }
        return drift;
    }

    /** The multiplier of the sum constraint that leaves the Lagrangian level along a rescaling of these weights. */
    double multiplier(double[] w) {
        return -2 * lambda * drift(w);
    }

    /** The pairs' terms, which add up to the squared error. */
    public List<Term> pairTerms() {
        return List.of(graph.terms);
    }

    /** The pairs' terms and then one for each item, which add up to the objective plus the multiplier. */
    public List<Term> groundedTerms(double multiplier) {
        List<Term> terms = new ArrayList<>(pairTerms());
        for (int i = 0; i < size; i++) {
            terms.add(anchorTerm(i, multiplier));
        }
        return terms;
    }

    AnchorTerm anchorTerm(int item, double multiplier) {
        return new AnchorTerm(item, size, lambda, anchor[item], multiplier);
    }
}
