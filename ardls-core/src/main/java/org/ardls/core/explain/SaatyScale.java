package org.ardls.core.explain;

/** The scale as a line of equal steps: 1/9 stands at -8, 1/2 at -1, 1 at 0, 2 at 1, and 9 at 8. */
final class SaatyScale {
    static final int END = 8;

    private SaatyScale() {}

    static double position(double judgement) {
        return judgement >= 1 ? judgement - 1 : 1 - 1 / judgement;
    }

    static double judgement(double position) {
        return position >= 0 ? 1 + position : 1 / (1 - position);
    }
}
