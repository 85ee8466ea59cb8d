package org.ardls.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.study.Scale;
import org.jspecify.annotations.Nullable;

/** What the grades of one scale are worth. Immutable. */
public final class GradeResult {
    private final Map<String, Double> ratings;
    private final @Nullable Solution solution;

    private GradeResult(Map<String, Double> ratings, @Nullable Solution solution) {
        this.ratings = Collections.unmodifiableMap(ratings);
        this.solution = solution;
    }

    /** Grades that are given; or compared ones that are not yet connected, and all count 1. */
    static GradeResult unsolved(Scale scale) {
        Map<String, Double> ratings = new LinkedHashMap<>();
        for (int k = 0; k < scale.grades().size(); k++) {
            ratings.put(
                    scale.grades().get(k),
                    scale.ratings().isEmpty() ? 1 : scale.ratings().get(k));
        }
        return new GradeResult(ratings, null);
    }

    static GradeResult solved(List<String> grades, Solution solution) {
        return new GradeResult(Ratings.ofGrades(grades, solution.weights()), solution);
    }

    /** Each grade's rating from 0 to 1, in the scale's order. */
    public Map<String, Double> ratings() {
        return ratings;
    }

    /** The solution of the grades' matrix, if they are compared. */
    public Optional<Solution> solution() {
        return Optional.ofNullable(solution);
    }

    @Override
    public String toString() {
        return ratings.toString();
    }
}
