package org.ardls.read.document;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ardls.api.Preference;
import org.ardls.core.study.NodeBuilder;

/** Reads the "preference" of a leaf in a model file. */
final class PreferenceEntry {
    private static final List<String> KEYS = List.of("type", "q", "p", "s");

    private PreferenceEntry() {}

    static void read(Value given, NodeBuilder node, boolean hasCriteria, Scope scope) {
        Value type = given.isScalar() ? given : given.get("type");
        if (hasCriteria) {
            scope.problem(given, "misplaced-key", "\"preference\" belongs to a criterion that has none below it");
        } else if (type == null) {
            scope.problem(given, "bad-value", "a preference needs a type, as in {type: linear, q: 50, p: 500}");
        } else if (given.isScalar() || Keys.check(given, KEYS, scope)) {
            Map<String, Double> thresholds = new HashMap<>();
            for (int k = 0; k < given.keyCount(); k++) {
                if (!given.key(k).text.equals("type")) {
                    thresholds.put(given.key(k).text, Assessments.amount(given.value(k), given.key(k).text, scope));
                }
            }
            try {
                if (!thresholds.containsValue(Double.NaN)) {
                    node.preference(
                            Preference.of(type.text.toLowerCase(Locale.ROOT).replaceAll("[ _]", "-"), thresholds));
                }
            } catch (IllegalArgumentException e) {
                scope.problem(given, "bad-value", String.valueOf(e.getMessage()));
            }
        }
    }
}
