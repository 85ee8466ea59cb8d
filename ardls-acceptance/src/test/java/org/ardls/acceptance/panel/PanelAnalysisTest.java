package org.ardls.acceptance.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Ardls;
import org.ardls.core.Cancellation;
import org.ardls.core.Decision;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.ExclusionRule;
import org.ardls.core.model.GroupRule;
import org.ardls.core.panel.Interval;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.PanelOptions;
import org.ardls.core.panel.PanelResult;
import org.ardls.core.panel.Segments;
import org.ardls.core.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small panels whose intervals, first places and tests can be worked out by hand. */
class PanelAnalysisTest {
    private static final Ardls SOLVER = Ardls.builder().optimizer("newton").build();
    private static final PanelOptions MANY = PanelOptions.defaults().withResamples(40_000);

    /** People who each give A this share against B, and whose weights are averaged. */
    private static Study.Builder giving(double... shares) {
        Study.Builder study = Study.builder("Goal").alternatives("A", "B").group(GroupRule.PRIORITIES);
        for (int k = 0; k < shares.length; k++) {
            study.goal().by("P" + k).score("A", shares[k]).score("B", 1 - shares[k]);
        }
        return study;
    }

    private static Study withTeams(Study.Builder study, String... teams) {
        for (int k = 0; k < teams.length; k++) {
            study.attribute("P" + k, "team", teams[k]);
        }
        return study.build();
    }

    private static List<String> codes(PanelAnalysis panel) {
        return panel.messages().stream().map(Message::code).toList();
    }

    /**
     * The mean is 0.3 and s / √n is 0.05774, so with t = 2.571 the log odds reach 0.7069 to each side: 0.1745 to 0.4649. 40,000
     * resamples give the standard error to 0.35%, so three times that is allowed.
     */
    @Test
    void theIntervalOfAMeanIsStudents() {
        Interval interval = PanelAnalysis.of(
                        SOLVER, giving(0.1, 0.2, 0.3, 0.3, 0.4, 0.5).build(), MANY)
                .whole()
                .weight("A");
        assertEquals(0.1745, interval.low().orElseThrow(), 0.002);
        assertEquals(0.4649, interval.high().orElseThrow(), 0.002);
    }

    /** A wins if three or more of the five draws are its three friends: 0.68256 by the binomial law, ± 0.0023. */
    @Test
    void theFirstPlacesAreThoseOfDrawingWholePeople() {
        PanelResult result = PanelAnalysis.of(
                        SOLVER, giving(0.8, 0.8, 0.8, 0.2, 0.2).build(), MANY)
                .whole();
        assertEquals(0.68256, result.first("A").orElseThrow(), 0.007);
        assertEquals(1, result.first("A").orElseThrow() + result.first("B").orElseThrow(), 1e-12);
    }

    /** With a vote of 9, one draw of the first person outweighs the other four: 1 − 0.8^5 = 0.67232. */
    @Test
    void peopleAreDrawnWithTheirVotes() {
        Study.Builder study = giving(0.8, 0.2, 0.2, 0.2, 0.2);
        study.goal().vote("P0", 9);
        PanelAnalysis panel = PanelAnalysis.of(SOLVER, study.build(), MANY);
        assertEquals(0.67232, panel.whole().first("A").orElseThrow(), 0.007);
        assertEquals(2, panel.whole().effectiveSize(), "13² / 85");
        assertEquals(List.of("unequal-votes"), codes(panel));
    }

