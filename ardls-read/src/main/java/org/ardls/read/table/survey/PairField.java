package org.ardls.read.table.survey;

import org.ardls.core.text.Names;

/**
 * A survey's question on two items.
 *
 * @param field its column, or its row where the pairs run down the side
 * @param topic what its heading says besides the two names, such as the criterion; perhaps empty
 * @param sign how the heading shows that it is a pair
 */
public record PairField(int field, String left, String right, String topic, Sign sign) {
    /** How a heading shows that it is a pair. */
    public enum Sign {
        /** "A vs B wrt C": a pair for certain, and the topic is its node. */
        NODE,
        /** "A vs B": a pair for certain. */
        VERSUS,
        /** "A or B?", whose numbers may be the codes of a choice. */
        CHOICE,
        /** A_B or the like, which could as well be one name. */
        JOINED,
        /** The same, where it can be parted in more than one way. */
        AMBIGUOUS
    }

    boolean isCertain() {
        return sign == Sign.NODE || sign == Sign.VERSUS;
    }

    /** What the questions on the same two items in the same order share. */
    String pair() {
        return Names.key(left) + "\n" + Names.key(right);
    }
}
