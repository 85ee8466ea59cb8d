package org.ardls.workbench.outline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ardls.api.Preference;
import org.ardls.core.study.Disqualified;
import org.ardls.core.study.Must;
import org.ardls.core.study.Screening;
import org.ardls.core.text.NameIndex;
import org.ardls.core.text.Names;
import org.ardls.workbench.refusal.Quota;

/**
 * What an outline says of the award beside its hierarchy: the musts, what they test, and the rankers' preferences. Items stand by
 * their ids, so all of it follows a renaming.
 *
 * @param facts by alternative, its text in each column that is no criterion
 * @param preferences by criterion; only a file gives those
 * @param disqualified those whom a file lists as already removed
 */
public record Terms(
        List<Must> musts,
        Map<Integer, Map<String, String>> facts,
        Map<Integer, Preference> preferences,
        List<Disqualified> disqualified) {
    public static final Terms NONE = new Terms(List.of(), Map.of(), Map.of(), List.of());

    public Terms {
        musts = musts.stream().distinct().toList();
        Quota.MUSTS.check(musts.size());
        musts.forEach(must -> Quota.NAME.check(must.toString().length()));
        facts.values().forEach(own -> own.values().forEach(text -> Quota.NAME.check(text.length())));
    }

    /** With these musts in place of the earlier ones. The facts stay, for a must that comes back. */
    public Terms withMusts(List<Must> others) {
        return new Terms(others, facts, preferences, disqualified);
    }

    /** With these facts too. An empty text removes one. */
    public Terms withFacts(Map<Integer, Map<String, String>> more) {
        Map<Integer, Map<String, String>> all = new TreeMap<>(facts);
        more.forEach((id, given) -> {
            Map<String, String> own = new TreeMap<>(all.getOrDefault(id, Map.of()));
            given.forEach((column, text) -> {
                own.keySet().removeIf(known -> Names.key(known).equals(Names.key(column)));
                own.put(column, text);
            });
            own.values().removeIf(String::isEmpty);
            all.put(id, own);
        });
        all.values().removeIf(Map::isEmpty);
        return new Terms(musts, all, preferences, disqualified);
    }

    /** An alternative's text in a column; empty if it has none. */
    public String fact(int alternative, String column) {
        return facts.getOrDefault(alternative, Map.of()).entrySet().stream()
                .filter(fact -> Names.key(fact.getKey()).equals(Names.key(column)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    /** The same for a study of these alternatives. */
    public Screening screening(List<Item> alternatives) {
        Map<String, Map<String, String>> named = new LinkedHashMap<>();
        alternatives.forEach(item -> named.put(item.name(), facts.getOrDefault(item.id(), Map.of())));
        return Screening.NONE
                .withMusts(musts)
                .withDisqualified(disqualified.stream()
                        .filter(removed -> !named.containsKey(removed.name()))
                        .toList())
                .withFacts(named);
    }

    /** After a criterion is renamed, the musts that tested it still do. */
    Terms renamed(List<String> earlierNames, String name) {
        NameIndex earlier = new NameIndex(earlierNames);
        return withMusts(musts.stream()
                .map(must ->
                        earlier.find(must.column()) < 0 ? must : Must.parse(name + must.comparison() + must.limit()))
                .toList());
    }
}
