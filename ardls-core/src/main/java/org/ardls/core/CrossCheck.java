package org.ardls.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.study.Study;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;

/**
 * The same problems through every available optimizer. Each starts at the anchor, {@code newton} too, and each result
 * holds that optimizer's own weights. Immutable.
 */
public final class CrossCheck {
    /**
     * How far two optimizers' results lie apart.
     *
     * @param first an optimizer's id
     * @param second another's
     * @param distance the largest difference in any weight, of any matrix or of the ranking
     */
    public record Distance(String first, String second, double distance) {
        /** Refuses null. */
        public Distance {
            Objects.requireNonNull(first, "first");
            Objects.requireNonNull(second, "second");
        }
    }

    private static final int MOST_PASSES = 4;

    private final boolean passed;
    private final double tolerance;
    private final List<Decision> results = new ArrayList<>();
    private final List<Distance> distances = new ArrayList<>();
    private final Map<String, String> failures = new LinkedHashMap<>();
    private final Map<String, String> unavailable = new LinkedHashMap<>();
    private final List<String> findings = new ArrayList<>();

    CrossCheck(Study study, Ardls.Builder builder, PluginRegistry plugins, double tolerance, CrossCheckRound round) {
        this.tolerance = tolerance;
        List<String> ids = new ArrayList<>(plugins.optimizerIds());
        ids.remove(NewtonOptimizer.ID);
        ids.add(0, NewtonOptimizer.ID);
        ids.forEach(id -> plugins.unavailableReason(id).ifPresent(reason -> unavailable.put(id, reason)));
        ids.removeAll(unavailable.keySet());
        Map<ComparisonMatrix, MatrixStages> shared = new ConcurrentHashMap<>();
        Set<BetterPoint> known;
        int passes = 0;
        do { // once a back end has found a better point, all are held against that
            known = round.found();
            List.of(results, distances, findings).forEach(List::clear);
            failures.clear();
            for (String id : ids) {
                builder.watch().report("cross-checking", ids.indexOf(id), ids.size());
                try {
                    add(
                            id,
                            StudySolver.solve(
                                    study,
                                    new MatrixSolver(builder.optimizer(id).settings(plugins), plugins, shared, round)));
                } catch (PluginException e) {
                    if (id.equals(NewtonOptimizer.ID)) {
                        throw e; // the anchor's operator failed, and would for every back end
                    }
                    fail(id, String.valueOf(e.getMessage()));
                }
            }
        } while (!known.equals(round.found()) && ++passes < MOST_PASSES);
        if (ids.size() < 2) {
            findings.add("no back end is available to compare newton with");
        }
        passed = findings.isEmpty() && results.stream().noneMatch(Decision::hasRefutedProof);
        findings.addAll(
                0,
                results.stream()
                        .flatMap(result -> result.messages().stream())
                        .filter(message -> BetterPoint.CODES.contains(message.code()))
                        .map(Message::toString)
                        .distinct()
                        .toList());
    }

    /** Whether nothing is wrong: there is no finding, or only that a back end improved on an unproved answer. */
    public boolean passed() {
        return passed;
    }

    /** Whether there are no {@link #findings}. */
    public boolean agree() {
        return findings.isEmpty();
    }

    /** What was found, in plain words: a lower objective than the core's, a back end that failed, two that differ, or none to compare with. */
    public List<String> findings() {
        return Collections.unmodifiableList(findings);
    }

    /** How far two optimizers may differ in any weight. */
    public double tolerance() {
        return tolerance;
    }

    /** The result of each optimizer that gave one, right or wrong: {@code newton}, then the others by id. */
    public List<Decision> results() {
        return Collections.unmodifiableList(results);
    }

    /** The distance between each two results. */
    public List<Distance> distances() {
        return Collections.unmodifiableList(distances);
    }

    /** By id, why an optimizer gave no result or missed the minimum. */
    public Map<String, String> failures() {
        return Collections.unmodifiableMap(failures);
    }

    /** By id, why an installed optimizer cannot run here. That alone is no finding. */
    public Map<String, String> unavailable() {
        return Collections.unmodifiableMap(unavailable);
    }

    private void add(String id, Decision result) {
        for (NodeResult node : result.nodes()) {
            for (Solution solution : node.solutions()) {
                OptimizerRun run = solution.run().orElse(null);
                if (run != null && !run.reachedMinimum() && !failures.containsKey(id)) {
                    fail(id, Phrases.path(node.path()) + ": " + MatrixSolver.miss(id, solution));
                }
            }
        }
        for (Decision earlier : results) {
            String other = earlier.settings().optimizer().orElseThrow();
            double distance = distance(earlier, result);
            distances.add(new Distance(other, id, distance));
            if (distance > tolerance) {
                findings.add(other + " and " + id + " differ by " + Figures.rounded(distance, 2)
                        + " in a weight, where " + Figures.rounded(tolerance, 6) + " is allowed");
            }
        }
        results.add(result);
    }

    private void fail(String id, String reason) {
        failures.put(id, reason);
        findings.add(reason);
    }

    private static double distance(Decision one, Decision other) {
        double distance = 0;
        for (int k = 0; k < one.nodes().size(); k++) {
            List<Solution> ours = one.nodes().get(k).solutions();
            List<Solution> theirs = other.nodes().get(k).solutions();
            for (int s = 0; s < ours.size(); s++) {
                distance = Math.max(
                        distance, ours.get(s).weights().distanceTo(theirs.get(s).weights()));
            }
        }
        Map<String, Double> totals = new HashMap<>();
        for (Ranked ranked : one.ranking()) {
            totals.put(ranked.name(), ranked.weight());
        }
        for (Ranked ranked : other.ranking()) {
            distance = Math.max(distance, Math.abs(ranked.weight() - totals.getOrDefault(ranked.name(), 0.0)));
        }
        return distance;
    }

    @Override
    public String toString() {
        return results.size() + " optimizers" + (agree() ? " agree" : ": " + findings);
    }
}
