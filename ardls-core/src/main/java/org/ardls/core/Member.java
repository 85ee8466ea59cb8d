package org.ardls.core;

import java.util.Optional;
import org.ardls.api.PriorityVector;
import org.ardls.core.model.Expert;
import org.jspecify.annotations.Nullable;

/** One person who counts in a group's result. Immutable. */
public final class Member {
    private final Expert expert;
    private final @Nullable PriorityVector weights;
    private final @Nullable Solution solution;

    Member(Expert expert, @Nullable PriorityVector weights, @Nullable Solution solution) {
        this.expert = expert;
        this.weights = weights;
        this.solution = solution;
    }

    /** Their name, vote and assessment. */
    public Expert expert() {
        return expert;
    }

    /** Their own weights; empty if their judgements are pooled but do not by themselves connect the items. */
    public Optional<PriorityVector> weights() {
        return Optional.ofNullable(weights);
    }

    /** The solution of their own matrix, if they gave one that has weights. */
    public Optional<Solution> solution() {
        return Optional.ofNullable(solution);
    }
}
