package org.ardls.workbench.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Scale;
import org.ardls.core.text.Names;
import org.ardls.workbench.http.Fields;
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
            case RATINGS -> hasGivenGrades() ? Way.GRADES : isLinear() ? Way.SCALE : Way.KEPT;
        };
    }

    /** The grades, one a line. */
    public String grades() {
        Scale scale = weighing.scale();
        return !hasGivenGrades()
                ? USUAL_GRADES
                : IntStream.range(0, scale.grades().size())
                        .mapToObj(k -> scale.grades().get(k) + " = "
                                + Typed.text(scale.ratings().get(k)))
                        .collect(Collectors.joining("\n"));
    }

    /** The value that a straight scale rates 0 or 1; empty without such a scale. */
    public String end(double rating) {
        Scale scale = weighing.scale();
        return isLinear() ? Typed.text(scale.measures().get(scale.ratings().indexOf(rating))) : "";
    }

    /** Does what the form says. A scale that is not used is kept, with its answers, for when it is chosen again. */
    void apply(Fields form, OutlineEditor editor, int item) {
        Way way = form.choice("way", Way.values());
        if (way != Way.COMPARED
                && way != Way.PROPORTION
                && !editor.outline().item(item).children().isEmpty()) {
            throw Refusal.invalid("Only alternatives are rated. Compare criteria in pairs, or give them numbers.");
        }
        Answers.Kind kind = way == Way.COMPARED
                ? Answers.Kind.JUDGEMENTS
                : way == Way.PROPORTION ? Answers.Kind.SCORES : Answers.Kind.RATINGS;
        Scale scale = switch (way) {
            case GRADES -> parseGrades(form.text("grades"));
            case SCALE ->
                Scale.linear(
                        Typed.number(form.text("worst"), "The worst value"),
                        Typed.number(form.text("best"), "The best value"));
            default -> weighing.scale();
        };
        boolean lower = way == Way.PROPORTION ? form.text("better").equals("lower") : weighing.lowerIsBetter();
        String asked = way == Way.SCALE || way == Way.PROPORTION || way == Way.KEPT ? "ask-values" : "ask-opinions";
        editor.weigh(item, kind, form.has(asked), lower, scale);
    }

    /** Whether the box for asking everyone is ticked: for values, which one person can look up, only if it was before. */
    public boolean asks(boolean forValues) {
        boolean storedAsValues = way() != Way.COMPARED && way() != Way.GRADES;
        return storedAsValues == forValues ? weighing.asksPeople() : !forValues;
    }

    private boolean hasGivenGrades() {
        return !weighing.scale().grades().isEmpty()
                && weighing.scale().comparisons().isEmpty();
    }

    private boolean isLinear() {
        return weighing.scale().measures().size() == 2
                && weighing.scale().ratings().containsAll(List.of(0.0, 1.0));
    }

    private static Scale parseGrades(String text) {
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
}
