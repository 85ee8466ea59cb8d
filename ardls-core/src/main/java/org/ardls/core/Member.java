package org.ardls.core;

import java.util.Optional;
import org.ardls.api.PriorityVector;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.model.Expert;
import org.ardls.core.study.Response;
import org.jspecify.annotations.Nullable;

/** One person who counts in a group's result. Immutable. */
public final class Member {
    private final Response response;
    private final @Nullable PriorityVector weights;
    private final @Nullable Solution solution;
    private final @Nullable Ratings ratings;

    Member(
            Response response,
            @Nullable PriorityVector weights,
            @Nullable Solution solution,
            @Nullable Ratings ratings) {
        this.response = response;
        this.weights = weights;
        this.solution = solution;
        this.ratings = ratings;
    }

    /** Who they are. */
    public String name() {
        return response.person();
    }

    /** Their name, vote and answers. */
    public Response response() {
        return response;
    }

    /** Their name, vote and assessment, in which ratings appear as scores in the same proportions. */
    public Expert expert() {
        return ModelView.expert(this);
    }

    /** Their own weights; empty if their answers count, but do not by themselves connect or cover the items. */
    public Optional<PriorityVector> weights() {
        return Optional.ofNullable(weights);
    }

    /** The solution of their own matrix, if they gave one that has weights. */
    public Optional<Solution> solution() {
        return Optional.ofNullable(solution);
    }

    /** Their rating of each item from 0 to 1, if they rated them all. */
    public Optional<double[]> ratings() {
        return Optional.ofNullable(ratings == null ? null : ratings.toArray());
    }

    @Override
    public String toString() {
        return name() + ": " + (weights == null ? "no weights of their own" : weights);
    }
}
