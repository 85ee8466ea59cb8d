package org.ardls.workbench.solving;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.ardls.core.Cancellation;
import org.ardls.workbench.refusal.Refusal;

/**
 * A few threads for work that can take long, and a short queue before them. Work that finds the queue full is refused
 * at once, and each piece is told to stop at its deadline. Thread-safe.
 */
public final class SolvePool implements AutoCloseable {
    private static final Duration LOOK_EVERY = Duration.ofMillis(200);

    private final ThreadPoolExecutor threads;
    private final Duration deadline;

    /** A pool whose deadline counts from when a piece of work begins. */
    public SolvePool(String name, int size, int queue, Duration deadline) {
        this.deadline = deadline;
        threads = new ThreadPoolExecutor(size, size, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(queue), work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Starts work; a full queue is a refusal with the status 429. */
    public <T> Future<T> submit(Function<Cancellation, T> work) {
        try {
            return threads.submit(() -> work.apply(Cancellation.after(deadline)));
        } catch (RejectedExecutionException e) {
            throw new Refusal(429, "The workbench is busy solving. Try again in a moment.");
        }
    }

    /** Does work, and throws what it throws. */
    public <T> T run(Function<Cancellation, T> work) {
        return run(work, () -> false);
    }

    /** The same for someone who may go away meanwhile. The work is then interrupted, or taken out of the queue. */
    public <T> T run(Function<Cancellation, T> work, BooleanSupplier abandoned) {
        Future<T> running = submit(work);
        while (!abandoned.getAsBoolean()) {
            Optional<T> result = await(running, LOOK_EVERY);
            if (result.isPresent()) {
                return result.get();
            }
        }
        running.cancel(true);
        threads.purge();
        throw new Refusal(400, "The request was given up by its sender.");
    }

    /** The result of work, if it comes in time. The work goes on either way. */
    static <T> Optional<T> await(Future<T> work, Duration patience) {
        try {
            return Optional.of(work.get(patience.toNanos(), TimeUnit.NANOSECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(503, "The workbench is stopping.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError) {
                throw new Refusal(413, "This is too large for the memory that the workbench was given.");
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        }
    }

    /** Interrupts the work, which stops a solver as its deadline would. */
    @Override
    public void close() {
        threads.shutdownNow();
    }
}
