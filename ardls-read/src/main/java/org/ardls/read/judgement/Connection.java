package org.ardls.read.judgement;

import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Expert;
import org.ardls.core.wording.Disconnection;
import org.ardls.read.Diagnostics;

/** The rule that comparisons must connect all the items, or there are no weights. */
public final class Connection {

    private Connection() {}

    /** Whether the matrix connects its items. If not, records the groups and a comparison that would join two. */
    public static boolean check(ComparisonMatrix matrix, List<String> items, Places places, Diagnostics diagnostics) {
        Message apart = Disconnection.of(matrix, items);
        if (apart != null) {
            diagnostics.problem(apart.at(places.wholePlace()));
        }
        return apart == null;
    }

    /** The same for all that a panel's people judged together. One person's gaps are for the solver to judge. */
    public static boolean checkPooled(
            List<Expert> experts, List<String> items, Places places, Diagnostics diagnostics) {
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
        return check(pooled.build(), items, places, diagnostics);
    }
}
