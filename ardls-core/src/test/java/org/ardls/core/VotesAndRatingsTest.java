package org.ardls.core;

import static org.ardls.fixtures.Models.DEFAULTS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.api.Test;

/** Who counts at a node and by how much, and how ratings add up. Each expected value is worked out beside it. */
class VotesAndRatingsTest {
    private final Study.Builder study = Study.builder("Goal").alternatives("A", "B");

    @Test
    void aPooledJudgementIsWeightedByTheVotes() {
        study.goal().vote("Ann", 3).vote("Cy", 0);
        study.goal().by("Ann").judge("A", "B", 1);
        study.goal().by("Bo").judge("A", "B", 16);
        study.goal().by("Cy").judge("B", "A", 9);
        // (1³ × 16)^(1/4) = 2, where equal votes would give 4.
        assertEquals(2, solve().node().solution().orElseThrow().matrix().get(0, 1), 1e-12);
    }

    @Test
    void theLimitIsHeldAgainstCrAndNotCi() {
        study.alternatives("C");
        study.goal().by("Ann").matrix(Cases.triangle("2 4 2"));
        // For three items λmax = 1 + t + 1/t with t³ = a13 / (a12 a23) = 3, so CI is 0.0678 and CR is 0.1169.
        study.goal().by("Bo").matrix(Cases.triangle("1 3 1"));
        assertEquals(
                List.of(new Exclusion("Bo", "CR 0.1169 is above 0.1")),
                group(Cases.solver().maxCr(0.1)).excluded());
        assertEquals(List.of(), group(Cases.solver().maxCr(0.12)).excluded());
        assertEquals(1, group(Cases.solver().maxCr(0)).members().size(), "a CR of 0 is not above 0");
    }

    @Test
    void ratingsAreAveragedByVoteOverThoseWhoGaveThem() {
        study.goal().survey().vote("Ann", 4).vote("Bo", 2);
        study.goal().by("Ann").rate("A", 0.9).rate("B", 0.3);
        study.goal().by("Bo").rate("A", 0.6);
        study.goal().by("Cy").weighedBy(Answers.Kind.RATINGS);
        Decision decision = solve();
        assertArrayEquals(
                new double[] {(4 * 0.9 + 2 * 0.6) / 6, 0.3},
                decision.node().ratings().orElseThrow(),
                1e-12);
        assertEquals(0.8 / 1.1, decision.ranked("A").weight(), 1e-12);
        GroupResult group = decision.node().group().orElseThrow();
        assertEquals(GroupRule.PRIORITIES, group.rule());
        assertEquals(List.of(new Exclusion("Cy", "nothing was answered")), group.excluded());
    }

    @Test
    void aScoreIsTheWeightedSumOfTheRatings() {
        study.goal().criteria("Look", "Size", "Price").matrix(Cases.triangle("2 2 1"));
        study.under("Look")
                .scale(Scale.comparedGrades(List.of("Good", "Poor"), Cases.triangle("4")))
                .rate("A", "Poor")
                .rate("B", "Good");
        study.under("Size").scale(Scale.linear(0, 10)).rate("A", 8).rate("B", 0);
        study.under("Price").score("A", 2).score("B", 6);
        Decision decision = solve();
        assertEquals(0.5 / 4 + 0.25 * 0.8 + 0.25 / 3, decision.score("A").orElseThrow(), 1e-9);
        assertEquals(0.5 + 0 + 0.25, decision.score("B").orElseThrow(), 1e-9);
    }

    @Test
    void ratingsThatAreAllZeroShareTheWeight() {
        study.goal().rate("A", 0).rate("B", 0);
        assertArrayEquals(new double[] {0.5, 0.5}, solve().node().weights().toArray());
    }

    @Test
    void openRatingsCountAsTheBestInAPartialSolve() {
        study.goal().weighedBy(Answers.Kind.RATINGS);
        Decision decision = Cases.solver().partial(true).build().solve(study.build());
        assertArrayEquals(new double[] {1, 1}, decision.node().ratings().orElseThrow());
    }

