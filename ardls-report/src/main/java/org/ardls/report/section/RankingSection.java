package org.ardls.report.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.Settings;
import org.ardls.core.Synthesis;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.core.working.Contributions;
import org.ardls.report.chart.Range;
import org.ardls.report.chart.RowChart;
import org.ardls.report.document.Block;
import org.ardls.report.document.Block.Bar;
import org.ardls.report.document.Block.Bars;
import org.ardls.report.document.Block.Tone;
import org.ardls.report.document.Document;
import org.ardls.report.document.Drawing;
import org.ardls.report.document.Palette;
import org.ardls.report.wording.MethodNames;
import org.ardls.report.wording.Numbers;
import org.ardls.report.wording.Titles;
import org.jspecify.annotations.Nullable;

/** The ranking as bars, and the sentences that go with it. */
public final class RankingSection {
    private static final int MOST_ROWS = 100;
    private static final int MOST_BARS = 30;

    private RankingSection() {}

    /** The decision in a sentence. */
    static String verdict(Decision decision) {
        List<Ranked> ranking = decision.ranking();
        String winners = Titles.winners(ranking);
        if (ranking.size() == 1) {
            return winners + " is the only item, and has all the weight.";
        }
        Ranked first = ranking.get(0);
        Ranked second = ranking.get(1);
        int decimals = second.rank() > 1 && first.weight() - second.weight() < 1e-3 ? 4 : 1;
        Function<Ranked, String> result = place -> decision.hasScores()
                ? Figures.fixed(result(decision, place), 4)
                : Numbers.percent(place.weight(), decimals);
        String best = decision.hasScores()
                ? "a score of " + result.apply(first) + " out of 1"
                : result.apply(first) + " of the weight";
        return second.rank() == 1
                ? winners + " share first place, each with " + best + "."
                : winners + " ranks first, with " + best + ", ahead of " + Titles.quoted(second.name()) + " with "
                        + result.apply(second) + ".";
    }

    /** How a decision was reached, in a sentence. */
    public static String method(Decision decision) {
        Settings settings = decision.settings();
        String method = decision.matrices().isEmpty()
                ? basisWithoutMatrices(decision)
                : MethodNames.of(settings)
                        + (settings.optimizer().isPresent()
                                ? ", by the optimizer " + settings.optimizer().get()
                                : "");
        String mode = decision.synthesis() != Synthesis.IDEAL || (decision.hasScores() && !hasUnratedLeaf(decision))
                ? "."
                : decision.hasScores()
                        ? "; under a criterion that is not rated, the best alternative counts as 1."
                        : "; ideal synthesis.";
        return "Method: " + method + mode;
    }

    private static String basisWithoutMatrices(Decision decision) {
        if (decision.hasScores()) {
            return "ratings";
        }
        return decision.unjudged().isEmpty() ? "measured scores" : "no comparisons yet";
    }

    /** That a ranking is provisional, and why; empty if it is not. */
    public static String provisional(Decision decision) {
        List<String> open = new ArrayList<>();
        for (List<String> path : decision.unjudged()) {
            open.add(Titles.of(path));
        }
        return open.isEmpty()
                ? ""
                : "Provisional: too little is answered under " + Phrases.some(open) + ", where all count as equal.";
    }

    static boolean hasUnratedLeaf(Decision decision) {
        return decision.nodes().stream()
                .anyMatch(node ->
                        node.criterion().children().isEmpty() && node.ratings().isEmpty());
    }

    /** What the ranking is by: an alternative's score, or its weight in a study without ratings. */
    static double result(Decision decision, Ranked place) {
        return decision.score(place.name()).orElse(place.weight());
    }

    /** Each one's score by name; null in a study without ratings. */
    static @Nullable ToDoubleFunction<String> scores(Decision decision) {
        return decision.hasScores() ? name -> decision.score(name).orElseThrow() : null;
    }

    /** How many of so many rows a list shows: all, unless they are over a hundred. */
    static int rowsShown(int rows) {
        return rows > MOST_ROWS ? MOST_BARS : rows;
    }

