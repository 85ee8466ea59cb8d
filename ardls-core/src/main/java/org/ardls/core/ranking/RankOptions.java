package org.ardls.core.ranking;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Which rankers to run, and how. Immutable: each {@code with} method returns a copy. */
public final class RankOptions {
    private static final RankOptions DEFAULTS = new RankOptions(List.of(), Map.of(), 20_000_000, false);

    private final List<String> rankers;
    private final Map<String, String> settings;
    private final long cells;
    private final boolean steps;

    private RankOptions(List<String> rankers, Map<String, String> settings, long cells, boolean steps) {
        this.rankers = rankers;
        this.settings = settings;
        this.cells = cells;
        this.steps = steps;
    }

    /** Every installed ranker, with its own defaults. */
    public static RankOptions defaults() {
        return DEFAULTS;
    }

    /** Only these rankers, in this order. */
    public RankOptions withRankers(List<String> ids) {
        return new RankOptions(List.copyOf(ids), settings, cells, steps);
    }

    /**
     * With one more setting. A name such as {@code normalization} is for every ranker that takes the value, and one such as
     * {@code topsis.normalization} for that ranker alone.
     */
    public RankOptions withSetting(String name, String value) {
        Map<String, String> more = new TreeMap<>(settings);
        more.put(name.strip().toLowerCase(Locale.ROOT), value.strip());
        return new RankOptions(rankers, Collections.unmodifiableMap(more), cells, steps);
    }

    /** With each ranker's {@linkplain RankerResult#steps working}. */
    public RankOptions withSteps() {
        return new RankOptions(rankers, settings, cells, true);
    }

    /** With another bound on each search for a ranker's {@link Firmness}, in cells ranked; 20 million by default. */
    public RankOptions within(long mostCells) {
        return new RankOptions(rankers, settings, mostCells, steps);
    }

    /** The ids of the chosen rankers; empty for all. */
    public List<String> rankers() {
        return rankers;
    }

    /** The settings, by name. */
    public Map<String, String> settings() {
        return settings;
    }

    long cells() {
        return cells;
    }

    boolean hasSteps() {
        return steps;
    }

    @Override
    public String toString() {
        return (rankers.isEmpty() ? "all rankers" : rankers) + " with " + settings;
    }
}
