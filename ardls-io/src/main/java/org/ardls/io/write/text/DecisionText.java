package org.ardls.io.write.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.Anchoring;
import org.ardls.core.Decision;
import org.ardls.core.GradeResult;
import org.ardls.core.GroupResult;
import org.ardls.core.Member;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.model.Exclusion;
import org.ardls.core.study.Answers;
import org.ardls.core.study.FileResult;
import org.ardls.core.study.Origin;
import org.ardls.core.study.Provenance;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.io.write.Escaping;
import org.ardls.io.write.Sources;
import org.ardls.io.write.Wording;
import org.jspecify.annotations.Nullable;

/** A decision for the person who makes it: the ranking first, and then what each node rests on. */
final class DecisionText {
    private static final int BAR = 30;
    private static final int MOST_ROWS = 100;
    private static final int TOP_ROWS = 30;
    private static final int PEOPLE_SHOWN = 30;
    private static final int LINES_SHOWN = 12;

    private final Writer out;

    DecisionText(Writer out) {
        this.out = out;
    }

    void write(Decision decision) throws IOException {
        line(decision.study().root().name());
        writeRanking(
                decision.ranking(),
                decision.hasScores() ? name -> decision.score(name).orElseThrow() : null,
                out);
        line("");
        line(Wording.summary(decision));
        if (Wording.proved(decision).isPresent()) {
            line(Wording.proved(decision).get());
            line(Wording.beyondProof(decision));
        }
        if (Wording.provisional(decision).isPresent()) {
            line(Wording.provisional(decision).get());
        }
        if (Sources.areWorthTelling(decision.study().provenance())) {
            writeSources(decision.study().provenance());
        }
        for (NodeResult node : decision.nodes()) {
            line("");
            write(node, decision);
        }
    }

    /** How many of so many rows are listed: all, unless they are over a hundred. */
    static int shown(int rows) {
        return rows > MOST_ROWS ? TOP_ROWS : rows;
    }

    /** A ranking with its bars, and with each one's score if there are scores. */
    static void writeRanking(List<Ranked> ranking, @Nullable ToDoubleFunction<String> score, Writer out)
            throws IOException {
        TextTable table = new TextTable();
        if (score != null) {
            table.row("", "", "Score", "Weight");
        }
        double best = ranking.get(0).weight();
        for (Ranked ranked : ranking.subList(0, shown(ranking.size()))) {
            table.row(Integer.toString(ranked.rank()), ranked.name());
            if (score != null) {
                table.add(Figures.fixed(score.applyAsDouble(ranked.name()), 4));
            }
            table.add(Wording.weight(ranked.weight(), ranking.size()))
                    .add("█".repeat((int) Math.round(BAR * ranked.weight() / best)));
        }
        table.write(out);
        if (ranking.size() > MOST_ROWS) {
            out.write("  and " + (ranking.size() - TOP_ROWS) + " more, which --format csv lists\n");
        }
    }

    private void writeSources(Provenance provenance) throws IOException {
        line("");
        line("Read from the file");
        List<Origin> origins = provenance.origins();
        TextTable table = new TextTable();
        for (Origin origin : origins.subList(0, shown(origins.size()))) {
            table.row(Sources.node(origin.place()), Sources.cells(origin.place()), origin.evidence());
        }
        table.write(out);
        if (origins.size() > MOST_ROWS) {
            line("  and " + (origins.size() - TOP_ROWS) + " more, which --format json lists");
        }
        List<FileResult> results = provenance.fileResults();
        if (!results.isEmpty()) {
            line("");
            line("The file's own results");
        }
        for (FileResult result : results.subList(0, shown(results.size()))) {
            line("  " + result.verdict());
        }
        if (results.size() > MOST_ROWS) {
            line("  and " + (results.size() - TOP_ROWS) + " more, which --format json lists");
        }
    }

    /** Each item's weights, with the anchor's beside them; or its rating. Of very many, the ranking tells enough. */
    private void writeItems(NodeResult node, Decision decision) throws IOException {
        List<String> items = node.items();
        Anchoring anchoring =
                node.solution().isPresent() ? node.solution().get().anchoring().orElse(null) : null;
        boolean inHierarchy = decision.nodes().size() > 1;
        double[] ratings = node.ratings().orElse(null);
        if (items.size() > MOST_ROWS || (!inHierarchy && anchoring == null && ratings == null)) {
            return;
        }
        TextTable table = ratings != null
                ? new TextTable().row("Item", "Given", "Rating")
                : inHierarchy ? new TextTable().row("Item", "Local", "Global") : new TextTable().row("Item", "Weight");
        if (anchoring != null) {
            table.add("Anchor (" + decision.settings().anchor().orElse("") + ")");
        }
        for (int i = 0; i < items.size(); i++) {
            table.row(
                    items.get(i),
                    ratings != null
                            ? Wording.given(node, i)
                            : Figures.fixed(node.weights().get(i), 4));
            if (ratings != null || inHierarchy) {
                table.add(Figures.fixed(ratings != null ? ratings[i] : node.globalWeight(i), 4));
            }
            if (anchoring != null) {
                table.add(Figures.fixed(anchoring.weights().get(i), 4));
            }
        }
        table.write(out);
    }

    private static void describe(GradeResult grades, TextTable facts) {
        List<String> worth = new ArrayList<>();
        grades.ratings().forEach((grade, rating) -> worth.add(grade + " " + Figures.fixed(rating, 4)));
        facts.row("Grades:", Phrases.some(worth) + (grades.solution().isPresent() ? "; from their comparisons:" : "."));
        if (grades.solution().isPresent() && worth.size() > 1) {
            describe(grades.solution().get(), List.copyOf(grades.ratings().keySet()), facts);
        }
    }

    private void write(NodeResult node, Decision decision) throws IOException {
        List<String> items = node.items();
        line(Phrases.path(node.path()));
        writeItems(node, decision);
        TextTable facts = new TextTable();
        if (node.isUnjudged()) {
            facts.row("Unjudged:", "too little is answered here, so all count as equal.");
        }
        if (Wording.values(node).isPresent()) {
            facts.row(
                    node.criterion().kind() == Answers.Kind.RATINGS ? "Ratings:" : "Scores:",
                    Wording.values(node).get() + ".");
        }
        if (node.group().isPresent()) {
            describe(node.group().get(), node, facts);
        }
        if (node.solution().isPresent() && items.size() > 1) {
            describe(node.solution().get(), items, facts);
        }
        if (node.grades().isPresent()) {
            describe(node.grades().get(), facts);
        }
        facts.write(out);
        GroupResult group = node.group().orElse(null);
        if (group != null) {
            if (items.size() <= MOST_ROWS && !group.members().isEmpty()) {
                writePeople(group, items);
            }
            for (Exclusion person : group.excluded()) {
                line("  Left out: " + person.name() + ": " + group.reasonWithCr(person));
            }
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
        facts.row("Group:", Wording.group(node, group));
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
                int item = i;
                table.add(
                        member.weights().isPresent()
                                ? Figures.fixed(
                                        member.ratings()
                                                .map(ratings -> ratings[item])
                                                .orElse(member.weights().get().get(i)),
                                        4)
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
    }

    private void line(String text) throws IOException {
        out.write(Escaping.line(text) + "\n");
    }
}