    @Test
    void aScoreOfZeroCannotBePooled() {
        study.goal().by("Ann").score("A", 0).score("B", 2);
        assertEquals(
                "scores-not-poolable",
                assertThrows(ProblemException.class, this::solve)
                        .messages()
                        .get(0)
                        .code());
    }

    @Test
    void scoresAtTheEndsOfTheRangeCanBePooled() {
        study.goal().by("Ann").score("A", 1e6).score("B", 1);
        study.goal().by("Bo").score("A", 1).score("B", 1e6);
        assertEquals(0.5, solve().ranked("A").weight(), 1e-9);
    }

    @Test
    void anAlternativeThatNothingWeighsIsNamed() {
        study.alternatives("Forgotten");
        study.goal().weighs(List.of("A", "B")).judge("A", "B", 3);
        Decision decision = solve();
        assertEquals(new Ranked("Forgotten", 0, 3), decision.ranked("Forgotten"));
        assertEquals(
                List.of("unweighed-alternative"),
                decision.messages().stream().map(Message::code).toList());
        assertTrue(decision.warnings().get(0).contains("Forgotten"));
    }

    @Test
    void votesTooGreatToAddStillCount() {
        study.goal().vote("Ann", 1.5e308).vote("Bo", 0.5e308);
        study.goal().by("Ann").judge("A", "B", 1);
        study.goal().by("Bo").judge("A", "B", 16);
        assertEquals(2.0 / 3, solve().ranked("A").weight(), 1e-9);
    }

    @Test
    void ofTwoWhoAreEquallyFarTheFirstInTheAlphabetIsNamed() {
        study.goal().by("Zoe").judge("A", "B", 3);
        study.goal().by("Ann").judge("B", "A", 3);
        study.goal().by("Max").judge("A", "B", 1);
        assertEquals("Ann", group(Cases.solver()).furthest().orElseThrow().name());
    }

    @Test
    void peopleCannotDisagreeOnOneItem() {
        Study.Builder single = Study.builder("Goal").alternatives("A");
        single.goal().by("Ann").rate("A", 0.2);
        single.goal().by("Bo").rate("A", 0.9);
        assertEquals(
                1,
                DEFAULTS.solve(single.build())
                        .node()
                        .group()
                        .orElseThrow()
                        .consensus()
                        .orElseThrow());
    }

    @Test
    void aListenerHearsOfEachPerson() {
        study.goal().by("Ann").judge("A", "B", 3);
        study.goal().by("Bo").judge("A", "B", 2);
        List<String> heard = new ArrayList<>();
        group(Cases.solver().progress((stage, done, total) -> heard.add(stage + " " + done + " of " + total)));
        assertTrue(heard.containsAll(List.of("people 0 of 2", "people 1 of 2")), heard::toString);
    }

    @Test
    void aRespondentWithHalfTheScoresIsLeftOutAndAnExpertIsAnError() {
        study.goal().by("Ann").score("A", 1).score("B", 3);
        study.goal().by("Bo").score("A", 2);
        assertThrows(ProblemException.class, this::solve);
        study.goal().survey();
        assertEquals("Bo", group(Cases.solver()).excluded().get(0).name());
    }

    @Test
    void onlyLeavesThatShareANameAreGivenTheirPaths() {
        Study.Builder leaves = Study.builder("Goal");
        leaves.goal().criteria("Home", "Work").judge("Home", "Work", 2);
        leaves.under("Home").criteria("Cost", "Light").judge("Cost", "Light", 4);
        leaves.under("Work").criteria("Cost", "Noise").judge("Cost", "Noise", 2);
        assertEquals(
                List.of("Home / Cost", "Work / Cost", "Light", "Noise"),
                DEFAULTS.solve(leaves.build()).ranking().stream()
                        .map(Ranked::name)
                        .toList());
    }

    private Decision solve() {
        return DEFAULTS.solve(study.build());
    }

    private GroupResult group(Ardls.Builder solver) {
        return solver.build().solve(study.build()).node().group().orElseThrow();
    }
}
