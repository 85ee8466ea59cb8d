package org.ardls.read.judgement;

import java.util.ArrayList;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;

/** Tells a misspelt name where no list declares the items, and it would otherwise become one more. */
public final class Spelling {
    private static final int SHORTEST = 4;

    private Spelling() {}

    /**
     * The item that this one is a misspelling of, or -1. It must stand in one pair only, and a near namesake that
     * stands in more must lack just that pair. Short names, and names that differ in a number or a last word such as
     * "Plan B", are taken as meant.
     */
    public static int meant(List<String> items, int item, ComparisonMatrix pairs) {
        List<Integer> partners = partners(item, pairs);
        if (partners.size() != 1 || stem(items.get(item)).length() < SHORTEST) {
            return -1;
        }
        List<String> candidates = new ArrayList<>();
        for (int other = 0; other < items.size(); other++) {
            if (!pairs.isKnown(other, partners.get(0))
                    && !stem(items.get(other)).equals(stem(items.get(item)))
                    && partners(other, pairs).size() == items.size() - 3) {
                candidates.add(items.get(other));
            }
        }
        String nearest = Names.nearest(items.get(item), candidates);
        boolean oneSlip = nearest != null
                && Names.distance(Names.key(Names.clip(nearest)), Names.key(Names.clip(items.get(item)))) == 1;
        return oneSlip ? items.indexOf(nearest) : -1;
    }

    /** The problem and its remedy. */
    public static String message(String typed, String meant) {
        return Names.quote(typed) + " stands in one pair only, the one that " + Names.quote(meant)
                + " lacks; did you mean " + Names.quote(meant)
                + "? If they are two items, compare them with each other";
    }

    /** The same as a message. */
    public static Message problem(String typed, String meant) {
        return Message.of("misspelt-name", message(typed, meant))
                .with("name", typed)
                .with("nearest", meant);
    }

    private static List<Integer> partners(int item, ComparisonMatrix pairs) {
        List<Integer> partners = new ArrayList<>();
        for (int other = 0; other < pairs.size(); other++) {
            if (other != item && pairs.isKnown(item, other)) {
                partners.add(other);
            }
        }
        return partners;
    }

    private static String stem(String name) {
        return name.replaceFirst("([ _-].{1,3}|\\p{Lu})$", "").replaceAll("\\d", "");
    }
}
