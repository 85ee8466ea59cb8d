package org.ardls.acceptance.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.PluginInfo;
import org.ardls.core.PluginRegistry;
import org.ardls.core.model.GapRule;
import org.ardls.core.study.Study;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Votes count, whichever pairs each person answered. */
class PoolingTest {
    private static final List<String> FOUR = List.of("A", "B", "C", "D");

    static Stream<String> methods() {
        return Stream.concat(
                Stream.of("ardls", "dls"),
                PluginRegistry.load().operators().stream().map(PluginInfo::id));
    }

    /** Twenty prefer C threefold and answer a ring of pairs. One prefers A ninefold and answers all. */
    private static Study twentyAndOne(double voteOfTheOne) {
        Study.Builder study = Study.builder("Goal").alternatives(FOUR);
        for (int person = 1; person <= 20; person++) {
            study.goal()
                    .by("P" + person)
                    .judge("A", "B", 1)
                    .judge("C", "B", 3)
                    .judge("C", "D", 3)
                    .judge("D", "A", 1);
        }
        study.goal().vote("One", voteOfTheOne).by("One").matrix(Cases.triangle("9 9 9 1 1 1"));
        return study.build();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theTwentyBeatTheOne(String method) {
        for (double vote : new double[] {1, 0.01}) {
            Decision decision = Ardls.builder().method(method).build().solve(twentyAndOne(vote));
            assertEquals("C", decision.ranking().get(0).name());
        }
    }

    @Test
    void theFilledValuesAreCountedAndSaid() {
        Decision decision = Ardls.builder().method("ngmr").build().solve(twentyAndOne(1));
        // The people's weights are (1, 1, 3, 1) twenty times and (9, 1, 1, 1) once.
        double a = Math.pow(9, 1 / 21.0);
        double c = Math.pow(3, 20 / 21.0);
        assertEquals(c / (a + c + 2), decision.ranked("C").weight(), 1e-12);
        assertEquals(20 * 2, decision.node().group().orElseThrow().filled());
        assertEquals(
                List.of(
                        "Goal: 40 values were filled in from what the same person's other answers imply, which can lower"
                                + " the pooled CR; 2 pairs were answered by under half of the votes"),
                decision.warnings());
    }

    @Test
    void skippingTheGapsLetsTheOneWinAndWarnsOfIt() {
        Decision decision = Ardls.builder().gaps(GapRule.SKIP).build().solve(twentyAndOne(1));
        assertEquals("A", decision.ranking().get(0).name());
        assertEquals(0, decision.node().group().orElseThrow().filled());
        assertTrue(
                decision.warnings()
                        .contains(
                                "Goal: 2 pairs rest on under half of the votes: \"A\" against \"C\", \"B\" against \"D\""),
                decision.warnings().toString());
    }

    @Test
    void someoneAbstainsWhereTheirAnswersDoNotConnectThePairAndAnOpenPairStaysOpen() {
        Study.Builder study = Study.builder("Goal").alternatives(FOUR);
        study.goal().vote("Ann", 3).by("Ann").judge("A", "B", 2).judge("B", "C", 4);
        study.goal().by("Bo").judge("A", "C", 0.5).judge("C", "D", 5);
        Decision decision = Ardls.builder().build().solve(study.build());
        ComparisonMatrix pooled = decision.node().solution().orElseThrow().matrix();
        assertEquals(4, pooled.get(0, 2), 1e-12); // (8³ × 1/2)^(1/4), as Ann implies 2 × 4
        assertEquals(2, pooled.get(0, 1));
        assertEquals(5, pooled.get(2, 3));
        assertEquals(2, pooled.missingPairs());
        assertTrue(decision.warnings().contains("Goal: 1 pair rests on under half of the votes: \"C\" against \"D\""));
    }

    @Test
    void aRatioImpliedBeyondTheRangeOfAJudgementStopsAtItsEnd() {
        Study.Builder study = Study.builder("Goal").alternatives("A", "B", "C");
        study.goal().vote("Ann", 99).by("Ann").judge("A", "B", 1e5).judge("B", "C", 1e5);
        study.goal().by("Bo").judge("A", "C", 9);
        Decision decision = Ardls.builder().method("ngmr").build().solve(study.build());
        assertEquals(1e6, decision.node().solution().orElseThrow().matrix().get(0, 2));
    }

    @Test
    void underNgmrTheGroupsWeightsAreTheWeightedGeometricMeanOfThePeoples() {
        Ardls solver = Ardls.builder().method("ngmr").build();
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int n = 3 + random.nextInt(6);
            Study.Builder study = Study.builder("Goal")
                    .alternatives(IntStream.range(0, n).mapToObj(i -> "I" + i).toList());
            double[] logs = new double[n];
            double votes = 0;
            for (int person = 1 + random.nextInt(8); person >= 0; person--) {
                ComparisonMatrix own = connectedAnswers(n, random);
                double vote = Math.exp(2 * random.nextGaussian());
                study.goal().vote("P" + person, vote).by("P" + person).matrix(own);
                double[] fitted = leastSquaresLogs(own);
                for (int i = 0; i < n; i++) {
                    logs[i] += vote * fitted[i];
                }
                votes += vote;
            }
            double all = votes;
            double[] mean = Arrays.stream(logs).map(log -> Math.exp(log / all)).toArray();
            assertArrayEquals(
                    PriorityVector.normalize(mean).toArray(),
                    solver.solve(study.build()).node().weights().toArray(),
                    1e-9,
                    "trial " + trial);
        }
    }

    /** Random judgements on a random tree of the items, and on some other pairs. */
    private static ComparisonMatrix connectedAnswers(int n, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(order, random);
        ComparisonMatrix.Builder matrix = ComparisonMatrix.builder(n);
        double density = random.nextDouble();
        for (int k = 1; k < n; k++) {
            int parent = random.nextInt(k);
            for (int other = 0; other < k; other++) {
                if (other == parent || random.nextDouble() < density) {
                    matrix.set(
                            order.get(k),
                            order.get(other),
                            Math.pow(1 + random.nextInt(9), random.nextBoolean() ? 1 : -1));
                }
            }
        }
        return matrix.build();
    }

    /** Logarithmic least squares by Gauss-Seidel sweeps, which share nothing with the solver's factorisation. */
    private static double[] leastSquaresLogs(ComparisonMatrix matrix) {
        double[] logs = new double[matrix.size()];
        for (int sweep = 0; sweep < 1000; sweep++) {
            for (int i = 0; i < logs.length; i++) {
                double sum = 0;
                int known = 0;
                for (int j = 0; j < logs.length; j++) {
                    if (i != j && matrix.isKnown(i, j)) {
                        sum += Math.log(matrix.get(i, j)) + logs[j];
                        known++;
                    }
                }
                logs[i] = sum / known;
            }
        }
        return logs;
    }
}
