package org.ardls.core.ranking;

import org.ardls.core.text.Figures;

/** A place in a ranker's ranking. Immutable. */
public final class Scored {
    private final String name;
    private final double score;
    private final int rank;

    Scored(String name, double score, int rank) {
        this.name = name;
        this.score = score;
        this.rank = rank;
    }

    /** The alternative. */
    public String name() {
        return name;
    }

    /** Its score, in the ranker's own terms. */
    public double score() {
        return score;
    }

    /** 1 for the best. Scores within 1e-6 share a rank; among over 500 alternatives, within 1e-6 of the largest score. */
    public int rank() {
        return rank;
    }

    @Override
    public String toString() {
        return rank + ". " + name + " " + Figures.fixed(score, 4);
    }
}
