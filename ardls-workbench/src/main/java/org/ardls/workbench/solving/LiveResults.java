package org.ardls.workbench.solving;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import org.ardls.core.Ardls;
import org.ardls.core.Cancellation;
import org.ardls.core.Decision;
import org.ardls.core.PluginException;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.contents.MissingAnswers;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;
import org.jspecify.annotations.Nullable;

/**
 * The latest result of each decision that is being looked at. A decision is solved only when someone looks, and on one
 * thread at most, so that neither a flood of answers nor one hard matrix takes the pool. Thread-safe.
 */
public final class LiveResults {
    private static final int KEPT = 8;
    private static final Duration PATIENCE = Duration.ofMillis(1500);

    private final Database database;
    private final SolvePool pool;
    private final Ardls solver;
    private final Map<Integer, Slot> slots = new LinkedHashMap<>(KEPT, 1, true);

    public LiveResults(Database database, SolvePool pool, Ardls solver) {
        this.database = database;
        this.pool = pool;
        this.solver = solver;
    }

    /** The result at this version or a later one if it comes soon, and else the latest that there is. */
    public LiveResult of(StudyHead study) {
        Slot slot = slot(study.id());
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (slot.latest.version() < study.version()) {
            Optional<LiveResult> solved =
                    slot.running().flatMap(run -> SolvePool.await(run, Duration.ofNanos(end - System.nanoTime())));
            if (solved.isEmpty()) {
                break;
            }
        }
        return slot.latest;
    }

    private synchronized Slot slot(int study) {
        Slot slot = slots.computeIfAbsent(study, Slot::new);
        if (slots.size() > KEPT) {
            slots.remove(slots.keySet().iterator().next());
        }
        return slot;
    }

    private record Snapshot(long version, Contents contents) {}

    private final class Slot {
        private final int study;
        private volatile LiveResult latest = LiveResult.NONE;
        private @Nullable Future<LiveResult> run;

        Slot(int study) {
            this.study = study;
        }

        /** The solve that is under way, or else a new one; empty if the pool is full. */
        synchronized Optional<Future<LiveResult>> running() {
            try {
                if (run == null || run.isDone()) {
                    run = pool.submit(deadline -> latest = solve(deadline));
                }
                return Optional.of(run);
            } catch (Refusal busy) {
                return Optional.empty();
            }
        }

        private LiveResult solve(Cancellation deadline) {
            Snapshot snapshot = database.read(tables -> {
                StudyHead head = tables.studies().get(study);
                return new Snapshot(head.version(), tables.contents(head));
            });
            try {
                MissingAnswers missing = new MissingAnswers(snapshot.contents());
                Decision decision =
                        solver.toBuilder().cancellation(deadline).build().solve(missing.study());
                return new LiveResult(snapshot.version(), decision, missing, "", deadline.wasObserved());
            } catch (Refusal | IllegalArgumentException | PluginException e) {
                return new LiveResult(snapshot.version(), null, null, String.valueOf(e.getMessage()), false);
            }
        }
    }
}
