package org.ardls.core;

import java.util.Objects;

/**
 * The minima of the squared error alone, from which Eq. 42 takes λ.
 *
 * @param proof the minima, and what is proved of them
 * @param minCurvature the least Δ of Eq. 22 over those minima
 * @param maxCurvature the greatest
 */
public record DlsStage(Proof proof, double minCurvature, double maxCurvature) {
    /** Refuses null. */
    public DlsStage {
        Objects.requireNonNull(proof, "proof");
    }
}
