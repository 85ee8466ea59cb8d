package org.ardls.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ardls.core.Ardls;
import org.ardls.core.panel.Interval;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.PanelOptions;
import org.ardls.core.panel.PanelResult;
import org.ardls.core.study.Study;

/** How often a panel's intervals hold the true weights, and how often its test finds a difference where there is none. */
final class PanelCoverage {
    private static final int PANELS = 1000;

    /** Fewer than the default, to save time. 199 shuffles make 5% a level that the test can have exactly. */
    private static final int RESAMPLES = 199;

    /** Of local, global and final weights: how many were held by their intervals, and how many there were. */
    private final int[] held = new int[3];

    private final int[] tried = new int[3];
    private int rejected;

    private PanelCoverage() {}

    static void report(Scorecard card) {
        Ardls solver = Ardls.builder().optimizer("newton").build();
        for (String population : List.of("one camp", "three camps", "three camps and unequal votes")) {
            for (int people : new int[] {5, 8, 20, 50}) {
                PanelCoverage coverage = new PanelCoverage();
                Random random = new Random(people);
                for (int seed = 0; seed < PANELS; seed++) {
                    Study study = SimulatedPanel.of(
                            people, population.startsWith("three") ? 1.5 : 0, population.endsWith("votes"), random);
                    coverage.add(PanelAnalysis.of(
                            solver,
                            study,
                            PanelOptions.defaults()
                                    .by("lot")
                                    .withResamples(RESAMPLES)
                                    .withSeed(seed)));
                }
                coverage.tell(card, people + " people, " + population, people >= 8);
            }
        }
    }

    private void add(PanelAnalysis panel) {
        PanelResult result = panel.whole();
        double[][] truth = SimulatedPanel.TRUTH;
        double[] totals = new double[truth[1].length];
        for (int node = 0; node < truth.length; node++) {
            for (int item = 0; item < truth[node].length; item++) {
                count(0, result.local(node, item), truth[node][item]);
                if (node > 0) {
                    count(1, result.global(node, item), truth[0][node - 1] * truth[node][item]);
                    totals[item] += truth[0][node - 1] * truth[node][item];
                }
            }
        }
        for (int item = 0; item < totals.length; item++) {
            count(2, result.weight(panel.decision().study().alternatives().get(item)), totals[item]);
        }
        rejected += panel.segments().get(0).p().orElseThrow() <= 0.05 ? 1 : 0;
    }

    private void count(int kind, Interval interval, double truth) {
        held[kind] += interval.low().orElseThrow() <= truth
                        && truth <= interval.high().orElseThrow()
                ? 1
                : 0;
        tried[kind]++;
    }

    private void tell(Scorecard card, String what, boolean hasTarget) {
        double[] shares = IntStream.range(0, held.length)
                .mapToDouble(kind -> 100.0 * held[kind] / tried[kind])
                .toArray();
        double size = 100.0 * rejected / PANELS;
        card.note(
                "%s: local %.1f%%, global %.1f%%, final %.1f%%; the test rejects %.1f%%",
                what, shares[0], shares[1], shares[2], size);
        if (hasTarget) {
            card.atMost(
                    "  coverage, points from 95%",
                    Arrays.stream(shares)
                            .map(share -> Math.abs(share - 95))
                            .max()
                            .orElseThrow(),
                    3);
            card.atMost("  rejections, points from 5%", Math.abs(size - 5), 2);
        }
    }
}
