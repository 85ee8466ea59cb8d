package org.ardls.workbench.store;

import java.util.Optional;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.language.Saying;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.refusal.Refusal;

/**
 * A stored decision without its people and answers.
 *
 * @param revision counts the changes to the outline, so that a form can say which one it was made from
 * @param step the number of the outline in its {@link OutlineTable}
 * @param version counts all changes, so that a result can say which state it is of
 * @param answers how many answers are stored, with those that the outline has no use for now
 * @param lastChange the latest change to the outline in words; empty if there is none to undo
 * @param resultShown whether the people may see the ranking
 * @param language the one that the owner has picked for the people
 * @param fileWarning that the totals in the file which it was made from name another winner; else empty
 */
public record StudyHead(
        int id,
        int revision,
        int step,
        long version,
        int answers,
        DecisionOutline outline,
        String lastChange,
        boolean closed,
        boolean resultShown,
        boolean hasOpenLink,
        boolean binned,
        Optional<Language> language,
        String fileWarning) {
    public String goal() {
        return outline.goal().name();
    }

    /** Refuses a closed decision. */
    public void requireOpen() {
        if (closed) {
            throw new Refusal(409, Saying.of("refusal.closed"));
        }
    }

    /** The topic that has this question for a person; any other question is refused. */
    public Topic topic(Prompt prompt, int person) {
        return outline.topic(prompt, person).orElseThrow(() -> new Refusal(409, Saying.of("refusal.unasked")));
    }
}
