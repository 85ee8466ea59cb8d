package org.ardls.io.write.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.GradeResult;
import org.ardls.core.MethodComparison;
import org.ardls.core.NodeResult;
import org.ardls.core.PluginInfo;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.explain.Explanation;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.io.write.Assistance;
import org.ardls.io.write.Effort;
import org.ardls.io.write.Escaping;
import org.ardls.io.write.Output;
import org.ardls.io.write.Wording;

/** Results as text for a terminal. */
public final class TextOutput implements Output {
    private static final int LEADERS = 8;

    private final Writer out;

    /** Writes to this writer. */
    public TextOutput(Writer out) {
        this.out = out;
    }

    @Override
    public void write(Decision decision) throws IOException {
        new DecisionText(out).write(decision);
    }

    @Override
    public void write(MethodComparison comparison) throws IOException {
        List<Decision> results = new ArrayList<>();
        for (MethodComparison.Row row : comparison.rows()) {
            results.add(row.plain());
            results.add(row.refined());
        }
        if (results.isEmpty()) {
            return;
        }
        List<NodeResult> nodes = results.get(0).nodes();
        if (nodes.size() > 1 || results.get(0).hasScores()) {
            line(nodes.get(0).criterion().name() + ": final weight (rank) by each method");
            writeRankings(results);
            line("");
        }
        for (int k = 0; k < nodes.size(); k++) {
            if (nodes.get(k).grades().flatMap(GradeResult::solution).isPresent()) {
                line(Phrases.path(nodes.get(k).path()) + ": the grades' ratings by each method");
                writeGrades(results, k);
                line("");
            }
            if (nodes.get(k).items().size() <= ComparisonMatrix.MAX_SIZE
                    && ((nodes.size() == 1 && !results.get(0).hasScores())
                            || nodes.get(k).matrices().stream().anyMatch(matrix -> !matrix.comparesGrades()))) {
                line(Phrases.path(nodes.get(k).path()) + ": weight (rank) and fit by each method");
                writeNode(results, k);
                line("");
            }
        }
        line("ardls(x) is ARDLS anchored on x. A lower RMSV is a closer fit to the judgements.");
        for (String person : Wording.leftOut(results.get(0))) {
            line("Left out at " + person);
        }
    }

    private void writeRankings(List<Decision> results) throws IOException {
        List<String> names = new ArrayList<>(results.get(0).study().alternatives());
        List<Ranked> last = results.get(results.size() - 1).ranking();
        int shown = DecisionText.shown(last.size());
        if (names.isEmpty() || shown < last.size()) {
            names = last.stream()
                    .limit(shown < last.size() ? LEADERS : shown)
                    .map(Ranked::name)
                    .toList();
        }
        TextTable table = header("Method", names);
        for (Decision result : results) {
            addRanks(table.row(Wording.label(result.settings())), names, result.ranking());
        }
        table.write(out);
        if (names.size() < last.size()) {
            line("  and " + (last.size() - names.size()) + " more, which --format csv lists");
        }
    }

    private void writeGrades(List<Decision> results, int k) throws IOException {
        TextTable table = header(
                "Method", results.get(0).nodes().get(k).criterion().scale().grades());
        for (Decision result : results) {
            table.row(Wording.label(result.settings()));
            result.nodes()
                    .get(k)
                    .grades()
                    .orElseThrow()
                    .ratings()
                    .values()
                    .forEach(rating -> table.add(Figures.fixed(rating, 4)));
        }
        table.write(out);
    }

    private void writeNode(List<Decision> results, int k) throws IOException {
        NodeResult first = results.get(0).nodes().get(k);
        List<String> items = first.items();
        TextTable table = header("Method", items);
        if (first.solution().isPresent()) {
            table.add("DSE").add("RMSV").add("Lambda").add("Proof");
        }
        for (Decision result : results) {
            NodeResult node = result.nodes().get(k);
            addRanks(table.row(Wording.label(result.settings())), items, Ranked.of(items, node.weights()));
            if (node.solution().isPresent()) {
                Solution solution = node.solution().get();
                table.add(Figures.fixed(solution.dse(), 4)).add(Figures.fixed(solution.rmsv(), 4));
                table.add(solution.anchoring()
                        .map(a -> Figures.rounded(a.lambda(), 5))
                        .orElse(""));
                table.add(solution.proof()
                        .map(proof -> Wording.word(proof.status()))
                        .orElse(""));
            }
        }
        table.write(out);
    }

    private static TextTable header(String corner, List<String> names) {
        TextTable table = new TextTable().row(corner);
        for (String name : names) {
            table.add(name);
        }
        return table;
    }

