package org.ardls.report.tabular;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ardls.api.PriorityVector;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.GradeResult;
import org.ardls.core.GroupResult;
import org.ardls.core.Member;
import org.ardls.core.MethodComparison;
import org.ardls.core.NodeResult;
import org.ardls.core.PluginInfo;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.explain.Explanation;
import org.ardls.core.model.Exclusion;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.ranking.Rankings;
import org.ardls.core.study.Disqualified;
import org.ardls.core.text.Phrases;
import org.ardls.core.working.Contributions;
import org.ardls.report.Output;
import org.ardls.report.wording.Keywords;
import org.jspecify.annotations.Nullable;

/** Results as one table each, under one row of headings. */
public class TabularOutput implements Output {
    private static final String[] FACTS = {"cr", "lambda", "rmsv", "proof"};
    private static final String[] WEIGHTS = {"name", "weight", "rank", "node", "person", "globalWeight"};

    private static final String LEFT_OUT = "left out";

    private final Rows rows;

    /**
     * The last column of a decision's table.
     *
     * @param addedBefore how many of the added columns stand before it; -1 if the table does not have it
     */
    private record ContributionColumn(Contributions values, int addedBefore) {}

    /** Writes to this table. */
    protected TabularOutput(Rows rows) {
        this.rows = rows;
    }

    @Override
    public void write(Decision decision) throws IOException {
        NodeResult root = decision.nodes().get(0);
        if (decision.nodes().size() == 1
                && root.group().isPresent()
                && !decision.hasScores()
                && decision.disqualified().isEmpty()) {
            writePeople(root, root.group().get());
        } else {
            rows.text(WEIGHTS).text(FACTS).text(added(decision)).end();
            writeWeights(decision, true);
        }
    }

    /** A row for each person, and then one for the group. */
    private void writePeople(NodeResult node, GroupResult group) {
        List<String> items = node.items();
        rows.text("respondent")
                .text(items.toArray(new String[0]))
                .text(FACTS)
                .text("status", "reason")
                .end();
        for (Member member : group.members()) {
            addWeights(rows.text(member.name()), member.weights().orElse(null), items.size());
            addFacts(member.solution().orElse(null));
            rows.text(
                            "counted",
                            member.weights().isEmpty()
                                    ? "pooled, with too few judgements for weights of their own"
                                    : "")
                    .end();
        }
        for (Exclusion exclusion : group.excluded()) {
            rows.text(exclusion.name()).blank(items.size());
            addCr(group, exclusion);
            rows.text(LEFT_OUT, exclusion.reason()).end();
        }
        addWeights(rows.text("(group)"), node.weights(), items.size());
        addFacts(node.solution().orElse(null));
        rows.text("group").end();
    }

    private static void addWeights(Rows row, @Nullable PriorityVector weights, int size) {
        if (weights == null) {
            row.blank(size);
            return;
        }
        for (double weight : weights.toArray()) {
            row.number(weight);
        }
    }

    /** The ranking, with no node; then in a hierarchy each node's items, and each person's if they are wanted. */
    private void writeWeights(Decision decision, boolean withPeople, String... prefix) {
        ContributionColumn last = new ContributionColumn(
                new Contributions(decision), hasContributions(decision) ? added(decision).length - 1 : -1);
        boolean lone = decision.nodes().size() == 1 && !decision.hasScores();
        for (Ranked ranked : decision.ranking()) {
            rows.text(prefix)
                    .text(ranked.name())
                    .number(ranked.weight())
                    .whole(ranked.rank())
                    .blank(2)
                    .number(ranked.weight());
            addFacts(lone ? decision.nodes().get(0).solution().orElse(null) : null);
            decision.score(ranked.name()).ifPresent(rows::number);
            rows.end();
        }
        for (Disqualified removed : decision.disqualified()) {
            rows.text(prefix)
                    .text(removed.name())
                    .blank(WEIGHTS.length + FACTS.length)
                    .text("disqualified", removed.reason())
                    .end();
        }
        for (NodeResult node : decision.nodes()) {
            if (!lone) {
                writeNode(prefix, node, withPeople, last);
            }
            node.group().ifPresent(group -> writeLeftOut(prefix, node, group));
        }
    }

    private void writeNode(String[] prefix, NodeResult node, boolean withPeople, ContributionColumn last) {
        writeItems(prefix, node, "", node.weights(), node.solution().orElse(null), node.ratings(), last);
        node.grades().ifPresent(grades -> writeGrades(prefix, node, grades));
        for (Member member :
                withPeople && node.group().isPresent() ? node.group().get().members() : List.<Member>of()) {
            if (member.weights().isPresent()) {
                writeItems(
                        prefix,
                        node,
                        member.name(),
                        member.weights().get(),
                        member.solution().orElse(null),
                        member.ratings(),
                        last);
            }
        }
    }

    private void writeLeftOut(String[] prefix, NodeResult node, GroupResult group) {
        for (Exclusion person : group.excluded()) {
            rows.text(prefix)
                    .blank(3)
                    .text(Phrases.path(node.path()), person.name())
                    .blank(1);
            addCr(group, person);
            rows.blank(1).text(LEFT_OUT, person.reason()).end();
        }
    }

