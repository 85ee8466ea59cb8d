package org.ardls.core.proof;

import org.ardls.core.watch.Watch;

/**
 * What a proof has spent. A step stands for a few arithmetic operations; the weights below make one take about a
 * nanosecond at any size on a current processor. Counting steps, not time, keeps results the same on every machine.
 */
public final class Work {
    private static final long STEPS_BETWEEN_REPORTS = 20_000_000;

    private final Watch watch;
    private long spent;
    private long reported;
    private boolean stopped;

    /** Work that only an interrupt can stop. */
    public Work() {
        this(Watch.NONE);
    }

    /** Work that can be stopped and watched. */
    public Work(Watch watch) {
        this.watch = watch;
    }

    /** Whether the work has come to this limit, or was stopped. Every loop that can run long asks this. */
    public boolean hasReached(long limit) {
        if (spent - reported >= STEPS_BETWEEN_REPORTS) {
            reported = spent;
            watch.report("proving", Math.min(spent, limit), limit);
        }
        stopped = stopped || watch.isStopped();
        return stopped || spent >= limit;
    }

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
