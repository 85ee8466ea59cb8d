package org.ardls.acceptance.ranking;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.RankerStep;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.ranking.RankOptions;
import org.ardls.core.ranking.RankerResult;
import org.ardls.core.ranking.Rankings;
import org.ardls.core.ranking.Scored;
import org.ardls.core.study.Must;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Screening;
import org.ardls.core.study.Study;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded studies with measured, rated and compared columns, through the solver and all five rankers. */
class RankingPropertiesTest {
    private static final Ardls SOLVER = Cases.solver().build();
    private static final RankOptions QUICK = RankOptions.defaults().within(0);
    private static final List<String> CRITERIA = List.of("Cost", "Size", "Mark", "Look");

    /** Each alternative's whole number from 2 to 9 under each criterion, and the criteria's true weights. */
    private record Offers(Map<String, List<Integer>> values, List<Double> weights) {
        static Offers random(Random random) {
            Map<String, List<Integer>> values = new LinkedHashMap<>();
            IntStream.range(0, 2 + random.nextInt(6))
                    .forEach(k ->
                            values.put("A" + k, random.ints(4, 2, 10).boxed().toList()));
            return new Offers(values, random.doubles(4, 1, 5).boxed().toList());
        }

        Offers with(String name, List<Integer> own) {
            Map<String, List<Integer>> more = new LinkedHashMap<>(values);
            more.put(name, own);
            return new Offers(more, weights);
        }

        /** The rows and the columns stand in a random order. Two people compare the looks. */
        Study.Builder study(Random random) {
            List<String> names = new ArrayList<>(values.keySet());
            List<String> criteria = new ArrayList<>(CRITERIA);
            Collections.shuffle(names, random);
            Collections.shuffle(criteria, random);
            Study.Builder study = Study.builder("Goal").alternatives(names);
            study.goal().criteria(criteria);
            IntStream.range(1, 4)
                    .forEach(k -> study.goal().judge(CRITERIA.get(k), "Cost", weights.get(k) / weights.get(0)));
            study.under("Mark").scale(Scale.linear(0, 10));
            values.forEach((name, own) -> {
                study.under("Cost").lowerIsBetter().score(name, own.get(0));
                study.under("Size").score(name, own.get(1));
                study.under("Mark").rate(name, own.get(2));
                values.forEach((other, theirs) -> {
                    if (name.compareTo(other) < 0) {
                        study.under("Look").by("Ann").judge(name, other, (double) own.get(3) / theirs.get(3));
                        study.under("Look").by("Bo").judge(name, other, Math.sqrt((double) own.get(3) / theirs.get(3)));
                    }
                });
            });
            return study;
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOrderOfRowsAndColumnsNeverMatters(int seed) {
        Random random = new Random(seed);
        Offers offers = Offers.random(random);
        assertSameScores(offers.study(random).build(), offers.study(random).build());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDominatedAlternativeNeverWins(int seed) {
        Random random = new Random(seed);
        Offers offers = Offers.random(random);
        String leader = Rankings.of(SOLVER, offers.study(random).build(), QUICK)
                .results()
                .get(seed % 5)
                .winners()
                .get(0);
        List<Integer> worse = new ArrayList<>(offers.values().get(leader));
        int column = random.nextInt(4);
        worse.set(column, worse.get(column) + (column == 0 ? 1 : -1));
        List<RankerResult> results = Rankings.of(
                        SOLVER, offers.with("Shadow", worse).study(random).build(), QUICK)
                .results();
        assertEquals(5, results.size());
        results.forEach(result -> assertFalse(result.winners().contains("Shadow"), result::toString));
    }

    /** The intruder is best everywhere, and its comparisons contradict the others'. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aDisqualifiedAlternativeChangesNobodysScore(int seed) {
        Random random = new Random(seed);
        Offers offers = Offers.random(random);
        Study.Builder builder = offers.with("Intruder", List.of(1, 50, 10, 9))
                .study(random)
                .screening(Screening.NONE.withMusts(List.of(Must.parse("Size<=9"))));
        builder.under("Look").by("Ann").judge("A0", "Intruder", 9);
        Study without = offers.study(random).build();
        assertSameScores(without, builder.build());
        Decision screened = SOLVER.solve(builder.build());
        assertEquals("[Intruder fails Size<=9 (50)]", screened.disqualified().toString());
        Decision plain = SOLVER.solve(without);
        without.alternatives()
                .forEach(name -> assertEquals(
                        plain.score(name).orElseThrow(), screened.score(name).orElseThrow(), 1e-7));
    }

    /** SAW's scores are linear in one weight, so each crossing follows from the scores without that column and with it alone. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theNearestChangeOfSawIsWhereTwoLinesCross(int seed) {
        Random random = new Random(seed);
        Rankings rankings = Rankings.of(
                SOLVER,
                Offers.random(random).study(random).build(),
                RankOptions.defaults().withRankers(List.of("saw")).withSteps());
        RankerResult saw = rankings.results().get(0);
        RankerStep normalised = saw.steps().get(0);
        int winner = saw.byRow().indexOf(saw.ranking().get(0));
        double nearest = Double.POSITIVE_INFINITY;
        for (int column = 0; column < 4; column++) {
            double weight = rankings.table().weights().get(column);
            for (int row = 0; row < saw.byRow().size(); row++) {
                double lead =
                        saw.byRow().get(winner).score() - saw.byRow().get(row).score();
                double slope = (normalised.value(winner, column) - normalised.value(row, column) - lead) / (1 - weight);
                double crossing = weight - (lead + 1e-6) / slope; // a lead of 1e-6 is still a tie
                nearest = crossing >= 0 && crossing <= 1 ? Math.min(nearest, Math.abs(crossing - weight)) : nearest;
            }
        }
        assertEquals(
                nearest,
                saw.firmness()
                        .nearestChange()
                        .map(change -> Math.abs(change.to() - change.from()))
                        .orElse(Double.POSITIVE_INFINITY),
                2e-6);
    }

    private static void assertSameScores(Study one, Study other) {
        List<RankerResult> expected = Rankings.of(SOLVER, one, QUICK).results();
        List<RankerResult> actual = Rankings.of(SOLVER, other, QUICK).results();
        assertEquals(5, actual.size());
        for (int k = 0; k < 5; k++) {
            assertArrayEquals(
                    byName(expected.get(k)).mapToDouble(Scored::score).toArray(),
                    byName(actual.get(k)).mapToDouble(Scored::score).toArray(),
                    1e-7,
                    actual.get(k).ranker());
            assertEquals(
                    byName(expected.get(k)).map(Scored::rank).toList(),
                    byName(actual.get(k)).map(Scored::rank).toList());
        }
    }

    private static Stream<Scored> byName(RankerResult result) {
        return result.ranking().stream().sorted(Comparator.comparing(Scored::name));
    }
}
