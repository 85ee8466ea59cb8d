package org.ardls.core.text;

import java.util.List;

/** Names and places as they appear in messages. */
public final class Phrases {
    private static final int NAMES_SHOWN = 10;

    private Phrases() {}

    /** A node's place in its hierarchy: "Goal / Cost". */
    public static String path(List<String> path) {
        return String.join(" / ", path);
    }

    /** The first few names, and how many more there are. */
    public static String some(List<String> names) {
        if (names.size() <= NAMES_SHOWN) {
            return String.join(", ", names);
        }
        return String.join(", ", names.subList(0, NAMES_SHOWN)) + " and " + (names.size() - NAMES_SHOWN) + " more";
    }

    /** What went wrong, by its message if it has one. */
    public static String cause(Throwable error) {
        String kind = error.getClass().getSimpleName();
        return error.getMessage() == null ? kind : kind + ": " + error.getMessage();
    }
}
