package org.ardls.workbench.solving;

import org.ardls.core.Decision;
import org.ardls.workbench.contents.MissingAnswers;
import org.jspecify.annotations.Nullable;

/**
 * A decision as it stood at one version.
 *
 * @param decision absent if it could not be solved
 * @param missing the alternatives that lack answers; absent with the decision
 * @param problem why not; else empty
 * @param cutShort whether the deadline ended a proof
 */
public record LiveResult(
        long version, @Nullable Decision decision, @Nullable MissingAnswers missing, String problem, boolean cutShort) {
    /** What there is before the first solve has ended. No decision has its version. */
    static final LiveResult NONE = new LiveResult(0, null, null, "Working out the ranking…", false);
}
