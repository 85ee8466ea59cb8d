package org.ardls.read.document;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.ardls.core.text.Names;

/** Reads the key "people" or "facts" of a model file: by name, what is known of each person or alternative. */
final class AttributesEntry {
    private AttributesEntry() {}

    static Map<String, Map<String, String>> read(Value given, String key, String example, Scope scope) {
        String remedy = "; write it as in " + key + ": " + example;
        requireMap(given, Names.quote(key), remedy, scope);
        Map<String, Map<String, String>> all = new LinkedHashMap<>();
        for (int k = 0; k < given.keyCount(); k++) {
            Value own = given.value(k);
            requireMap(own, "the entry of " + given.key(k).describe(), remedy, scope);
            Set<String> names = new HashSet<>();
            for (int a = 0; a < own.keyCount(); a++) {
                Value value = own.value(a);
                String what = own.key(a).describe() + " of " + given.key(k).describe();
                if (!value.isScalar()) {
                    scope.problem(
                            value, "bad-value", what + " is " + value.describe() + "; an attribute has one value");
                } else if (!names.add(Names.key(own.key(a).text))) {
                    scope.problem(own.key(a), "repeated-name", what + " is given twice; remove one");
                } else if (!value.isNull()) {
                    all.computeIfAbsent(given.key(k).text, name -> new LinkedHashMap<>())
                            .put(own.key(a).text, value.text);
                }
            }
        }
        return all;
    }

    private static void requireMap(Value value, String what, String remedy, Scope scope) {
        if (!value.isMap() && !value.isNull()) {
            scope.problem(value, "bad-value", what + " is " + value.describe() + remedy);
        }
    }
}
