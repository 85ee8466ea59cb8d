package org.ardls.api;

import java.util.List;
import java.util.Map;

/**
 * A rule that turns a table of alternatives into a score for each.
 *
 * <p>Found by {@link java.util.ServiceLoader}. An implementation has a public constructor without parameters, is immutable, and
 * gives the same scores for the same table. Only {@link #id} and {@link #score} need be written.
 */
public interface Ranker {
    /** The name that users select it by: lower-case letters, digits and hyphens, starting with a letter. */
    String id();

    /**
     * One finite score for each row, also for a single row, a constant column and rows that are alike.
     *
     * @throws UnfitTableException if the method cannot take one of the values, or so many
     */
    double[] score(DecisionTable table);

    /** One line for a list of plug-ins. */
    default String description() {
        return "";
    }

    /** Whether the lowest score wins. */
    default boolean lowerIsBetter() {
        return false;
    }

    /** The present value of each of its settings, by name. */
    default Map<String, String> settings() {
        return Map.of();
    }

    /**
     * This ranker with another value for one of its {@link #settings}.
     *
     * @throws IllegalArgumentException if it does not take the value, with the values that it takes
     */
    default Ranker with(String name, String value) {
        throw new IllegalArgumentException("it has no settings");
    }

    /** The tables that lead to the scores, for readers who want to check them. */
    default List<RankerStep> steps(DecisionTable table) {
        return List.of();
    }

    /** The rows that the method proposes together, if it has a rule for a lead that is too small; else empty. */
    default List<Integer> compromise(DecisionTable table) {
        return List.of();
    }

    /** The rough work of one {@link #score}, where a cell counts 1. It decides how often a table can be ranked again. */
    default double work(DecisionTable table) {
        return (double) table.rows() * table.columns();
    }
}
