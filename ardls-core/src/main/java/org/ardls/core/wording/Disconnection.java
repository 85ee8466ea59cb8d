package org.ardls.core.wording;

import java.util.ArrayList;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;
import org.jspecify.annotations.Nullable;

/** The rule that comparisons must connect all the items, or there are no weights. */
public final class Disconnection {
    private static final int MOST_GROUPS_SHOWN = 6;

    private Disconnection() {}

    /** The groups that the judgements leave apart, and a comparison that would join two; null if there is one group. */
    public static @Nullable Message of(ComparisonMatrix matrix, List<String> items) {
        if (matrix.missingPairs() < matrix.size() - 1 || matrix.isComplete()) {
            return null; // cutting off even one item takes n - 1 pairs
        }
        List<List<Integer>> groups = matrix.connectedGroups();
        if (groups.size() == 1) {
            return null;
        }
        List<String> shown = new ArrayList<>();
        for (List<Integer> group : groups.subList(0, Math.min(groups.size(), MOST_GROUPS_SHOWN))) {
            List<String> names = new ArrayList<>();
            for (int item : group) {
                names.add(items.get(item));
            }
            shown.add("{" + Names.list(names) + "}");
        }
        return Message.of("disconnected", "the comparisons fall into ")
                .part("groups", groups.size())
                .say(" groups that are not connected: " + String.join(" and ", shown)
                        + (groups.size() > shown.size() ? " and more" : ""))
                .say("; weights need a comparison between groups, so add one such as ")
                .name("first", items.get(groups.get(0).get(0)))
                .say(" against ")
                .name("second", items.get(groups.get(1).get(0)));
    }
}
