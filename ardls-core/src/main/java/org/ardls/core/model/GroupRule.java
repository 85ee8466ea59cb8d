package org.ardls.core.model;

/** How a panel's assessments become one set of weights. */
public enum GroupRule {
    /** Takes the weighted geometric mean of each judgement, with gaps as a {@link GapRule} says, and solves once. */
    JUDGEMENTS,
    /** Solves for each person, and takes the weighted arithmetic mean of their weights at each node. */
    PRIORITIES
}
