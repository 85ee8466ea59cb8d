package org.ardls.core.experiment;

import java.util.List;

/** What an {@link Experiment} found. Immutable. */
public final class ExperimentResult {
    private final Experiment experiment;
    private final List<MethodResult> results;
    private final List<String> failures;
    private final boolean whole;

    ExperimentResult(Experiment experiment, List<MethodResult> results, List<String> failures, boolean whole) {
        this.experiment = experiment;
        this.results = List.copyOf(results);
        this.failures = List.copyOf(failures);
        this.whole = whole;
    }

    /** What was run. */
    public Experiment experiment() {
        return experiment;
    }

    /** By size and then by noise: each operator, DLS, and ARDLS. A method is left out where it failed. */
    public List<MethodResult> results() {
        return results;
    }

    /** For each method that failed, the first time that it did. */
    public List<String> failures() {
        return failures;
    }

    /** Whether it ran to its end, and was not stopped. */
    public boolean isWhole() {
        return whole;
    }

    @Override
    public String toString() {
        return experiment + ": " + results.size() + " results" + (failures.isEmpty() ? "" : "; " + failures);
    }
}
