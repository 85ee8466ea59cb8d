package org.ardls.workbench.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Scale;
import org.ardls.workbench.json.JsonData;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.NodeScales;
import org.ardls.workbench.outline.Terms;
import org.ardls.workbench.outline.Weighing;

/** An outline as the text that is stored. A change to this form needs a step in the {@link Schema}. */
final class OutlineJson {
    private OutlineJson() {}

    static String write(DecisionOutline outline) {
        Map<String, Object> json = new HashMap<>(Map.of(
                "goal",
                item(outline.goal()),
                "alternatives",
                outline.alternatives().stream().map(OutlineJson::item).toList(),
                "group",
                outline.pooling().rule().name(),
                "survey",
                outline.pooling().survey(),
                "nextId",
                outline.nextId()));
        if (!outline.terms().equals(Terms.NONE)) {
            json.put("terms", TermsJson.write(outline.terms()));
        }
        return JsonData.write(json);
    }

    static DecisionOutline read(String text) {
        JsonData json = JsonData.parse(text);
        return new DecisionOutline(
                readItem(json.get("goal")),
                readItems(json.get("alternatives")),
                new DecisionOutline.Pooling(
                        GroupRule.valueOf(json.get("group").text()),
                        json.get("survey").flag()),
                TermsJson.read(json.get("terms")),
                json.get("nextId").integer());
    }

    private static Map<String, Object> item(Item item) {
        Map<String, Object> json = new HashMap<>(Map.of(
                "id", item.id(),
                "name", item.name(),
                "description", item.description(),
                "children", item.children().stream().map(OutlineJson::item).toList()));
        if (!item.weighing().equals(Weighing.COMPARED)) {
            json.put("weighing", weighing(item.weighing()));
        }
        if (!item.dormant().equals(Weighing.COMPARED)) {
            json.put("dormant", weighing(item.dormant()));
        }
        return json;
    }

    private static Item readItem(JsonData json) {
        return new Item(
                json.get("id").integer(),
                json.get("name").text(),
                json.get("description").text(),
                readItems(json.get("children")),
                readWeighing(json.get("weighing")),
                readWeighing(json.get("dormant")));
    }

    private static List<Item> readItems(JsonData json) {
        return json.list().stream().map(OutlineJson::readItem).toList();
    }

    /** The keys that version 1 lacks are written only where they say something. */
    private static Map<String, Object> weighing(Weighing weighing) {
        NodeScales scales = weighing.scales();
        List<NodeScales.Grade> inUse = scales.grades();
        Weighing.ImportedSettings imported = weighing.imported();
        Map<String, Object> json = new HashMap<>(Map.of(
                "kind", weighing.kind().name(),
                "asksPeople", weighing.asksPeople(),
                "lowerIsBetter", weighing.lowerIsBetter(),
                "scale", scale(scales.scale()),
                "gradeIds", inUse.stream().map(NodeScales.Grade::id).toList(),
                "alternatives", imported.alternatives(),
                "scorers", imported.scorers(),
                "voteShares", imported.voteShares()));
        if (!scales.spare().equals(Scale.UNIT)) {
            json.put("spare", scale(scales.spare()));
        }
        List<Map<String, Object>> former = scales.known().stream()
                .filter(grade -> !inUse.contains(grade))
                .map(grade ->
                        Map.<String, Object>of("id", grade.id(), "name", grade.name(), "successor", grade.successor()))
                .toList();
        if (!former.isEmpty()) {
            json.put("formerGrades", former);
        }
        if (!imported.unreadable().isEmpty()) {
            json.put(
                    "unreadable",
                    imported.unreadable().stream()
                            .map(person -> Map.of("name", person.name(), "reason", person.reason()))
                            .toList());
        }
        return json;
    }

    private static Weighing readWeighing(JsonData json) {
        if (!json.isPresent()) {
            return Weighing.COMPARED;
        }
        Map<Integer, Double> voteShares = new HashMap<>();
        json.get("voteShares")
                .members()
                .forEach((person, share) -> voteShares.put(Integer.valueOf(person), share.number()));
        return new Weighing(
                Answers.Kind.valueOf(json.get("kind").text()),
                json.get("asksPeople").flag(),
                json.get("lowerIsBetter").flag(),
                readScales(json),
                new Weighing.ImportedSettings(
                        json.get("alternatives").integers(),
                        json.get("scorers").integers(),
                        voteShares,
                        entries(json.get("unreadable"))
                                .map(person -> new Exclusion(
                                        person.get("name").text(),
                                        person.get("reason").text()))
                                .toList()));
    }

    private static NodeScales readScales(JsonData weighing) {
        Scale scale = readScale(weighing.get("scale"));
        List<NodeScales.Grade> known = new ArrayList<>();
        for (int id : weighing.get("gradeIds").integers()) {
            known.add(new NodeScales.Grade(id, scale.grades().get(known.size()), 0));
        }
        entries(weighing.get("formerGrades"))
                .forEach(grade -> known.add(new NodeScales.Grade(
                        grade.get("id").integer(),
                        grade.get("name").text(),
                        grade.get("successor").integer())));
        return new NodeScales(
                scale, weighing.get("spare").isPresent() ? readScale(weighing.get("spare")) : Scale.UNIT, known);
    }

    private static Stream<JsonData> entries(JsonData optionalList) {
        return optionalList.isPresent() ? optionalList.list().stream() : Stream.of();
    }

    private static Map<String, Object> scale(Scale scale) {
        List<List<Number>> pairs = new ArrayList<>();
        scale.comparisons().ifPresent(matrix -> {
            for (int i = 0; i < matrix.size(); i++) {
                for (int j = 0; j < matrix.size(); j++) {
                    if (i != j && matrix.isKnown(i, j) && matrix.get(i, j) >= 1) {
                        pairs.add(List.of(i, j, matrix.get(i, j)));
                    }
                }
            }
        });
        return Map.of(
                "grades", scale.grades(), "measures", scale.measures(), "ratings", scale.ratings(), "pairs", pairs);
    }

    private static Scale readScale(JsonData json) {
        List<String> grades = json.get("grades").texts();
        List<Double> ratings = json.get("ratings").numbers();
        if (grades.isEmpty()) {
            return ratings.isEmpty()
                    ? Scale.UNIT
                    : Scale.points(json.get("measures").numbers(), ratings);
        } else if (!ratings.isEmpty()) {
            return Scale.grades(grades, ratings);
        }
        ComparisonMatrix.Builder matrix = ComparisonMatrix.builder(grades.size());
        for (JsonData pair : json.get("pairs").list()) {
            List<Double> parts = pair.numbers();
            matrix.set(parts.get(0).intValue(), parts.get(1).intValue(), parts.get(2));
        }
        return Scale.comparedGrades(grades, matrix.build());
    }
}
