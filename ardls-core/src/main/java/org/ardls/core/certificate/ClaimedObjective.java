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
}
