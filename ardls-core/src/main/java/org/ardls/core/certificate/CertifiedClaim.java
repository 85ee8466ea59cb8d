package org.ardls.core.certificate;

import java.util.List;
import org.ardls.api.PriorityVector;

/**
 * The minima of one stage, with their evidence.
 *
 * @param lambda 0 for the DLS stage
 * @param anchor of no effect where λ is 0
 */
public record CertifiedClaim(
        double lambda,
        PriorityVector anchor,
        List<PriorityVector> minima,
        double lowerBound,
        List<EvidenceStep> steps) {}
