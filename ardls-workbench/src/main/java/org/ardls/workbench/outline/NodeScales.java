package org.ardls.workbench.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.ardls.core.study.Scale;

/**
 * A node's scale, and what is kept of its earlier ones. A stored rating is the id of a grade, and an id belongs to one name
 * for good. So a new list of grades changes no answer, unless the owner says which grade takes over from which.
 *
 * @param scale the one in use
 * @param spare the last one of the other sort, grades or numbers, for when that sort is chosen again
 * @param known every grade that the node has had
 */
public record NodeScales(Scale scale, Scale spare, List<Grade> known) {
    public static final NodeScales NONE = new NodeScales(Scale.UNIT, Scale.UNIT, List.of());

    /**
     * A grade.
     *
     * @param successor the id of the grade that its answers count as since it left the list; else 0. If its name is listed
     *     again after that, it is a new grade.
     */
    public record Grade(int id, String name, int successor) {}

    public NodeScales {
        known = List.copyOf(known);
    }

    /** The grades in use, in their order. */
    public List<Grade> grades() {
        return gradesOf(scale);
    }

    /** The scale that has grades, be it in use or spare; one without any if neither has. */
    public Scale graded() {
        return scale.grades().isEmpty() ? spare : scale;
    }

    /** The same for the scale of numbers. */
    public Scale measured() {
        return scale.grades().isEmpty() ? scale : spare;
    }

    /** The grade in use that an answer counts as; empty if it counts as none. */
    public Optional<Grade> gradeOf(double answer) {
        return latest(answer).filter(grade -> scale.grades().contains(grade.name()));
    }

    /** The grade that an answer gives, or the last of those that took over from it. */
    public Optional<Grade> latest(double answer) {
        for (Grade grade : known) {
            if (grade.id() == answer) {
                return grade.successor() == 0 ? Optional.of(grade) : latest(grade.successor());
            }
        }
        return Optional.empty();
    }

    /** The grades of {@link #graded} that another list lacks. */
    public List<Grade> leaving(Scale next) {
        return gradesOf(graded()).stream()
                .filter(grade -> !next.grades().contains(grade.name()))
                .toList();
    }

    /**
     * These scales with another in use.
     *
     * @param successors for grades that are {@link #leaving}, by id, the names of the new grades that take over
     */
    public NodeScales with(Scale next, Map<Integer, String> successors, IntSupplier newIds) {
        Map<String, Grade> listed = new HashMap<>();
        List<Grade> unlisted = new ArrayList<>();
        for (Grade grade : known) {
            if (grade.successor() == 0 && next.grades().contains(grade.name())) {
                listed.put(grade.name(), grade);
            } else {
                unlisted.add(grade);
            }
        }
        List<Grade> all = new ArrayList<>();
        next.grades()
                .forEach(name -> all.add(listed.computeIfAbsent(name, added -> new Grade(newIds.getAsInt(), name, 0))));
        for (Grade grade : unlisted) {
            Grade successor = listed.get(successors.getOrDefault(grade.id(), ""));
            all.add(successor == null ? grade : new Grade(grade.id(), grade.name(), successor.id()));
        }
        return new NodeScales(next, next.grades().isEmpty() == scale.grades().isEmpty() ? spare : scale, all);
    }

    private List<Grade> gradesOf(Scale one) {
        return one.grades().stream()
                .flatMap(name -> known.stream()
                        .filter(grade -> grade.successor() == 0 && grade.name().equals(name)))
                .toList();
    }
}
