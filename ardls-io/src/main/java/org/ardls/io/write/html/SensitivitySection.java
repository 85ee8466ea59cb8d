package org.ardls.io.write.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.core.Decision;
import org.ardls.core.Ranked;
import org.ardls.core.explain.Sensitivity;
import org.ardls.core.explain.Simulation;
import org.ardls.core.study.Answers;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.report.Dossier;
import org.ardls.io.write.Narration;

/** The sliders, the switching weights with their charts, and the simulation. */
final class SensitivitySection {
    private static final int MOST_SLIDERS = 30;
    private static final int MOST_SLID = 1000;
    private static final int CHARTS = 9;
    private static final int SWITCHES_LISTED = 100;

    private static final int RANKS = 10;
    private static final int SEGMENTS = 20;

    private SensitivitySection() {}

    static void fill(Dossier dossier, Element body) {
        Decision decision = dossier.decision();
        List<Sensitivity> criteria = dossier.explanation().sensitivity();
        if (!criteria.isEmpty()) {
            body.child("p.lead").text(Narration.nearestSwitch(criteria, decision));
            TopCriteria top = new TopCriteria(dossier.explanation());
            if (!top.all.isEmpty() && decision.ranking().size() <= MOST_SLID) {
                body.add(sliders(top, decision.ranking()));
            }
            addSwitches(criteria, body);
            addCharts(criteria, decision.ranking(), body);
        }
        dossier.explanation().simulation().ifPresent(simulation -> addSimulation(simulation, decision, body));
    }

    /** Hidden until the script shows it. Each alternative carries its merit under each criterion. */
    private static Element sliders(TopCriteria top, List<Ranked> ranking) {
        Element panel = Element.of("div.panel").with("id", "what-if").with("hidden", "");
        panel.child("h3").text("Try other weights");
        panel.child("p.lead").with("role", "status");
        Element columns = panel.child("div.beside");
        Element controls = columns.child("div");
        double lightest = top.all.stream()
                .map(Sensitivity::weight)
                .sorted(Comparator.reverseOrder())
                .limit(MOST_SLIDERS)
                .reduce(1.0, Math::min);
        for (int c = 0; c < top.all.size(); c++) {
            Element label = controls.child("label.slider");
            if (top.all.get(c).weight() < lightest) {
                label.with("hidden", "");
            }
            label.child("span.name").add(top.chip(c)).text(top.name(c));
            label.child("input")
                    .with("type", "range")
                    .with("min", "0")
                    .with("max", "100")
                    .with("step", "0.1")
                    .with("data-weight", Double.toString(top.all.get(c).weight()));
            label.child("span.value");
        }
        controls.child("button").with("type", "button").text("Back to the judged weights");

        Element list = columns.child("ol.bars.compact");
        for (int k = 0; k < ranking.size(); k++) {
            int place = k;
            list.child("li")
                    .with(
                            "data-merits",
                            IntStream.range(0, top.all.size())
                                    .mapToObj(c -> Figures.rounded(top.merit(c, place), 12))
                                    .collect(Collectors.joining(" ")))
                    .add(
                            Element.of("span.rank"),
                            Element.of("span.name", ranking.get(k).name()),
                            Blocks.bar(0),
                            Element.of("span.value"));
        }
        return panel;
    }

    private static void addSwitches(List<Sensitivity> criteria, Element body) {
        body.child("h3").text("The weights at which the winner changes");
        body.child("p")
                .text("One criterion's weight among its siblings moves, and the siblings keep their proportions."
                        + (criteria.size() > SWITCHES_LISTED
                                ? " Of " + criteria.size() + " criteria, the " + SWITCHES_LISTED
                                        + " nearest to a change are listed."
                                : ""));
        Element table = Blocks.table(body, "table.words", List.of("Criterion", "Now", "If it falls", "If it rises"));
        for (Sensitivity criterion : nearest(criteria, SWITCHES_LISTED)) {
            Blocks.row(table, Narration.criterion(criterion))
                    .add(
                            Element.of("td", Narration.percent(criterion.weight(), 1)),
                            cell("below ", criterion.below()),
                            cell("above ", criterion.above()));
        }
    }

