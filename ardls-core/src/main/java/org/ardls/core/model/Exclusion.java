package org.ardls.core.model;

/**
 * A person who was left out of a group's result.
 *
 * @param name who
 * @param reason why, in plain words
 */
public record Exclusion(String name, String reason) {}
