package org.ardls.workbench.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.ardls.api.Preference;
import org.ardls.core.study.Disqualified;
import org.ardls.core.study.Must;
import org.ardls.workbench.json.JsonData;
import org.ardls.workbench.outline.Terms;

/** An outline's musts, facts and preferences, as a part of its stored text. */
final class TermsJson {
    private TermsJson() {}

    static Map<String, Object> write(Terms terms) {
        Map<Integer, Object> preferences = new HashMap<>();
        terms.preferences()
                .forEach((id, preference) ->
                        preferences.put(id, Map.of("type", preference.type(), "thresholds", preference.thresholds())));
        return Map.of(
                "musts", terms.musts().stream().map(Must::toString).toList(),
                "facts", terms.facts(),
                "preferences", preferences,
                "disqualified",
                        terms.disqualified().stream()
                                .map(removed -> Map.of(
                                        "name",
                                        removed.name(),
                                        "failed",
                                        removed.failed().entrySet().stream()
                                                .map(failed ->
                                                        List.of(failed.getKey().toString(), failed.getValue()))
                                                .toList()))
                                .toList());
    }

    static Terms read(JsonData json) {
        if (!json.isPresent()) {
            return Terms.NONE;
        }
        Map<Integer, Map<String, String>> facts = new TreeMap<>();
        json.get("facts").members().forEach((id, own) -> facts.put(Integer.valueOf(id), members(own, JsonData::text)));
        Map<Integer, Preference> preferences = new TreeMap<>();
        json.get("preferences")
                .members()
                .forEach((id, own) -> preferences.put(
                        Integer.valueOf(id),
                        Preference.of(own.get("type").text(), members(own.get("thresholds"), JsonData::number))));
        return new Terms(
                json.get("musts").texts().stream().map(Must::parse).toList(),
                facts,
                preferences,
                json.get("disqualified").list().stream()
                        .map(TermsJson::readDisqualified)
                        .toList());
    }

    private static Disqualified readDisqualified(JsonData json) {
        Map<Must, String> failed = new LinkedHashMap<>();
        json.get("failed")
                .list()
                .forEach(pair ->
                        failed.put(Must.parse(pair.texts().get(0)), pair.texts().get(1)));
        return Disqualified.of(json.get("name").text(), failed);
    }

    private static <T> Map<String, T> members(JsonData json, Function<JsonData, T> value) {
        Map<String, T> members = new TreeMap<>();
        json.members().forEach((key, part) -> members.put(key, value.apply(part)));
        return members;
    }
}
