package org.ardls.acceptance.panel;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Ardls;
import org.ardls.core.Synthesis;
import org.ardls.core.model.ExclusionRule;
import org.ardls.core.model.GapRule;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Answers;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;

/** A seeded study of people who judge with gaps, score, rate and skip nodes. Any of them can be built alone. */
record RandomPanel(long seed, int size) {
    private static final List<String> SITES = List.of("X", "Y", "Z", "W");

    static String name(int person) {
        return "P" + person;
    }

    /** The first six are the segments' first two people each, who skip nothing. */
    static String team(int person) {
        return "T" + person % 3;
    }

    Study study() {
        return study(IntStream.range(0, size).boxed().toList());
    }

    Study study(IntPredicate wanted) {
        return study(IntStream.range(0, size).filter(wanted).boxed().toList());
    }

    Study study(List<Integer> people) {
        Study.Builder study = Study.builder("Goal")
                .alternatives(SITES)
                .group(seed % 2 == 0 ? GroupRule.JUDGEMENTS : GroupRule.PRIORITIES);
        study.goal().criteria("Cost", "Fit", "Look").under("Fit").criteria("Size", "Light");
        study.under("Cost")
                .lowerIsBetter()
                .score("X", 9)
                .score("Y", 7)
                .score("Z", 12)
                .score("W", 8);
        if (isRated()) {
            study.under("Look")
                    .scale(Scale.comparedGrades(
                            List.of("Good", "Fair", "Poor"), ComparisonMatrix.fromUpperTriangle(2, 7, 3)));
        }
        for (int person : people) {
            Random random = new Random(new SplittableRandom(seed * 1000 + person).nextLong());
            boolean whole = person < 6;
            study.attribute(name(person), "team", team(person)).goal().vote(name(person), 1 + random.nextInt(3));
            for (NodeBuilder node : List.of(
                    study.goal(), study.under("Fit"), study.under("Fit", "Size"), study.under("Fit", "Light"))) {
                answer(node.survey(), name(person), whole, random);
            }
            if (isRated()) {
                NodeBuilder look = study.under("Look").survey().by(name(person)).weighedBy(Answers.Kind.RATINGS);
                SITES.stream()
                        .filter(site -> whole || random.nextInt(4) > 0)
                        .forEach(site ->
                                look.rate(site, List.of("Good", "Fair", "Poor").get(random.nextInt(3))));
            } else {
                answer(study.under("Look").survey(), name(person), whole, random);
            }
        }
        return study.build();
    }

    /** A solver with one of the choices that bear on groups. The first six people are within its limit on CR, if it has one. */
    Ardls.Builder solver() {
        Ardls.Builder solver = Ardls.builder()
                .optimizer("newton")
                .gaps(seed % 5 == 0 ? GapRule.SKIP : GapRule.FILL)
                .synthesis(seed % 7 == 0 ? Synthesis.IDEAL : Synthesis.DISTRIBUTIVE)
                .method(seed % 11 == 0 ? "ev" : "ardls");
        return seed % 4 < 2
                ? solver
                : solver.maxCr(0.12).exclude(seed % 8 < 4 ? ExclusionRule.PERSON : ExclusionRule.MATRIX);
    }

    private boolean isRated() {
        return seed % 3 == 0;
    }

    private static void answer(NodeBuilder node, String person, boolean whole, Random random) {
        int way = whole ? 0 : random.nextInt(8);
        int n = node.items().size();
        if (way == 7) {
            node.items().forEach(item -> node.by(person).score(item, 1 + random.nextInt(9)));
        } else if (way < 6) {
            double[] logs = random.doubles(n, -1, 1).toArray();
            for (int i = 0; i < n; i++) {
                for (int j = i + 1; j < n; j++) {
                    if (way < 4 || random.nextInt(3) > 0) {
                        node.by(person)
                                .judge(
                                        node.items().get(i),
                                        node.items().get(j),
                                        Math.exp(logs[i] - logs[j] + (whole ? 0.1 : 0.6) * random.nextGaussian()));
                    }
                }
            }
        }
    }
}
