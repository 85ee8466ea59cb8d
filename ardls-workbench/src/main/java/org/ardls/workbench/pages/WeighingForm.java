package org.ardls.workbench.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Scale;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.outline.OutlineEditor;
import org.ardls.workbench.outline.Weighing;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;

/** The part of an item's form that says how its node weighs. */
public record WeighingForm(Weighing weighing) {
    private static final String USUAL_GRADES = "Excellent = 1\nGood = 0.7\nFair = 0.4\nPoor = 0.1";

    /** The choices that the form offers. */
    public enum Way {
        COMPARED,
        GRADES,
        SCALE,
        PROPORTION,
        /** A scale from a file, which the form has no fields for. */
        KEPT
    }

    /** The choice that describes the stored weighing. */
    public Way way() {
        return switch (weighing.kind()) {
            case JUDGEMENTS -> Way.COMPARED;
            case SCORES -> Way.PROPORTION;
            case RATINGS ->
                hasGivenGrades(weighing.scale()) ? Way.GRADES : isLinear(weighing.scale()) ? Way.SCALE : Way.KEPT;
        };
    }

    /** The grades, one a line. */
    public String grades() {
        Scale scale = weighing.scales().graded();
        return !hasGivenGrades(scale)
                ? USUAL_GRADES
                : IntStream.range(0, scale.grades().size())
                        .mapToObj(k -> scale.grades().get(k) + " = "
                                + Typed.text(scale.ratings().get(k)))
                        .collect(Collectors.joining("\n"));
    }

    /** The value that a straight scale rates 0 or 1; empty without such a scale. */
    public String end(double rating) {
        Scale scale = weighing.scales().measured();
        return isLinear(scale) ? Typed.amountText(measure(scale, rating), Language.ENGLISH) : "";
    }

    /** Whether less is better, as the latest way of measuring had it. */
    public boolean isLowerBetter() {
        Scale scale = weighing.scales().measured();
        return (weighing.kind() == Answers.Kind.RATINGS && isLinear(scale))
                ? measure(scale, 1) < measure(scale, 0)
                : weighing.lowerIsBetter();
    }

    /** The scale from a file, be it in use or spare. */
    public Optional<Scale> kept() {
        return way() == Way.KEPT
                ? Optional.of(weighing.scale())
                : Stream.of(weighing.scale(), weighing.scales().spare())
                        .filter(scale -> !scale.equals(Scale.UNIT) && !hasGivenGrades(scale) && !isLinear(scale))
                        .findFirst();
    }

    /**
     * Does what the form says. A scale that is not used is kept, with its answers, for when it is chosen again.
     *
     * @param gradeCounts how many answers each grade has, by its id
     */
    void apply(Fields form, OutlineEditor editor, int item, Map<Integer, Integer> gradeCounts) {
        Way way = form.choice("way", Way.values());
        Answers.Kind kind = way == Way.COMPARED
                ? Answers.Kind.JUDGEMENTS
                : way == Way.PROPORTION ? Answers.Kind.SCORES : Answers.Kind.RATINGS;
        if (kind == Answers.Kind.RATINGS
                && !editor.outline().item(item).children().isEmpty()) {
            throw Refusal.invalid("Only alternatives are rated. Compare criteria in pairs, or give them numbers.");
        }
        if (way == Way.GRADES) {
            GradeChange change = GradeChange.to(GradeChange.parse(form.text("grades")), weighing.scales(), gradeCounts);
            editor.scale(item, change.next(), change.successors(form));
        } else if (way == Way.SCALE) {
            editor.scale(
                    item,
                    Scale.linear(
                            Typed.amount(form.text("worst"), "The worst value"),
                            Typed.amount(form.text("best"), "The best value")),
                    Map.of());
        } else if (way == Way.KEPT) {
            editor.scale(item, kept().orElse(weighing.scale()), Map.of());
        }
        boolean lower = way == Way.PROPORTION ? form.text("better").equals("lower") : isLowerBetter();
        editor.weigh(
                item, kind, form.has(way == Way.COMPARED || way == Way.GRADES ? "ask-opinions" : "ask-values"), lower);
    }

    /** Whether the box for asking everyone is ticked: for values, which one person can look up, only if it was before. */
    public boolean asks(boolean forValues) {
        boolean storedAsValues = way() != Way.COMPARED && way() != Way.GRADES;
        return storedAsValues == forValues ? weighing.asksPeople() : !forValues;
    }

    private static boolean hasGivenGrades(Scale scale) {
        return !scale.grades().isEmpty() && scale.comparisons().isEmpty();
    }

    private static boolean isLinear(Scale scale) {
        return scale.measures().size() == 2 && scale.ratings().containsAll(List.of(0.0, 1.0));
    }

    private static double measure(Scale scale, double rating) {
        return scale.measures().get(scale.ratings().indexOf(rating));
    }
}
