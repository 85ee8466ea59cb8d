package org.ardls.core;

import java.util.Optional;
import org.ardls.api.OptimizationResult.Stop;
import org.ardls.api.PriorityVector;
import org.jspecify.annotations.Nullable;

/** What a back end found by itself, and what that says of it and of the core. Immutable. */
public final class BackEndAudit {
    /**
     * A back end's descent from the anchor, before any help.
     *
     * @param weights where it stopped
     * @param objective the objective there
     * @param stop why it stopped
     * @param reached whether that was already the minimum, or one of those that tie
     */
    public record FirstAnswer(PriorityVector weights, double objective, Stop stop, boolean reached) {}

    /**
     * A back end's own search from random starts.
     *
     * @param starts how many were run; fewer than asked for only if the work was stopped
     * @param objective the least that any of them reached; infinite if the back end failed at each
     * @param hits how many reached the minimum
     */
    public record Search(int starts, double objective, int hits) {}

    private final FirstAnswer first;
    private final @Nullable Search search;
    final @Nullable BetterPoint better;

    BackEndAudit(FirstAnswer first, @Nullable Search search, @Nullable BetterPoint better) {
        this.first = first;
        this.search = search;
        this.better = better;
    }

    /** Its first answer. */
    public FirstAnswer first() {
        return first;
    }

    /** Its search from random starts, if one was asked for. */
    public Optional<Search> search() {
        return Optional.ofNullable(search);
    }

    /** The optimizer that found a lower objective than the core's own search, if any did. Its point was then taken. */
    public Optional<String> betteredBy() {
        return Optional.ofNullable(better == null ? null : better.finder());
    }

    /** Whether that lower objective contradicts what the core had proved, which is a fault in ARDLS. */
    public boolean refutesProof() {
        return better != null && better.refutes();
    }

    @Override
    public String toString() {
        return first + (search == null ? "" : ", " + search) + (better == null ? "" : "; " + better.message());
    }
}
