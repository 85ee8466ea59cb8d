package org.ardls.report.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.Preference;
import org.ardls.core.message.Place;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.LooseBlock;
import org.ardls.core.study.Must;
import org.ardls.core.study.Origin;
import org.ardls.core.study.Response;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Screening;
import org.ardls.core.study.Study;
import org.ardls.core.text.Phrases;
import org.ardls.report.wording.Titles;
import org.jspecify.annotations.Nullable;

/** A study as the keys and values of a model file: maps, lists, texts, numbers and booleans, for either syntax. */
final class StudyDocument {
    /** The value of a question that is open. */
    static final Object OPEN = new Object();

    /** A value, and the comments that go above it. */
    record Remarked(Object value, List<String> remarks) {}

    /** A longer list of open pairs would be of no use to anyone who edits the file. */
    private static final int MOST_ITEMS_WITH_OPEN_PAIRS = 30;

    private final Study study;
    private final boolean listsOpen;
    private final Map<List<String>, List<Origin>> origins = new HashMap<>();
    /** Each person's vote, if it is the same at all their nodes; else null. */
    private final @Nullable Map<String, Double> sharedVotes;

    private StudyDocument(Study study) {
        this.study = study;
        this.listsOpen = OpenEntries.areListed(study);
        this.sharedVotes = sharedVotes(study);
        for (Origin origin : study.provenance().origins()) {
            origins.computeIfAbsent(origin.place().path(), path -> new ArrayList<>())
                    .add(origin);
        }
    }

    static Map<String, Object> of(Study study) {
        return new StudyDocument(study).root();
    }

    private Map<String, Object> root() {
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("format", 1.0);
        root.put("goal", study.root().name());
        putText(root, "description", study.root().description());
        if (!study.alternatives().isEmpty()) {
            root.put("alternatives", alternatives());
        }
        if (study.groupRule() == GroupRule.PRIORITIES) {
            root.put("group", "priorities");
        }
        if (sharedVotes != null && sharedVotes.values().stream().anyMatch(vote -> vote != 1)) {
            root.put("votes", sharedVotes);
        }
        if (!study.attributes().isEmpty()) {
            root.put("people", study.attributes());
        }
        fillScreening(study.screening(), root);
        fill(study.root(), root);
        if (study.provenance().isDraft()) {
            root.put(
                    "unlinked",
                    new Remarked(
                            study.provenance().looseBlocks().stream()
                                    .map(this::loose)
                                    .toList(),
                            List.of(
                                    "This is a draft: these matrices have no place yet, and it cannot be solved while any is left.",
                                    "Move each one's pairs under its criterion, or under a name in \"experts\" there, and delete the rest of it.",
                                    "If its items are the alternatives, list them under \"alternatives\" at the top.")));
        }
        return root;
    }

    private static void fillScreening(Screening screening, Map<String, Object> root) {
        Map<String, Map<Must, String>> disqualified = new LinkedHashMap<>();
        screening.disqualified().forEach(removed -> disqualified.put(removed.name(), removed.failed()));
        if (!screening.musts().isEmpty()) {
            root.put("musts", screening.musts().stream().map(Must::toString).toList());
        }
        if (!screening.facts().isEmpty()) {
            root.put("facts", screening.facts());
        }
        if (!disqualified.isEmpty()) {
            root.put("disqualified", disqualified);
        }
    }

    private void fillPreference(List<String> path, Map<String, Object> body) {
        Preference preference = study.preference(path);
        if (!preference.equals(Preference.USUAL)) {
            Map<String, Object> entry = new LinkedHashMap<>(Map.of("type", preference.type()));
            entry.putAll(preference.thresholds());
            body.put("preference", entry);
        }
    }

    private Object alternatives() {
        if (study.alternatives().stream()
                .allMatch(name -> study.description(name).isEmpty())) {
            return study.alternatives();
        }
        Map<String, Object> described = new LinkedHashMap<>();
        for (String name : study.alternatives()) {
            described.put(
                    name,
                    study.description(name).isEmpty() ? Map.of() : Map.of("description", study.description(name)));
        }
        return described;
    }

    private void fill(Criterion node, Map<String, Object> body) {
        putText(body, "description", node.description());
        node.ownScale().ifPresent(scale -> body.put("scale", scale(scale)));
        fillPreference(node.path(), body);
        boolean onlyCriteria = study.alternatives().isEmpty()
                || node.children().size() == node.items().size();
        if (!onlyCriteria && !(node.children().isEmpty() && node.items().equals(study.alternatives()))) {
            body.put("weighs", node.items());
        }
        Answers own = node.answers().orElse(null);
        if (own == null) {
            fillPanel(node, body);
        } else if (own.size() > 1
                || own.kind() != Answers.Kind.JUDGEMENTS
                || !node.scale().equals(Scale.UNIT)) {
            fillAnswers(node, own, Optional.empty(), body);
        }
        Map<String, Object> criteria = new LinkedHashMap<>();
        for (String item : study.alternatives().isEmpty()
                ? node.items()
                : node.children().stream().map(Criterion::name).toList()) {
            criteria.put(item, criterion(node, item));
        }
        if (!criteria.isEmpty()) {
            body.put(
                    "criteria",
                    criteria.values().stream().allMatch(Map.of()::equals) ? List.copyOf(criteria.keySet()) : criteria);
        }
    }

