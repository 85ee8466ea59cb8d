package org.ardls.io.write.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.Decision;
import org.ardls.core.GroupResult;
import org.ardls.core.Member;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.Synthesis;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.GroupRule;
import org.ardls.core.model.Scores;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.io.write.Escaping;
import org.ardls.io.write.Wording;

/** A decision for the person who makes it: the ranking first, and then what each node rests on. */
final class DecisionText {
    private static final int BAR = 30;
    private static final int PEOPLE_SHOWN = 30;
    private static final int LINES_SHOWN = 12;

    private final Writer out;

    DecisionText(Writer out) {
        this.out = out;
    }

    void write(Decision decision) throws IOException {
        line(decision.study().root().name());
        TextTable table = new TextTable();
        double best = decision.ranking().get(0).weight();
        for (Ranked ranked : decision.ranking()) {
            String bar = "█".repeat((int) Math.round(BAR * ranked.weight() / best));
            table.row(Integer.toString(ranked.rank()), ranked.name(), Figures.fixed(ranked.weight(), 4), bar);
        }
        table.write(out);
        line("");
        boolean anyMatrix = false;
        for (NodeResult node : decision.nodes()) {
            anyMatrix |= !node.solutions().isEmpty();
        }
        line((anyMatrix ? "Method: " + Wording.method(decision.settings()) : "Method: measured scores")
                + (decision.settings().synthesis() == Synthesis.IDEAL ? "; ideal synthesis." : ".")
                + (anyMatrix && decision.isProvedUnique() ? " Every answer is proved unique." : ""));
        for (NodeResult node : decision.nodes()) {
            line("");
            write(node, decision.nodes().size() > 1);
        }
    }

    private void write(NodeResult node, boolean inHierarchy) throws IOException {
        List<String> items = node.items();
        line(Phrases.path(node.path()));
        if (inHierarchy) {
            TextTable weights = new TextTable().row("Item", "Local", "Global");
            for (int i = 0; i < items.size(); i++) {
                double local = node.weights().get(i);
                weights.row(items.get(i), Figures.fixed(local, 4), Figures.fixed(local * node.globalWeight(), 4));
            }
            weights.write(out);
        }
        TextTable facts = new TextTable();
        if (node.node().assessment() instanceof Scores scores) {
            facts.row("Scores:", scores.lowerIsBetter() ? "measured; lower is better." : "measured; higher is better.");
        }
        if (node.group().isPresent()) {
            describe(node.group().get(), node, facts);
        }
        if (node.solution().isPresent() && items.size() > 1) {
            describe(node.solution().get(), items, facts);
        }
        facts.write(out);
        if (node.group().isPresent()) {
            writePeople(node.group().get(), items);
        }
    }

    private static void describe(Solution solution, List<String> items, TextTable facts) {
        facts.row("Read as:", Wording.readBack(solution.matrix(), items));
        if (solution.consistency().isPresent()) {
            facts.row("Consistency:", Wording.consistency(solution.consistency().get()));
        }
        String fit = "RMSV " + Figures.fixed(solution.rmsv(), 4);
        if (solution.anchoring().isPresent()) {
            facts.row("Lambda:", Wording.lambda(solution, solution.anchoring().get()));
            fit += ", against " + Figures.fixed(solution.anchoring().get().rmsv(), 4) + " for the anchor";
        }
        facts.row("Fit:", fit + ".");
        if (solution.proof().isPresent()) {
            facts.row("Proof:", Wording.proof(solution.proof().get()));
            List<PriorityVector> minima = solution.proof().get().minima();
            List<String> lines = new ArrayList<>();
            for (int k = 0; minima.size() > 1 && k < minima.size(); k++) {
                List<String> weights = new ArrayList<>();
                for (int i = 0; i < items.size(); i++) {
                    weights.add(items.get(i) + " " + Figures.fixed(minima.get(k).get(i), 4));
                }
                lines.add(String.join(", ", weights));
            }
            addLines(lines, facts);
        }
        if (!solution.matrix().isComplete()) {
            describeMissing(solution, items, facts);
        }
    }

    private static void describeMissing(Solution solution, List<String> items, TextTable facts) {
        ComparisonMatrix matrix = solution.matrix();
        facts.row("Missing:", Figures.count(matrix.missingPairs(), "pair", "pairs") + "; the weights imply");
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            for (int j = i + 1; j < items.size(); j++) {
                if (!matrix.isKnown(i, j)) {
                    double ratio =
                            solution.weights().get(i) / solution.weights().get(j);
                    lines.add("\"" + items.get(ratio >= 1 ? i : j) + "\" is "
                            + Figures.rounded(Math.max(ratio, 1 / ratio), 3) + " times \""
                            + items.get(ratio >= 1 ? j : i) + "\"");
                }
            }
        }
        addLines(lines, facts);
    }

    private static void addLines(List<String> lines, TextTable facts) {
        for (String line : lines.subList(0, Math.min(LINES_SHOWN, lines.size()))) {
            facts.row("", line);
        }
        if (lines.size() > LINES_SHOWN) {
            facts.row("", "and " + (lines.size() - LINES_SHOWN) + " more, which --format json lists");
        }
    }

    private static void describe(GroupResult group, NodeResult node, TextTable facts) {
        facts.row(
                "Group:",
                Figures.count(group.members().size(), "person", "people")
                        + (group.rule() == GroupRule.JUDGEMENTS
                                ? "; their judgements are pooled."
                                : "; their weights are averaged."));
        if (group.consensus().isPresent()) {
            facts.row("Consensus:", Figures.fixed(100 * group.consensus().getAsDouble(), 1) + "%.");
        }
        if (group.furthest().isPresent()) {
            Member member = group.furthest().get();
            double distance = member.weights().orElseThrow().distanceTo(node.weights());
            facts.row("Furthest:", member.name() + ", by " + Figures.fixed(distance, 4) + " in one weight.");
        }
        for (Member member : group.members()) {
            if (node.solution().isEmpty()
                    && member.solution().isPresent()
                    && node.weights().size() > 1) {
                String judgement = Wording.readBack(member.solution().get().matrix(), node.items());
                facts.row("Read as:", "for " + member.name() + ", " + judgement);
                break;
            }
        }
    }

    private void writePeople(GroupResult group, List<String> items) throws IOException {
        TextTable table = new TextTable().row("Person", "Vote");
        for (String item : items) {
            table.add(item);
        }
        table.add("CR").add("Proof");
        List<Member> members = group.members();
        for (Member member : members.subList(0, Math.min(PEOPLE_SHOWN, members.size()))) {
            table.row(member.name(), Figures.rounded(member.response().vote(), 4));
            for (int i = 0; i < items.size(); i++) {
                table.add(
                        member.weights().isPresent()
                                ? Figures.fixed(member.weights().get().get(i), 4)
                                : "-");
            }
            table.add(member.solution()
                    .flatMap(Solution::consistency)
                    .map(c -> Figures.fixed(c.cr(), 4))
                    .orElse("-"));
            table.add(member.solution()
                    .flatMap(Solution::proof)
                    .map(p -> Wording.word(p.status()))
                    .orElse("-"));
        }
        line("");
        table.write(out);
        if (members.size() > PEOPLE_SHOWN) {
            line("  and " + (members.size() - PEOPLE_SHOWN) + " more, whom --format csv lists");
        }
        for (Exclusion exclusion : group.excluded()) {
            line("  Left out: " + exclusion.name() + ": " + exclusion.reason());
        }
    }

    private void line(String text) throws IOException {
        out.write(Escaping.line(text) + "\n");
    }
}
