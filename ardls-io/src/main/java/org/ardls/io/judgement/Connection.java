package org.ardls.io.judgement;

import java.util.ArrayList;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Expert;
import org.ardls.io.input.Findings;
import org.ardls.io.input.Names;

/** The rule that comparisons must connect all the items, or there are no weights. */
public final class Connection {
    private static final int MOST_GROUPS_SHOWN = 6;

    private Connection() {}

    /** Whether the matrix connects its items. If not, records the groups and a comparison that would join two. */
    public static boolean check(ComparisonMatrix matrix, List<String> items, Places places, Findings findings) {
        if (matrix.isComplete()) {
            return true;
        }
        List<List<Integer>> groups = matrix.connectedGroups();
        if (groups.size() == 1) {
            return true;
        }
        List<String> shown = new ArrayList<>();
        for (List<Integer> group : groups.subList(0, Math.min(groups.size(), MOST_GROUPS_SHOWN))) {
            List<String> names = new ArrayList<>();
            for (int item : group) {
                names.add(items.get(item));
            }
            shown.add("{" + Names.list(names) + "}");
        }
        findings.problem(
                places.whole(),
                "the comparisons fall into " + groups.size() + " groups that are not connected: "
                        + String.join(" and ", shown) + (groups.size() > shown.size() ? " and more" : "")
                        + "; weights need a comparison between groups, so add one such as "
                        + Names.quote(items.get(groups.get(0).get(0))) + " against "
                        + Names.quote(items.get(groups.get(1).get(0))));
        return false;
    }

    /** The same for all that a panel's people judged together. One person's gaps are for the solver to judge. */
    public static boolean checkPooled(List<Expert> experts, List<String> items, Places places, Findings findings) {
        ComparisonMatrix.Builder pooled = ComparisonMatrix.builder(items.size());
        for (Expert expert : experts) {
            if (!(expert.assessment() instanceof Comparisons given)
                    || given.matrix().isComplete()) {
                return true;
            }
            for (int i = 0; i < items.size(); i++) {
                for (int j = 0; j < i; j++) {
                    if (given.matrix().isKnown(i, j)) {
                        pooled.set(i, j, 1);
                    }
                }
            }
        }
        return check(pooled.build(), items, places, findings);
    }
}
