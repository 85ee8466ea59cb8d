package org.ardls.io;

import java.util.List;
import org.ardls.core.message.Message;
import org.ardls.core.study.Study;

/** What a file holds. Immutable. */
public final class StudyReading {
    private final Study study;
    private final List<Message> notes;

    StudyReading(Study study, List<Message> notes) {
        this.study = study;
        this.notes = List.copyOf(notes);
    }

    /** The decision. Its {@link Study#provenance} says where each part stood. */
    public Study study() {
        return study;
    }

    /** Whatever was interpreted or ignored on the way, for the user to check. */
    public List<Message> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return study + (notes.isEmpty() ? "" : "; notes: " + notes);
    }
}
