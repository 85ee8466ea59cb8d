package org.ardls.core.certificate;

import java.util.ArrayList;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.certificate.EvidenceStep.Border;
import org.ardls.core.proof.Landscape;
import org.ardls.core.proof.PairGraph;
import org.ardls.core.proof.Term;

/** The objective of a claim, in the graph's order, and the borders that its single terms imply. Not thread-safe. */
final class ClaimedObjective {
    final PairGraph graph;
    final Landscape landscape;
    final int size;
    final double lambda;
    final double[] anchor;
    final List<Term> pairs;

    /** The pairs and then the items. */
    final List<Term> terms;

    private final ComparisonMatrix matrix;

    ClaimedObjective(ComparisonMatrix matrix, PriorityVector anchor, double lambda) {
        this.matrix = matrix;
        this.lambda = lambda;
        graph = new PairGraph(matrix);
        landscape = Landscape.anchored(graph, anchor, lambda);
        size = matrix.size();
        this.anchor = graph.inward(anchor);
        pairs = landscape.pairTerms();
        terms = landscape.groundedTerms(0);
    }

    double judgement(int i, int j) {
        return matrix.get(graph.itemAt(i), graph.itemAt(j));
    }

    /** The penalty at these log weights. */
    double penalty(double[] point) {
        landscape.moveTo(point);
        double[] weights = graph.inward(landscape.currentWeights());
        double distance = 0;
        for (int i = 0; i < size; i++) {
            distance += (weights[i] - anchor[i]) * (weights[i] - anchor[i]);
        }
        return lambda * distance;
    }

    /** No ratio can exceed its judgement by more than the cutoff's root. */
    List<Border> pairBorders(double cutoff) {
        List<Border> borders = new ArrayList<>();
        for (Term pair : pairs) {
            borders.add(pairBorder(pair.first, pair.second, cutoff));
            borders.add(pairBorder(pair.second, pair.first, cutoff));
        }
        return borders;
    }

    private Border pairBorder(int i, int j, double cutoff) {
        double root = Math.sqrt(cutoff);
        double allowance = Math.min(1, root / judgement(i, j)) / 64;
        return new Border(i, j, TickBox.ticksAbove(Math.log(judgement(i, j) + root), allowance));
    }

    /** Each weight is 1 over the sum of its ratios, and so near its anchor that its penalty is below the cutoff. */
    List<Border> weightBorders(TickBox box, double cutoff) {
        double radius = 1.000001 * Math.sqrt(cutoff / lambda) + 1e-15;
        List<Border> borders = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            double small = 0;
            double large = 0;
            for (int j = 0; j < size; j++) {
                small += Math.exp(-box.upper(i, j));
                large += Math.exp(box.upper(j, i));
            }
            double most = Math.log(Math.min(1 / small, anchor[i] + radius));
            double least = Math.log(Math.max(1 / large, anchor[i] - radius));
            double allowance = Math.abs(most - least) / 256;
            borders.add(new Border(i, size, TickBox.ticksAbove(most, allowance)));
            borders.add(new Border(size, i, TickBox.ticksAbove(-least, allowance)));
        }
        return borders;
    }

    /** A pair's derivative of an order from 1 up, wherever the ratios are within these. */
    Bracket derivative(int order, Term pair, Bracket[][] ratios) {
        double judgement = judgement(pair.first, pair.second);
        Bracket r = ratios[pair.first][pair.second];
        Bracket s = ratios[pair.second][pair.first];
        Bracket rising = r.times(1 << order).plus(-2 * judgement).times(r);
        Bracket falling = s.times(1 << order).plus(-2 / judgement).times(s);
        return order % 2 == 0 ? rising.plus(falling) : rising.minus(falling);
    }

    /** For j &lt; i, the penalty's Hessian has the edges 2λ w<sub>i</sub> w<sub>j</sub> (k<sub>i</sub> + k<sub>j</sub> - w'w), with k = 2w - anchor - drift. */
    Bracket[][] penaltyEdges(Bracket[][] ratios) {
        Bracket[] w = new Bracket[size];
        Bracket drift = Bracket.of(0);
        Bracket squares = Bracket.of(0);
        for (int j = 0; j < size; j++) {
            Bracket sum = Bracket.of(0);
            for (Bracket[] row : ratios) {
                sum = sum.plus(row[j]);
            }
            w[j] = sum.inverse();
            drift = drift.plus(w[j].plus(-anchor[j]).times(w[j]));
            squares = squares.plus(w[j].times(w[j]));
        }
        Bracket[][] edges = new Bracket[size][size];
        Bracket common = drift.times(2).plus(squares);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                Bracket inner =
                        w[i].plus(w[j]).times(2).plus(-anchor[i] - anchor[j]).minus(common);
                edges[i][j] = inner.times(w[i].times(w[j])).times(2 * lambda);
            }
        }
        return edges;
    }
}
