package org.ardls.io;

import java.util.List;
import java.util.Objects;
import org.ardls.core.model.Model;

/**
 * What a file holds.
 *
 * @param model the decision
 * @param notes whatever was interpreted or ignored on the way, in plain words, for the user to check
 */
public record Reading(Model model, List<String> notes) {
    /** Copies the notes. */
    public Reading {
        Objects.requireNonNull(model, "model");
        notes = List.copyOf(notes);
    }
}
