package org.ardls.core.panel;

import java.util.List;
import java.util.stream.Stream;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;

/** What a {@link PanelAnalysis} compares, and how often it draws. Immutable. */
public final class PanelOptions {
    /** The fewest resamples that give an interval, or shuffles that give a test. */
    public static final int FEWEST_RESAMPLES = 20;

    /** The most resamples. */
    public static final int MOST_RESAMPLES = 1_000_000;

    private final List<String> attributes;
    private final int resamples;
    private final long seed;
    final double steps;

    private PanelOptions(List<String> attributes, int resamples, long seed, double steps) {
        this.attributes = attributes;
        this.resamples = resamples;
        this.seed = seed;
        this.steps = steps;
    }

    /** No segments, 2,000 resamples, the seed 0, and no bound on the work. */
    public static PanelOptions defaults() {
        return new PanelOptions(List.of(), 2000, 0, Double.POSITIVE_INFINITY);
    }

    /** The same with a segment for each value of one more attribute. */
    public PanelOptions by(String attribute) {
        return new PanelOptions(
                Stream.concat(attributes.stream(), Stream.of(Names.tidy(attribute)))
                        .toList(),
                resamples,
                seed,
                steps);
    }

    /**
     * The same with so many resamples for each interval, and as many shuffles for each test.
     *
     * @throws IllegalArgumentException unless they are from 20 to a million
     */
    public PanelOptions withResamples(int count) {
        if (count < FEWEST_RESAMPLES || count > MOST_RESAMPLES) {
            throw new IllegalArgumentException("the resamples are " + count + "; they must be from 20 to a million");
        }
        return new PanelOptions(attributes, count, seed, steps);
    }

    /** The same with other random draws. */
    public PanelOptions withSeed(long other) {
        return new PanelOptions(attributes, resamples, other, steps);
    }

    /**
     * The same, where each part of the analysis stops after so many steps of about a nanosecond. Its matrices are then
     * solved by {@code newton} under a small proof budget. The messages say what that cut short.
     *
     * @throws IllegalArgumentException unless the steps are above 0
     */
    public PanelOptions within(long mostSteps) {
        if (mostSteps <= 0) {
            throw new IllegalArgumentException("the steps are " + mostSteps + "; they must be above 0");
        }
        return new PanelOptions(attributes, resamples, seed, (double) mostSteps);
    }

    /** The attributes whose segments are compared. */
    public List<String> attributes() {
        return attributes;
    }

    /** The resamples that are asked for. */
    public int resamples() {
        return resamples;
    }

    /** The seed of the draws. */
    public long seed() {
        return seed;
    }

    @Override
    public String toString() {
        return resamples + " resamples with the seed " + seed
                + (attributes.isEmpty() ? "" : ", by " + Phrases.some(attributes));
    }
}
