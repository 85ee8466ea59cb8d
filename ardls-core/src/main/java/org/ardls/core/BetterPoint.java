package org.ardls.core;

import java.util.List;
import org.ardls.api.PriorityVector;
import org.ardls.core.message.Message;
import org.ardls.core.text.Figures;

/**
 * A minimum below the core's own, which a back end led to.
 *
 * @param finder the back end
 * @param weights the minimum
 * @param objective its objective
 * @param before what the core's own search gave
 * @param refutes whether the core had proved that there is no such point
 */
record BetterPoint(String finder, PriorityVector weights, double objective, double before, boolean refutes) {
    static final String REFUTED = "proof-refuted";
    static final String IMPROVED = "better-point";
    static final List<String> CODES = List.of(REFUTED, IMPROVED);

    Message message() {
        Message found = Message.of(
                        refutes ? REFUTED : IMPROVED, refutes ? "THE PROOF IS WRONG: the optimizer " : "the optimizer ")
                .name("optimizer", finder)
                .say(" found the objective ")
                .part("objective", Figures.rounded(objective, 10))
                .say(refutes ? ", below what the core had proved at " : ", below the core's unproved ")
                .part("before", Figures.rounded(before, 10));
        return found.say(
                refutes
                        ? ". This is a fault in ARDLS; please report it, with this input"
                        : ", and its point was taken");
    }
}
