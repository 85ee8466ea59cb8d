package org.ardls.io.read.judgement;

import org.ardls.core.message.Place;

/** Puts the places of one matrix into words, only when a message needs them. */
public interface Places {
    /** Where the entry that was given this number stands, such as "line 3, cell B3". */
    String entry(int place);

    /** Where the whole matrix stands. */
    String whole();

    /** The same as {@link #entry}, with the parts that a program can point at. */
    default Place entryPlace(int place) {
        return Place.of(entry(place));
    }

    /** The same as {@link #whole}, with the parts that a program can point at. */
    default Place wholePlace() {
        return Place.of(whole());
    }
}
