package org.ardls.io.write.tabular;

import java.io.IOException;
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
import org.ardls.core.SolvedMatrix;
import org.ardls.core.explain.Explanation;
import org.ardls.core.model.Exclusion;
import org.ardls.core.text.Phrases;
import org.ardls.io.write.Effort;
import org.ardls.io.write.Output;
import org.ardls.io.write.Wording;
import org.jspecify.annotations.Nullable;

/** Results as one table each, under one row of headings. */
public class TabularOutput implements Output {
    private static final String[] FACTS = {"cr", "lambda", "rmsv", "proof"};
    private static final String[] WEIGHTS = {"name", "weight", "rank", "node", "person", "globalWeight"};

    private static final String LEFT_OUT = "left out";

    private final Rows rows;

    /** Writes to this table. */
    protected TabularOutput(Rows rows) {
        this.rows = rows;
    }

    @Override
    public void write(Decision decision) throws IOException {
        NodeResult root = decision.nodes().get(0);
        if (decision.nodes().size() == 1 && root.group().isPresent() && !decision.hasScores()) {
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
        for (NodeResult node : decision.nodes()) {
            if (!lone) {
                writeNode(prefix, node, withPeople);
            }
            node.group().ifPresent(group -> writeLeftOut(prefix, node, group));
        }
    }

    private void writeNode(String[] prefix, NodeResult node, boolean withPeople) {
        writeItems(prefix, node, "", node.weights(), node.solution().orElse(null), node.ratings());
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
                        member.ratings());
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
            Optional<double[]> ratings) {
        Map<String, Double> rated = new HashMap<>();
        ratings.ifPresent(values -> IntStream.range(0, values.length)
                .forEach(i -> rated.put(node.items().get(i), values[i])));
        for (Ranked item : Ranked.of(node.items(), weights)) {
            rows.text(prefix).text(item.name()).number(item.weight()).whole(item.rank());
            rows.text(Phrases.path(node.path()), person).number(node.shareOfGoal(item.weight()));
            addFacts(solution);
            Optional.ofNullable(rated.get(item.name())).ifPresent(rows::number);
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
     * The last columns, which stand only where they are needed: an alternative's score, or under a node a rating; and
     * after that, who was left out and why.
     */
    private static String[] added(Decision decision) {
        for (NodeResult node : decision.nodes()) {
            if (node.group().isPresent() && !node.group().get().excluded().isEmpty()) {
                return new String[] {"score", "status", "reason"};
            }
        }
        boolean needed = decision.hasScores()
                || decision.nodes().stream().anyMatch(node -> node.grades().isPresent());
        return needed ? new String[] {"score"} : new String[0];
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
                .text(solution.proof()
                        .map(proof -> Wording.word(proof.status()))
                        .orElse(""));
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
        rows.text(
                        "optimizer",
                        "node",
                        "name",
                        "weight",
                        "objective",
                        "iterations",
                        "restarts",
                        "seconds",
                        "stop",
                        "distance",
                        "problem",
                        "alone",
                        "firstObjective",
                        "starts",
                        "hits",
                        "searchObjective")
                .end();
        for (Decision result : check.results()) {
            for (NodeResult node : result.nodes()) {
                Effort effort = Effort.at(node);
                SolvedMatrix shown = Effort.shown(node).orElse(null);
                List<String> names = shown == null ? node.items() : shown.items();
                PriorityVector weights =
                        shown == null ? node.weights() : shown.solution().weights();
                for (int i = 0; effort.runs() > 0 && i < names.size(); i++) {
                    rows.text(
                            result.settings().optimizer().orElse(""),
                            shown == null ? Phrases.path(node.path()) : shown.toString(),
                            names.get(i));
                    rows.number(weights.get(i)).number(effort.objective());
                    rows.whole(effort.iterations()).whole(effort.restarts()).number(effort.millis() / 1000);
                    rows.text(Wording.word(effort.stop()))
                            .number(effort.distance())
                            .blank(1);
                    rows.text(Boolean.toString(effort.alone() == effort.runs())).number(effort.firstObjective());
                    if (effort.search().starts() > 0) {
                        rows.whole(effort.search().starts())
                                .whole(effort.search().hits())
                                .number(effort.search().objective());
                    }
                    rows.end();
                }
            }
        }
        check.findings().stream()
                .filter(finding -> !check.failures().containsValue(finding)
                        && check.results().size() > 1)
                .forEach(finding -> rows.blank(10).text(finding).end());
        for (Map<String, String> problems : List.of(check.failures(), check.unavailable())) {
            problems.forEach((id, reason) -> rows.text(id).blank(9).text(reason).end());
        }
    }

    @Override
    public void write(Explanation explanation) {
        new ExplanationRows(rows).write(explanation);
    }

    @Override
    public void write(List<PluginInfo> operators, List<PluginInfo> optimizers, List<String> problems) {
        rows.text("kind", "id", "available", "jar", "description", "reason").end();
        writePlugins("operator", operators);
        writePlugins("optimizer", optimizers);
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