    /** Each person's two nodes cancel out, so only drawing the nodes apart could move the ranking. */
    @Test
    void aPersonIsDrawnAtAllNodesAtOnce() {
        Study.Builder study = Study.builder("Goal").alternatives("A", "B");
        study.goal().criteria("Cost", "Fit").judge("Cost", "Fit", 1);
        for (int k = 1; k <= 6; k++) {
            study.under("Cost").by("P" + k).judge("A", "B", k);
            study.under("Fit").by("P" + k).judge("B", "A", k);
        }
        PanelResult result =
                PanelAnalysis.of(SOLVER, study.build(), PanelOptions.defaults()).whole();
        assertEquals(0.5, result.weight("A").high().orElseThrow(), 1e-9);
        assertEquals(0.5, result.first("A").orElseThrow());
        assertTrue(result.local(1, 0).high().orElseThrow()
                        - result.local(1, 0).low().orElseThrow()
                > 0.1);
        assertEquals(result.local(0, 0).low(), result.local(0, 0).high(), "the study's own answers are held");
    }

    /** Of the 20 ways to choose three of six, the real one and its mirror image differ most. */
    @Test
    void theTestCountsTheShufflesThatDifferAsMuch() {
        Study study = withTeams(
                giving(0.1, 0.2, 0.3, 0.6, 0.7, 0.8, 0.99),
                "Year 10",
                "year10",
                "Year 10",
                "Year 2",
                "Year 2",
                "YEAR 2");
        PanelAnalysis panel = PanelAnalysis.of(SOLVER, study, MANY.by("team"));
        Segments segments = panel.segments().get(0);
        assertEquals(0.1, segments.p().orElseThrow(), 0.0045);
        assertEquals(
                List.of("Year 2", "Year 10"), List.copyOf(segments.results().keySet()));
        assertEquals(List.of("P6"), segments.withoutValue());
        assertEquals(List.of("no-value"), codes(panel));
        assertEquals(
                OptionalDouble.empty(),
                segments.results().get("Year 2").weight("A").low());
    }

    @ParameterizedTest
    @CsvSource({
        "NGO, N.G.O., true",
        "Farmers, Farmer, true",
        "Team A, Team B, false",
        "Zone1, Zone2, false",
        "Male, Female, false"
    })
    void aValueThatLooksLikeASlipGetsAWarning(String usual, String rare, boolean alike) {
        Study study = withTeams(giving(0.1, 0.2, 0.3), usual, usual, rare);
        assertEquals(
                alike,
                codes(PanelAnalysis.of(SOLVER, study, PanelOptions.defaults().by("team")))
                        .contains("alike-values"));
    }

    @Test
    void fourPeopleGetNoIntervals() {
        PanelAnalysis panel =
                PanelAnalysis.of(SOLVER, giving(0.1, 0.2, 0.3, 0.4).build(), PanelOptions.defaults());
        assertEquals(List.of("too-few-people"), codes(panel));
        assertEquals(OptionalDouble.empty(), panel.whole().weight("A").high());
        assertEquals(OptionalDouble.empty(), panel.whole().first("A"));
    }

