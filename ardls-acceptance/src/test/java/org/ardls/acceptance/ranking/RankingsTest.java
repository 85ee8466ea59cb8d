package org.ardls.acceptance.ranking;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ardls.api.DecisionTable;
import org.ardls.api.Ranker;
import org.ardls.core.Ardls;
import org.ardls.core.message.Message;
import org.ardls.core.ranking.RankOptions;
import org.ardls.core.ranking.RankerResult;
import org.ardls.core.ranking.Rankings;
import org.ardls.core.ranking.Scored;
import org.ardls.core.study.Study;
import org.ardls.fixtures.Cases;
import org.ardls.io.ModelReader;
import org.ardls.io.OutputFormat;
import org.junit.jupiter.api.Test;

class RankingsTest {
    private static final Ardls SOLVER = Cases.solver().build();
    private static final RankOptions SAW = RankOptions.defaults().withRankers(List.of("saw"));

    private static final String REVERSING = """
            alternatives: [A, B, C, D]
            scores: {X: 1, Y: 1}
            criteria:
              X: {scores: {A: 10, B: 8, C: 1, D: 2}}
              Y: {scores: {A: 3.5, B: 5, C: 10, D: 1}}
            """;

    /** A leads by (1 + 0.35) to (0.8 + 0.5); without C, B leads by (0.8 + 1) to (1 + 0.7). */
    @Test
    void theLoserWhoseRemovalChangesTheWinnerIsNamed() {
        RankerResult saw = rank(REVERSING, SAW).results().get(0);
        assertEquals(List.of("A"), saw.winners());
        assertEquals(Map.of("C", "B"), saw.firmness().reversals());
        assertEquals(3, saw.firmness().losersTried());
    }

    /** The weight must move by 0.071. Ten steps of two columns of four rows, up and down, are 320 cells. */
    @Test
    void aSearchThatIsCutShortSaysHowFarItWent() throws IOException {
        Rankings rankings = rank(REVERSING, SAW.within(320));
        assertEquals(Optional.empty(), rankings.results().get(0).firmness().nearestChange());
        StringWriter text = new StringWriter();
        OutputFormat.TEXT.write(rankings, text);
        assertTrue(text.toString().contains("moved by up to 5 percentage points; more was not tried"), text::toString);
    }

    @Test
    void thresholdsAreInTheUnitOfAStraightScale() {
        String model =
                "alternatives: [A, B, C]\nscale: {worst: 0, best: 3}\npreference: {type: u-shape, q: 1}\nratings: {A: 1, B: 2, C: 3}\n";
        Rankings rankings = rank(model, RankOptions.defaults().withRankers(List.of("promethee2")));
        assertEquals(
                List.of(-0.5, 0.0, 0.5),
                rankings.results().get(0).byRow().stream().map(Scored::score).toList());
        assertEquals(List.of(), rankings.messages());
    }

    @Test
    void aThresholdThatNoWeightCanReachGetsAWarning() {
        Rankings rankings = rank(
                "alternatives: [A, B]\npreference: {type: u-shape, q: 50}\npairs: [[A, B, 3]]\n",
                RankOptions.defaults());
        assertEquals(
                List.of("preference-out-of-range"),
                rankings.messages().stream().map(Message::code).toList());
    }

    @Test
    void aCriterionsWeightIsItsGlobalWeightAndAnAlternativeThatItDoesNotWeighGetsNothing() {
        Rankings rankings = rank("""
                alternatives: [A, B, C]
                scores: {Money: 3, Size: 1}
                criteria:
                  Money:
                    scores: {Price: 2, Fuel: 1}
                    criteria:
                      Price: {weighs: [A, B], scores: {A: 1, B: 3}, better: lower}
                      Fuel: {scores: {A: 1, B: 1, C: 1}}
                  Size: {scores: {A: 0, B: 0, C: 0}}
                """, SAW);
        assertArrayEquals(
                new double[] {0.5, 0.25, 0.25}, rankings.table().weights().toArray(), 1e-12);
        assertArrayEquals(
                new double[] {1, 0.5 / 3 + 0.5, 0.5},
                rankings.results().get(0).byRow().stream()
                        .mapToDouble(Scored::score)
                        .toArray(),
                1e-12);
    }

    @Test
    void aBrokenRankerIsNamedAndTheOthersGoOn() {
        Ranker broken = new Ranker() {
            @Override
            public String id() {
                return "broken";
            }

            @Override
            public double[] score(DecisionTable table) {
                return new double[] {1, Double.NaN, 2, 3};
            }
        };
        Rankings rankings = Rankings.of(
                SOLVER.toBuilder().plugins(Cases.PLUGINS.withRanker(broken)).build(),
                read(REVERSING),
                RankOptions.defaults());
        assertEquals(5, rankings.results().size());
        assertTrue(rankings.failures().get(0).isFault());
        assertTrue(
                rankings.failures().toString().contains("failed: IllegalStateException: it gave row 2 the score NaN"),
                rankings.failures()::toString);
    }

    private static Rankings rank(String model, RankOptions options) {
        return Rankings.of(SOLVER, read(model), options);
    }

    private static Study read(String model) {
        return ModelReader.defaults()
                .allowingAnySign()
                .readStudy(new ByteArrayInputStream(model.getBytes(StandardCharsets.UTF_8)), "model")
                .study();
    }
}
