package org.ardls.core.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rule that names side by side differ. */
final class DistinctNames {
    private DistinctNames() {}

    /** An unmodifiable copy of names that are all different. */
    static List<String> distinct(List<String> names, String where) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new IllegalArgumentException("\"" + name + "\" is named twice among " + where);
            }
        }
        return List.copyOf(names);
    }
}
