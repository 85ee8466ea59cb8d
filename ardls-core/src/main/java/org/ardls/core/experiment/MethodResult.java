package org.ardls.core.experiment;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ardls.core.Settings;

/** How one method did at one size and noise. Immutable. */
public final class MethodResult {
    private final SimulatedJudge judge;
    private final Settings settings;
    private final long count;
    private final long unproved;
    private final Map<Measure, Estimate> estimates;
    private final Map<Measure, Estimate> differences;

    MethodResult(
            SimulatedJudge judge,
            Settings settings,
            long count,
            long unproved,
            Map<Measure, Estimate> estimates,
            Map<Measure, Estimate> differences) {
        this.judge = judge;
        this.settings = settings;
        this.count = count;
        this.unproved = unproved;
        this.estimates = estimates;
        this.differences = differences;
    }

    /** The number of items. */
    public int size() {
        return judge.size();
    }

    /** The deviation of the judges' errors. */
    public double noise() {
        return judge.noise();
    }

    /** The pairs left out of each matrix: the share that was asked for, but never so many that the items fall apart. */
    public int missingPairs() {
        return judge.missingPairs();
    }

    /** The method, and for ARDLS its anchor and λ. */
    public Settings settings() {
        return settings;
    }

    /** The number of matrices; fewer than asked for only if the work was stopped. */
    public long count() {
        return count;
    }

    /** In how many of them a proof gave up. */
    public long unproved() {
        return unproved;
    }

    /** The mean of a measure. */
    public Estimate estimate(Measure measure) {
        return Objects.requireNonNull(estimates.get(measure));
    }

    /** The mean of a measure less that of {@code ev} on the same matrix; empty for {@code ev}, and without it. */
    public Optional<Estimate> againstEv(Measure measure) {
        return Optional.ofNullable(differences.get(measure));
    }

    @Override
    public String toString() {
        return settings + " at " + size() + " items and noise " + noise() + ": " + estimates;
    }
}
