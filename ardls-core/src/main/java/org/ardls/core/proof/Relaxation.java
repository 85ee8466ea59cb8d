package org.ardls.core.proof;

import org.jspecify.annotations.Nullable;

/** A way to bound the objective from below over a region. All but {@link #bound} speak of the region last bounded. */
interface Relaxation {
    /** A term and the value of its difference at which to cut a box in two. */
    record Split(Term term, double at) {}

    /** A lower bound over a region whose box is closed, or NaN. It may stop once it passes the cutoff by the headroom. */
    double bound(Region region, double cutoff, double headroom);

    /** Where the relaxation is least, in log weights with the last at 0. */
    double[] point();

    /** Cuts from the box what the relaxation shows to lie above the cutoff. */
    void shrink(Box box, double cutoff);

    /** Where to cut the box; null if no cut would help this relaxation. */
    @Nullable
    Split split(Box box, double cutoff);

    /** What the parts of the region start from: see {@link Region#parabolas}. */
    ParabolaRelaxation.@Nullable Start parabolas();
}
