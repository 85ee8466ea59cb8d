package org.ardls.core.model;

/** What a person adds to a pooled pair that others answered and they did not. */
public enum GapRule {
    /**
     * The ratio that their own answers imply, by logarithmic least squares. They abstain if their answers do not connect
     * the two items.
     */
    FILL,
    /** Nothing, so that those who answered the pair decide it alone, whatever their votes. */
    SKIP
}
