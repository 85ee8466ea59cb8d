package org.ardls.workbench.contents;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.ardls.core.text.Names;
import org.ardls.workbench.asking.Interview;

/**
 * Someone whose answers a decision holds, the owner included.
 *
 * @param number tells them from the others of their decision; the owner has 0
 * @param vote their say, relative to the others'
 * @param leftOut whether their answers are kept but not counted
 * @param hasLink whether a secret link lets them answer
 */
public record Person(int number, String name, double vote, boolean leftOut, boolean hasLink) {
    /** Someone who counts once, and has no link. */
    public static Person named(int number, String name) {
        return new Person(number, name, 1, false, false);
    }

    /** The name, or if that is taken, the name with the first free number after it. */
    public static String freeName(String name, Collection<String> taken) {
        Set<String> keys = taken.stream().map(Names::key).collect(Collectors.toSet());
        String free = name;
        for (int k = 2; keys.contains(Names.key(free)); k++) {
            free = name + " (" + k + ")";
        }
        return free;
    }

    public boolean isOwner() {
        return number == Interview.OWNER;
    }
}
