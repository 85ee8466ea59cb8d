package org.ardls.read.table.survey;

import java.util.HashSet;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.judgement.Entry;

/** What is counted and noted over all the nodes of one survey. */
final class SurveyTally {
    /** What concerns the whole survey; each of its blocks gets a copy. */
    final Diagnostics diagnostics;

    private final Set<String> noted = new HashSet<>();
    private int beyondScale;
    private long pairsRead;

    SurveyTally(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void countAnswer(Entry answer) {
        beyondScale += answer.value() > SurveyForm.STRONGEST ? 1 : 0;
    }

    /** Counts a matrix on so many items, and says whether the survey is still within its limit. */
    boolean admits(int items) {
        pairsRead += items * (items - 1L) / 2;
        return pairsRead <= Limits.MAX_VALUES;
    }

    /** Passes on a respondent's note, if it is the first of its kind. */
    void noteOnce(Message note) {
        if (!note.code().equals("missing-pairs") && noted.add(note.code())) {
            diagnostics.note(note.say("; other rows were treated alike"));
        }
    }

    /** Notes what the counts show, once all answers are read. */
    void writeNotes() {
        if (beyondScale > 0) {
            diagnostics.note(Message.of("beyond-scale", "answers beyond 9 were taken as typed (")
                    .part("count", beyondScale)
                    .say(" of them); if they are codes for no answer, blank them"));
        }
    }
}
