package org.ardls.core;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the optimizers of one cross-check share: how many random starts each gets, and the better points found. */
final class CrossCheckRound {
    final int starts;
    /** What the core's proofs pass through; a test makes them wrong ones, to show that the cross-check would notice. */
    final UnaryOperator<Proof> core;

    private final Map<List<Object>, BetterPoint> better = new ConcurrentHashMap<>();

    CrossCheckRound(int starts, UnaryOperator<Proof> core) {
        this.starts = starts;
        this.core = core;
    }

    @Nullable
    BetterPoint better(AnchoredObjective objective) {
        return better.get(key(objective));
    }

    void keep(AnchoredObjective objective, BetterPoint point) {
        better.put(key(objective), point);
    }

    /** The better points so far, to tell later whether another has been found. */
    Set<BetterPoint> found() {
        return Set.copyOf(better.values());
    }

    private static List<Object> key(AnchoredObjective objective) {
        return List.of(objective.matrix, objective.anchor, objective.lambda);
    }
}