    private static void addRanks(TextTable table, List<String> names, List<Ranked> ranking) {
        Map<String, String> cells = new HashMap<>();
        Set<String> wanted = new HashSet<>(names);
        for (Ranked ranked : ranking.stream()
                .filter(ranked -> wanted.contains(ranked.name()))
                .toList()) {
            cells.put(ranked.name(), Wording.weight(ranked.weight(), ranking.size()) + " (" + ranked.rank() + ")");
        }
        for (String name : names) {
            table.add(cells.getOrDefault(name, ""));
        }
    }

    @Override
    public void write(CrossCheck check) throws IOException {
        String agreement = "agree within " + Figures.rounded(check.tolerance(), 6) + " on every weight";
        if (!check.agree()) {
            line(check.passed() ? "A back end found better weights than the core." : "The cross-check failed.");
        } else if (Assistance.wasNeeded(check)) {
            line("The " + check.results().size() + " optimizers " + agreement
                    + ", but not all found the minimum alone.");
        } else {
            line("All " + check.results().size() + " optimizers " + agreement + ".");
        }
        line("  " + Assistance.summary(check));
        for (String finding : check.findings()) {
            line("  " + finding);
        }
        for (Map.Entry<String, String> entry : check.unavailable().entrySet()) {
            line("  " + entry.getKey() + " was not run: " + entry.getValue());
        }
        List<NodeResult> nodes = check.results().get(0).nodes();
        for (int k = 0; k < nodes.size(); k++) {
            int runs = Effort.at(nodes.get(k)).runs();
            if (runs > 0) {
                line("");
                line(Phrases.path(nodes.get(k).path()) + (runs > 1 ? " (sums over " + runs + " matrices)" : ""));
                writeRuns(check.results(), k);
            }
        }
        if (!check.distances().isEmpty()) {
            line("");
            line("Largest difference in any weight");
            TextTable table = new TextTable();
            for (CrossCheck.Distance distance : check.distances()) {
                table.row(distance.first(), distance.second(), Figures.rounded(distance.distance(), 2));
            }
            table.write(out);
        }
    }

    private void writeRuns(List<Decision> results, int k) throws IOException {
        NodeResult first = results.get(0).nodes().get(k);
        boolean searched = Effort.at(first).search().starts() > 0;
        TextTable table =
                header("Optimizer", Effort.shown(first).map(SolvedMatrix::items).orElse(first.items()));
        table.add("Objective")
                .add("Iterations")
                .add("Restarts")
                .add("ms")
                .add("Stop")
                .add("Alone")
                .add("First objective");
        if (searched) {
            table.add("Random starts that hit").add("Their best");
        }
        for (Decision result : results) {
            NodeResult node = result.nodes().get(k);
            table.row(result.settings().optimizer().orElse(""));
            for (double weight : Effort.shown(node)
                    .map(matrix -> matrix.solution().weights())
                    .orElse(node.weights())
                    .toArray()) {
                table.add(Figures.fixed(weight, 7));
            }
            Effort effort = Effort.at(node);
            table.add(Figures.rounded(effort.objective(), 10))
                    .add(Long.toString(effort.iterations()))
                    .add(Long.toString(effort.restarts()))
                    .add(Figures.fixed(effort.millis(), 2))
                    .add(Wording.word(effort.stop()))
                    .add(effort.aloneInWords())
                    .add(Figures.rounded(effort.firstObjective(), 10));
            if (searched) {
                table.add(effort.search().hits() + " of " + effort.search().starts())
                        .add(Figures.rounded(effort.search().objective(), 10));
            }
        }
        table.write(out);
    }

    @Override
    public void write(Explanation explanation) throws IOException {
        new ExplanationText(out).write(explanation);
    }

    @Override
    public void write(List<PluginInfo> operators, List<PluginInfo> optimizers, List<String> problems)
            throws IOException {
        writePlugins("Operators", operators);
        line("");
        writePlugins("Optimizers", optimizers);
        if (!problems.isEmpty()) {
            line("");
            line("Not loaded");
        }
        for (String problem : problems) {
            line("  " + problem);
        }
    }

    private void writePlugins(String title, List<PluginInfo> plugins) throws IOException {
        line(title);
        TextTable table = new TextTable();
        for (PluginInfo plugin : plugins) {
            String aliases = plugin.aliases().isEmpty() ? "" : " (" + String.join(", ", plugin.aliases()) + ")";
            String place = plugin.location();
            table.row(
                    plugin.id() + aliases,
                    place.endsWith("/") ? place : place.substring(place.lastIndexOf('/') + 1),
                    plugin.problem().isPresent()
                            ? "unavailable: " + plugin.problem().get()
                            : plugin.description());
        }
        table.write(out);
    }

    private void line(String text) throws IOException {
        out.write(Escaping.line(text) + "\n");
    }

    @Override
    public void close() throws IOException {
        out.flush();
    }
}
