package org.ardls.read.document;

import java.util.ArrayList;
import java.util.List;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.Comparisons;
import org.ardls.core.study.Scale;
import org.ardls.core.wording.Disconnection;
import org.ardls.read.measure.Measures;

/** Reads the "scale" of a node in a model file. */
final class ScaleEntry {
    private static final List<String> KEYS = List.of("grades", "pairs", "matrix", "worst", "best", "points");

    private final Assessments assessments;
    private final boolean unfinished;
    private final Scope scope;

    ScaleEntry(Assessments assessments, boolean unfinished, Scope scope) {
        this.assessments = assessments;
        this.unfinished = unfinished;
        this.scope = scope;
    }

    /** The scale. A wrong one ends the reading, as every rating on it would be a problem too. */
    Scale read(Value given) {
        int before = scope.diagnostics().problemCount();
        Scale scale = Scale.UNIT;
        try {
            if (!given.isMap() && !given.isNull()) {
                refuseForm(given);
            } else if (Keys.check(given, KEYS, scope) && given.keyCount() > 0) {
                scale = parse(given);
            }
        } catch (ProblemException e) {
            if (scope.diagnostics().problemCount() == before) { // else it follows from a problem that is recorded
                scope.problem(given, e.messages().get(0));
            }
        }
        if (scope.diagnostics().problemCount() > before) {
            throw scope.diagnostics().refusal();
        }
        return scale;
    }

    private Scale parse(Value given) {
        Value grades = given.get("grades");
        Value points = given.get("points");
        Value worst = given.get("worst");
        Value best = given.get("best");
        Value judgements = given.get("pairs") != null ? given.get("pairs") : given.get("matrix");
        if (grades != null && grades.isMap() && given.keyCount() == 1) {
            List<Double> ratings = new ArrayList<>();
            for (int k = 0; k < grades.keyCount(); k++) {
                ratings.add(number(grades.value(k)));
            }
            return Scale.grades(grades.keys(), ratings);
        } else if (grades != null && grades.isList() && judgements != null && given.keyCount() == 2) {
            return compared(ItemNames.listed(given, "grades", scope), judgements, given.get("pairs") != null);
        } else if (worst != null && best != null && given.keyCount() == 2) {
            return Scale.linear(number(worst), number(best));
        } else if (points != null && points.isList() && given.keyCount() == 1) {
            return points(points);
        }
        refuseForm(given);
        return Scale.UNIT;
    }

    private Scale compared(List<String> grades, Value judgements, boolean asPairs) {
        Comparisons read =
                asPairs ? assessments.pairs(judgements, grades, scope) : assessments.matrix(judgements, grades, scope);
        Message apart = read == null || unfinished ? null : Disconnection.of(read.matrix(), grades);
        if (apart != null) {
            scope.problem(judgements, apart);
        }
        return read == null ? Scale.UNIT : Scale.comparedGrades(grades, read.matrix());
    }

    private Scale points(Value points) {
        List<Double> measures = new ArrayList<>();
        List<Double> ratings = new ArrayList<>();
        for (Value point : points.parts) {
            if (point.isList() && point.parts.size() == 2) {
                measures.add(number(point.parts.get(0)));
                ratings.add(number(point.parts.get(1)));
            } else {
                scope.problem(
                        point,
                        "bad-scale",
                        "a point is " + point.describe() + "; write a value and its rating, such as [30, 0.8]");
            }
        }
        return Scale.points(measures, ratings);
    }

    private double number(Value value) {
        double number = Measures.plain(value.text);
        if (Double.isNaN(number)) {
            scope.problem(
                    value,
                    "bad-scale",
                    "the scale has " + value.describe()
                            + " where a number belongs; write it without a unit or a thousands mark");
        }
        return number;
    }

    private void refuseForm(Value given) {
        scope.problem(
                given,
                "bad-scale",
                "a scale is one of {grades: {Good: 1, Poor: 0.2}}, {grades: [Good, Poor], pairs: [[Good, Poor, 5]]},"
                        + " {worst: 200, best: 50} and {points: [[30, 1], [70, 0]]}");
    }
}
