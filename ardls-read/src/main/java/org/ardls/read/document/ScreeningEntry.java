package org.ardls.read.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Disqualified;
import org.ardls.core.study.Must;
import org.ardls.core.study.Screening;
import org.ardls.core.study.Study;

/** Reads the keys "musts", "facts" and "disqualified" of a model file. */
final class ScreeningEntry {
    private ScreeningEntry() {}

    static Screening read(Value root, Scope scope) {
        Screening screening = Screening.NONE;
        Value musts = root.get("musts");
        for (Value must :
                musts == null || musts.isNull() ? List.<Value>of() : musts.isList() ? musts.parts : List.of(musts)) {
            if (must.isScalar()) {
                screening = screening.withMusts(
                        parse(must.text, must, scope).stream().toList());
            } else {
                scope.problem(
                        must,
                        "bad-must",
                        "a must is " + must.describe() + "; write them as in musts: [Insurance=yes, Delivery<=30]");
            }
        }
        Value facts = root.get("facts");
        if (facts != null) {
            screening = screening.withFacts(AttributesEntry.read(facts, "facts", "{North: {Insurance: yes}}", scope));
        }
        Value removed = root.get("disqualified");
        if (removed == null) {
            return screening;
        }
        List<Disqualified> disqualified = new ArrayList<>();
        AttributesEntry.read(removed, "disqualified", "{South: {Insurance=yes: no}}", scope)
                .forEach((name, own) -> {
                    Map<Must, String> failed = new LinkedHashMap<>();
                    own.forEach(
                            (text, value) -> parse(text, removed, scope).ifPresent(must -> failed.put(must, value)));
                    disqualified.add(Disqualified.of(name, failed));
                });
        return screening.withDisqualified(disqualified);
    }

    /** Refuses facts about someone who is no alternative, and an alternative that is listed as disqualified too. */
    static void checkNames(Value root, Study study, Scope scope) {
        Value facts = root.get("facts");
        Value removed = root.get("disqualified");
        Set<String> known = facts == null && removed == null ? Set.of() : Set.copyOf(study.alternatives());
        for (int k = 0; facts != null && k < facts.keyCount(); k++) {
            if (!known.contains(facts.key(k).text)) {
                scope.unknown(
                        facts.key(k), "unknown-name", "the alternatives that the file lists", study.alternatives());
            }
        }
        for (int k = 0; removed != null && k < removed.keyCount(); k++) {
            if (known.contains(removed.key(k).text)) {
                scope.problem(
                        removed.key(k),
                        "repeated-name",
                        removed.key(k).describe()
                                + " is both an alternative and disqualified; remove one, or let a must test it");
            }
        }
    }

    private static Optional<Must> parse(String text, Value where, Scope scope) {
        try {
            return Optional.of(Must.parse(text));
        } catch (ProblemException e) {
            scope.problem(where, e.messages().get(0));
            return Optional.empty();
        }
    }
}
