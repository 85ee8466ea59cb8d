package org.ardls.core.model;

import java.util.Objects;

/**
 * One person of a panel.
 *
 * @param name who they are
 * @param vote their say, relative to the others'
 * @param assessment their comparisons or scores
 */
public record Expert(String name, double vote, Assessment assessment) {
    /** Refuses a vote that is negative or not finite, and a panel within a panel. */
    public Expert {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(assessment, "assessment");
        if (!(vote >= 0 && Double.isFinite(vote))) {
            throw new IllegalArgumentException(
                    "the vote of \"" + name + "\" is " + vote + "; a vote must be finite and not negative");
        }
        if (assessment instanceof Panel) {
            throw new IllegalArgumentException("\"" + name + "\" must give comparisons or scores, not a panel");
        }
    }
}
