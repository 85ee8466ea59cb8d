package org.ardls.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.core.whatif.report.Findings;
import org.ardls.report.OptimizerRuns;
import org.ardls.report.document.Block;
import org.ardls.report.document.Document;
import org.ardls.report.document.Table;
import org.ardls.report.wording.Keywords;

/** Whether the optimizers agree, and what each did. */
public final class CrossCheckSection {
    private CrossCheckSection() {}

    /** The whole result of the command: a table for each node, and the distances. */
    public static Document of(CrossCheck check) {
        Document document =
                new Document("").say(summary(check)).list(List.of(help(check))).list(check.findings());
        check.unavailable().forEach((id, reason) -> document.list(List.of(id + " was not run: " + reason)));
        document.say(MustSection.sentence(check.results().get(0)));
        List<NodeResult> nodes = check.results().get(0).nodes();
        for (int k = 0; k < nodes.size(); k++) {
            int count = OptimizerRuns.at(nodes.get(k)).count();
            if (count > 0) {
                addNode(
                        document.section(Phrases.path(nodes.get(k).path())
                                + (count > 1 ? " (sums over " + count + " matrices)" : "")),
                        check.results(),
                        k);
            }
        }
        Table table = document.section("Largest difference in any weight")
                .table("Differences", "Optimizer", "Against", "Difference");
        check.distances()
                .forEach(pair -> table.row(pair.first()).text(pair.second()).text(Figures.rounded(pair.distance(), 2)));
        return document;
    }

    /** One row for each optimizer, without times, so that the same input gives the same report. */
    static void add(Document section, Findings findings) {
        CrossCheck check = findings.crossCheck().orElse(null);
        if (check == null) {
            return;
        }
        section.say(Block.Tone.LEAD, summary(check))
                .say("Each optimizer solved the matrices behind the ranking with its own code, from the same start. "
                        + help(check))
                .list(check.agree() || !(check.passed() || hasFailed(check)) ? List.of() : check.findings());
        Table table = section.table(
                "The optimizers",
                "Optimizer",
                "Winner's weight",
                "Largest gap to another",
                "Iterations",
                "Restarts",
                "Reached it alone");
        for (Decision result : check.results()) {
            String id = result.settings().optimizer().orElseThrow();
            OptimizerRuns runs = OptimizerRuns.in(result);
            OptionalDouble gap = check.distances().stream()
                    .filter(pair -> pair.first().equals(id) || pair.second().equals(id))
                    .mapToDouble(CrossCheck.Distance::distance)
                    .max();
            table.row(id)
                    .number(result.ranking().get(0).weight(), 7)
                    .text(gap.isPresent() ? Figures.rounded(gap.getAsDouble(), 2) : Table.NONE)
                    .text(Long.toString(runs.iterations()))
                    .text(Long.toString(runs.restarts()))
                    .text(runs.aloneInWords());
        }
        if (!check.unavailable().isEmpty()) { // the reasons would name files on this machine
            table.note("Installed, but unable to run where this report was made: "
                    + String.join(", ", check.unavailable().keySet()) + ".");
        }
    }

    /** Having no back end to compare with is no failure of the answer. */
    static boolean hasFailed(CrossCheck check) {
        return !check.passed()
                && (check.results().size() > 1 || !check.failures().isEmpty());
    }

    static String summary(CrossCheck check) {
        if (check.agree()) {
            boolean helped =
                    check.results().stream().map(OptimizerRuns::in).anyMatch(runs -> runs.alone() < runs.count());
            return (helped ? "The " : "All ") + check.results().size() + " optimizers agree within "
                    + Figures.rounded(check.tolerance(), 6) + " on every weight"
                    + (helped ? ", but not all found the minimum alone." : ".");
        }
        return check.passed()
                ? "A back end found better weights than the core, whose proof was not finished."
                : hasFailed(check) ? "The cross-check failed." : "No second optimizer was available for a cross-check.";
    }

    /** Who reached the minimum alone, and who had to be restarted near it. */
    private static String help(CrossCheck check) {
        List<String> alone = new ArrayList<>();
        List<String> helped = new ArrayList<>();
        for (Decision result : check.results()) {
            String id = result.settings().optimizer().orElseThrow();
            OptimizerRuns runs = OptimizerRuns.in(result);
            if (runs.alone() == runs.count()) {
                alone.add(id);
            } else if (!check.failures().containsKey(id)) {
                helped.add(id
                        + (runs.count() > 1
                                ? " (in " + (runs.count() - runs.alone()) + " of " + runs.count() + " matrices)"
                                : ""));
            }
        }
        return "Reached the minimum alone: " + (alone.isEmpty() ? "none" : String.join(", ", alone)) + "."
                + (helped.isEmpty()
                        ? ""
                        : " Needed help, as a restart near the minimum: " + String.join(", ", helped) + ".");
    }

    private static void addNode(Document section, List<Decision> results, int k) {
        NodeResult first = results.get(0).nodes().get(k);
        boolean searched = OptimizerRuns.at(first).search().starts() > 0;
        Table table = section.table("Each optimizer's run", "Optimizer")
                .headings(OptimizerRuns.gradesMatrix(first)
                        .map(SolvedMatrix::items)
                        .orElse(first.items()))
                .headings(List.of("Objective", "Iterations", "Restarts", "ms", "Stop", "Alone", "First objective"))
                .headingsIf(searched, "Random starts that hit", "Their best");
        for (Decision result : results) {
            NodeResult node = result.nodes().get(k);
            OptimizerRuns runs = OptimizerRuns.at(node);
            table.row(result.settings().optimizer().orElse(""));
            for (double weight : OptimizerRuns.gradesMatrix(node)
                    .map(matrix -> matrix.solution().weights())
                    .orElse(node.weights())
                    .toArray()) {
                table.number(weight, 7);
            }
            table.text(Figures.rounded(runs.objective(), 10))
                    .text(Long.toString(runs.iterations()))
                    .text(Long.toString(runs.restarts()))
                    .number(runs.millis(), 2)
                    .text(Keywords.of(runs.stop()))
                    .text(runs.aloneInWords())
                    .text(Figures.rounded(runs.firstObjective(), 10));
            if (searched) {
                table.text(runs.search().hits() + " of " + runs.search().starts())
                        .text(Figures.rounded(runs.search().objective(), 10));
            }
        }
    }
}
