package org.ardls.workbench.solving;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ardls.core.Cancellation;
import org.ardls.workbench.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The latest value of each of a few things that are being looked at. A value is worked out only when someone looks, and on
 * one thread at most, so that neither a flood of answers nor one hard matrix takes the pool. Thread-safe.
 */
final class Latest<K, V> {
    private static final int KEPT = 8;

    private final SolvePool pool;
    private final Duration patience;
    private final V none;
    private final Map<K, Slot> slots = new LinkedHashMap<>(KEPT, 1, true);

    /** @param none what there is before the first work has ended */
    Latest(SolvePool pool, Duration patience, V none) {
        this.pool = pool;
        this.patience = patience;
        this.none = none;
    }

    /** A current value if there is one or it comes soon, and else the latest that there is. */
    V of(K key, Predicate<V> isCurrent, Function<Cancellation, V> work) {
        Slot slot = slot(key);
        long end = System.nanoTime() + patience.toNanos();
        while (!isCurrent.test(slot.latest)) {
            if (slot.running(work)
                    .flatMap(run -> SolvePool.await(run, Duration.ofNanos(end - System.nanoTime())))
                    .isEmpty()) {
                break;
            }
        }
        return slot.latest;
    }

    private synchronized Slot slot(K key) {
        Slot slot = slots.computeIfAbsent(key, added -> new Slot());
        if (slots.size() > KEPT) {
            slots.remove(slots.keySet().iterator().next());
        }
        return slot;
    }

    private final class Slot {
        private volatile V latest = none;
        private @Nullable Future<V> run;

        /** The work that is under way, or else this; empty if the pool is full. */
        synchronized Optional<Future<V>> running(Function<Cancellation, V> work) {
            try {
                if (run == null || run.isDone()) {
                    run = pool.submit(deadline -> latest = work.apply(deadline));
                }
                return Optional.of(run);
            } catch (Refusal busy) {
                return Optional.empty();
            }
        }
    }
}
