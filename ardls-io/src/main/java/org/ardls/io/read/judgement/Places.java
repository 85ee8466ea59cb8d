package org.ardls.io.read.judgement;

/** Puts the places of one matrix into words, only when a message needs them. */
public interface Places {
    /** Where the entry that was given this number stands, such as "line 3, cell B3". */
    String entry(int place);

    /** Where the whole matrix stands. */
    String whole();
}
