package org.ardls.report.section;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ardls.core.Decision;
import org.ardls.core.Ranked;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.PanelResult;
import org.ardls.core.panel.Segments;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.report.document.Block;
import org.ardls.report.document.Document;
import org.ardls.report.document.Palette;
import org.ardls.report.document.Table;
import org.ardls.report.wording.Titles;

/** The result for each value of an attribute, side by side, and whether they differ by more than chance. */
final class SegmentSection {
    private static final int MOST_ROWS = 200;
    private static final double USUAL_LEVEL = 0.05;

    private SegmentSection() {}

    /** Adds a section for each attribute. */
    static void add(Document document, PanelAnalysis panel) {
        for (Segments segments : panel.segments()) {
            String id = segments.equals(panel.segments().get(0)) ? "segments" : "";
            Document section = document.section(id, "Segments by " + Titles.quoted(segments.attribute()));
            section.say(Block.Tone.LEAD, summary(segments));
            addComparison(section, panel, segments.attribute(), segments.results());
        }
    }

    /** Whether the segments have one winner, and what the test says. */
    static String summary(Segments segments) {
        List<String> winners = segments.results().values().stream()
                .map(result -> Titles.winners(result.ranking()))
                .distinct()
                .toList();
        long small = segments.results().values().stream()
                .filter(result -> result.people() < PanelResult.FEWEST_PEOPLE)
                .count();
        return "The " + segments.results().size() + " segments by " + Titles.quoted(segments.attribute())
                + (winners.size() == 1
                        ? " all rank " + winners.get(0) + " first. "
                        : " have " + winners.size() + " different winners. ")
                + (small == 0 ? "" : Figures.count(small, "of them has", "of them have") + " fewer than five people. ")
                + test(segments);
    }

    static String test(Segments segments) {
        if (segments.p().isEmpty()) {
            return "Whether they differ by more than chance could not be tested.";
        }
        double p = segments.p().getAsDouble();
        return (p <= USUAL_LEVEL
                        ? "Their weights differ by more than chance would explain"
                        : "Chance could explain the differences in their weights, which does not show that they agree")
                + " (p = " + Figures.rounded(p, p > 0.04 && p < 0.06 ? 3 : 2) + ", from " + segments.shuffles()
                + " shuffles of the people).";
    }

    /** Adds the tables and charts that set these segments beside each other. */
    static void addComparison(
            Document section, PanelAnalysis panel, String attribute, Map<String, PanelResult> results) {
        Decision decision = panel.decision();
        boolean drawn = results.values().stream().anyMatch(result -> result.resamples() > 0);
        String by = "by " + Titles.quoted(attribute) + (drawn ? ", with 95% intervals" : "");
        addWinners(section, attribute, results);
        addRankings(
                section.table("The ranking " + by, WeightSection.rankedAre(decision), "Everyone"),
                panel.whole(),
                results);
        List<String> largest = results.keySet().stream()
                .sorted(Comparator.comparingInt(
                        value -> -Objects.requireNonNull(results.get(value)).people()))
                .limit(Palette.MOST_LINES)
                .toList();
        Map<String, PanelResult> charted = new LinkedHashMap<>();
        results.forEach((value, result) -> {
            if (largest.contains(value)) {
                charted.put(
                        value + " (" + Figures.count(result.people(), "person", "people")
                                + (drawn && result.resamples() == 0 ? ", no interval)" : ")"),
                        result);
            }
        });
        IntervalSection.addFigures(
                section,
                decision,
                "segments",
                by + (charted.size() < results.size() ? ", in the " + charted.size() + " largest segments" : ""),
                panel.whole(),
                charted);
        addWeights(section.table("Local weights " + by, "Item", "Everyone"), panel, results);
    }

    private static void addWinners(Document section, String attribute, Map<String, PanelResult> results) {
        Table table = section.table(
                        "Who wins in each segment by " + Titles.quoted(attribute),
                        "Segment",
                        "People",
                        "Ranks first",
                        "First in")
                .note(
                        results.values().stream().anyMatch(result -> result.people() < PanelResult.FEWEST_PEOPLE)
                                ? "A segment of fewer than five people has no intervals, and is not resampled."
                                : "");
        results.forEach((value, result) -> table.row(value)
                .number(result.people(), 0)
                .text(Phrases.some(Titles.winnerNames(result.ranking())))
                .text(IntervalSection.first(result, result.ranking().get(0).name())));
    }

    private static void addRankings(Table table, PanelResult whole, Map<String, PanelResult> results) {
        table.headings(List.copyOf(results.keySet()));
        for (Ranked place : table.first(
                whole.ranking(), RankingSection.rowsShown(whole.ranking().size()))) {
            table.row(place.name());
            for (PanelResult result : withWhole(whole, results)) {
                boolean wins = Titles.winnerNames(result.ranking()).contains(place.name());
                table.text(IntervalSection.text(IntervalSection.rankedBy(result, place.name())))
                        .markIf(wins, Table.Mark.STRONG);
            }
        }
    }

    private static void addWeights(Table table, PanelAnalysis panel, Map<String, PanelResult> results) {
        table.headings(List.copyOf(results.keySet()));
        boolean gaps = false;
        List<IntervalSection.Slot> asked = IntervalSection.slots(panel.decision()).stream()
                .filter(slot -> panel.whole().people(slot.node()) > 0)
                .toList();
        for (IntervalSection.Slot slot : table.first(asked, MOST_ROWS)) {
            IntervalSection.row(table, panel.decision(), slot);
            for (PanelResult result : withWhole(panel.whole(), results)) {
                boolean silent = result.people(slot.node()) == 0;
                gaps |= silent;
                table.text(silent ? Table.NONE : IntervalSection.text(result.local(slot.node(), slot.item())));
            }
        }
        table.note(gaps ? "Where a segment has no weights of its own, its ranking takes everyone's." : "");
    }

    private static List<PanelResult> withWhole(PanelResult whole, Map<String, PanelResult> results) {
        return Stream.concat(Stream.of(whole), results.values().stream()).toList();
    }
}
