package org.ardls.workbench.contents;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.study.Disqualified;
import org.ardls.core.study.Study;
import org.ardls.core.text.Phrases;
import org.ardls.workbench.asking.TopicAnswers;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.OutlineEditor;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Topic;

/**
 * The alternatives that lack answers which the others have. A criterion with one value missing has no weights, and would
 * count every alternative as equal. So that criterion weighs the others alone, and the one without a value gets 0 there.
 */
public final class MissingAnswers {
    private final Contents contents;

    /** Each such alternative, with the topics that lack it. */
    private final Map<Item, List<Topic>> lacking = new LinkedHashMap<>();

    public MissingAnswers(Contents contents) {
        this.contents = contents;
        Hearing hearing = new Hearing(contents, false);
        Map<Topic, Set<Integer>> covered = new LinkedHashMap<>();
        Set<Integer> answeredAnywhere = new HashSet<>();
        for (Topic topic : contents.outline().topics()) {
            if (!topic.weighsCriteria()) {
                Set<Integer> ids = covered(topic, hearing.on(topic));
                covered.put(topic, ids);
                answeredAnywhere.addAll(ids);
            }
        }
        Set<String> disqualified = disqualified(contents);
        covered.forEach((topic, ids) -> {
            // A topic that is only just begun marks down no alternative that has answers elsewhere.
            boolean wellBegun = 2 * ids.size() > topic.items().size();
            for (Item item : topic.items()) {
                if (ids.size() > 1
                        && !ids.contains(item.id())
                        && !disqualified.contains(item.name())
                        && (wellBegun || !answeredAnywhere.contains(item.id()))) {
                    lacking.computeIfAbsent(item, added -> new ArrayList<>()).add(topic);
                }
            }
        });
    }

    /** Each of these alternatives, with the topics that lack it in brackets. */
    public List<String> names() {
        return lacking.entrySet().stream()
                .map(one -> one.getKey().name() + " ("
                        + Phrases.some(one.getValue().stream().map(Topic::title).toList()) + ")")
                .toList();
    }

    /** What that means for the ranking; empty if there are none. */
    public String sentence() {
        return lacking.isEmpty() ? "" : Language.ENGLISH.say("result.missing", "names", Phrases.some(names()));
    }

    /** The study of the people who count, in which no topic weighs what it lacks. Its description says so. */
    public Study study() {
        Map<Topic, List<Integer>> weighed = new HashMap<>();
        lacking.forEach((item, topics) -> topics.forEach(topic -> weighed.computeIfAbsent(
                        topic,
                        added -> new ArrayList<>(
                                topic.items().stream().map(Item::id).toList()))
                .remove(Integer.valueOf(item.id()))));
        Item goal = contents.outline().goal();
        OutlineEditor editor = new OutlineEditor(contents.outline());
        weighed.forEach((topic, ids) -> editor.weighOnly(topic.node().id(), ids));
        editor.reword(goal.id(), goal.name(), (goal.description() + " " + sentence()).strip());
        return StudyExport.counted(contents.under(editor.outline()));
    }

    /** Those who fail a must need no answers. */
    private static Set<String> disqualified(Contents contents) {
        return contents.outline().terms().musts().isEmpty()
                ? Set.of()
                : StudyExport.counted(contents).qualified().screening().disqualified().stream()
                        .map(Disqualified::name)
                        .collect(Collectors.toSet());
    }

    /** The ids of the items that have a value, or of the largest group that judgements connect. */
    private static Set<Integer> covered(Topic topic, Map<Person, TopicAnswers> heard) {
        Set<Integer> valued = new HashSet<>();
        ComparisonMatrix.Builder judged = ComparisonMatrix.builder(topic.items().size());
        List<Prompt> counted = heard.entrySet().stream()
                .filter(one -> one.getKey().vote() > 0 || !topic.weighing().asksPeople())
                .flatMap(one -> one.getValue().given().keySet().stream())
                .toList();
        for (Prompt prompt : counted) {
            if (prompt.isPair()) {
                judged.set(topic.position(prompt.first()), topic.position(prompt.second()), 1);
            } else {
                valued.add(prompt.first());
            }
        }
        List<Integer> largest = Collections.max(judged.build().connectedGroups(), Comparator.comparingInt(List::size));
        return largest.size() <= Math.max(1, valued.size())
                ? valued
                : largest.stream().map(place -> topic.items().get(place).id()).collect(Collectors.toSet());
    }
}
