package org.ardls.report.section;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ardls.report.document.Document;

/** The sentences of a methods paragraph, and the works that they cite. */
final class MethodText {
    private final List<String> sentences = new ArrayList<>();
    private final Set<Reference> cited = EnumSet.noneOf(Reference.class);

    void say(String sentence) {
        sentences.add(sentence);
    }

    void say(boolean holds, String sentence) {
        if (holds) {
            say(sentence);
        }
    }

    /** Lists a work among the references, and gives its citation with a space in front. */
    String cite(Reference reference) {
        cited.add(reference);
        return " (" + reference.inText + ")";
    }

    /** Adds the paragraph and its references. */
    void addTo(Document section) {
        section.say(String.join(" ", sentences));
        Document references = section.section("References");
        cited.forEach(reference -> references.say(reference.entry));
    }
}
