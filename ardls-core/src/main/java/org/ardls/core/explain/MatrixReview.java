package org.ardls.core.explain;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ardls.core.NodeResult;
import org.ardls.core.Solution;
import org.ardls.core.SolvedMatrix;

/** Where the judgements of one matrix contradict each other or its weights. Immutable. */
public final class MatrixReview {
    private final NodeResult node;
    private final SolvedMatrix matrix;
    private final Contradictions contradictions;
    private final List<Advice> advice;
    private final List<Rival> rivals;
    private final int rivalStarts;

    MatrixReview(NodeResult node, SolvedMatrix matrix, List<Advice> advice, List<Rival> rivals, int rivalStarts) {
        this.node = node;
        this.matrix = matrix;
        this.contradictions = new Contradictions(matrix.solution(), matrix.items());
        this.advice = List.copyOf(advice);
        this.rivals = List.copyOf(rivals);
        this.rivalStarts = rivalStarts;
    }

    /** The node whose items it compares. */
    public NodeResult node() {
        return node;
    }

    /** Whose judgements they are; empty for the node's own or pooled matrix. */
    public Optional<String> person() {
        return matrix.person();
    }

    /** The matrix, its weights, its CR, and the minima that tie. */
    public Solution solution() {
        return matrix.solution();
    }

    /** The matrix with its place and the names of its rows, which are the node's items or its scale's grades. */
    public SolvedMatrix matrix() {
        return matrix;
    }

    @Override
    public String toString() {
        return "Review of " + matrix;
    }

    /**
     * The geometric consistency index: Σ ln²(a<sub>ij</sub> w<sub>j</sub> / w<sub>i</sub>) over the known pairs, with
     * geometric-mean weights, divided by the number of pairs beyond the n - 1 that connect the items; 0 if none is.
     */
    public double gci() {
        return contradictions.gci;
    }

    /** Koczkodaj's index of the worst triad, from 0 to 1; empty if no triad has all three judgements. */
    public OptionalDouble koczkodaj() {
        return contradictions.koczkodaj;
    }

    /** How many triads are circular: A is preferred to B, B to C, and C to A. */
    public long circularTriads() {
        return contradictions.circularTriads;
    }

    /**
     * Circular preferences, in which each item is preferred to the next and the last to the first: up to 100 triads,
     * those with the strongest weakest link first; or, if no triad is circular, one of the shortest longer circles.
     */
    public List<List<String>> circles() {
        return contradictions.circles;
    }

    /** Up to three single changes that each lower CR, the judgement furthest from the eigenvector first. */
    public List<Advice> advice() {
        return advice;
    }

    /** How many judgements prefer an item whose weight is the smaller by over 1e-6. */
    public int overruledCount() {
        return contradictions.overruledCount;
    }

    /** Up to 100 of those judgements, the strongest first. */
    public List<Judgement> overruled() {
        return contradictions.overruled;
    }

    /** The rivals within 5% that random starts found, best first, apart from minima that tie. There may be more. */
    public List<Rival> rivals() {
        return rivals;
    }

    /** The random starts that looked for rivals; 0 if none did, as for an operator, which has no minima. */
    public int rivalStarts() {
        return rivalStarts;
    }
}
