package org.ardls.benchmarks;

import java.util.List;
import java.util.Random;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.study.Study;

/**
 * Panels from a population whose true weights are known. A person's log weights are the true ones, plus their camp's offset,
 * plus normal noise of 0.4; each judgement has noise of 0.3 more. The offsets cancel over the population, so its pooled
 * matrices are consistent, and every method gives the true weights for them.
 */
final class SimulatedPanel {
    private static final List<String> ALTERNATIVES = List.of("X", "Y", "Z");
    private static final List<String> CRITERIA = List.of("A", "B", "C", "D");

    /** The criteria's true weights, and then the alternatives' under each. */
    static final double[][] TRUTH = {
        {0.45, 0.3, 0.15, 0.1}, {0.6, 0.3, 0.1}, {0.2, 0.5, 0.3}, {0.25, 0.25, 0.5}, {0.1, 0.2, 0.7}
    };

    private SimulatedPanel() {}

    /**
     * A study of so many people, whose attribute "lot" has nothing to do with their answers.
     *
     * @param camps how far a person's camp, one of three, lifts its favourite item; 0 for no camps
     * @param votes whether the votes are 1, 2 and 3, and not all equal
     */
    static Study of(int people, double camps, boolean votes, Random random) {
        Study.Builder study = Study.builder("Goal").alternatives(ALTERNATIVES);
        study.goal().criteria(CRITERIA);
        for (int person = 0; person < people; person++) {
            String name = "P" + person;
            int camp = random.nextInt(3);
            study.attribute(name, "lot", "L" + person % 3).goal().vote(name, votes ? 1 + random.nextInt(3) : 1);
            for (int node = 0; node < TRUTH.length; node++) {
                (node == 0 ? study.goal() : study.under(CRITERIA.get(node - 1)))
                        .by(name)
                        .matrix(judged(TRUTH[node], camp, camps, random));
            }
        }
        return study.build();
    }

    private static ComparisonMatrix judged(double[] truth, int camp, double lift, Random random) {
        double[] logs = new double[truth.length];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = Math.log(truth[i])
                    + (i < 3 ? lift * ((i == camp ? 1 : 0) - 1.0 / 3) : 0)
                    + 0.4 * random.nextGaussian();
        }
        ComparisonMatrix.Builder matrix = ComparisonMatrix.builder(logs.length);
        for (int i = 0; i < logs.length; i++) {
            for (int j = i + 1; j < logs.length; j++) {
                matrix.set(i, j, Math.exp(logs[i] - logs[j] + 0.3 * random.nextGaussian()));
            }
        }
        return matrix.build();
    }
}