    private void writeItems(
            String[] prefix,
            NodeResult node,
            String person,
            PriorityVector weights,
            @Nullable Solution solution,
            Optional<double[]> ratings,
            ContributionColumn last) {
        Map<String, Double> rated = new HashMap<>();
        ratings.ifPresent(values -> IntStream.range(0, values.length)
                .forEach(i -> rated.put(node.items().get(i), values[i])));
        for (Ranked item : Ranked.of(node.items(), weights)) {
            rows.text(prefix).text(item.name()).number(item.weight()).whole(item.rank());
            rows.text(Phrases.path(node.path()), person).number(node.shareOfGoal(item.weight()));
            addFacts(solution);
            Double rating = rated.get(item.name());
            if (rating != null) {
                rows.number(rating);
            }
            if (last.addedBefore() >= 0
                    && person.isEmpty()
                    && node.criterion().child(item.name()).isEmpty()) {
                rows.blank(last.addedBefore() - (rating == null ? 0 : 1))
                        .number(last.values().at(node, rating == null ? item.weight() : rating));
            }
            rows.end();
        }
    }

    private void writeGrades(String[] prefix, NodeResult node, GradeResult grades) {
        for (Map.Entry<String, Double> grade : grades.ratings().entrySet()) {
            rows.text(prefix)
                    .text(grade.getKey())
                    .blank(2)
                    .text(Phrases.path(node.path()) + ", grades")
                    .blank(2);
            addFacts(grades.solution().orElse(null));
            rows.number(grade.getValue()).end();
        }
    }

    /**
     * The last columns, which stand only where they are needed: an alternative's score, or under a node a rating; who was left out
     * and why; and what a node contributes to an alternative's result.
     */
    private static String[] added(Decision decision) {
        boolean leftOut = !decision.disqualified().isEmpty();
        boolean rated = decision.hasScores();
        for (NodeResult node : decision.nodes()) {
            leftOut |=
                    node.group().isPresent() && !node.group().get().excluded().isEmpty();
            rated |= node.grades().isPresent();
        }
        List<String> added =
                new ArrayList<>(leftOut ? List.of("score", "status", "reason") : rated ? List.of("score") : List.of());
        if (hasContributions(decision)) {
            added.add("contribution");
        }
        return added.toArray(new String[0]);
    }

    private static boolean hasContributions(Decision decision) {
        return decision.nodes().size() > 1 && !decision.study().alternatives().isEmpty();
    }

    /** Of the facts about someone who was left out, only the CR matters. */
    private void addCr(GroupResult group, Exclusion person) {
        group.solutionOf(person)
                .flatMap(Solution::consistency)
                .ifPresentOrElse(consistency -> rows.number(consistency.cr()), () -> rows.blank(1));
        rows.blank(FACTS.length - 1);
    }

    private void addFacts(@Nullable Solution solution) {
        if (solution == null) {
            rows.blank(FACTS.length);
            return;
        }
        solution.consistency().ifPresentOrElse(consistency -> rows.number(consistency.cr()), () -> rows.blank(1));
        solution.anchoring().ifPresentOrElse(anchoring -> rows.number(anchoring.lambda()), () -> rows.blank(1));
        rows.number(solution.rmsv())
                .text(solution.proof().map(proof -> Keywords.of(proof.status())).orElse(""));
    }

    @Override
    public void write(MethodComparison comparison) {
        rows.text("method", "anchor")
                .text(WEIGHTS)
                .text(FACTS)
                .text(
                        comparison.rows().isEmpty()
                                ? new String[0]
                                : added(comparison.rows().get(0).plain()))
                .end();
        for (MethodComparison.Row row : comparison.rows()) {
            for (Decision result : List.of(row.plain(), row.refined())) {
                writeWeights(
                        result,
                        false,
                        result.settings().method(),
                        result.settings().anchor().orElse(""));
            }
        }
    }

    @Override
    public void write(CrossCheck check) {
        new CrossCheckRows(rows).write(check);
    }

    @Override
    public void write(Explanation explanation) {
        new ExplanationRows(rows).write(explanation);
    }

    @Override
    public void write(Rankings rankings) throws IOException {
        new RankingsRows(rows).write(rankings);
    }

    @Override
    public void write(PanelAnalysis panel) {
        new PanelRows(rows).write(panel);
    }

    @Override
    public void write(Map<String, List<PluginInfo>> byKind, List<String> problems) {
        rows.text("kind", "id", "available", "jar", "description", "reason").end();
        byKind.forEach(this::writePlugins);
        for (String problem : problems) {
            rows.blank(2).text("false").blank(2).text(problem).end();
        }
    }

    private void writePlugins(String kind, List<PluginInfo> plugins) {
        for (PluginInfo plugin : plugins) {
            rows.text(kind, plugin.id(), Boolean.toString(plugin.problem().isEmpty()), plugin.location());
            rows.text(plugin.description(), plugin.problem().orElse("")).end();
        }
    }

    @Override
    public void close() throws IOException {
        rows.flush();
    }
}
