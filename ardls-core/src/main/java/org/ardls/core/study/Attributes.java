package org.ardls.core.study;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.text.Names;

/** What is known of each person or alternative, such as a district or an insurance, while a study is built. */
final class Attributes {
    private final Map<String, Map<String, String>> people = new LinkedHashMap<>();

    /** The first spelling of each attribute's name, by its key. */
    private final Map<String, String> spellings = new HashMap<>();

    /** The name of each attribute that someone has, in the order in which they first appear. */
    static List<String> names(Map<String, Map<String, String>> known) {
        Set<String> names = new LinkedHashSet<>();
        for (Map<String, String> own : known.values()) {
            names.addAll(own.keySet());
        }
        return List.copyOf(names);
    }

    void putAll(Map<String, Map<String, String>> known) {
        known.forEach((person, own) -> own.forEach((name, value) -> put(person, name, value)));
    }

    /** Takes tidy texts. An empty value removes the attribute. */
    void put(String person, String name, String value) {
        String spelling = spellings.computeIfAbsent(Names.key(name), key -> name);
        Map<String, String> own = people.computeIfAbsent(person, added -> new LinkedHashMap<>(4));
        if (value.isEmpty()) {
            own.remove(spelling);
        } else {
            own.put(spelling, value);
        }
    }

    /** An immutable copy, without the people who have none. */
    Map<String, Map<String, String>> copy() {
        Map<String, Map<String, String>> copy = new LinkedHashMap<>();
        for (Map.Entry<String, Map<String, String>> person : people.entrySet()) {
            if (!person.getValue().isEmpty()) {
                copy.put(person.getKey(), Collections.unmodifiableMap(new LinkedHashMap<>(person.getValue())));
            }
        }
        return Collections.unmodifiableMap(copy);
    }
}
