package org.ardls.core;

import org.ardls.api.PriorityVector;

/** The anchor of an ARDLS solution, and how hard it pulls. Immutable. */
public final class Anchoring {
    /** Where λ came from, before any doubling. */
    public enum Reason {
        /** It was given. */
        FIXED,
        /** The curvature is positive and no minima tie, so it is the base value r (Eq. 42, first case). */
        BASE,
        /** The minima of DLS tie, so it is α times their greatest curvature (second case). */
        TIE,
        /** The curvature is not positive, so it is α times what makes up for that (third case). */
        CONCAVITY
    }

    private final PriorityVector weights;
    private final double dse;
    private final double rmsv;
    private final double lambda;
    private final Reason reason;
    private final int doublings;

    Anchoring(PriorityVector weights, double dse, double rmsv, double lambda, Reason reason, int doublings) {
        this.weights = weights;
        this.dse = dse;
        this.rmsv = rmsv;
        this.lambda = lambda;
        this.reason = reason;
        this.doublings = doublings;
    }

    /** The anchor. */
    public PriorityVector weights() {
        return weights;
    }

    /** The anchor's squared error. */
    public double dse() {
        return dse;
    }

    /** The anchor's root mean square error. */
    public double rmsv() {
        return rmsv;
    }

    /** The λ that was used. */
    public double lambda() {
        return lambda;
    }

    /** Where it came from. */
    public Reason reason() {
        return reason;
    }

    /** How often it was then doubled, as minima still tied. */
    public int doublings() {
        return doublings;
    }

    @Override
    public String toString() {
        return "lambda " + lambda + " towards " + weights;
    }
}
