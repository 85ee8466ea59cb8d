package org.ardls.workbench.refusal;

/** A request that is not carried out, with its HTTP status and the reason in words for whoever sent it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    /** A refusal with this HTTP status. */
    public Refusal(int status, String reason) {
        super(reason);
        this.status = status;
    }

    /** What was sent is understood, and cannot be used. */
    public static Refusal invalid(String reason) {
        return new Refusal(422, reason);
    }

    /** What was asked for does not exist. */
    public static Refusal absent(String reason) {
        return new Refusal(404, reason);
    }

    /** What was sent does not fit the present state. */
    public static Refusal conflict(String reason) {
        return new Refusal(409, reason);
    }

    /** The HTTP status. */
    public int status() {
        return status;
    }

    /** Why, in whole sentences. */
    public String reason() {
        return String.valueOf(getMessage());
    }
}
