package org.ardls.core.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds names in a list: exactly if that works, else ignoring case and spaces where that leaves one candidate. */
public final class NameIndex {
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    /** An index of these names. An empty name is never found, and a repeated one is found at its first place. */
    public NameIndex(List<String> names) {
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            if (!name.isEmpty() && exact.putIfAbsent(name, i) == null) {
                String key = Names.key(name);
                loose.put(key, loose.containsKey(key) ? -1 : i);
            }
        }
    }

    /** The position of a name, or -1. */
    public int find(String name) {
        Integer position = exact.get(name);
        return position != null ? position : loose.getOrDefault(Names.key(name), -1);
    }
}
