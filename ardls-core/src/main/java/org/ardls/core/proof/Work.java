package org.ardls.core.proof;

/**
 * What a proof has spent. A step stands for a few arithmetic operations; the weights below make one take about a
 * nanosecond at any size on a current processor. Counting steps, not time, keeps results the same on every machine.
 */
public final class Work {
    private long spent;

    /** The steps spent so far. */
    public long spent() {
        return spent;
    }

    /** Counts steps. */
    public void spend(long steps) {
        spent += steps;
    }

    /** Counts a pass over some terms. */
    void spendOnTerms(int terms, int stepsEach) {
        spent += 20 + (long) terms * stepsEach;
    }

    /** Counts factorisations of a matrix. */
    void spendOnFactoring(int size, int times) {
        spent += times * factoring(size);
    }

    static long factoring(int size) {
        return 30 + 4L * size * size + (long) size * size * size / 20;
    }
}
