package org.ardls.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ardls.api.PriorityVector;
import org.ardls.core.explain.Explanation;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Question;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.ardls.fixtures.Cases;
import org.ardls.fixtures.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies by name: ratings, unfinished parts, and reading results. Expected values are worked out by hand. */
class RatingsTest {
    private static final Ardls SOLVER = Cases.solver().build();

    private static Study.Builder equalCriteria(String... alternatives) {
        Study.Builder study = Study.builder("Goal").alternatives(alternatives);
        study.goal().criteria("A", "B").judge("A", "B", 1);
        return study;
    }

    @Test
    void aScoreIsTheWeightedSumOfRatingsAndNoColumnIsRescaled() {
        Study.Builder study = equalCriteria("X", "Y");
        study.under("A").rate("X", 0.1).rate("Y", 0.3);
        study.under("B").rate("X", 1.0).rate("Y", 0.6);
        Decision decision = SOLVER.solve(study.build());
        assertEquals(0.55, decision.score("X").orElseThrow(), 1e-12);
        assertEquals(0.45, decision.score("Y").orElseThrow(), 1e-12);
        assertEquals(1, decision.ranked("X").rank());
        assertEquals(0.25, decision.node("Goal", "A").weight("X"), 1e-12);
        // Y leads once 0.3 w + 0.6 (1 - w) > 0.1 w + (1 - w).
        assertEquals(
                2.0 / 3,
                Explanation.of(SOLVER, study.build())
                        .sensitivity()
                        .get(0)
                        .above()
                        .orElseThrow()
                        .weight(),
                1e-9);
    }

    @Test
    void addingAnAlternativeChangesNoOtherScore() {
        Random random = new Random(12);
        for (int trial = 0; trial < 100; trial++) {
            List<String> names = Models.names("x", 2 + random.nextInt(5));
            Study.Builder study = Study.builder("Goal");
            study.goal().criteria("A", "B", "C").matrix(Cases.noisy(3, 0.5, random));
            study.under("A").scale(Scale.comparedGrades(List.of("p", "q", "r"), Cases.noisy(3, 0.5, random)));
            study.under("B").scale(Scale.linear(2, -2));
            Map<String, Double> before = new HashMap<>();
            for (String name : names) {
                study.alternatives(name);
                study.under("A").rate(name, List.of("p", "q", "r").get(random.nextInt(3)));
                study.under("B").rate(name, 2 * random.nextGaussian());
                study.under("C").by("P").rate(name, random.nextDouble()).by("Q").rate(name, random.nextDouble());
                Decision decision = SOLVER.solve(study.build());
                before.forEach((other, score) ->
                        assertEquals(score, decision.score(other).orElseThrow()));
                before.put(name, decision.score(name).orElseThrow());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"10, 1", "30, 1", "40, 0.9", "50, 0.8", "65, 0.2", "99, 0"})
    void aScaleIsLinearBetweenItsPointsAndLevelBeyond(double measure, double rating) {
        assertEquals(
                rating,
                Scale.points(List.of(70.0, 30.0, 50.0), List.of(0.0, 1.0, 0.8)).rate(measure),
                1e-12);
    }

    @Test
    void besideRatingsAComparedLeafCountsInIdealModeAndPeopleAreAveragedByVote() {
        Study.Builder study = equalCriteria("X", "Y");
        study.under("A").judge("X", "Y", 4);
        study.under("B")
                .vote("P", 3)
                .by("P")
                .rate("X", 0)
                .rate("Y", 1)
                .by("Q")
                .rate("X", 0.8)
                .rate("Y", 0.2);
        Decision decision = SOLVER.solve(study.build());
        assertEquals(Synthesis.IDEAL, decision.synthesis());
        assertEquals((1 + 0.2) / 2, decision.score("X").orElseThrow(), 1e-9);
        assertEquals((0.25 + 0.8) / 2, decision.score("Y").orElseThrow(), 1e-9);
    }

    @Test
    void ratingsThatAreAllZeroTie() {
        Study.Builder study = equalCriteria("X", "Y");
        study.under("A").rate("X", 0).rate("Y", 0);
        study.under("B").rate("X", 0).rate("Y", 0);
        assertEquals(
                List.of(new Ranked("X", 0.5, 1), new Ranked("Y", 0.5, 1)),
                SOLVER.solve(study.build()).ranking());
    }

    @Test
    void amongManyAlternativesSmallWeightsDoNotAllTie() {
        double[] values =
                IntStream.range(0, 20_000).mapToDouble(k -> 100_000 + k).toArray();
        assertEquals(
                20_000,
                Ranked.of(Models.names("x", values.length), PriorityVector.normalize(values)).stream()
                        .map(Ranked::rank)
                        .distinct()
                        .count());
    }

    @Test
    void anUnfinishedStudyListsItsQuestionsAndIsSolvedOnlyOnRequest() {
        Study.Builder builder = equalCriteria("X", "Y", "Z");
        builder.under("A").judge("X", "Y", 2).judge("Y", "Z", 3);
        builder.under("B").by("P").judge("X", "Z", 9);
        Study study = builder.build();
        assertEquals(
                List.of("Goal / A: X against Z", "Goal / B, by P: X against Y", "Goal / B, by P: Y against Z"),
                study.openQuestions().stream().map(Question::toString).toList());
        Message problem = assertThrows(ProblemException.class, () -> SOLVER.solve(study))
                .messages()
                .get(0);
        assertEquals(
                List.of("disconnected", List.of("Goal", "B")),
                List.of(problem.code(), problem.place().path()));
        Decision partial = Cases.solver().partial(true).build().solve(study);
        assertEquals(List.of(List.of("Goal", "B")), partial.unjudged());
        assertEquals((0.6 + 1.0 / 3) / 2, partial.ranked("X").weight(), 1e-9);
    }

    @Test
    void aWrongNameIsToldWithTheNearest() {
        Message problem = assertThrows(
                        ProblemException.class,
                        () -> equalCriteria("North", "South").under("A").judge("Nroth", "South", 2))
                .messages()
                .get(0);
        assertEquals(Map.of("name", "Nroth", "nearest", "North"), problem.parts());
    }
}
