package org.ardls.workbench.contents;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.asking.Roster;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Prompt;

/**
 * All that a decision holds.
 *
 * @param people the owner first
 * @param answers by the number of each person who gave any, oldest first; some may no longer fit the outline
 */
public record Contents(
        DecisionOutline outline, List<Person> people, Map<Integer, Map<Prompt, Double>> answers, Roster roster) {
    /** What the owner is called until they give another name. */
    public static final String OWNER_NAME = "Owner";

    /** A decision of nothing but a goal. */
    public static Contents of(String goal) {
        return new Contents(
                DecisionOutline.of(goal), List.of(Person.named(Interview.OWNER, OWNER_NAME)), Map.of(), Roster.NONE);
    }

    public Interview interview(Person person) {
        return new Interview(outline, roster, person.number(), answers.getOrDefault(person.number(), Map.of()));
    }

    /** How many of each person's answers apply now and would not under another outline; only those who lose any. */
    public Map<Person, Integer> lostUnder(DecisionOutline other) {
        Contents changed = under(other);
        Map<Person, Integer> lost = new LinkedHashMap<>();
        for (Person person :
                people.stream().filter(one -> answers.containsKey(one.number())).toList()) {
            Map<Prompt, Double> kept = changed.interview(person).history();
            interview(person).history().forEach((prompt, answer) -> {
                if (!answer.isNaN() && !kept.containsKey(prompt) && !kept.containsKey(prompt.twin())) {
                    lost.merge(person, 1, Integer::sum);
                }
            });
        }
        return lost;
    }

    /** The same, of all people together. */
    public int countLostUnder(DecisionOutline other) {
        return lostUnder(other).values().stream().mapToInt(count -> count).sum();
    }

    /** The same people and answers under another outline. */
    public Contents under(DecisionOutline other) {
        return new Contents(other, people, answers, roster);
    }

    /** How many answers do not count only because their people are no longer asked about those parts. */
    public int countUnasked() {
        Contents open = new Contents(outline, people, answers, Roster.NONE);
        return roster.parts().isEmpty()
                ? 0
                : people.stream()
                        .mapToInt(person -> open.interview(person).answered()
                                - interview(person).answered())
                        .sum();
    }
}
