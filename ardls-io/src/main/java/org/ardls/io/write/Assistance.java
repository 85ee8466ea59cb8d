package org.ardls.io.write;

import java.util.ArrayList;
import java.util.List;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.SolvedMatrix;

/** Which optimizers of a cross-check reached the minimum alone, and which needed help. */
public final class Assistance {
    private Assistance() {}

    /** One optimizer's runs on every matrix of its result. */
    public static Effort of(Decision result) {
        return Effort.of(result.matrices().stream().map(SolvedMatrix::solution).toList());
    }

    /** Who needed what, in a sentence or two. */
    public static String summary(CrossCheck check) {
        List<String> alone = new ArrayList<>();
        List<String> helped = new ArrayList<>();
        for (Decision result : check.results()) {
            String id = result.settings().optimizer().orElseThrow();
            Effort effort = of(result);
            if (effort.alone() == effort.runs()) {
                alone.add(id);
            } else if (!check.failures().containsKey(id)) {
                helped.add(id
                        + (effort.runs() > 1
                                ? " (in " + (effort.runs() - effort.alone()) + " of " + effort.runs() + " matrices)"
                                : ""));
            }
        }
        return "Reached the minimum alone: " + (alone.isEmpty() ? "none" : String.join(", ", alone)) + "."
                + (helped.isEmpty()
                        ? ""
                        : " Needed help, as a restart near the minimum: " + String.join(", ", helped) + ".");
    }

    /** Whether some optimizer's first answer was not the minimum. */
    public static boolean wasNeeded(CrossCheck check) {
        return check.results().stream().map(Assistance::of).anyMatch(effort -> effort.alone() < effort.runs());
    }
}
