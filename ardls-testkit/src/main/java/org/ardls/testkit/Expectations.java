package org.ardls.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ardls.api.PriorityVector;

/** What several contracts ask of a plug-in. */
final class Expectations {
    private static final int THREADS = 16;
    private static final int PROBLEMS = 32;

    private Expectations() {}

    static void wellFormedName(String name) {
        assertTrue(
                name.matches("[a-z][a-z0-9-]*"),
                () -> "\"" + name + "\" must be lower-case letters, digits and hyphens, starting with a letter");
    }

    static void positiveWeights(int size, PriorityVector weights) {
        assertNotNull(weights, "the weights");
        assertEquals(size, weights.size(), "the number of weights");
        for (double weight : weights.toArray()) {
            assertTrue(weight > 0, () -> "every weight must be positive: " + weights);
        }
    }

    /** Weights of which the largest is at most 100 times the smallest. */
    static PriorityVector randomWeights(int size, Random random) {
        return PriorityVector.normalize(
                random.doubles(size).map(power -> Math.pow(100, power)).toArray());
    }

    /** Solves numbered problems alone, and then on all threads at once, each of which starts at another problem. */
    static void sameOnManyThreads(IntFunction<?> solve) {
        List<?> alone = IntStream.range(0, PROBLEMS).mapToObj(solve).toList();
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            Phaser together = new Phaser(THREADS);
            List<CompletableFuture<Void>> threads = new ArrayList<>();
            for (int thread = 0; thread < THREADS; thread++) {
                int first = thread;
                threads.add(CompletableFuture.runAsync(
                        () -> {
                            together.arriveAndAwaitAdvance();
                            for (int k = 0; k < PROBLEMS; k++) {
                                int problem = (first + k) % PROBLEMS;
                                assertEquals(alone.get(problem), solve.apply(problem), "solved again, beside others");
                            }
                        },
                        pool));
            }
            threads.forEach(CompletableFuture::join);
        } finally {
            pool.shutdownNow();
        }
    }
}
