package org.ardls.workbench.contents;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ardls.workbench.asking.TopicAnswers;
import org.ardls.workbench.outline.Topic;

/** Who has answered on each topic of a decision. It holds nothing for a person on a topic where they gave no answer. */
final class Hearing {
    private final Map<Integer, Map<Person, TopicAnswers>> byNode = new HashMap<>();

    /** Those who are left out are heard only if that is asked for, or where the owner alone gives the values. */
    Hearing(Contents contents, boolean withLeftOut) {
        for (Person person : contents.people()) {
            for (TopicAnswers answers : contents.interview(person).answeredTopics()) {
                if (withLeftOut
                        || !person.leftOut()
                        || !answers.topic().weighing().asksPeople()) {
                    byNode.computeIfAbsent(answers.topic().node().id(), node -> new LinkedHashMap<>())
                            .put(person, answers);
                }
            }
        }
    }

    /** In the order of the people. */
    Map<Person, TopicAnswers> on(Topic topic) {
        return byNode.getOrDefault(topic.node().id(), Map.of());
    }
}
