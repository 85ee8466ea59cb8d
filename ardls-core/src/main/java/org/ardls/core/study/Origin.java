package org.ardls.core.study;

import java.util.Objects;
import org.ardls.core.message.Place;

/** Where one node's or person's answers stood in a file, and why they were put at that node. Immutable. */
public final class Origin {
    private final Place place;
    private final String linkedBy;
    private final String evidence;

    private Origin(Place place, String linkedBy, String evidence) {
        this.place = Objects.requireNonNull(place, "place");
        this.linkedBy = Objects.requireNonNull(linkedBy, "linkedBy");
        this.evidence = Objects.requireNonNull(evidence, "evidence");
    }

    /** An origin of these parts. */
    public static Origin of(Place place, String linkedBy, String evidence) {
        return new Origin(place, linkedBy, evidence);
    }

    /** The node's path, the person, the sheet and the range. */
    public Place place() {
        return place;
    }

    /** The id of the rule that linked it, such as {@code name} or {@code order}. */
    public String linkedBy() {
        return linkedBy;
    }

    /** The same in words, such as {@code its title "Cost matrix"}. */
    public String evidence() {
        return evidence;
    }

    @Override
    public String toString() {
        return place + ": " + evidence;
    }
}
