package org.ardls.checker;

/** The evidence does not show the claim, for the reason in the message. */
final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    Rejection(String reason) {
        super(reason);
    }

    static void unless(boolean shown, String reason) {
        if (!shown) {
            throw new Rejection(reason);
        }
    }
}
