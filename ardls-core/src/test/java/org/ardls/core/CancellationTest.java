package org.ardls.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.ardls.api.ComparisonMatrix;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A solve stops within a bounded amount of work. The work is counted, and no clock is read. */
class CancellationTest {
    private static final ComparisonMatrix HARD = Cases.noisy(30, 2.5, new Random(5));

    private static long regions(Solution solution) {
        return solution.proof().orElseThrow().regions()
                + solution.dls().orElseThrow().proof().regions();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 40, 300})
    void noRegionIsBegunAfterTheCancellation(int polls) {
        AtomicInteger asked = new AtomicInteger();
        Solution solution = Cases.solver()
                .cancellation(Cancellation.when(() -> asked.incrementAndGet() >= polls))
                .build()
                .solve(HARD);
        assertEquals(polls, asked.get());
        assertEquals(Proof.Status.UNPROVED, solution.proof().orElseThrow().status());
        assertTrue(regions(solution) < polls, regions(solution) + " regions");
    }

    @Test
    void progressIsHeardAndAListenerCanStopTheWork() {
        Cancellation stop = Cancellation.create();
        List<Long> heard = new ArrayList<>();
        Cases.solver()
                .cancellation(stop)
                .progress((stage, done, total) -> {
                    heard.add(done);
                    if (heard.size() == 3) {
                        stop.cancel();
                    }
                })
                .build()
                .solve(HARD);
        assertTrue(heard.size() <= 4 && heard.get(0) < heard.get(2) && heard.get(2) < 200_000_000, heard::toString);
    }

    @Test
    void anInterruptOrAPastDeadlineStopsItAtOnce() {
        assertEquals(
                0,
                regions(Cases.solver()
                        .cancellation(Cancellation.after(Duration.ZERO))
                        .build()
                        .solve(HARD)));
        Ardls solver = Cases.solver().build();
        Thread.currentThread().interrupt();
        Solution solution = solver.solve(HARD);
        assertTrue(Thread.interrupted());
        assertEquals(0, regions(solution));
    }
}