    @Test
    void segmentsThatAnswerDifferentPartsBorrowTheRestAndAreNotTested() {
        Study.Builder study = Study.builder("Goal").alternatives("A", "B");
        study.goal().criteria("Cost", "Fit").judge("Cost", "Fit", 3);
        for (int k = 0; k < 7; k++) {
            study.under(k < 5 ? "Cost" : "Fit").by("P" + k).judge("A", "B", k < 5 ? 1 + k : 0.25);
        }
        PanelAnalysis panel = PanelAnalysis.of(
                SOLVER,
                withTeams(study, "F", "F", "F", "F", "F", "U", "U"),
                PanelOptions.defaults().by("team"));
        PanelResult finance = panel.segments().get(0).results().get("F");
        assertTrue(finance.isBorrowed(2));
        assertEquals(0.2, finance.local(2, 0).value(), 1e-9);
        assertEquals(OptionalDouble.empty(), panel.segments().get(0).p());
        assertEquals(OptionalDouble.empty(), panel.whole().global(2, 0).low());
        assertEquals(List.of("thin-nodes", "segment-borrows", "segment-borrows"), codes(panel));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            taem | a a b b | "taem" is not among the people's attributes; did you mean "team"?
            team | a A a a | "team" has only the value "a" among the people who count
            team | a b c d | "team" has a different value for every person who counts (4 of them)
            """)
    void anAttributeThatMakesNoSegmentsIsRefused(String by, String teams, String words) {
        Study study = withTeams(giving(0.1, 0.2, 0.3, 0.4), teams.split(" ", -1));
        String message = assertThrows(ProblemException.class, () -> PanelAnalysis.of(SOLVER, study, MANY.by(by)))
                .getMessage();
        assertTrue(message.startsWith(words), message);
    }

    /** Each person's matrix is a cycle, which the first test of a proof does not always settle. */
    @Test
    void aResampleWithoutAProofIsCountedAndSaid() {
        Study.Builder study = Study.builder("Goal").alternatives("A", "B", "C");
        for (int k = 0; k < 6; k++) {
            study.goal().by("P" + k).matrix(ComparisonMatrix.fromUpperTriangle(9 - k, 1.0 / 8, 7));
        }
        PanelOptions few = PanelOptions.defaults().withResamples(20);
        PanelAnalysis starved = PanelAnalysis.of(
                SOLVER.toBuilder().proofBudget(0).randomStarts(0).build(), study.build(), few);
        assertEquals(List.of("resamples-unproved"), codes(starved));
        assertTrue(starved.unprovedMatrices() > 0);
        assertEquals(26, starved.solvedMatrices(), "20 resamples, and 6 people left out in turn");
        assertEquals(0, PanelAnalysis.of(SOLVER, study.build(), few).unprovedMatrices());
        assertEquals(
                "too few people are left under Goal", starved.crLimits().get(0).problem());
    }

    @Test
    void workThatIsCutShortIsSaid() {
        Study study = new RandomPanel(0, 12).study();
        PanelAnalysis bounded =
                PanelAnalysis.of(SOLVER, study, PanelOptions.defaults().within(20_000_000));
        assertTrue(bounded.whole().resamples() >= 20 && bounded.whole().resamples() < 2000, bounded.toString());
        assertTrue(codes(bounded).contains("panel-cut-short"));
        Decision decision = SOLVER.solve(study);
        PanelAnalysis stopped = PanelAnalysis.of(
                SOLVER.toBuilder().cancellation(Cancellation.when(() -> true)).build(), decision, MANY);
        assertEquals(OptionalDouble.empty(), stopped.whole().weight("X").low());
        assertEquals(
                "the resamples were left out, as the work was stopped",
                stopped.messages().get(0).text());
    }

    @Test
    void anItemWhoseOnlyRaterIsExcludedIsNamed() {
        Study.Builder study = Study.builder("Goal").alternatives("A", "B");
        study.goal().criteria("X", "Y", "Z").by("Ann").matrix(ComparisonMatrix.fromUpperTriangle(9, 1.0 / 9, 9));
        study.goal().by("Ben").matrix(ComparisonMatrix.fromUpperTriangle(1, 1, 1));
        for (String leaf : List.of("X", "Y", "Z")) {
            study.under(leaf)
                    .survey()
                    .by("Ann")
                    .rate("A", 1)
                    .rate("B", 0.5)
                    .by("Ben")
                    .rate("A", 0.2);
        }
        Ardls.Builder strict = SOLVER.toBuilder().maxCr(0.1).exclude(ExclusionRule.PERSON);
        assertEquals(
                "Goal / X: everyone who rated \"B\" is left out",
                assertThrows(ProblemException.class, () -> strict.build().solve(study.build()))
                        .getMessage());
        assertEquals(
                3, strict.partial(true).build().solve(study.build()).unjudged().size());
    }

    @Test
    void aDecisionIsNotRecombinedByAnotherMethod() {
        Decision decision = SOLVER.solve(new RandomPanel(0, 6).study());
        assertThrows(
                IllegalArgumentException.class,
                () -> SOLVER.toBuilder().method("ev").build().recombine(decision));
    }
}
