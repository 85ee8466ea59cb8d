package org.ardls.core.explain;

import java.util.Objects;

/**
 * One item is so many times as important as another.
 *
 * @param first an item
 * @param second another
 * @param value how many times the first is worth the second
 */
public record Judgement(String first, String second, double value) {
    /** Refuses null. */
    public Judgement {
        Objects.requireNonNull(first, "first");
        Objects.requireNonNull(second, "second");
    }
}
