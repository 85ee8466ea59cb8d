package org.ardls.report.section;

import org.ardls.core.Decision;
import org.ardls.core.study.Disqualified;
import org.ardls.core.study.Must;
import org.ardls.core.text.Phrases;
import org.ardls.report.document.Document;
import org.ardls.report.document.Table;
import org.ardls.report.wording.Titles;

/** The musts, and who fails them. */
public final class MustSection {
    private static final int MOST_LISTED = 100;

    private MustSection() {}

    /** Adds a table of the disqualified, or that there are none. A study without musts gets nothing. */
    static void add(Document document, Decision decision) {
        if (decision.disqualified().isEmpty()) {
            document.say(sentence(decision));
            return;
        }
        Table table = document.table("Disqualified, and not ranked", "Disqualified", "Reason");
        table.first(decision.disqualified(), MOST_LISTED)
                .forEach(removed -> table.row(removed.name()).text(removed.reason()));
    }

    /** The same in a sentence; empty for a study without musts. */
    public static String sentence(Decision decision) {
        if (!decision.disqualified().isEmpty()) {
            return "Disqualified: "
                    + Phrases.some(decision.disqualified().stream()
                            .map(Disqualified::toString)
                            .toList()) + ".";
        }
        return decision.study().screening().musts().isEmpty() ? "" : "Every alternative meets " + musts(decision) + ".";
    }

    /** The sentence for a methods paragraph. */
    static void describe(Decision decision, MethodText text) {
        text.say(
                !decision.study().screening().musts().isEmpty(),
                "Alternatives had to meet " + musts(decision) + "; "
                        + (decision.disqualified().isEmpty()
                                ? "all did."
                                : decision.disqualified().size() + " more failed, and "
                                        + (decision.disqualified().size() == 1 ? "was" : "were")
                                        + " removed before anything was weighed."));
    }

    private static String musts(Decision decision) {
        return Titles.and(decision.study().screening().musts().stream()
                .map(Must::toString)
                .toList());
    }
}
