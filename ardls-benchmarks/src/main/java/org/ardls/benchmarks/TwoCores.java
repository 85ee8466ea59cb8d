package org.ardls.benchmarks;

import java.util.concurrent.CompletableFuture;

/** The control for a speed-up: what a second thread gains on this machine when nothing at all is shared. */
final class TwoCores {
    private TwoCores() {}

    /** The throughput of plain arithmetic on two threads over that on one; 2 on two idle, separate cores. */
    static double gain() {
        spin();
        long began = System.nanoTime();
        double alone = spin();
        long between = System.nanoTime();
        CompletableFuture<Double> other = CompletableFuture.supplyAsync(TwoCores::spin);
        if (spin() != alone || other.join() != alone) { // using the results keeps the loops from being dropped
            throw new IllegalStateException("the same arithmetic gave different results");
        }
        return 2.0 * (between - began) / (System.nanoTime() - between);
    }

    private static double spin() {
        double[] values = new double[64];
        for (int round = 0; round < 6_000_000; round++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = Math.exp(-values[i]);
            }
        }
        return values[0];
    }
}
