package org.ardls.read.alternatives;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.study.Scale;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;
import org.ardls.read.Diagnostics;
import org.ardls.read.measure.Statistic;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;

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
            "template",
            "saw",
            "wpm",
            "topsis",
            "vikor",
            "promethee",
            "normalisasi");

    /** A scale that goes no higher is one of marks, on which people may agree by chance. */
    private static final double BEST_MARK = 100;

    /** Only so many names are compared with each other for their spelling. */
    static final int MOST_COMPARED = 200;

    private Evaluators() {}

    /** Whether a column of this heading may say whose each row is. */
    static boolean headsPeople(String heading) {
        return Vocabulary.PERSON.isIn(heading) || !Collections.disjoint(Words.of(heading), OTHER_HEADINGS);
    }

    /** Whether a sheet or column of this name holds results or workings, such as "Average" or "Normalised". */
    static boolean namesNoPerson(String name) {
        List<String> words = Words.of(name);
        return !Vocabulary.PERSON.isIn(name)
                && (Vocabulary.TOTAL.isIn(name)
                        || Vocabulary.MEAN.isIn(name)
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
        noteStrayCopy(counted, alternatives, leaf, diagnostics);
        // A measured value that everyone's sheet repeats, such as a price, is nobody's opinion.
        boolean repeated = leaf.scale().equals(Scale.UNIT)
                && counted.stream()
                        .allMatch(series -> alternatives.stream()
                                .allMatch(name ->
                                        series.cell(name).equals(counted.get(0).cell(name))));
        return counted.isEmpty() ? filled : repeated ? List.of(counted.get(0).by("")) : counted;
    }

    /** Measured values, such as prices, that are alike for most alternatives are copies, and one that differs is a slip. */
    private static void noteStrayCopy(
            List<Series> all, List<String> alternatives, Headings.Leaf leaf, Diagnostics diagnostics) {
        boolean marks = !leaf.scale().equals(Scale.UNIT)
                && leaf.scale().measures().stream().allMatch(point -> Math.abs(point) <= BEST_MARK);
        List<String> differing = marks
                ? List.of()
                : alternatives.stream()
                        .filter(name -> all.stream()
                                        .map(series -> series.cell(name).text())
                                        .filter(text -> !text.isEmpty())
                                        .distinct()
                                        .count()
                                > 1)
                        .toList();
        for (String name : 2 * differing.size() <= alternatives.size() ? differing : List.<String>of()) {
            diagnostics.note(Message.of(
                            "copies-differ",
                            "the evaluators have the same " + Names.quote(leaf.name())
                                    + " for other alternatives, but for ")
                    .name("name", name)
                    .say(" they have "
                            + Phrases.some(all.stream()
                                    .map(series -> series.cell(name).text() + " (" + series.person() + ")")
                                    .toList())
                            + "; if that is a slip, mend it, as all of them count")
                    .at(all.get(0).place(name)));
        }
    }

    /** Whether two names may be one alternative, as "Beta" and "Beta AG" may, but not "Lot 1" and "Lot 12". */
    static boolean areAlike(String one, String other) {
        List<String> first = Words.of(one);
        List<String> second = Words.of(other);
        int shorter = Math.min(first.size(), second.size());
        return (shorter > 0 && first.subList(0, shorter).equals(second.subList(0, shorter)))
                || ((one + other).chars().noneMatch(Character::isDigit)
                        && Math.min(one.length(), other.length()) > 3
                        && Names.nearest(one, List.of(other)) != null);
    }

    /** Refuses two alike names of which no evaluator has both, since each would be ranked on a part of the marks. */
    static void requireOneSpelling(List<Series> all, List<String> alternatives, Diagnostics diagnostics) {
        List<Series> lacking = all.stream()
                .filter(series -> series.rows().size() < alternatives.size())
                .toList();
        List<String> partial = alternatives.stream()
                .filter(name ->
                        !lacking.stream().allMatch(series -> series.rows().containsKey(name)))
                .limit(MOST_COMPARED)
                .toList();
        for (int k = 0; k < partial.size(); k++) {
            String name = partial.get(k);
            for (String earlier : partial.subList(0, k)) {
                if (all.stream()
                                .noneMatch(series -> series.rows().containsKey(name)
                                        && series.rows().containsKey(earlier))
                        && areAlike(name, earlier)) {
                    Series own = all.stream()
                            .filter(series -> series.rows().containsKey(name))
                            .findFirst()
                            .orElseThrow();
                    diagnostics.problem(Message.of("alike-names")
                            .name("name", name)
                            .say(" may be another spelling of " + Names.quote(earlier)
                                    + "; spell them alike, or list both as alternatives in the study")
                            .at(own.place(name)));
                }
            }
        }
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
