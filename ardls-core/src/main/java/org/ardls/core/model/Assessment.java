package org.ardls.core.model;

/** What is known of a node's items: judged, measured, or asked of several people. */
public sealed interface Assessment permits Comparisons, Scores, Panel {
    /** The number of items that it covers. */
    int size();
}
