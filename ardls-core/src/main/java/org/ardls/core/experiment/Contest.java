package org.ardls.core.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ardls.core.Ardls;
import org.ardls.core.PluginException;
import org.ardls.core.Settings;
import org.ardls.core.Solution;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.Trials;
import org.jspecify.annotations.Nullable;

/** Every method on the matrices of one judge. Matrices are solved on any thread, and counted in their own order. */
final class Contest {
    private static final Measure[] MEASURES = Measure.values();

    /** One method on one matrix: each measure, or why there are none. */
    static final class Outcome {
        final double[] measures = new double[MEASURES.length];
        boolean unproved;

        @Nullable
        String failure;
    }

    /** One method's sums. */
    private static final class Tally {
        final List<Moments> own =
                Stream.generate(Moments::new).limit(MEASURES.length).toList();
        final List<Moments> againstEv =
                Stream.generate(Moments::new).limit(MEASURES.length).toList();
        long unproved;

        @Nullable
        String failure;
    }

    private final SimulatedJudge judge;
    private final List<Ardls> methods;
    private final List<Tally> tallies;
    private final int ev;
    private long count;

    Contest(SimulatedJudge judge, List<Ardls> methods) {
        this.judge = judge;
        this.methods = methods;
        this.tallies = Stream.generate(Tally::new).limit(methods.size()).toList();
        this.ev = methods.stream()
                .map(method -> method.settings().method())
                .toList()
                .indexOf("ev");
    }

    /** Each method's outcome on one matrix. Thread-safe. */
    List<Outcome> solve(long seed, long number) {
        SimulatedJudge.Sample sample = judge.sample(seed, number);
        List<Outcome> outcomes = new ArrayList<>();
        for (Ardls method : methods) {
            Outcome outcome = new Outcome();
            try {
                Solution solution = method.solve(sample.matrix());
                Arrays.setAll(outcome.measures, m -> MEASURES[m].of(solution, sample.truth()));
                outcome.unproved = Trials.isUnproved(solution);
            } catch (PluginException | IllegalArgumentException e) {
                outcome.failure = method.settings().method() + " failed at " + judge.size() + " items and noise "
                        + Figures.exact(judge.noise()) + ", on matrix " + (number + 1) + ": " + e.getMessage();
            }
            outcomes.add(outcome);
        }
        return outcomes;
    }

    void count(List<Outcome> outcomes) {
        count++;
        for (int k = 0; k < outcomes.size(); k++) {
            Tally tally = tallies.get(k);
            Outcome outcome = outcomes.get(k);
            tally.failure = tally.failure != null ? tally.failure : outcome.failure;
            tally.unproved += outcome.unproved ? 1 : 0;
            for (int m = 0; m < MEASURES.length; m++) {
                tally.own.get(m).add(outcome.measures[m]);
                tally.againstEv.get(m).add(ev < 0 ? 0 : outcome.measures[m] - outcomes.get(ev).measures[m]);
            }
        }
    }

    /** Adds the results of the methods that never failed, and the first failure of each other. An interval needs two matrices. */
    void finish(List<MethodResult> results, Map<String, String> failures) {
        boolean paired = ev >= 0 && tallies.get(ev).failure == null;
        for (int k = 0; k < methods.size() && count >= 2; k++) {
            Tally tally = tallies.get(k);
            Settings settings = methods.get(k).settings();
            if (tally.failure != null) {
                failures.putIfAbsent(settings.method(), tally.failure);
                continue;
            }
            Map<Measure, Estimate> own = new EnumMap<>(Measure.class);
            Map<Measure, Estimate> differences = new EnumMap<>(Measure.class);
            for (int m = 0; m < MEASURES.length; m++) {
                own.put(
                        MEASURES[m],
                        MEASURES[m] == Measure.WINNER
                                ? tally.own.get(m).share()
                                : tally.own.get(m).estimate());
                if (paired && k != ev) {
                    differences.put(MEASURES[m], tally.againstEv.get(m).estimate());
                }
            }
            results.add(new MethodResult(judge, settings, count, tally.unproved, own, differences));
        }
    }
}
