package org.ardls.core.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.ardls.core.wording.Suggestions;

/** Different names side by side, each found by name in constant time. Not thread-safe. */
final class ItemList {
    static final ItemList EMPTY = new ItemList(List.of(), "");

    final List<String> names;
    private final Map<String, Integer> positions;

    /** Refuses a name that stands twice among {@code what}. */
    ItemList(List<String> names, String what) {
        this.names = List.copyOf(names);
        this.positions = new HashMap<>(2 * names.size());
        for (String name : names) {
            if (positions.put(name, positions.size()) != null) {
                throw new ProblemException(
                        Message.of("repeated-name").name("name", name).say(" is named twice among " + what));
            }
        }
    }

    /** A name as any reader would give it, so that a study that is written reads back the same. */
    static String tidy(String name) {
        String tidy = Names.tidy(name);
        if (tidy.isEmpty()) {
            throw new ProblemException(Message.of("no-name", "a name is empty; it needs something other than spaces"));
        }
        return tidy;
    }

    static List<String> tidy(List<String> names) {
        List<String> tidy = new ArrayList<>(names.size());
        for (String name : names) {
            tidy.add(tidy(name));
        }
        return tidy;
    }

    ItemList plus(List<String> more, String what) {
        List<String> all = new ArrayList<>(names);
        all.addAll(more);
        return new ItemList(all, what);
    }

    ItemList minus(Set<String> removed) {
        return new ItemList(
                names.stream().filter(name -> !removed.contains(name)).toList(), "");
    }

    int size() {
        return names.size();
    }

    /** The position of a name, or -1. */
    int indexOf(String name) {
        Integer exact = positions.get(name);
        return exact != null ? exact : positions.getOrDefault(Names.tidy(name), -1);
    }

    /** The position of a name that must be there. */
    int require(String name, Place place) {
        int position = indexOf(name);
        if (position < 0) {
            throw new ProblemException(
                    Suggestions.unknown(name, "the items weighed here", names).at(place));
        }
        return position;
    }
}
