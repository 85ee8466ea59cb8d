package org.ardls.workbench.store;

import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.refusal.Refusal;

/**
 * A stored decision without its people and answers.
 *
 * @param revision counts the changes to the outline, so that a form can say which one it was made from
 * @param version counts all changes, so that a result can say which state it is of
 * @param answers how many answers are stored, with those that the outline has no use for now
 * @param lastChange the latest change to the outline in words; empty if there is none to undo
 * @param resultShown whether the people may see the ranking
 */
public record StudyHead(
        int id,
        int revision,
        long version,
        int answers,
        DecisionOutline outline,
        String lastChange,
        boolean closed,
        boolean resultShown,
        boolean hasOpenLink,
        boolean binned) {
    public String goal() {
        return outline.goal().name();
    }

    /** Refuses a closed decision. */
    public void requireOpen() {
        if (closed) {
            throw Refusal.conflict("This decision is closed, and takes no more answers.");
        }
    }
}
