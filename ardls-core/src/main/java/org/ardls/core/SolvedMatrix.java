package org.ardls.core;

import java.util.List;
import java.util.Optional;
import org.ardls.core.text.Phrases;
import org.jspecify.annotations.Nullable;

/** One matrix of a decision, with its place and the names of its rows. Immutable. */
public final class SolvedMatrix {
    private final List<String> path;
    private final @Nullable String person;
    private final boolean grades;
    private final List<String> items;
    private final Solution solution;

    SolvedMatrix(List<String> path, @Nullable String person, boolean grades, List<String> items, Solution solution) {
        this.path = path;
        this.person = person;
        this.grades = grades;
        this.items = items;
        this.solution = solution;
    }

    /** Its node, by the names from the goal down. */
    public List<String> path() {
        return path;
    }

    /** Whose it is; empty for a node's own or pooled matrix, and for grades. */
    public Optional<String> person() {
        return Optional.ofNullable(person);
    }

    /** Whether it compares the grades of the node's scale, and not the node's items. */
    public boolean comparesGrades() {
        return grades;
    }

    /** The names of its rows. */
    public List<String> items() {
        return items;
    }

    /** Its weights and proof. */
    public Solution solution() {
        return solution;
    }

    /** Its place: "Goal / Cost", "Goal / Cost, by Ann", or "Goal / Cost, grades". */
    @Override
    public String toString() {
        return Phrases.path(path) + (grades ? ", grades" : person == null ? "" : ", by " + person);
    }
}
