package org.ardls.benchmarks;

import java.util.Arrays;
import java.util.Locale;

/** Prints figures as they are measured, each target with its verdict. */
final class Scorecard {
    private boolean allMet = true;

    @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency of its own
    void note(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    void atLeast(String what, double value, double target) {
        verdict(what, value, value >= target, "at least", target);
    }

    void atMost(String what, double value, double target) {
        verdict(what, value, value <= target, "at most", target);
    }

    boolean allMet() {
        return allMet;
    }

    private void verdict(String what, double value, boolean met, String relation, double target) {
        allMet &= met;
        note("%-6s %s: %.2f (%s %s)", met ? "met" : "MISSED", what, value, relation, target);
    }

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
