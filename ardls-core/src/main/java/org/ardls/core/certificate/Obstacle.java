package org.ardls.core.certificate;

/** Why a matrix has no certificate. */
public enum Obstacle {
    /** The method is an operator. */
    NO_OBJECTIVE("an operator's weights minimise nothing, so there is no proof; the methods ardls and dls have one"),
    /** The solver gave up. */
    UNPROVED("its minimum was not proved"),
    /** It is beyond what a checker takes. */
    TOO_MANY_ITEMS("a certificate covers at most 100 items, and 200 tied minima"),
    /** The work ran out. */
    TOO_MUCH_WORK("making it would take more work than was allowed"),
    /** The room ran out. */
    TOO_LARGE("it would be larger than was allowed"),
    /** It was cancelled. */
    STOPPED("the work was stopped"),
    /** Doubles cannot find the evidence. */
    PRECISION("its minimum is too flat, or its scales too extreme, for the evidence to be found");

    private final String reason;

    Obstacle(String reason) {
        this.reason = reason;
    }

    /** The cause in words. */
    public String reason() {
        return reason;
    }
}
