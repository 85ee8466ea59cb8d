package org.ardls.read;

import java.util.concurrent.CancellationException;
import org.ardls.core.Cancellation;
import org.jspecify.annotations.Nullable;

/** Ends the reading of one file once its thread is interrupted or it is cancelled. The readers' innermost loops call it. */
public final class Interruption {
    /** The steps that are never cancelled, so that an ordinary study is read however short the time limit is. */
    private static final long FREE_STEPS = 2_000_000;

    private static final int STEPS_BETWEEN_CHECKS = 4096;

    private final @Nullable Cancellation cancellation;
    private long stepsToCheck = FREE_STEPS;

    Interruption(@Nullable Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    /**
     * Counts some work, of which looking at one cell is one step.
     *
     * @throws CancellationException if the reading is to end; an interrupted thread stays interrupted
     */
    public void check(int steps) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the reading was interrupted");
        }
        stepsToCheck -= steps;
        if (stepsToCheck < 0 && cancellation != null) {
            if (cancellation.isCancelled()) {
                throw new CancellationException("the reading was cancelled");
            }
            stepsToCheck = STEPS_BETWEEN_CHECKS;
        }
    }
}
