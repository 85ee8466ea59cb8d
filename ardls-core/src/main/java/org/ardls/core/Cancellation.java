package org.ardls.core;

import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/**
 * Stops a solver's long work from outside. A solve that is stopped throws nothing: it returns the best weights found
 * so far as {@linkplain Proof.Status#UNPROVED unproved}, after at most one more descent and one test for each matrix
 * that is left. An interrupt of the thread that solves does the same. Results then depend on timing. Thread-safe.
 */
public final class Cancellation {
    private final BooleanSupplier condition;
    private volatile boolean cancelled;

    private Cancellation(BooleanSupplier condition) {
        this.condition = condition;
    }

    /** One that waits for {@link #cancel}. */
    public static Cancellation create() {
        return when(() -> false);
    }

    /** One that also cancels once this much time has passed, counted from now. */
    public static Cancellation after(Duration limit) {
        long began = System.nanoTime();
        long nanos = limit.compareTo(Duration.ofDays(36_500)) > 0 ? Long.MAX_VALUE : limit.toNanos();
        return when(() -> System.nanoTime() - began >= nanos);
    }

    /** One that also cancels once a condition holds. That is asked often, from any thread, and must be quick. */
    public static Cancellation when(BooleanSupplier condition) {
        return new Cancellation(Objects.requireNonNull(condition, "condition"));
    }

    /** Asks the work to stop. */
    public void cancel() {
        cancelled = true;
    }

    /** Whether it was cancelled, or some work has found its time up. Unlike {@link #isCancelled}, it tests nothing. */
    public boolean wasObserved() {
        return cancelled;
    }

    /** Whether the work is to stop. Once true it stays true. */
    public boolean isCancelled() {
        if (!cancelled && condition.getAsBoolean()) {
            cancelled = true;
        }
        return cancelled;
    }
}
