package org.ardls.core.proof;

/**
 * What one pair adds to a bound, as a broken line over the nodes of its interval. Nodes are counted in cells, along
 * t[i] - t[j] with i &lt; j. It is refilled in place.
 */
final class GapTable {
    int first;
    int count;
    final double[] values;

    /** The indices of the values that were below the last {@link #select}'s level. */
    final int[] lows;

    int lowCount;

    // Two runs of nodes that hold all values below the last level of findWells; they may be the same.
    int leftFrom;
    int leftTo;
    int rightFrom;
    int rightTo;

    GapTable(int capacity) {
        values = new double[capacity];
        lows = new int[capacity];
    }

    /** Notes which values are below a level. */
    void select(double level) {
        int found = 0;
        for (int k = 0; k < count; k++) {
            lows[found] = k;
            found += values[k] < level ? 1 : 0;
        }
        lowCount = found;
    }

    /** Finds the first run of values below the level, and the span of all later ones. */
    void findWells(double level) {
        int from = 0;
        while (from < count - 1 && values[from] >= level) {
            from++;
        }
        int to = count - 1;
        while (to > from && values[to] >= level) {
            to--;
        }
        int end = from;
        while (end < to && values[end + 1] < level) {
            end++;
        }
        int start = end < to ? end + 1 : from;
        while (start < to && values[start] >= level) {
            start++;
        }
        leftFrom = first + from;
        leftTo = first + end;
        rightFrom = first + start;
        rightTo = first + to;
    }

    /** Whether one of its wells meets this run of nodes. */
    boolean meets(int from, int to) {
        return (from <= leftTo && to >= leftFrom) || (from <= rightTo && to >= rightFrom);
    }
}
