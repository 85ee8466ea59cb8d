package org.ardls.core.watch;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What long work asks and tells as it goes: whether to stop, and how far it has come. Immutable and thread-safe. */
public final class Watch {
    /** Stops only for an interrupt, and tells nobody. */
    public static final Watch NONE = new Watch(null, null);

    /** Hears of progress. */
    public interface Listener {
        /** So much of a stage is done. */
        void progress(String stage, long done, long total);
    }

    private final @Nullable BooleanSupplier cancelled;
    private final @Nullable Listener listener;

    /** A watch that asks the first and tells the second. */
    public Watch(@Nullable BooleanSupplier cancelled, @Nullable Listener listener) {
        this.cancelled = cancelled;
        this.listener = listener;
    }

    /** Whether the work is cancelled, or this thread is interrupted. */
    public boolean isStopped() {
        return Thread.currentThread().isInterrupted() || (cancelled != null && cancelled.getAsBoolean());
    }

    /** This watch for work that other threads do for one that waits, whose interrupt stops them too. */
    public Watch onBehalfOf(Thread waiting) {
        return new Watch(() -> waiting.isInterrupted() || isStopped(), listener);
    }

    /** Reports progress. */
    public void report(String stage, long done, long total) {
        if (listener != null) {
            listener.progress(stage, done, total);
        }
    }
}
