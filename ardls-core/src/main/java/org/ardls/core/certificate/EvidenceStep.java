package org.ardls.core.certificate;

import java.util.List;
import java.util.OptionalDouble;

/** One step of a claim's evidence. Nodes and terms are numbered as in the certificate, and positions are in ticks. */
public sealed interface EvidenceStep {
    /** About how many numbers it holds. */
    default int numbers() {
        return 3;
    }

    /** t[first] - t[second] &le; ticks. As a step, it splits the box, and the part within it is taken first. */
    record Border(int first, int second, long ticks) implements EvidenceStep {}

    /** Borders that single terms, or the sum of the weights, imply. */
    record ImpliedBorders(List<Border> borders) implements EvidenceStep {
        @Override
        public int numbers() {
            return 3 * borders.size();
        }
    }

    /** Borders that hold for the box's stationary points, by Newton's step from a centre. */
    record StationaryBorders(List<Long> centre, List<Border> borders) implements EvidenceStep {
        @Override
        public int numbers() {
            return centre.size() + 3 * borders.size();
        }
    }

    /** A parabola's value, slope and bend at the centre. */
    record Arc(double height, double slope, double bend) {}

    /** The part of a term's interval that is kept. */
    record Remainder(int term, long from, long to) {}

    /** A parabola under each term; under each pair alone if there is no multiplier. */
    record Arcs(List<Long> centre, OptionalDouble multiplier, List<Arc> arcs, List<Remainder> cuts)
            implements EvidenceStep {
        @Override
        public int numbers() {
            return centre.size() + 3 * (arcs.size() + cuts.size());
        }
    }

    /** The objective is convex on the box, around the listed minimum of this index. */
    record ConvexAround(int minimum) implements EvidenceStep {}
}
