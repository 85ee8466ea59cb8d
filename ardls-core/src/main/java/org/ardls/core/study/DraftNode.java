package org.ardls.core.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.Exclusion;
import org.jspecify.annotations.Nullable;

/** A goal or a criterion while its study is built. */
final class DraftNode {
    final List<String> path;
    final Place place;
    final Map<String, DraftNode> criteria = new LinkedHashMap<>();
    /** The votes that are set here, for this node and those below. */
    final Map<String, Double> votes = new HashMap<>();

    final Map<String, AnswerSheet> people = new LinkedHashMap<>();
    final List<Exclusion> unreadable = new ArrayList<>();

    @Nullable
    AnswerSheet own;

    @Nullable
    Scale scale;
    /** What it weighs, once it has criteria or was told; else it weighs all the alternatives. */
    @Nullable
    ItemList items;

    String description = "";
    boolean survey;
    /** Whether lower scores are better, said before there was anything to score. */
    boolean expectsLower;

    DraftNode(List<String> path) {
        this.path = path;
        this.place = Place.ofNode(path);
    }

    /** A copy of a built node, and of all below it. */
    DraftNode(Criterion node, ItemList alternatives) {
        this(node.path());
        boolean weighsAll = node.children().isEmpty() && node.items().equals(alternatives.names);
        ItemList weighed = weighsAll ? alternatives : new ItemList(node.items(), "the items");
        items = weighsAll ? null : weighed;
        description = node.description();
        scale = node.ownScale().orElse(null);
        survey = node.isSurvey();
        unreadable.addAll(node.unreadable());
        node.answers()
                .filter(answers -> !Assembly.isDefault(answers, node))
                .ifPresent(answers -> own = new AnswerSheet(answers, weighed));
        for (Response response : node.responses()) {
            people.put(response.person(), new AnswerSheet(response.answers(), weighed));
            votes.put(response.person(), response.vote());
        }
        for (String item : weighsAll ? List.<String>of() : node.items()) {
            Criterion child = node.child(item).orElse(null);
            if (child != null) {
                criteria.put(item, new DraftNode(child, alternatives));
            } else if (alternatives.size() == 0) {
                DraftNode leaf = add(item);
                leaf.description = node.description(item);
                leaf.scale = node.ownScale(item).orElse(null);
                leaf.expectsLower = node.expectsLower(item);
            }
        }
    }

    ItemList items(Study.Builder study) {
        return items != null ? items : study.alternatives;
    }

    /** Removes alternatives here and below, with all answers on them. The study no longer lists them. */
    void remove(Set<String> alternatives, Study.Builder study) {
        if (items != null) {
            items = items.minus(items.names.stream()
                    .filter(item -> alternatives.contains(item) && !criteria.containsKey(item))
                    .collect(Collectors.toSet()));
            if (items.size() == 0) {
                throw new ProblemException(Message.of(
                                "no-items",
                                "every alternative that is weighed here fails a must; weigh the others here too")
                        .at(place));
            }
        }
        if (own != null) {
            own.keep(items(study));
        }
        people.values().forEach(sheet -> sheet.keep(items(study)));
        criteria.values().forEach(child -> child.remove(alternatives, study));
    }

    DraftNode add(String name) {
        List<String> below = new ArrayList<>(path);
        below.add(name);
        DraftNode child = new DraftNode(List.copyOf(below));
        criteria.put(name, child);
        return child;
    }
}
