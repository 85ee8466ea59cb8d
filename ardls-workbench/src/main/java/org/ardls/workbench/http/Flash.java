package org.ardls.workbench.http;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Values that wait in memory for the page that a browser is sent on to. Each waits an hour at most, and the oldest make room
 * for new ones. Thread-safe.
 */
public final class Flash<T> {
    private static final Duration LIFE = Duration.ofHours(1);
    private static final int MOST_CHARACTERS = 4_000_000;
    private static final int LEAST_SIZE = 1_000;

    private record Waiting<T>(T value, int size, long since) {}

    private final Map<String, Waiting<T>> waiting = new LinkedHashMap<>();
    private long size;

    /** Keeps a value under a new key. Its size is taken to be that of its text. */
    public synchronized void put(String key, T value) {
        Waiting<T> added =
                new Waiting<>(value, Math.max(LEAST_SIZE, String.valueOf(value).length()), System.nanoTime());
        Iterator<Waiting<T>> oldest = waiting.values().iterator();
        while (oldest.hasNext() && size + added.size() > MOST_CHARACTERS) {
            size -= oldest.next().size();
            oldest.remove();
        }
        if (waiting.putIfAbsent(key, added) == null) {
            size += added.size();
        }
    }

    public synchronized Optional<T> get(String key) {
        return Optional.ofNullable(waiting.get(key))
                .filter(found -> System.nanoTime() - found.since() < LIFE.toNanos())
                .map(Waiting::value);
    }
}
