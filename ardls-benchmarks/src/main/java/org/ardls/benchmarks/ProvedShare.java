package org.ardls.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Ardls;
import org.ardls.core.Solution;

/** The share of matrices that the default budget proves unique. It is the same on every machine; the times are not. */
record ProvedShare(double percent, double medianRegions, double medianMillis, double longestMillis) {
    private record Outcome(boolean proved, long regions, double millis) {}

    static ProvedShare measure(List<ComparisonMatrix> matrices) {
        Ardls solver = Ardls.builder().optimizer("newton").build();
        List<Outcome> outcomes =
                matrices.parallelStream().map(matrix -> solve(solver, matrix)).toList();
        double[] millis = outcomes.stream().mapToDouble(Outcome::millis).toArray();
        return new ProvedShare(
                100.0 * outcomes.stream().filter(Outcome::proved).count() / outcomes.size(),
                Scorecard.median(outcomes.stream().mapToDouble(Outcome::regions).toArray()),
                Scorecard.median(millis),
                Arrays.stream(millis).max().orElseThrow());
    }

    private static Outcome solve(Ardls solver, ComparisonMatrix matrix) {
        long began = System.nanoTime();
        Solution solution = solver.solve(matrix);
        long regions = solution.dls().orElseThrow().proof().regions()
                + solution.proof().orElseThrow().regions();
        return new Outcome(solution.isProvedUnique(), regions, (System.nanoTime() - began) / 1e6);
    }

    static void reportTargets(Scorecard card) {
        for (int n = 3; n <= 9; n++) {
            measure(Samples.uniform(n)).report(card, "uniform, n = " + n, 99);
        }
        for (int n = 3; n <= 12; n++) {
            measure(Samples.judged(n, 1)).report(card, "judged at 1, n = " + n, 99);
        }
        for (int n = 3; n <= 50; n++) {
            measure(Samples.judged(n, 0.6)).report(card, "judged at 0.6, n = " + n, 100);
        }
    }

    /** The hardest matrices. Every one that is not proved spends the whole budget, so this part is slow. */
    static void reportReach(Scorecard card) {
        SymmetricShare.report(card);
        for (int n : List.of(10, 12, 15)) {
            measure(Samples.uniform(n)).note(card, "uniform, n = " + n);
        }
        measure(Samples.uniform(18)).report(card, "uniform, n = 18", 99);
        measure(Samples.uniform(20)).report(card, "uniform, n = 20", 80);
        for (int n : List.of(22, 25)) {
            measure(Samples.uniform(n).subList(0, 40)).note(card, "the first 40 uniform, n = " + n);
        }
    }

    private void note(Scorecard card, String kind) {
        card.note("%s: %.1f", describe(kind), percent);
    }

    private void report(Scorecard card, String kind, double target) {
        card.atLeast(describe(kind), percent, target);
    }

    private String describe(String kind) {
        return String.format(
                Locale.ROOT,
                "%s (median %.0f regions, %.2f ms; longest %.0f ms), percent proved",
                kind,
                medianRegions,
                medianMillis,
                longestMillis);
    }
}
