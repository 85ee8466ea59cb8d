package org.ardls.core;

import org.ardls.core.text.Figures;
import org.jspecify.annotations.Nullable;

/** How λ, the pull of the anchor, is chosen. Immutable. */
public final class LambdaRule {
    /** Eq. 42 from the proved minima of DLS, then doubled while minima tie, at most 20 times. */
    public static final LambdaRule AUTO = new LambdaRule("auto", Double.NaN);

    /** Eq. 42 alone. */
    public static final LambdaRule PAPER = new LambdaRule("paper", Double.NaN);

    /** Eq. 42 with the curvature taken at the anchor, which needs no DLS stage. */
    public static final LambdaRule ESTIMATE = new LambdaRule("estimate", Double.NaN);

    private final String name;
    private final double value;

    private LambdaRule(String name, double value) {
        this.name = name;
        this.value = value;
    }

    /**
     * This λ for every matrix.
     *
     * @throws IllegalArgumentException if it is negative or not finite
     */
    public static LambdaRule fixed(double lambda) {
        Settings.requireNotNegative("lambda", lambda);
        return new LambdaRule(Figures.rounded(lambda, 17), lambda + 0.0);
    }

    /**
     * Reads {@code auto}, {@code paper}, {@code estimate} or a number.
     *
     * @throws IllegalArgumentException if it is none of those
     */
    public static LambdaRule parse(String text) {
        for (LambdaRule rule : new LambdaRule[] {AUTO, PAPER, ESTIMATE}) {
            if (rule.name.equalsIgnoreCase(text.strip())) {
                return rule;
            }
        }
        try {
            return fixed(Figures.parse(text));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "lambda is \"" + text + "\"; it must be auto, paper, estimate, or a number from 0 up", e);
        }
    }

    boolean isFixed() {
        return !Double.isNaN(value);
    }

    double value() {
        return value;
    }

    /** What {@link #parse} reads back. */
    @Override
    public String toString() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LambdaRule that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
