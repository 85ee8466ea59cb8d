package org.ardls.read;

import java.util.concurrent.CancellationException;

/** Ends the reading of a file once its thread is interrupted. The readers' innermost loops call it. */
public final class Interruption {
    private Interruption() {}

    /** Throws a {@link CancellationException} if the thread is interrupted, and leaves it so. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the reading was interrupted");
        }
    }
}
