package org.ardls.read.document;

import java.util.HashSet;
import java.util.Set;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;

/** Reads the key "people" of a model file: each person's attributes, by name. */
final class PeopleEntry {
    private static final String EXAMPLE = "; write it as in people: {Ann: {district: North}}";

    private PeopleEntry() {}

    static void read(Value people, Study.Builder study, Scope scope) {
        requireMap(people, "\"people\"", scope);
        for (int k = 0; k < people.keyCount(); k++) {
            Value own = people.value(k);
            requireMap(own, "the entry of " + people.key(k).describe(), scope);
            Set<String> names = new HashSet<>();
            for (int a = 0; a < own.keyCount(); a++) {
                Value value = own.value(a);
                String what = own.key(a).describe() + " of " + people.key(k).describe();
                if (!value.isScalar()) {
                    scope.problem(
                            value, "bad-value", what + " is " + value.describe() + "; an attribute has one value");
                } else if (!names.add(Names.key(own.key(a).text))) {
                    scope.problem(own.key(a), "repeated-name", what + " is given twice; remove one");
                } else if (!value.isNull()) {
                    study.attribute(people.key(k).text, own.key(a).text, value.text);
                }
            }
        }
    }

    private static void requireMap(Value value, String what, Scope scope) {
        if (!value.isMap() && !value.isNull()) {
            scope.problem(value, "bad-value", what + " is " + value.describe() + EXAMPLE);
        }
    }
}
