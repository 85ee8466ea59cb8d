package org.ardls.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.Expert;
import org.ardls.core.model.GroupRule;
import org.ardls.core.model.Model;
import org.ardls.core.model.Node;
import org.ardls.core.model.Panel;
import org.ardls.core.model.Scores;
import org.ardls.core.study.Study;
import org.ardls.fixtures.Cases;
import org.ardls.fixtures.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Panels of several people. */
class GroupsTest {
    private final Random random = new Random(9);

    private static Expert person(String name, double vote, ComparisonMatrix matrix) {
        return new Expert(name, vote, new Comparisons(matrix));
    }

    private static Decision solve(Ardls.Builder solver, boolean survey, List<Expert> people) {
        List<String> items = IntStream.range(0, people.get(0).assessment().size())
                .mapToObj(i -> "i" + i)
                .toList();
        Node node = new Node("Goal", items, new Panel(people, survey, List.of()), List.of());
        return solver.build().solve(new Model(node, List.of()));
    }

    private static NodeResult solve(GroupRule rule, List<Expert> people) {
        return solve(Cases.solver().group(rule), false, people).nodes().get(0);
    }

    @Test
    void judgementsArePooledGeometricallyAndPrioritiesArithmetically() {
        List<Expert> people = List.of(person("P", 2, Cases.triangle("8")), person("Q", 1, Cases.triangle("1")));
        assertEquals(0.8, solve(GroupRule.JUDGEMENTS, people).weights().get(0), 1e-12); // the cube root of 64 is 4
        NodeResult mean = solve(GroupRule.PRIORITIES, people);
        assertEquals((2 * 8 / 9.0 + 0.5) / 3, mean.weights().get(0), 1e-12);
        assertEquals(
                "Q",
                mean.group().orElseThrow().furthest().orElseThrow().expert().name());
        assertTrue(mean.solution().isEmpty());
    }

    /** Opposed as far as the scale allows, two people's Hβ is ln 2 - H(0.9, 0.1), which is ln c. */
    @Test
    void consensusRunsFromFullOppositionToAgreement() {
        Expert one = person("P", 1, Cases.triangle("9"));
        assertEquals(0, consensus(one, person("Q", 1, Cases.triangle("1/9"))), 1e-12);
        assertEquals(1, consensus(one, person("Q", 1, Cases.triangle("9"))), 1e-12);
        double sharp = -0.9 * Math.log(0.9) - 0.1 * Math.log(0.1);
        double beta = -0.7 * Math.log(0.7) - 0.3 * Math.log(0.3) - (sharp + Math.log(2)) / 2;
        double c = 2 / Math.exp(sharp);
        assertEquals(
                (Math.exp(-beta) - 1 / c) / (1 - 1 / c), consensus(one, person("Q", 1, Cases.triangle("1"))), 1e-12);
    }

