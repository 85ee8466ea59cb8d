package org.ardls.checker;

import java.util.Arrays;

/**
 * The points t at which each difference t[i] - t[j] is at most a whole number of ticks. Its nodes are the items, and
 * last, if λ > 0, the ground, whose weight is 1. Each limit is kept as tight as the others imply.
 */
final class Zone {
    /** More than any sum of limits along a path. */
    private static final long UNLIMITED = 1L << 60;

    private final long[][] limits;
    private boolean empty;

    /** All points. */
    Zone(int nodes) {
        limits = new long[nodes][nodes];
        for (int i = 0; i < nodes; i++) {
            Arrays.fill(limits[i], UNLIMITED);
            limits[i][i] = 0;
        }
    }

    /** A copy of a zone that is not empty. */
    Zone(Zone other) {
        limits = Arrays.stream(other.limits).map(long[]::clone).toArray(long[][]::new);
    }

    boolean isEmpty() {
        return empty;
    }

    long upper(int i, int j) {
        return limits[i][j];
    }

    long lower(int i, int j) {
        return -limits[j][i];
    }

    /** Keeps the points at which t[i] - t[j] is at most so many ticks. */
    void limit(int i, int j, long ticks) {
        empty |= ticks < lower(i, j);
        if (empty) {
            return;
        }
        for (long[] from : limits) {
            for (int to = 0; to < limits.length; to++) {
                if (from[i] != UNLIMITED && limits[j][to] != UNLIMITED) {
                    from[to] = Math.min(from[to], from[i] + ticks + limits[j][to]);
                }
            }
        }
    }

    /** Encloses w<sub>i</sub> / w<sub>j</sub> over the zone. */
    Enclosure ratio(int i, int j, Exponentials exp) {
        return exp.of(lower(i, j)).hull(exp.of(upper(i, j)));
    }
}
