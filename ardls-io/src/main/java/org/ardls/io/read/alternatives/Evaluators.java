package org.ardls.io.read.alternatives;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.study.Scale;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.measure.Statistic;
import org.ardls.io.read.table.Vocabulary;
import org.ardls.io.read.table.Words;

/** Tells the people who fill in a table from the summaries that stand beside them. */
final class Evaluators {
    private static final Set<String> OTHER_HEADINGS =
            Set.of("scorer", "marker", "member", "juror", "jury", "panel", "by", "bewerter", "evaluateur");

    private static final Set<String> WORKINGS = Set.of(
            "summary",
            "overview",
            "calc",
            "calculation",
            "calculations",
            "weighted",
            "normalised",
            "normalized",
            "normalisation",
            "normalization",
            "comment",
            "comments",
            "note",
            "notes",
            "remarks",
            "old",
            "copy",
            "backup",
            "example",
            "template");

    private Evaluators() {}

    /** Whether a column of this heading may say whose each row is. */
    static boolean headsPeople(String heading) {
        return Vocabulary.PERSON.isIn(heading) || !Collections.disjoint(Words.of(heading), OTHER_HEADINGS);
    }

    /** Whether a sheet or column of this name holds results or workings, such as "Average" or "Normalised". */
    static boolean namesNoPerson(String name) {
        List<String> words = Words.of(name);
        return !Vocabulary.PERSON.isIn(name)
                && (Statistic.namedBy(name).contains(Statistic.SUM)
                        || Vocabulary.GROUP.is(words)
                        || Vocabulary.WEIGHT.is(words)
                        || (Vocabulary.RESULT.is(words) && !words.get(0).startsWith("score"))
                        || !Collections.disjoint(words, WORKINGS));
    }

    /** Those who count for one criterion: not someone who left it all blank, nor a summary of the others. */
    static List<Series> counted(
            List<Series> all, List<String> alternatives, Headings.Leaf leaf, Diagnostics diagnostics) {
        List<Series> filled = all.stream()
                .filter(series -> alternatives.stream()
                        .anyMatch(name -> !series.cell(name).isBlank() || series.isUnsaved(name)))
                .toList();
        if (filled.isEmpty() || all.size() == 1) {
            return all.subList(0, 1);
        }
        List<Series> counted = new ArrayList<>();
        for (Series series : all) {
            Message about = Message.of("evaluator-ignored").name("name", series.person());
            if (!filled.contains(series)) {
                diagnostics.note(about.say(" gives no value for ")
                        .name("criterion", leaf.name())
                        .say(", and has no say there")
                        .at(series.heading()));
            } else if (isSummary(series, filled, alternatives)) {
                diagnostics.note(about.say(" sums up the evaluators, and was ignored"));
            } else {
                counted.add(series);
            }
        }
        // A measured value that everyone's sheet repeats, such as a price, is nobody's opinion.
        boolean repeated = leaf.scale().equals(Scale.UNIT)
                && counted.stream()
                        .allMatch(series -> alternatives.stream()
                                .allMatch(name ->
                                        series.cell(name).equals(counted.get(0).cell(name))));
        return counted.isEmpty() ? filled : repeated ? List.of(counted.get(0).by("")) : counted;
    }

    private static boolean isSummary(Series series, List<Series> all, List<String> alternatives) {
        Set<Statistic> named =
                Vocabulary.GROUP.isIn(series.person()) ? Set.of(Statistic.MEAN) : Statistic.namedBy(series.person());
        List<Series> others = named.isEmpty()
                ? List.of()
                : all.stream()
                        .filter(other -> Statistic.namedBy(other.person()).isEmpty()
                                && !other.person().equals(series.person()))
                        .toList();
        return others.size() > 1
                && alternatives.stream()
                        .allMatch(name -> Statistic.isHeld(
                                named,
                                series.cell(name),
                                others.stream().map(other -> other.cell(name)).toList()));
    }
}
