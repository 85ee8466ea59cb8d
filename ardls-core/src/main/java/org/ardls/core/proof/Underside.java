package org.ardls.core.proof;

/**
 * A parabola under a term's profile on an interval, which touches it at two nodes. Positions are in cells of the grid.
 *
 * <p>As the term's curvature falls and then rises, such parabolas form one family. With a growing bend the two nodes
 * move apart, a step at a time, until they are the interval's ends; beyond that the bend raises the parabola only
 * outside the interval. The walk along that family is a search; only {@link #clearance} is part of the proof.
 */
final class Underside {
    /** The most cells in an interval. */
    static final int WIDEST = 1 << 12;

    private static final double[] INVERSE = new double[WIDEST + 2];

    static {
        for (int k = 1; k < INVERSE.length; k++) {
            INVERSE[k] = 1.0 / k;
        }
    }

    final Term term;
    final Profile profile;
    int low;
    int high;
    int left;
    int right;
    double bend;

    /** After {@link #balance}: the new bend and vertex of the sum of all parabolas, along this term's difference. */
    double sumBend;

    double sumVertex;

    /** The steps along the family, for the caller to count and reset. */
    int steps;

    Underside(Term term, Profile profile) {
        this.term = term;
        this.profile = profile;
    }

    double at(double x) {
        return profile.at(left) + (x - left) * (chordSlope() + bend * (x - right));
    }

    double slopeAt(double x) {
        return chordSlope() + bend * (2 * x - left - right);
    }

    /** Takes a term's interval from the box, and moves the two nodes to where the present bend has them. */
    void fit(Box box) {
        low = profile.nodeBelow(box.lower(term));
        high = Math.max(low + 1, profile.nodeAbove(box.upper(term)));
        left = Math.max(low, Math.min(left, high - 1));
        right = Math.min(high, Math.max(right, left + 1));
        double slack = 1e-9 * Math.abs(bend);
        for (int step = 0; step < 4 * (high - low); step++) {
            steps++;
            double slope = chordSlope();
            if (bend > outerLeft(slope) + slack) {
                left--;
            } else if (bend > outerRight(slope) + slack) {
                right++;
            } else if (bend < innerLeft(slope) - slack) {
                left++;
            } else if (bend < innerRight(slope) - slack) {
                right--;
            } else {
                return;
            }
        }
    }

    /**
     * Moves to the member of the family that maximises the least value of the sum of all parabolas, plus the barrier
     * times the logarithm of the sum's bend. Along this term's difference the sum is p (x - vertex)² and a constant.
     * The slope of that goal in the bend is (vertex - left)(vertex - right) + barrier / p.
     */
    void balance(double p, double vertex, double barrier) {
        double moment = p * vertex;
        boolean upward = (vertex - left) * (vertex - right) + barrier / p > 0;
        while (true) {
            steps++;
            double middle = (left + right) * 0.5;
            double half = right - middle;
            double offset = moment - p * middle; // the same for every bend between these two nodes
            double slope = chordSlope();
            double one = upward ? outerLeft(slope) : innerLeft(slope);
            double other = upward ? outerRight(slope) : innerRight(slope);
            boolean leftMoves = upward == (one < other);
            double next = leftMoves ? one : other;
            double reached = p + next - bend;
            double gain = offset * offset + reached * (barrier - half * half * reached);
            if (!(reached > 0 && (upward ? gain > 0 : gain < 0))) {
                double level = (barrier + Math.sqrt(barrier * barrier + 4 * half * half * offset * offset))
                        / (2 * half * half);
                sumBend = upward == (level > p) ? level : p;
                sumVertex = middle + offset / sumBend;
                bend += sumBend - p;
                return;
            }
            moment += (next - bend) * middle;
            p = reached;
            bend = next;
            int outward = upward ? 1 : -1;
            left -= leftMoves ? outward : 0;
            right += leftMoves ? 0 : outward;
        }
    }

    /** The most that it can be raised and stay below the term on the whole interval; negative if it must be lowered. */
    double clearance() {
        double slope = chordSlope();
        double least = Double.POSITIVE_INFINITY;
        double fromLeft = low - left;
        double fromRight = low - right;
        for (int node = low; node <= high; node++) {
            double gap = profile.at(node) - fromLeft * (slope + bend * fromRight);
            if (gap < least) {
                least = gap;
            } else if (Double.isNaN(gap)) {
                return gap;
            }
            fromLeft++;
            fromRight++;
        }
        return least - profile.at(left) + Math.min(0, bend) / 4; // a concave parabola bulges between nodes
    }

    /** How far the profile lies above it at a node. */
    double gap(int node) {
        return profile.at(node) - at(node);
    }

    private double chordSlope() {
        return (profile.at(right) - profile.at(left)) * INVERSE[right - left];
    }

    // The bends at which the parabola comes to touch a neighbour of one of its two nodes.

    private double outerLeft(double slope) {
        return left == low
                ? Double.POSITIVE_INFINITY
                : (slope - profile.at(left) + profile.at(left - 1)) * INVERSE[right - left + 1];
    }

    private double outerRight(double slope) {
        return right == high
                ? Double.POSITIVE_INFINITY
                : (profile.at(right + 1) - profile.at(right) - slope) * INVERSE[right - left + 1];
    }

    private double innerLeft(double slope) {
        return right - left == 1
                ? Double.NEGATIVE_INFINITY
                : (slope - profile.at(left + 1) + profile.at(left)) * INVERSE[right - left - 1];
    }

    private double innerRight(double slope) {
        return right - left == 1
                ? Double.NEGATIVE_INFINITY
                : (profile.at(right) - profile.at(right - 1) - slope) * INVERSE[right - left - 1];
    }
}
