package org.ardls.core.model;

import java.util.Objects;

/**
 * A person who was left out of a group's result.
 *
 * @param name who
 * @param reason why, in plain words
 */
public record Exclusion(String name, String reason) {
    /** Refuses null. */
    public Exclusion {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(reason, "reason");
    }
}
