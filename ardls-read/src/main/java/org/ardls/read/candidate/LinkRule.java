package org.ardls.read.candidate;

import java.util.Locale;

/** The ways in which a block comes to its node. The surest come first. */
public enum LinkRule {
    /** The owner's map says so. */
    MAP,
    /** A label is the item's name. */
    NAME,
    /** A label has the name in it. */
    TITLE,
    /** A label has the item's other name or code, which a legend gives. */
    LEGEND,
    /** A label shortens the name, or is shortened by it, or misspells it. */
    SHORTENED,
    /** The block's items are coded after the item, as C11 and C12 after C1. */
    CODE,
    /** Labels such as K1 to K5 count the criteria. */
    NUMBER,
    /** The file lists the block's weights under the item's name. */
    WEIGHTS,
    /** It is the only block left, for the only item left. */
    ELIMINATION,
    /** It stands in the item's place, and the file's totals confirm that order. */
    RESULT,
    /** It stands in the item's place, and the user says to go by that. */
    ORDER;

    /** The id of a block at the goal, which nothing links. */
    public static final String ROOT_ID = "root";

    /** The evidence for a block that is the whole study. */
    public static final String ONLY_ITEMS = "it weighs the only items there are";

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
