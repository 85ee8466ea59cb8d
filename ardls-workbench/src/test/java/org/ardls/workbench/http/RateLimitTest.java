package org.ardls.workbench.http;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.atomic.AtomicLong;
import org.ardls.workbench.refusal.Refusal;
import org.junit.jupiter.api.Test;

class RateLimitTest {
    private final AtomicLong nanos = new AtomicLong();
    private final RateLimit limit = new RateLimit(5, 2, nanos::get);

    @Test
    void eachSenderHasABurstAndThenASteadyRate() {
        assertEquals(5, taken("Ann"));
        assertEquals(5, taken("Ben"));
        nanos.addAndGet(1_600_000_000);
        assertEquals(3, taken("Ann"));
        nanos.addAndGet(3_600_000_000_000L);
        assertEquals(5, taken("Ann"));
    }

    private int taken(String sender) {
        int count = 0;
        try {
            for (; count < 100; count++) {
                limit.take(sender);
            }
        } catch (Refusal refusal) {
            assertEquals(429, refusal.status());
        }
        return count;
    }
}
