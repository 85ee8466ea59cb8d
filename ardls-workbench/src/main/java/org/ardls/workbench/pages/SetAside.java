package org.ardls.workbench.pages;

import java.util.List;
import java.util.Map;
import org.ardls.core.text.Phrases;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.asking.Roster;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.store.AsideTable;

/** Something that the owner can restore, in words. */
public record SetAside(int number, String name, String words) {
    static SetAside of(AsideTable.Aside aside, Contents contents) {
        String answers = PageWords.count(aside.answers(), "answer");
        return switch (aside.cause()) {
            case REMOVED ->
                new SetAside(aside.number(), aside.name(), "Removed " + aside.name() + ", with " + answers + ".");
            case MERGED ->
                new SetAside(
                        aside.number(),
                        aside.name(),
                        "Merged " + aside.name() + ", with " + answers + ", into " + aside.otherName() + ".");
            case CLEARED ->
                new SetAside(
                        aside.number(),
                        aside.otherName(),
                        "Set aside " + answers + " of " + aside.otherName() + topics(aside, contents) + ".");
        };
    }

    /** The topics of cleared answers, which tell one lot from another. */
    private static String topics(AsideTable.Aside aside, Contents contents) {
        List<String> topics = new Interview(
                        contents.outline(),
                        Roster.NONE,
                        aside.other(),
                        contents.answers().getOrDefault(aside.number(), Map.of()))
                .answeredTopics().stream()
                        .map(answers -> answers.topic().title())
                        .toList();
        return topics.isEmpty() ? "" : ", under " + Phrases.some(topics);
    }
}
