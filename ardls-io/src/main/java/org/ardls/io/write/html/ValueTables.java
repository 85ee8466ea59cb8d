package org.ardls.io.write.html;

import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.text.Figures;
import org.ardls.io.write.Narration;
import org.ardls.io.write.Wording;

/** The scores and ratings behind a ranking, a folded table for each node. */
final class ValueTables {
    private static final int NODES_SHOWN = 40;
    private static final int SHORT = 12;

    private ValueTables() {}

    static void fill(Decision decision, Element body) {
        List<NodeResult> valued = decision.nodes().stream()
                .filter(node -> Wording.values(node).isPresent())
                .toList();
        Blocks.first(valued, NODES_SHOWN).forEach(node -> add(node, body));
        if (valued.size() > NODES_SHOWN) {
            body.child("p.note").text((valued.size() - NODES_SHOWN) + " more sets of scores are not shown.");
        }
    }

    private static void add(NodeResult node, Element parent) {
        Element details = Blocks.folded(
                parent, Blocks.title(node) + ": " + Wording.values(node).orElseThrow());
        int size = node.items().size();
        if (size > SHORT) {
            details.with("class", "long");
        }
        double[] ratings = node.ratings().orElse(null);
        Element body = Blocks.table(
                details, "table", ratings == null ? List.of("", "Score", "Weight") : List.of("", "Given", "Rating"));
        int shown = size > ComparisonMatrix.MAX_SIZE ? 100 : size;
        for (int i = 0; i < shown; i++) {
            Blocks.row(body, node.items().get(i))
                    .add(
                            Element.of("td", Wording.given(node, i)),
                            Element.of(
                                    "td",
                                    ratings == null
                                            ? Narration.percent(node.weights().get(i), 1)
                                            : Figures.fixed(ratings[i], 3)));
        }
        if (shown < size) {
            details.child("p.note").text((size - shown) + " more are not shown.");
        }
    }
}
