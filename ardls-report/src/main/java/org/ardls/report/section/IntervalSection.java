package org.ardls.report.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.panel.Interval;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.PanelResult;
import org.ardls.core.text.Figures;
import org.ardls.report.chart.IntervalChart;
import org.ardls.report.document.Block;
import org.ardls.report.document.Document;
import org.ardls.report.document.Table;
import org.ardls.report.wording.Numbers;
import org.ardls.report.wording.Titles;

/** A panel's weights with their 95% intervals, and how often each alternative comes first in a resample. */
final class IntervalSection {
    static final String TITLE = "How sure is the result?";

    private static final int MOST_ROWS = 300;

    /** An item of a node, by their places. */
    record Slot(int node, int item) {}

    private IntervalSection() {}

    /** Adds the report's section, or else why there are no intervals. */
    static void add(Document section, PanelAnalysis panel) {
        Decision decision = panel.decision();
        PanelResult whole = panel.whole();
        if (whole.resamples() > 0) {
            section.say(Block.Tone.LEAD, summary(whole));
            addRanking(section, decision, whole);
            addFigures(section, decision, "intervals", "with 95% intervals", whole, Map.of("", whole));
            addWeights(section, decision, whole);
            section.say(assumptions(decision)).say(proofs(panel));
        }
        panel.messages().forEach(message -> section.say(Block.Tone.NOTE, Titles.capitalised(message.toString()) + "."));
        panel.failures().forEach(failure -> section.say(Block.Tone.CAUTION, Titles.capitalised(failure) + "."));
    }

    /** How often the winner comes first; empty without resamples. */
    static String summary(PanelResult result) {
        if (result.resamples() == 0) {
            return "";
        }
        String winner = result.ranking().get(0).name();
        Interval interval = rankedBy(result, winner);
        return Titles.quoted(winner) + " is first in " + first(result, winner) + " of " + result.resamples()
                + " resamples of the "
                + result.people() + " people, and its " + (result.score(winner).isPresent() ? "score" : "weight")
                + " has a 95% interval from "
                + Figures.fixed(interval.low().orElseThrow(), 4) + " to "
                + Figures.fixed(interval.high().orElseThrow(), 4) + ".";
    }

    static String assumptions(Decision decision) {
        boolean fixed = decision.nodes().stream()
                .anyMatch(node -> node.items().size() > 1 && (node.group().isEmpty() || node.isUnjudged()));
        return "The intervals say how far the result could differ with other people of the same kind. They assume that these people"
                + " answered independently and are a fair sample. If these are all who matter, as in a committee, the result is exact, and"
                + " the intervals only show how much it depends on who sits there."
                + (fixed ? " Weights and values that the people did not give are held as they are." : "");
    }

    static String proofs(PanelAnalysis panel) {
        return panel.solvedMatrices() > 0 && panel.isProvedUnique()
                ? "Each of the " + panel.solvedMatrices()
                        + " matrices that were pooled anew was solved, and proved like any other."
                : "";
    }

    /** The ranking, with the intervals and the first places if there are any. */
    static void addRanking(Document section, Decision decision, PanelResult result) {
        boolean drawn = result.resamples() > 0;
        int size = result.ranking().size();
        int decimals = decision.hasScores() ? 4 : Numbers.decimals(size);
        Table table = section.table(
                        drawn ? "The ranking, with 95% intervals" : "The ranking",
                        WeightSection.rankedAre(decision),
                        "Rank",
                        decision.hasScores() ? "Score" : "Weight")
                .headingsIf(drawn, "Low", "High", "First in");
        for (Ranked place : table.first(result.ranking(), RankingSection.rowsShown(size))) {
            Interval interval = rankedBy(result, place.name());
            table.row(place.name()).number(place.rank(), 0).number(interval.value(), decimals);
            if (drawn) {
                table.number(interval.low().orElseThrow(), decimals)
                        .number(interval.high().orElseThrow(), decimals)
                        .text(first(result, place.name()));
            }
        }
    }

