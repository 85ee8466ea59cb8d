package org.ardls.acceptance.panel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.explain.Explanation;
import org.ardls.core.model.ExclusionRule;
import org.ardls.core.panel.CrLimit;
import org.ardls.core.panel.Interval;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.PanelOptions;
import org.ardls.core.panel.PanelResult;
import org.ardls.core.panel.Panelist;
import org.ardls.core.study.Study;
import org.ardls.io.OutputFormat;
import org.junit.jupiter.api.Test;

/** Whatever the analysis says of some of the people is what solving a study of those people alone gives. */
class PanelPropertiesTest {
    /** Newton's method stops within about this of the minimum. */
    private static final double SOLVED = 1e-7;

    private static final PanelOptions QUICK = PanelOptions.defaults().withResamples(20);

    @Test
    void aSegmentIsTheStudyOfItsPeopleAlone() {
        for (long seed = 0; seed < 90; seed++) {
            RandomPanel people = new RandomPanel(seed, 7 + (int) seed % 14);
            Ardls solver = people.solver().build();
            Map<String, PanelResult> segments = PanelAnalysis.of(solver, people.study(), QUICK.by("Team"))
                    .segments()
                    .get(0)
                    .results();
            assertEquals(List.of("T0", "T1", "T2"), List.copyOf(segments.keySet()));
            segments.forEach((team, result) -> {
                Decision alone = solver.solve(
                        people.study(person -> RandomPanel.team(person).equals(team)));
                String where = people + ", " + team;
                assertRanking(alone.ranking(), result.ranking(), where);
                for (Ranked place : alone.ranking()) {
                    assertEquals(
                            alone.score(place.name()).orElse(-1),
                            result.score(place.name()).map(Interval::value).orElse(-1.0),
                            SOLVED,
                            where);
                }
                for (int node = 0; node < alone.nodes().size(); node++) {
                    NodeResult expected = alone.nodes().get(node);
                    assertEquals(
                            expected.group()
                                    .map(group -> group.members().size())
                                    .orElse(0),
                            result.people(node),
                            where);
                    for (int item = 0; item < expected.items().size(); item++) {
                        assertEquals(
                                expected.weights().get(item),
                                result.local(node, item).value(),
                                SOLVED,
                                where);
                        assertEquals(
                                expected.globalWeight(item),
                                result.global(node, item).value(),
                                SOLVED,
                                where);
                    }
                }
            });
        }
    }

    /** The last panel is larger than the blocks in which people are added up. */
    @Test
    void leavingOneOutIsTheStudyWithoutThem() {
        int changes = 0;
        for (long seed = 0; seed < 25; seed++) {
            RandomPanel people = new RandomPanel(seed, seed == 24 ? 70 : 8);
            Ardls solver = people.solver().build();
            PanelAnalysis panel = PanelAnalysis.of(solver, people.study(), QUICK);
            for (Panelist person : panel.people()) {
                String winner = solver.solve(
                                people.study(other -> !RandomPanel.name(other).equals(person.name())))
                        .ranking()
                        .get(0)
                        .name();
                assertEquals(
                        person.isCounted() ? List.of(winner) : List.of(),
                        person.winnersWithout(),
                        people + ", " + person);
                changes += winner.equals(panel.whole().ranking().get(0).name()) ? 0 : 1;
            }
        }
        assertTrue(changes > 10, "winners that changed: " + changes);
    }

    @Test
    void eachLimitOnCrIsTheStudySolvedWithIt() {
        for (long seed = 0; seed < 24; seed++) {
            RandomPanel people = new RandomPanel(seed, 16);
            List<CrLimit> limits = PanelAnalysis.of(people.solver().build(), people.study(), QUICK)
                    .crLimits();
            assertEquals(OptionalDouble.of(0.1), limits.get(0).limit());
            assertEquals(OptionalDouble.empty(), limits.get(limits.size() - 1).limit());
            for (CrLimit row : limits) {
                Ardls.Builder solver = row.limit().isPresent()
                        ? people.solver().maxCr(row.limit().getAsDouble())
                        : people.solver().anyCr();
                assertRanking(solver.build().solve(people.study()).ranking(), row.ranking(), people + ", " + row);
            }
        }
    }

    /** The explanation solves a condensed study, in which those who are left out must stay out. */
    @Test
    void excludingWholePeopleIsTheStudyWithoutThem() {
        int barred = 0;
        for (long seed = 0; seed < 12; seed++) {
            RandomPanel people = new RandomPanel(seed, 16);
            Set<String> inconsistent = people.solver().anyCr().build().solve(people.study()).matrices().stream()
                    .filter(matrix ->
                            matrix.solution().consistency().orElseThrow().cr() > 0.12)
                    .flatMap(matrix -> matrix.person().stream())
                    .collect(Collectors.toSet());
            barred += inconsistent.size();
            Ardls.Builder limited = people.solver().method("ev").maxCr(0.12);
            List<Ranked> expected = limited.exclude(ExclusionRule.MATRIX)
                    .build()
                    .solve(people.study(person -> !inconsistent.contains(RandomPanel.name(person))))
                    .ranking();
            Explanation explanation =
                    Explanation.of(limited.exclude(ExclusionRule.PERSON).build(), people.study());
            assertRanking(expected, explanation.decision().ranking(), people.toString());
            assertRanking(
                    expected,
                    explanation.methods().orElseThrow().rows().stream()
                            .filter(row -> row.method().equals("ev"))
                            .findFirst()
                            .orElseThrow()
                            .ranking(),
                    people.toString());
        }
        assertTrue(barred > 12, "people above the limit: " + barred);
    }

    @Test
    void theDrawsFollowTheSeedAndNeitherTheThreadsNorTheOrderOfThePeople() throws Exception {
        RandomPanel people = new RandomPanel(6, 18);
        PanelOptions options = PanelOptions.defaults().withResamples(150).by("team");
        Function<Study, PanelAnalysis> analyse =
                study -> PanelAnalysis.of(people.solver().build(), study, options);
        List<String> outputs = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            StringWriter json = new StringWriter();
            OutputFormat.JSON.write(
                    pool.submit(() -> analyse.apply(people.study())).get(), json);
            outputs.add(json.toString());
            pool.shutdown();
        }
        assertEquals(outputs.get(0), outputs.get(1));
        double low = analyse.apply(people.study()).whole().weight("X").low().orElseThrow();
        Study reversed = people.study(
                IntStream.range(0, 18).mapToObj(person -> 17 - person).toList());
        assertEquals(low, analyse.apply(reversed).whole().weight("X").low().orElseThrow(), SOLVED);
        assertNotEquals(
                low,
                PanelAnalysis.of(people.solver().build(), people.study(), options.withSeed(1))
                        .whole()
                        .weight("X")
                        .low()
                        .orElseThrow(),
                1e-5);
    }

    private static void assertRanking(List<Ranked> expected, List<Ranked> actual, String where) {
        assertEquals(
                expected.stream().map(Ranked::name).toList(),
                actual.stream().map(Ranked::name).toList(),
                where);
        assertArrayEquals(
                expected.stream().mapToDouble(Ranked::weight).toArray(),
                actual.stream().mapToDouble(Ranked::weight).toArray(),
                SOLVED,
                where);
    }
}