    private static Element cell(String side, Optional<Sensitivity.Switch> change) {
        return change.map(c -> Element.of("td")
                        .add(Element.of("b", side + Narration.percent(c.weight(), 2)))
                        .text(": " + c.winner() + " leads"))
                .orElseGet(() -> Element.of("td.note", "no change"));
    }

    /** At most so many, those nearest to a switch, in their own order. */
    private static List<Sensitivity> nearest(List<Sensitivity> criteria, int count) {
        List<Sensitivity> chosen = criteria.stream()
                .sorted(Comparator.comparingDouble(Narration::distanceToSwitch))
                .limit(count)
                .toList();
        return criteria.stream().filter(chosen::contains).toList();
    }

    private static void addCharts(List<Sensitivity> criteria, List<Ranked> ranking, Element body) {
        List<Sensitivity> charted = nearest(criteria, CHARTS);
        List<String> names = ranking.stream().map(Ranked::name).toList();
        LineChart chart = new LineChart(
                names,
                charted.stream()
                        .flatMap(SensitivitySection::switches)
                        .map(change -> names.indexOf(change.winner()))
                        .toList());
        body.child("p")
                .text("Each chart follows the final weights as one criterion goes from no weight to all of it. A ring"
                        + " marks a change of winner."
                        + (criteria.size() > CHARTS ? " The " + CHARTS + " nearest to a change are drawn." : ""));
        body.add(chart.legend());
        Element grid = body.child("div.charts");
        double[] xs = IntStream.rangeClosed(0, SEGMENTS)
                .mapToDouble(k -> (double) k / SEGMENTS)
                .toArray();
        for (Sensitivity criterion : charted) {
            String name = Narration.criterion(criterion);
            Plot plot = chart.draw(
                    "The final weights against the weight of " + name,
                    xs,
                    Arrays.stream(xs).mapToObj(x -> weights(criterion, x)).toList());
            plot.percentsAcross();
            plot.rule(criterion.weight(), "now");
            switches(criterion)
                    .forEach(change -> plot.dot(
                            "circle.switch",
                            plot.x(change.weight()),
                            plot.y(weights(criterion, change.weight())[0]),
                            5));
            grid.child("figure").add(Element.of("figcaption", name), plot.svg);
        }
    }

    private static Stream<Sensitivity.Switch> switches(Sensitivity criterion) {
        return Stream.concat(criterion.below().stream(), criterion.above().stream());
    }

    private static double[] weights(Sensitivity criterion, double weight) {
        return criterion.weightsAt(weight).toArray();
    }

    private static void addSimulation(Simulation simulation, Decision decision, Element body) {
        List<Ranked> ranking = decision.ranking();
        body.child("h3").text("If the judgements were a little different");
        boolean pooled = decision.nodes().stream()
                .anyMatch(node -> node.group().isPresent() && node.solution().isPresent());
        body.child("p")
                .text(Narration.firmness(simulation, decision) + " The table shows how often each took each rank."
                        + (decision.nodes().stream()
                                        .anyMatch(node -> node.criterion().kind() == Answers.Kind.SCORES
                                                && node.group().isEmpty())
                                ? " Measured scores stay as they are."
                                : "")
                        + (decision.hasScores() ? " Each alternative keeps its grades and values." : "")
                        + (pooled
                                ? " In a group it is the pooled judgement that moves, as if all moved together."
                                : ""));
        Blocks.leadersThenAll(body, ranking, (parent, some) -> addOdds(simulation, some, ranking.size(), parent));
    }

    private static void addOdds(Simulation simulation, List<Ranked> some, int all, Element body) {
        int ranks = Math.min(RANKS, all);
        List<String> headings = new ArrayList<>(List.of(""));
        IntStream.rangeClosed(1, ranks).forEach(rank -> headings.add(Blocks.ordinal(rank)));
        if (all > ranks) {
            headings.add("lower");
        }
        Element table = Blocks.table(body, "table.odds", headings);
        for (Ranked ranked : some) {
            Element row = Blocks.row(table, ranked.name());
            for (int rank = 1; rank < headings.size(); rank++) {
                double share = IntStream.rangeClosed(rank, rank > ranks ? all : rank)
                        .mapToDouble(r -> simulation.share(ranked.name(), r))
                        .sum();
                row.child("td")
                        .with("style", "--share:" + Figures.fixed(share, 2))
                        .text(share == 0 ? "·" : Narration.percent(share, 0));
            }
        }
    }
}
