package org.ardls.core;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * An installed operator, optimizer or ranker.
 *
 * @param id the name that selects it
 * @param aliases its other names
 * @param description its own line about itself
 * @param className its class
 * @param location the jar or folder that it came from; empty if unknown
 * @param problem why it cannot be used, if it cannot
 */
public record PluginInfo(
        String id,
        List<String> aliases,
        String description,
        String className,
        String location,
        Optional<String> problem) {
    /** Copies the aliases. */
    public PluginInfo {
        Objects.requireNonNull(id, "id");
        Objects.requireNonNull(description, "description");
        Objects.requireNonNull(className, "className");
        Objects.requireNonNull(location, "location");
        Objects.requireNonNull(problem, "problem");
        aliases = List.copyOf(aliases);
    }
}
