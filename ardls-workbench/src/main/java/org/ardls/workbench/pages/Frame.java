package org.ardls.workbench.pages;

import java.util.Map;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Problem;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.store.StudyHead;

/**
 * What every page has around its content.
 *
 * @param problem why the form that was just sent was refused; else empty
 * @param typed what that form held, so that nothing has to be typed again
 */
public record Frame(String problem, Fields typed) {
    static Frame of(Visit visit) {
        return new Frame(visit.problem().map(Problem::detail).orElse(""), visit.typed());
    }

    /** Answers with a template that takes the frame, a decision and a view. */
    static void show(Visit visit, String template, StudyHead study, Object view) {
        visit.show(template, Map.of("frame", of(visit), "study", study, "view", view));
    }

    /** Tells a page that asks for news that there is none, if it has seen this version. */
    static boolean answerIfSeen(Visit visit, long version) {
        boolean seen = visit.isFromScript() && visit.query().text("seen").equals(Long.toString(version));
        if (seen) {
            visit.done();
        }
        return seen;
    }

    /** Whether a box is ticked: as it was sent in a refused form, and else as it is stored. */
    public boolean ticked(String name, boolean stored) {
        return typed.all().isEmpty() ? stored : typed.has(name);
    }
}
