package org.ardls.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;

/** Holds a file's list of people and their attributes against those who are asked in its study. */
public final class Strangers {
    private Strangers() {}

    /** Notes the listed people who are asked nowhere. They may not have answered yet, but a misspelt name shows so too. */
    public static void note(Study study, Place list, Diagnostics diagnostics) {
        if (study.attributes().isEmpty()) {
            return;
        }
        Set<String> asked = new LinkedHashSet<>(study.people());
        study.nodes().forEach(node -> node.unreadable().forEach(person -> asked.add(person.name())));
        List<String> strangers = study.attributes().keySet().stream()
                .filter(name -> !asked.contains(name))
                .toList();
        if (!strangers.isEmpty()) {
            asked.removeAll(study.attributes().keySet());
            String nearest = Names.nearest(strangers.get(0), asked);
            diagnostics.note(Message.of("unasked-people", "these people have attributes and no answers: ")
                    .part("names", Names.list(strangers))
                    .say(nearest == null ? "" : "; did you mean " + Names.quote(nearest) + "?")
                    .at(list));
        }
    }
}
