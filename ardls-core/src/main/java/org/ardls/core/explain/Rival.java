package org.ardls.core.explain;

import java.util.Objects;
import org.ardls.api.PriorityVector;

/**
 * A local minimum that fits almost as well as the answer, and ranks the items differently.
 *
 * @param weights where it lies
 * @param excess how far its objective is above the answer's: 0.02 is 2%. It is below 0 only beside an unproved answer.
 */
public record Rival(PriorityVector weights, double excess) {
    /** Refuses null. */
    public Rival {
        Objects.requireNonNull(weights, "weights");
    }
}