    /** Adds bars with four decimals: the weight, behind the score if there are scores. */
    static void addForTerminal(Document document, List<Ranked> ranking, @Nullable ToDoubleFunction<String> score) {
        List<Bar> bars = new ArrayList<>();
        for (Ranked place : ranking.subList(0, rowsShown(ranking.size()))) {
            String weight = Figures.fixed(place.weight(), Numbers.decimals(ranking.size()));
            List<String> values = score == null
                    ? List.of(weight)
                    : List.of(Figures.fixed(score.applyAsDouble(place.name()), 4), weight);
            bars.add(new Bar(
                    place.rank(),
                    place.name(),
                    values,
                    place.weight() / ranking.get(0).weight(),
                    List.of()));
        }
        document.add(new Bars(score == null ? List.of() : List.of("Score", "Weight"), List.of(), bars, null));
        addRest(document, ranking.size() - bars.size());
    }

    /** Adds the first bars of a ranking for a screen, each with the given text for its result. */
    static void addForScreen(Document document, List<Ranked> ranking, Function<Ranked, String> text) {
        List<Bar> bars = ranking.stream()
                .limit(rowsShown(ranking.size()))
                .map(place -> new Bar(
                        place.rank(),
                        place.name(),
                        List.of(text.apply(place)),
                        place.weight() / ranking.get(0).weight(),
                        List.of()))
                .toList();
        document.add(new Bars(List.of(), List.of(), bars, null));
    }

    static void addRest(Document document, int further) {
        document.say(Tone.NOTE, further == 0 ? "" : "And " + further + " more, which the JSON and CSV outputs list.");
    }

    /** A score with three decimals, or else a weight as a percentage. */
    static String brief(Decision decision, Ranked place) {
        return decision.hasScores()
                ? Figures.fixed(result(decision, place), 3)
                : Numbers.percent(
                        place.weight(), Numbers.decimals(decision.ranking().size()) - 3);
    }

    /** Adds bars in which each top criterion's contribution has its own colour. Of too many, the lightest share one. */
    static void addChart(Document document, Decision decision) {
        Contributions contributions = new Contributions(decision);
        NodeResult root = decision.nodes().get(0);
        List<String> criteria = contributions.criteria();
        int own = criteria.size() > Palette.MOST_PARTS ? Palette.MOST_PARTS - 1 : criteria.size();
        List<String> parts = new ArrayList<>(criteria);
        parts.retainAll(Ranked.of(root.items(), root.weights()).stream()
                .limit(own)
                .map(Ranked::name)
                .toList());
        List<Ranked> shown = decision.ranking().stream().limit(MOST_BARS).toList();
        double best = result(decision, shown.get(0));
        double whole = best > 0 ? best : 1;
        List<Bar> bars = new ArrayList<>();
        for (Ranked place : shown) {
            List<Double> lengths = new ArrayList<>(Collections.nCopies(Math.min(criteria.size(), own + 1), 0.0));
            contributions.of(place.name()).forEach((criterion, part) -> {
                int k = parts.contains(criterion) ? parts.indexOf(criterion) : own;
                lengths.set(k, lengths.get(k) + part / whole);
            });
            bars.add(new Bar(
                    place.rank(),
                    place.name(),
                    List.of(brief(decision, place)),
                    result(decision, place) / whole,
                    lengths));
        }
        if (own < criteria.size()) {
            parts.add((criteria.size() - own) + " other criteria");
        }
        String axis = decision.hasScores() ? "Score, out of 1" : "Weight";
        String caption = "The ranking" + (parts.isEmpty() ? "" : ", with each criterion's contribution");
        document.add(
                new Bars(List.of(), parts, bars, new Block.Figure("ranking", caption, draw(bars, parts, whole, axis))));
        addRest(document, decision.ranking().size() - bars.size());
        document.say(Tone.NOTE, (decision.hasScores() ? "A score is out of 1. " : "") + method(decision));
    }

    private static Drawing draw(List<Bar> bars, List<String> parts, double best, String axis) {
        RowChart chart = new RowChart(
                640,
                bars.stream().map(Bar::name).toList(),
                bars.stream().map(bar -> bar.values().get(0)).toList(),
                new Range(0, best),
                axis);
        for (int row = 0; row < bars.size(); row++) {
            List<Double> lengths = parts.isEmpty()
                    ? List.of(bars.get(row).length())
                    : bars.get(row).parts();
            double start = 0;
            for (int k = 0; k < lengths.size(); k++) {
                double end = start + best * lengths.get(k);
                chart.band(
                        row,
                        start,
                        end,
                        new Drawing.Pen(parts.isEmpty() ? Palette.line(0) : Palette.part(k), Drawing.WHITE, 0.6, 0));
                start = end;
            }
        }
        IntStream.range(0, parts.size()).forEach(k -> chart.key(parts.get(k), Palette.part(k)));
        return chart.drawing;
    }
}
