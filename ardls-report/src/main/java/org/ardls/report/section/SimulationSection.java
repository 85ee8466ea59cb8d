package org.ardls.report.section;

import java.util.List;
import java.util.stream.IntStream;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.explain.Explanation;
import org.ardls.core.explain.Simulation;
import org.ardls.core.study.Answers;
import org.ardls.report.document.Block;
import org.ardls.report.document.Document;
import org.ardls.report.document.Table;
import org.ardls.report.wording.Numbers;
import org.ardls.report.wording.Titles;

/** How often each alternative takes each rank when the judgements move a little. */
final class SimulationSection {
    private static final int MOST_RANKS = 10;
    private static final int MOST_ROWS = 30;

    private SimulationSection() {}

    static void add(Document document, Explanation explanation) {
        Simulation simulation = explanation.simulation().orElse(null);
        if (simulation == null) {
            return;
        }
        Decision decision = explanation.decision();
        int all = decision.ranking().size();
        int ranks = Math.min(MOST_RANKS, all);
        List<NodeResult> nodes = decision.nodes();
        Table table = document.section("simulation", "Ranks when the judgements move a little")
                .say(Block.Tone.LEAD, summary(explanation))
                .table("How often each took each rank", WeightSection.rankedAre(decision))
                .headings(IntStream.rangeClosed(1, ranks)
                        .mapToObj(Numbers::ordinal)
                        .toList())
                .headingsIf(all > ranks, "Lower")
                .note(
                        nodes.stream().anyMatch(node -> node.criterion().kind() != Answers.Kind.JUDGEMENTS)
                                ? "Measured values and given grades stay as they are."
                                : "")
                .note(
                        nodes.stream()
                                        .anyMatch(node -> node.group().isPresent()
                                                && node.solution().isPresent())
                                ? "In a group the pooled judgement moves, as if all moved together, however many they are. For five people or more, the command panel says how sure their result is."
                                : "");
        for (Ranked place : table.first(decision.ranking(), MOST_ROWS)) {
            table.row(place.name());
            for (int rank = 1; rank < table.headings().size(); rank++) {
                double share = IntStream.rangeClosed(rank, rank > ranks ? all : rank)
                        .mapToDouble(one -> simulation.share(place.name(), one))
                        .sum();
                table.text(share == 0 ? Table.NONE : Numbers.percent(share, 0)).markIf(share > 0.5, Table.Mark.STRONG);
            }
        }
    }

    /** How often the winner stays first; empty without a simulation. */
    static String summary(Explanation explanation) {
        String winner = explanation.decision().ranking().get(0).name();
        return explanation
                .simulation()
                .map(simulation -> Titles.quoted(winner) + " is first in "
                        + Numbers.percent(simulation.share(winner, 1), 0) + " of " + simulation.trials()
                        + " trials that move each judgement by up to one step of the scale.")
                .orElse("");
    }
}
