package org.ardls.checker;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.StreamSupport;

/**
 * Has claims judged on several threads, and hands on the verdicts in the claims' order. It can only pass a verdict on or
 * put "stopped" in its place, so it cannot make a claim hold.
 */
final class ClaimQueue implements AutoCloseable {
    /** Enough claims wait that one slow claim does not idle the other threads, and few enough to bound the memory. */
    private static final int WAITING_PER_THREAD = 8;

    private static final long POLL_MILLIS = 50;

    /** A verdict to come, and the one to give if the check is stopped first. */
    private record Pending(Future<ClaimVerdict> verdict, ClaimVerdict ifStopped) {}

    private final ExecutorService workers;
    private final int mostWaiting;
    private final BooleanSupplier stop;
    private final IntConsumer progress;
    private final Consumer<ClaimVerdict> verdicts;
    private final Deque<Pending> waiting = new ArrayDeque<>();
    private volatile boolean stopped;
    private int done;

    ClaimQueue(int threads, BooleanSupplier stop, IntConsumer progress, Consumer<ClaimVerdict> verdicts) {
        if (threads < 1) {
            throw new IllegalArgumentException("a check needs at least one thread, and was given " + threads);
        }
        this.workers = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "ardls-checker");
            thread.setDaemon(true); // one that is left in a long step must not keep the program alive
            return thread;
        });
        this.mostWaiting = (threads - 1) * WAITING_PER_THREAD;
        this.stop = stop;
        this.progress = progress;
        this.verdicts = verdicts;
    }

    void add(Claim claim, Function<Claim, ClaimVerdict> judge) {
        ClaimVerdict ifStopped = ClaimVerdict.stopped(claim);
        stopped = stopped || stop.getAsBoolean();
        add(new Pending(
                stopped
                        ? CompletableFuture.completedFuture(ifStopped)
                        : workers.submit(() -> judge.apply(stoppable(claim))),
                ifStopped));
    }

    /** Adds a verdict that needs no work. */
    void add(ClaimVerdict verdict) {
        add(new Pending(CompletableFuture.completedFuture(verdict), verdict));
    }

    /** Hands on all verdicts that are left. */
    void finish() {
        while (!waiting.isEmpty()) {
            handOn();
        }
    }

    @Override
    public void close() {
        stopped = true;
        workers.shutdownNow();
    }

    private void add(Pending pending) {
        waiting.add(pending);
        while (waiting.size() > mostWaiting) {
            handOn();
        }
    }

    private void handOn() {
        verdicts.accept(await(waiting.remove()));
        progress.accept(++done);
    }

    private ClaimVerdict await(Pending pending) {
        while (!stopped || pending.verdict().isDone()) {
            try {
                return pending.verdict().get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                progress.accept(done);
                stopped = stop.getAsBoolean();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                stopped = true;
                break;
            } catch (ExecutionException e) {
                if (e.getCause() instanceof CancellationException) {
                    break;
                } else if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) Objects.requireNonNull(e.getCause());
            }
        }
        return pending.ifStopped();
    }

    /** The same claim, whose evidence throws at its next step once the check is stopped. */
    private Claim stoppable(Claim claim) {
        Iterable<Inference> steps = () -> StreamSupport.stream(claim.steps().spliterator(), false)
                .map(step -> {
                    if (stopped) {
                        throw new CancellationException();
                    }
                    return step;
                })
                .iterator();
        return new Claim(
                claim.subject(),
                claim.items(),
                claim.matrix(),
                claim.lambda(),
                claim.anchor(),
                claim.minima(),
                claim.lowerBound(),
                steps);
    }
}
