package org.ardls.report.tabular;

import java.util.List;
import java.util.Map;
import org.ardls.api.PriorityVector;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.text.Phrases;
import org.ardls.report.OptimizerRuns;
import org.ardls.report.wording.Keywords;

/** A cross-check as a row for each optimizer, node and item, and then one for each finding. */
final class CrossCheckRows {
    private final Rows rows;

    CrossCheckRows(Rows rows) {
        this.rows = rows;
    }

    void write(CrossCheck check) {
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
                OptimizerRuns runs = OptimizerRuns.at(node);
                SolvedMatrix grades = OptimizerRuns.gradesMatrix(node).orElse(null);
                List<String> names = grades == null ? node.items() : grades.items();
                PriorityVector weights =
                        grades == null ? node.weights() : grades.solution().weights();
                for (int i = 0; runs.count() > 0 && i < names.size(); i++) {
                    rows.text(
                            result.settings().optimizer().orElse(""),
                            grades == null ? Phrases.path(node.path()) : grades.toString(),
                            names.get(i));
                    rows.number(weights.get(i)).number(runs.objective());
                    rows.whole(runs.iterations()).whole(runs.restarts()).number(runs.millis() / 1000);
                    rows.text(Keywords.of(runs.stop())).number(runs.distance()).blank(1);
                    rows.text(Boolean.toString(runs.alone() == runs.count())).number(runs.firstObjective());
                    if (runs.search().starts() > 0) {
                        rows.whole(runs.search().starts())
                                .whole(runs.search().hits())
                                .number(runs.search().objective());
                    }
                    rows.end();
                }
            }
        }
        check.results()
                .get(0)
                .disqualified()
                .forEach(removed -> rows.blank(2)
                        .text(removed.name())
                        .blank(7)
                        .text("disqualified: " + removed.reason())
                        .end());
        check.findings().stream()
                .filter(finding -> !check.failures().containsValue(finding)
                        && check.results().size() > 1)
                .forEach(finding -> rows.blank(10).text(finding).end());
        for (Map<String, String> problems : List.of(check.failures(), check.unavailable())) {
            problems.forEach((id, reason) -> rows.text(id).blank(9).text(reason).end());
        }
    }
}
