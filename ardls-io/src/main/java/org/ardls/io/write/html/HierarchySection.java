package org.ardls.io.write.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.whatif.report.Dossier;
import org.ardls.io.write.Narration;
import org.ardls.io.write.Wording;

/** The goal over its criteria over the alternatives (Yuen, Figure 5). With many criteria, or on a phone, it is a list. */
final class HierarchySection {
    private static final int ABREAST = 7;
    private static final int MOST_BOXES = 400;
    private static final int MOST_ALTERNATIVES = 8;

    private final Map<List<String>, NodeResult> nodes = new HashMap<>();
    private final TopCriteria top;
    private final boolean leavesAreCriteria;
    private int boxes;

    private HierarchySection(Dossier dossier) {
        dossier.decision().nodes().forEach(node -> nodes.put(node.path(), node));
        top = new TopCriteria(dossier.explanation());
        leavesAreCriteria = dossier.decision().study().alternatives().isEmpty();
    }

    static void fill(Dossier dossier, Element body) {
        Decision decision = dossier.decision();
        if (decision.nodes().size() == 1) {
            return;
        }
        NodeResult root = decision.nodes().get(0);
        int criteria = root.items().size();
        body.add(Element.of("p", "Each criterion is shown with its share of the goal."));
        Element tree = body.child("div.scroll").child(criteria <= ABREAST ? "div.tree.abreast" : "div.tree");
        tree.child("div.box.goal").text(root.criterion().name());
        HierarchySection section = new HierarchySection(dossier);
        tree.add(section.branches(root));
        if (section.leavesAreCriteria) {
            return;
        }
        List<Ranked> ranking = decision.ranking();
        boolean joined = criteria <= ABREAST && ranking.size() <= ABREAST;
        if (joined) {
            tree.add(web(criteria, ranking.size()));
        }
        tree.child(joined ? "p.note.unjoined" : "p.note").text("The alternatives that are weighed under them:");
        Element row = tree.child(joined ? "ul.alternatives.joined" : "ul.alternatives");
        for (Ranked ranked : Blocks.first(ranking, MOST_ALTERNATIVES)) {
            row.child("li")
                    .child("div.box")
                    .add(Element.of("span", ranked.name()), Element.of("b", Blocks.merit(decision, ranked)));
        }
        if (ranking.size() > MOST_ALTERNATIVES) {
            row.child("li.more").text("and " + (ranking.size() - MOST_ALTERNATIVES) + " more");
        }
    }

    private Element branches(NodeResult node) {
        Element list = Element.of("ul.branches");
        List<String> items = node.items();
        boolean isRoot = node.path().size() == 1;
        for (int i = 0; i < items.size(); i++) {
            if (!isRoot && boxes++ >= MOST_BOXES) {
                list.child("li.more").text("and " + (items.size() - i) + " more");
                break;
            }
            Element branch = list.child("li");
            Element box = branch.child("div.box");
            if (isRoot && !top.all.isEmpty()) {
                box.add(top.chip(i));
            }
            box.add(Element.of("span", items.get(i)), Element.of("b", Narration.percent(node.globalWeight(i), 1)));
            NodeResult child = nodes.get(
                    Stream.concat(node.path().stream(), Stream.of(items.get(i))).toList());
            if (child != null && Wording.values(child).isPresent()) {
                box.add(Element.of(
                        "small",
                        child.ratings().isPresent()
                                ? "rated"
                                : Wording.values(child).get().replace("; higher is better", "")));
            }
            if (child != null
                    && (leavesAreCriteria || !child.criterion().children().isEmpty())) {
                branch.add(branches(child));
            }
        }
        return list;
    }

    /** A line from under each criterion to above each alternative; both rows have columns of equal width. */
    private static Element web(int criteria, int alternatives) {
        Element svg = Element.of("svg.web").with("aria-hidden", "true");
        for (int c = 0; c < criteria; c++) {
            for (int a = 0; a < alternatives; a++) {
                svg.child("line")
                        .with("x1", Element.length((c + 0.5) / criteria))
                        .with("y1", "0")
                        .with("x2", Element.length((a + 0.5) / alternatives))
                        .with("y2", "100%");
            }
        }
        return svg;
    }
}
