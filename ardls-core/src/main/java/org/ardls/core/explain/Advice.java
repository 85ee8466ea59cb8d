package org.ardls.core.explain;

import java.util.Objects;

/**
 * A judgement to reconsider.
 *
 * @param judgement as it stands, with the preferred item first
 * @param suggested the value from 1/9 to 9 on the Saaty scale that agrees best with the other judgements
 * @param crAfter the CR of the matrix with this one change, which is lower than before
 */
public record Advice(Judgement judgement, double suggested, double crAfter) {
    /** Refuses null. */
    public Advice {
        Objects.requireNonNull(judgement, "judgement");
    }
}
