package org.ardls.core.proof;

import java.util.Arrays;
import org.ardls.core.numeric.Cholesky;
import org.ardls.core.numeric.SymmetricMatrix;

/**
 * The sum of one parabola for each term: a quadratic in the log weights, whose matrix is the Laplacian of their bends.
 * It keeps its least point and the Laplacian's inverse up to date as the parabolas change, in O(n²) for each.
 */
final class ParabolaSum {
    /** Where the sum is least, in cells of the grid, with the last node at 0. */
    final double[] point;

    private final int nodes;
    private final Underside[] sides;
    private final Work work;
    private final SymmetricMatrix form;
    private final Cholesky cholesky;
    private final double[][] inverse;
    private final double[] column;

    ParabolaSum(int nodes, Underside[] sides, Work work) {
        this.nodes = nodes;
        this.sides = sides;
        this.work = work;
        this.point = new double[nodes];
        this.form = new SymmetricMatrix(nodes);
        this.cholesky = new Cholesky(nodes - 1);
        this.inverse = new double[nodes][nodes];
        this.column = new double[nodes];
    }

    /** Finds the least point afresh, and says whether the Laplacian is positive definite beyond rounding. */
    boolean solve() {
        form.clear();
        for (Underside side : sides) {
            form.addEdge(side.term.first, side.term.second, side.bend);
        }
        work.spendOnTerms(sides.length, 8);
        work.spendOnFactoring(nodes, 1);
        Arrays.fill(point, 0);
        if (!cholesky.factorWithMargin(form)) {
            return false;
        }
        cholesky.solveNegated(halfGradient(), point);
        return true;
    }

    /** Inverts the Laplacian, after {@link #solve}. */
    void invert() {
        for (int i = 0; i < nodes - 1; i++) {
            Arrays.fill(column, 0);
            column[i] = -1;
            cholesky.solveNegated(column, inverse[i]);
        }
        work.spendOnFactoring(nodes, 6);
    }

    /** Balances each parabola in turn against the rest, after {@link #invert}. The barrier keeps the sum convex. */
    void sweep(double barrier) {
        for (Underside side : sides) {
            double[] one = inverse[side.term.first];
            double[] other = inverse[side.term.second];
            for (int i = 0; i < nodes; i++) {
                column[i] = one[i] - other[i];
            }
            double resistance = column[side.term.first] - column[side.term.second];
            double bend = 1 / resistance;
            double vertex = difference(side.term);
            side.balance(bend, vertex, barrier);
            double move = (side.sumVertex - vertex) * bend;
            double change = (1 / side.sumBend - resistance) * bend * bend;
            for (int i = 0; i < nodes - 1; i++) {
                point[i] += move * column[i];
                double factor = change * column[i];
                double[] row = inverse[i];
                for (int j = 0; j < nodes - 1; j++) {
                    row[j] += factor * column[j];
                }
            }
            work.spend(30 + 2L * nodes + nodes * nodes / 8 + 4L * side.steps);
            side.steps = 0;
        }
    }

    /** The sum at the point. */
    double value() {
        double value = 0;
        for (Underside side : sides) {
            value += side.at(difference(side.term));
        }
        return value;
    }

    /** g'L<sup>-1</sup>g / 4 for the gradient g that rounding has left at the point, after {@link #solve}. */
    double dip() {
        return cholesky.inverseForm(halfGradient());
    }

    /** A term's difference at the point. */
    double difference(Term term) {
        return point[term.first] - point[term.second];
    }

    /** The sum rises by at least h² over this when a term's difference moves by h. Exact after {@link #solve}. */
    double resistance(Term term) {
        work.spend(10 + nodes * nodes / 2);
        return cholesky.resistance(term.first, term.second);
    }

    /** The same from the inverse that was kept up to date, which rounding may have spoilt. O(1). */
    double roughResistance(Term term) {
        return inverse[term.first][term.first]
                + inverse[term.second][term.second]
                - 2 * inverse[term.first][term.second];
    }

    private double[] halfGradient() {
        Arrays.fill(column, 0);
        for (Underside side : sides) {
            double slope = side.slopeAt(difference(side.term)) / 2;
            column[side.term.first] += slope;
            column[side.term.second] -= slope;
        }
        return column;
    }
}
