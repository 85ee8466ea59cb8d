package org.ardls.report.section;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Decision;
import org.ardls.core.GradeResult;
import org.ardls.core.MethodComparison;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.report.document.Document;
import org.ardls.report.document.Table;
import org.ardls.report.wording.Keywords;
import org.ardls.report.wording.MethodNames;
import org.ardls.report.wording.Numbers;

/** Every method's weights, each beside those of ARDLS anchored on it. */
public final class ComparisonSection {
    /** Of a very long ranking, so many get a column. */
    private static final int LEADERS = 8;

    private ComparisonSection() {}

    /** The whole result of the command: the final weights, and then each node's. */
    public static Document of(MethodComparison comparison) {
        Document document = new Document("");
        List<Decision> results = comparison.rows().stream()
                .flatMap(row -> Stream.of(row.plain(), row.refined()))
                .toList();
        if (results.isEmpty()) {
            return document;
        }
        List<NodeResult> nodes = results.get(0).nodes();
        boolean lone = nodes.size() == 1 && !results.get(0).hasScores();
        if (!lone) {
            addRankings(
                    document.section(nodes.get(0).criterion().name() + ": final weight (rank) by each method"),
                    results);
        }
        for (int k = 0; k < nodes.size(); k++) {
            NodeResult node = nodes.get(k);
            if (node.grades().flatMap(GradeResult::solution).isPresent()) {
                addGrades(
                        document.section(Phrases.path(node.path()) + ": the grades' ratings by each method"),
                        results,
                        k);
            }
            if (node.items().size() <= ComparisonMatrix.MAX_SIZE
                    && (lone || node.matrices().stream().anyMatch(matrix -> !matrix.comparesGrades()))) {
                addNode(
                        document.section(Phrases.path(node.path()) + ": weight (rank) and fit by each method"),
                        results,
                        k);
            }
        }
        document.say(
                "ardls(x) is ARDLS anchored on x, and Pull is that anchor's pull. A lower RMSV is a closer fit to the judgements.");
        MustSection.add(document, results.get(0));
        PeopleSection.leftOut(results.get(0)).forEach(person -> document.say("Left out at " + person));
        return document;
    }

    private static void addRankings(Document section, List<Decision> results) {
        List<Ranked> last = results.get(results.size() - 1).ranking();
        boolean whole = RankingSection.rowsShown(last.size()) == last.size();
        List<String> alternatives = results.get(0).study().alternatives();
        List<String> names = whole && !alternatives.isEmpty()
                ? alternatives
                : last.stream()
                        .limit(whole ? last.size() : LEADERS)
                        .map(Ranked::name)
                        .toList();
        Table table = section.table("Final weights", "Method").headings(names);
        for (Decision result : results) {
            table.row(MethodNames.id(result.settings()));
            names.forEach(name -> table.text(Numbers.withRank(result.ranked(name), last.size())));
        }
        RankingSection.addRest(section, last.size() - names.size());
    }

    private static void addGrades(Document section, List<Decision> results, int k) {
        Table table = section.table("Ratings", "Method")
                .headings(results.get(0).nodes().get(k).criterion().scale().grades());
        for (Decision result : results) {
            table.row(MethodNames.id(result.settings()));
            result.nodes().get(k).grades().orElseThrow().ratings().values().forEach(table::numbers);
        }
    }

    private static void addNode(Document section, List<Decision> results, int k) {
        NodeResult first = results.get(0).nodes().get(k);
        List<String> items = first.items();
        Table table = section.table("Weights", "Method")
                .headings(items)
                .headingsIf(first.solution().isPresent(), "DSE", "RMSV", "Pull", "Proof");
        for (Decision result : results) {
            NodeResult node = result.nodes().get(k);
            table.row(MethodNames.id(result.settings()));
            Ranked.of(items, node.weights()).stream()
                    .sorted(Comparator.comparingInt(place -> items.indexOf(place.name())))
                    .forEach(place -> table.text(Numbers.withRank(place, items.size())));
            node.solution()
                    .ifPresent(solution -> table.numbers(solution.dse(), solution.rmsv())
                            .text(solution.anchoring()
                                    .map(anchoring -> Figures.rounded(anchoring.lambda(), 5))
                                    .orElse(""))
                            .text(solution.proof()
                                    .map(proof -> Keywords.of(proof.status()))
                                    .orElse("")));
        }
    }
}
