package org.ardls.core.model;

/** What is left out of a panel when one of a person's matrices is above the limit on CR. */
public enum ExclusionRule {
    /** That matrix alone. */
    MATRIX,
    /** All their answers, at every node. */
    PERSON
}