    private Map<String, Object> criterion(Criterion parent, String item) {
        Map<String, Object> body = new LinkedHashMap<>();
        Criterion child = parent.child(item).orElse(null);
        if (child != null) {
            fill(child, body);
        } else {
            putText(body, "description", parent.description(item));
            parent.ownScale(item).ifPresent(scale -> body.put("scale", scale(scale)));
            putText(body, "better", parent.expectsLower(item) ? "lower" : "");
            fillPreference(
                    Stream.concat(parent.path().stream(), Stream.of(item)).toList(), body);
        }
        return body;
    }

    private void fillPanel(Criterion node, Map<String, Object> body) {
        Map<String, Object> votes = new LinkedHashMap<>();
        Map<String, Object> experts = new LinkedHashMap<>();
        for (Response response : node.responses()) {
            Map<String, Object> answers = new LinkedHashMap<>();
            fillAnswers(node, response.answers(), Optional.of(response.person()), answers);
            experts.put(response.person(), answers);
            votes.put(response.person(), response.vote());
        }
        if (sharedVotes == null) {
            body.put("votes", votes);
        }
        if (node.isSurvey()) {
            body.put("survey", true);
        }
        if (!node.unreadable().isEmpty()) {
            body.put(
                    "unreadable",
                    node.unreadable().stream()
                            .map(left -> Map.of(left.name(), left.reason()))
                            .toList());
        }
        body.put("experts", experts);
    }

    private void fillAnswers(Criterion node, Answers answers, Optional<String> person, Map<String, Object> body) {
        List<String> remarks = origins.getOrDefault(node.path(), List.of()).stream()
                .filter(origin -> origin.place().person().equals(person))
                .map(origin -> "From " + Titles.cells(origin.place())
                        + (origin.evidence().isEmpty() ? "" : ": " + origin.evidence()))
                .toList();
        if (answers.matrix().isPresent()) {
            body.put("pairs", new Remarked(pairs(node.items(), answers.matrix().get()), remarks));
            return;
        }
        Map<String, Object> values = new LinkedHashMap<>();
        for (int item = 0; item < answers.size(); item++) {
            OptionalDouble number = answers.number(item);
            values.put(
                    node.items().get(item),
                    number.isPresent()
                            ? (Object) number.getAsDouble()
                            : answers.grade(item).map(Object.class::cast).orElse(OPEN));
        }
        if (!listsOpen) {
            values.values().removeIf(OPEN::equals);
        }
        body.put(answers.kind() == Answers.Kind.SCORES ? "scores" : "ratings", new Remarked(values, remarks));
        putText(body, "better", answers.lowerIsBetter() ? "lower" : "");
    }

    /** Each pair has its preferred item first, so that no judgement is a rounded reciprocal. */
    private List<List<Object>> pairs(List<String> items, ComparisonMatrix matrix) {
        List<List<Object>> pairs = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            for (int j = i + 1; j < items.size(); j++) {
                if (matrix.isKnown(i, j)) {
                    boolean firstWins = matrix.get(i, j) >= 1;
                    pairs.add(List.of(
                            items.get(firstWins ? i : j),
                            items.get(firstWins ? j : i),
                            matrix.get(firstWins ? i : j, firstWins ? j : i)));
                } else if (listsOpen && items.size() <= MOST_ITEMS_WITH_OPEN_PAIRS) {
                    pairs.add(List.of(items.get(i), items.get(j), OPEN));
                }
            }
        }
        return pairs;
    }

    private Map<String, Object> scale(Scale scale) {
        Map<String, Object> body = new LinkedHashMap<>();
        List<Double> measures = scale.measures();
        List<Double> ratings = scale.ratings();
        if (scale.comparisons().isPresent()) {
            body.put("grades", scale.grades());
            body.put("pairs", pairs(scale.grades(), scale.comparisons().get()));
        } else if (!scale.grades().isEmpty()) {
            Map<String, Object> grades = new LinkedHashMap<>();
            IntStream.range(0, ratings.size())
                    .forEach(k -> grades.put(scale.grades().get(k), ratings.get(k)));
            body.put("grades", grades);
        } else if (ratings.equals(List.of(0.0, 1.0)) || ratings.equals(List.of(1.0, 0.0))) {
            body.put("worst", measures.get(ratings.indexOf(0.0)));
            body.put("best", measures.get(ratings.indexOf(1.0)));
        } else if (!measures.isEmpty()) {
            body.put(
                    "points",
                    IntStream.range(0, measures.size())
                            .mapToObj(k -> List.of(measures.get(k), ratings.get(k)))
                            .toList());
        }
        return body;
    }

    private Remarked loose(LooseBlock block) {
        Map<String, Object> body = new LinkedHashMap<>();
        Place place = block.question().place();
        putText(body, "label", block.label());
        putText(body, "sheet", place.sheet().orElse(""));
        putText(body, "range", place.cells().orElse(""));
        body.put("items", block.items());
        body.put("pairs", pairs(block.items(), block.matrix()));
        List<String> remarks =
                new ArrayList<>(List.of("Open: " + block.question().text()));
        if (!block.candidates().isEmpty()) {
            remarks.add("It could belong to: "
                    + Phrases.some(
                            block.candidates().stream().map(Phrases::path).toList()));
        }
        return new Remarked(body, remarks);
    }

    private static @Nullable Map<String, Double> sharedVotes(Study study) {
        Map<String, Double> votes = new LinkedHashMap<>();
        for (Criterion node : study.nodes()) {
            for (Response response : node.responses()) {
                Double earlier = votes.put(response.person(), response.vote());
                if (earlier != null && earlier != response.vote()) {
                    return null;
                }
            }
        }
        return votes;
    }

    private static void putText(Map<String, Object> body, String key, String text) {
        if (!text.isEmpty()) {
            body.put(key, text);
        }
    }
}
