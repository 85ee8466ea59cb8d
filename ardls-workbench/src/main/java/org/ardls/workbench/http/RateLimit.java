package org.ardls.workbench.http;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.ardls.workbench.language.Saying;
import org.ardls.workbench.refusal.Refusal;

/** A bucket of requests for each sender, which refills at a steady rate. Thread-safe. */
final class RateLimit {
    private static final int MOST_SENDERS = 20_000;

    private record Bucket(double left, long at) {}

    private final int burst;
    private final int perSecond;
    private final LongSupplier nanos;
    private final Map<String, Bucket> buckets = new LinkedHashMap<>(16, 0.75f, true);

    RateLimit(int burst, int perSecond, LongSupplier nanos) {
        this.burst = burst;
        this.perSecond = perSecond;
        this.nanos = nanos;
    }

    /** Counts a request, and refuses it with the status 429 if the sender's bucket is empty. */
    synchronized void take(String sender) {
        long now = nanos.getAsLong();
        Bucket bucket = buckets.getOrDefault(sender, new Bucket(burst, now));
        double left = Math.min(burst, bucket.left() + (now - bucket.at()) / 1e9 * perSecond);
        if (left < 1) {
            throw new Refusal(429, Saying.of("refusal.busy"));
        }
        buckets.put(sender, new Bucket(left - 1, now));
        if (buckets.size() > MOST_SENDERS) {
            buckets.remove(buckets.keySet().iterator().next());
        }
    }
}
