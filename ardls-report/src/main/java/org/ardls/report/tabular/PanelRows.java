package org.ardls.report.tabular;

import java.util.List;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.panel.CrLimit;
import org.ardls.core.panel.Interval;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.PanelResult;
import org.ardls.core.panel.Panelist;
import org.ardls.core.panel.Segments;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;

/** The analysis of a panel as a row for each finding, to be filtered by its first column. */
final class PanelRows {
    private final Rows rows;

    PanelRows(Rows rows) {
        this.rows = rows;
    }

    void write(PanelAnalysis panel) {
        List<NodeResult> nodes = panel.decision().nodes();
        rows.text("finding", "by", "segment", "node", "person", "name", "value", "low", "high")
                .end();
        write(panel.whole(), nodes, "", "");
        for (Segments segments : panel.segments()) {
            segments.results().forEach((value, result) -> write(result, nodes, segments.attribute(), value));
            rows.text("p", segments.attribute()).blank(4).number(segments.p()).end();
        }
        panel.decision()
                .disqualified()
                .forEach(removed -> rows.text("disqualified", "must", removed.reason(), "", "", removed.name())
                        .end());
        panel.people().forEach(person -> write(person, nodes));
        for (CrLimit limit : panel.crLimits()) {
            String value =
                    limit.limit().isPresent() ? Figures.exact(limit.limit().getAsDouble()) : "none";
            rows.text("limit-people", "max-cr", value)
                    .blank(2)
                    .text(limit.problem())
                    .whole(limit.people())
                    .end();
            limit.ranking()
                    .forEach(place -> rows.text("limit-weight", "max-cr", value)
                            .blank(2)
                            .text(place.name())
                            .number(place.weight())
                            .end());
        }
    }

    private void write(PanelResult result, List<NodeResult> nodes, String by, String value) {
        rows.text("people", by, value).blank(3).whole(result.people()).end();
        for (Ranked place : result.ranking()) {
            String name = place.name();
            end(rows.text("weight", by, value, "", "", name), result.weight(name));
            result.score(name).ifPresent(score -> end(rows.text("score", by, value, "", "", name), score));
            result.first(name)
                    .ifPresent(share -> rows.text("first", by, value, "", "", name)
                            .number(share)
                            .end());
        }
        for (int node = 0; node < nodes.size(); node++) {
            String path = Phrases.path(nodes.get(node).path());
            List<String> items = nodes.get(node).items();
            for (int item = 0; item < items.size(); item++) {
                end(rows.text("local", by, value, path, "", items.get(item)), result.local(node, item));
                end(rows.text("global", by, value, path, "", items.get(item)), result.global(node, item));
            }
        }
    }

    private void write(Panelist person, List<NodeResult> nodes) {
        for (int node = 0; node < nodes.size(); node++) {
            String path = Phrases.path(nodes.get(node).path());
            person.cr(node)
                    .ifPresent(cr -> rows.text("cr", "", "", path, person.name(), "")
                            .number(cr)
                            .end());
            person.exclusion(node)
                    .ifPresent(reason -> rows.text("left-out", "", "", path, person.name(), reason)
                            .end());
        }
        person.winnersWithout()
                .forEach(winner -> rows.text("winner-without", "", "", "", person.name(), winner)
                        .end());
    }

    private static void end(Rows row, Interval interval) {
        row.number(interval.value())
                .number(interval.low())
                .number(interval.high())
                .end();
    }
}
