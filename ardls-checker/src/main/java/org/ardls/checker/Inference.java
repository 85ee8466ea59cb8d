package org.ardls.checker;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of the evidence, as the file states it. Indices count from 0, and positions are in ticks. */
sealed interface Inference {
    /** t[first] - t[second] &le; ticks. */
    record HalfSpace(int first, int second, long ticks) {}

    /** height + slope y + bend y², where y is the distance of a summand's x from its value at the centre. */
    record Coefficients(BigDecimal height, BigDecimal slope, BigDecimal bend) {}

    /** The part of a summand's interval that is kept. */
    record Kept(int summand, long from, long to) {}

    /** Narrows the zone by limits that single terms, or the sum of the weights, imply. */
    record ByLimits(List<HalfSpace> limits) implements Inference {}

    /** Narrows the zone by limits that hold at its stationary points. */
    record ByNewton(List<Long> centre, List<HalfSpace> limits) implements Inference {}

    /** Splits the zone in two. The steps for the part within the half-space come first. */
    record BySplit(HalfSpace first) implements Inference {}

    /**
     * Bounds F from below by one parabola for each summand, and so drops or narrows the zone.
     *
     * @param multiplier ν; null if the step leaves out the penalty, which is never negative
     */
    record ByParabolas(
            List<Long> centre, @Nullable BigDecimal multiplier, List<Coefficients> parabolas, List<Kept> cuts)
            implements Inference {}

    /** Shows that the zone holds no local minimum but the one next to a listed point. */
    record ByMinimum(int index) implements Inference {}
}