    /** Each item's local and global weight; nothing for a lone matrix, whose weights are the ranking. */
    static void addWeights(Document section, Decision decision, PanelResult result) {
        Table table = section.table(
                "Local and global weights" + (result.resamples() > 0 ? ", with 95% intervals" : ""),
                "Item",
                "People",
                "Local weight",
                "Global weight");
        for (Slot slot : table.first(slots(decision), MOST_ROWS)) {
            int people = result.people(slot.node());
            row(table, decision, slot)
                    .number(people == 0 ? Double.NaN : people, 0)
                    .text(text(result.local(slot.node(), slot.item())))
                    .text(text(result.global(slot.node(), slot.item())));
        }
    }

    /** The items of every node of a hierarchy that weighs two or more. */
    static List<Slot> slots(Decision decision) {
        List<Slot> slots = new ArrayList<>();
        for (int node = 0;
                decision.nodes().size() > 1 && node < decision.nodes().size();
                node++) {
            int size = decision.nodes().get(node).items().size();
            for (int item = 0; size > 1 && item < size; item++) {
                slots.add(new Slot(node, item));
            }
        }
        return slots;
    }

    /** Starts a row with an item's path below the goal. */
    static Table row(Table table, Decision decision, Slot slot) {
        NodeResult node = decision.nodes().get(slot.node());
        return table.row((slot.node() == 0 ? "" : Titles.of(node.path()) + " / ")
                + node.items().get(slot.item()));
    }

    /** Adds a chart of the ranking and, where people weigh the top criteria, one of those; in the order of the first result. */
    static void addFigures(
            Document section,
            Decision decision,
            String kind,
            String about,
            PanelResult order,
            Map<String, PanelResult> results) {
        int most = IntervalChart.mostRows(results.size());
        List<String> ranked = order.ranking().stream().map(Ranked::name).toList();
        String axis = decision.hasScores() ? "Score, out of 1" : "Weight";
        section.add(figure(kind, "The ranking " + about, axis, ranked, most, results, IntervalSection::rankedBy));
        NodeResult root = decision.nodes().get(0);
        Map<String, PanelResult> weighing = new LinkedHashMap<>(results);
        weighing.values().removeIf(result -> result.people(0) == 0 || result.isBorrowed(0));
        if (decision.nodes().size() > 1 && !weighing.isEmpty()) {
            List<String> criteria = Ranked.of(root.items(), root.weights()).stream()
                    .map(Ranked::name)
                    .toList();
            section.add(figure(
                    kind,
                    "The criteria's weights " + about,
                    "Weight",
                    criteria,
                    most,
                    weighing,
                    (result, name) -> result.local(0, root.items().indexOf(name))));
        }
    }

    /** What the ranking is by: a score, or else a weight. */
    static Interval rankedBy(PanelResult result, String name) {
        return result.score(name).orElse(result.weight(name));
    }

    static String first(PanelResult result, String name) {
        return result.first(name).isPresent()
                ? Numbers.percent(result.first(name).getAsDouble(), 0)
                : Table.NONE;
    }

    /** "0.412 (0.351, 0.470)", which breaks only before the bracket; the value alone if the interval is absent or has no width. */
    static String text(Interval interval) {
        int decimals = interval.value() > 0 && interval.value() < 0.005 ? 5 : 3;
        double low = interval.low().orElse(0);
        double high = interval.high().orElse(0);
        return Figures.fixed(interval.value(), decimals)
                + (low == high
                        ? ""
                        : " (" + Figures.fixed(low, decimals) + ",\u00A0" + Figures.fixed(high, decimals) + ")");
    }

    private static Block.Figure figure(
            String kind,
            String caption,
            String axis,
            List<String> names,
            int most,
            Map<String, PanelResult> results,
            BiFunction<PanelResult, String, Interval> interval) {
        List<String> shown = names.stream().limit(most).toList();
        Map<String, List<Interval>> series = new LinkedHashMap<>();
        results.forEach((label, result) -> series.put(
                label, shown.stream().map(name -> interval.apply(result, name)).toList()));
        String cut = shown.size() < names.size() ? ", for the first " + shown.size() + " of " + names.size() : "";
        return new Block.Figure(kind, caption + cut, IntervalChart.draw(shown, series, axis));
    }
}