    private static double consensus(Expert... people) {
        return solve(GroupRule.JUDGEMENTS, List.of(people))
                .group()
                .orElseThrow()
                .consensus()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource
    void identicalPeopleEqualOneOfThem(GroupRule rule) {
        for (int k = 0; k < 100; k++) {
            ComparisonMatrix matrix = Cases.thinned(Cases.noisy(3 + k % 4, 1.5, random), 0.1, random);
            List<Expert> people = IntStream.range(0, 2 + k % 5)
                    .mapToObj(i -> person("p" + i, 0.1 + random.nextDouble(), matrix))
                    .toList();
            NodeResult group = solve(rule, people);
            assertArrayEquals(
                    Cases.solver().build().solve(matrix).weights().toArray(),
                    group.weights().toArray(),
                    1e-12);
            assertTrue(group.group().orElseThrow().furthest().isEmpty());
        }
    }

    @ParameterizedTest
    @EnumSource
    void theOrderOfPeopleChangesNothing(GroupRule rule) {
        for (int k = 0; k < 40; k++) {
            List<Expert> people = new ArrayList<>();
            for (int i = 0; i < (k == 0 ? 600 : 2 + k % 6); i++) { // the first is solved on several threads
                people.add(
                        person("p" + i, 1 + random.nextInt(3), Cases.thinned(Cases.noisy(5, 1, random), 0.2, random)));
            }
            NodeResult before = solve(rule, people);
            Collections.shuffle(people, random);
            NodeResult after = solve(rule, people);
            assertArrayEquals(before.weights().toArray(), after.weights().toArray(), 1e-9);
            GroupResult one = before.group().orElseThrow();
            GroupResult other = after.group().orElseThrow();
            assertEquals(one.consensus().orElseThrow(), other.consensus().orElseThrow(), 1e-12);
            assertEquals(
                    one.furthest().orElseThrow().expert(),
                    other.furthest().orElseThrow().expert());
            assertEquals(
                    people,
                    other.members().stream().map(member -> member.expert()).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"judgements", "priorities"})
    void theOrderAndDirectionOfPairsChangeNothing(String rule) {
        for (int k = 0; k < 40; k++) {
            List<ComparisonMatrix> people = Stream.generate(
                            () -> Cases.thinned(Cases.noisy(5, 1.5, random), 0.3, random))
                    .limit(1 + k % 3)
                    .toList();
            assertArrayEquals(solveAsShuffledPairs(people, rule), solveAsShuffledPairs(people, rule), 1e-9);
        }
    }

    private double[] solveAsShuffledPairs(List<ComparisonMatrix> people, String rule) {
        Study.Builder study = Study.builder("Goal").alternatives(Models.names("i", 5));
        for (int person = 0; person < people.size(); person++) {
            for (int pair : Cases.shuffled(25, random)) {
                int first = random.nextBoolean() ? pair / 5 : pair % 5;
                int second = pair / 5 + pair % 5 - first;
                if (pair / 5 < pair % 5 && people.get(person).isKnown(first, second)) {
                    study.goal()
                            .by("p" + person)
                            .judge("i" + first, "i" + second, people.get(person).get(first, second));
                }
            }
        }
        Ardls solver = Cases.solver()
                .group(GroupRule.valueOf(rule.toUpperCase(Locale.ROOT)))
                .build();
        return solver.solve(study.build()).nodes().get(0).weights().toArray();
    }

    @Test
    void onlyThePooledComparisonsNeedBeConnected() {
        List<Expert> people = List.of(
                person("P", 1, ComparisonMatrix.builder(3).set(0, 1, 2).build()),
                person("Q", 5, ComparisonMatrix.builder(3).set(1, 2, 3).build()));
        NodeResult pooled = solve(GroupRule.JUDGEMENTS, people);
        assertArrayEquals(new double[] {0.6, 0.3, 0.1}, pooled.weights().toArray(), 1e-9);
        assertTrue(pooled.group().orElseThrow().consensus().isEmpty());
        String message = assertThrows(IllegalArgumentException.class, () -> solve(GroupRule.PRIORITIES, people))
                .getMessage();
        assertTrue(message.startsWith("Goal: \"P\": the comparisons fall into 2 groups"), message);
    }

    @Test
    void respondentsWhoAreLeftOutAreNamed() {
        List<Expert> people = List.of(
                person("sound", 1, Cases.triangle("2 6 3")),
                person("circular", 1, Cases.triangle("4 1/4 4")),
                person("partial", 1, ComparisonMatrix.builder(3).set(0, 1, 2).build()),
                person("blank", 1, ComparisonMatrix.builder(3).build()));
        for (GroupRule rule : GroupRule.values()) {
            Decision decision = solve(Cases.solver().group(rule).maxCr(0.1), true, people);
            List<Exclusion> excluded =
                    decision.nodes().get(0).group().orElseThrow().excluded();
            assertEquals(
                    List.of("circular", "partial", "blank"),
                    excluded.stream().map(Exclusion::name).toList());
            assertEquals("CR 1.9397 is above 0.1", excluded.get(0).reason());
            assertEquals(List.of("Goal: left out, 3 of 4 people: circular, partial, blank"), decision.warnings());
            assertEquals(0.6, decision.ranking().get(0).weight(), 1e-9);
        }
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> solve(Cases.solver().maxCr(0.1), true, people.subList(1, 4)))
                .getMessage()
                .contains("nobody with a vote is left"));
    }

    @Test
    void scoresCountAsTheirRatiosWhenPooled() {
        Expert prices = new Expert("P", 1, new Scores(List.of(10.0, 80.0), true));
        Expert judge = person("Q", 1, Cases.triangle("2"));
        assertEquals(
                0.8,
                solve(GroupRule.JUDGEMENTS, List.of(prices, judge)).weights().get(0),
                1e-12);
        List<Expert> withZero = List.of(new Expert("Z", 1, new Scores(List.of(5.0, 0.0), false)), judge);
        assertEquals(5 / 6.0, solve(GroupRule.PRIORITIES, withZero).weights().get(0), 1e-12);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> solve(GroupRule.JUDGEMENTS, withZero))
                .getMessage()
                .contains("\"Z\" scores \"i0\" 5.0 and \"i1\" 0.0"));
    }
}
