package org.ardls.workbench.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ardls.core.study.Scale;
import org.ardls.core.text.Names;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.outline.NodeScales;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;

/**
 * A new list of grades in place of one whose grades were given. Nothing is guessed from the order: the owner says what the
 * answers of each grade that leaves count as.
 *
 * @param leaving those grades, each with the number of its answers
 */
public record GradeChange(Scale next, Map<NodeScales.Grade, Integer> leaving) {
    /** The choice that lets a grade's answers stop counting. No grade has this name, as names are tidy. */
    public static final String NOTHING = " nothing";

    /** The change to these grades, for a node with so many answers of each grade, by its id. */
    static GradeChange to(Scale next, NodeScales scales, Map<Integer, Integer> counts) {
        Map<NodeScales.Grade, Integer> leaving = new LinkedHashMap<>();
        for (NodeScales.Grade grade : scales.leaving(next)) {
            counts.forEach((id, count) -> scales.latest(id)
                    .filter(grade::equals)
                    .ifPresent(same -> leaving.merge(grade, count, Integer::sum)));
        }
        return new GradeChange(next, leaving);
    }

    /** The change that a refused form asked for, if there is anything to say about it. */
    static Optional<GradeChange> typedIn(Fields typed, NodeScales scales, Map<Integer, Integer> counts) {
        try {
            return Optional.of(to(parse(typed.textOr("grades", "")), scales, counts))
                    .filter(change -> !change.leaving.isEmpty());
        } catch (Refusal | IllegalArgumentException noList) { // the page tells that refusal itself
            return Optional.empty();
        }
    }

    /** Reads lines such as "Good = 0.7". */
    static Scale parse(String text) {
        List<String> names = new ArrayList<>();
        List<Double> ratings = new ArrayList<>();
        for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
            int mark = line.lastIndexOf('=');
            if (mark < 0) {
                throw Refusal.invalid(
                        "The grade " + Names.quote(line.strip()) + " needs its worth from 0 to 1, as in Good = 0.7.");
            }
            String name = Typed.name(line.substring(0, mark), "Each grade");
            names.add(name);
            ratings.add(Typed.number(line.substring(mark + 1), "The grade " + Names.quote(name)));
        }
        return Scale.grades(names, ratings);
    }

    /** The field in which the owner says what a grade becomes. */
    public static String field(NodeScales.Grade grade) {
        return "becomes-" + grade.id();
    }

    /** The new grade for each that leaves, by its id. A form that leaves one open is refused. */
    Map<Integer, String> successors(Fields form) {
        Map<Integer, String> successors = new HashMap<>();
        for (NodeScales.Grade grade : leaving.keySet()) {
            String picked = form.text(field(grade));
            if (!picked.equals(NOTHING) && !next.grades().contains(picked)) {
                throw Refusal.conflict("Not saved yet: the new list lacks " + Names.quote(grade.name())
                        + ", which some answers have. Say below what they count as now.");
            }
            successors.put(grade.id(), picked);
        }
        return successors;
    }
}
