package org.ardls.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ardls.api.PriorityVector;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Model;
import org.ardls.core.model.Node;
import org.ardls.core.model.Scores;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.api.Test;

/** Trees of criteria, and how their weights add up. */
class HierarchyTest {
    private static final List<String> ALTERNATIVES = List.of("X", "Y");

    private static Node leaf(String name, double x, double y, boolean lowerIsBetter) {
        return new Node(name, ALTERNATIVES, new Scores(List.of(x, y), lowerIsBetter), List.of());
    }

    private static Node parent(String name, String judgement, Node first, Node second) {
        return new Node(
                name,
                List.of(first.name(), second.name()),
                new Comparisons(Cases.triangle(judgement)),
                List.of(first, second));
    }

    /** The leaves weigh 0.25, 0.6 and 0.15, and give X 0.8, 0.25 and 0.5. */
    private final Model uneven = new Model(
            parent(
                    "Goal",
                    "1/3",
                    leaf("Price", 10, 40, true),
                    parent("Quality", "4", leaf("Speed", 1, 3, false), leaf("Looks", 2, 2, false))),
            ALTERNATIVES);

    @Test
    void distributiveSynthesisAtUnevenDepth() {
        Decision decision = Cases.solver().build().solve(uneven);
        assertEquals("Y", decision.ranking().get(0).name());
        assertEquals(
                0.25 * 0.8 + 0.6 * 0.25 + 0.15 * 0.5, decision.ranking().get(1).weight(), 1e-12);
        assertEquals(
                List.of("Goal", "Price", "Quality", "Speed", "Looks"),
                decision.nodes().stream().map(n -> n.node().name()).toList());
        assertEquals(
                List.of("Goal", "Quality", "Speed"), decision.nodes().get(3).path());
        assertEquals(0.6, decision.nodes().get(3).globalWeight(), 1e-12);
    }

    @Test
    void idealSynthesisGivesTheBestUnderEachLeafItsWholeWeight() {
        double x = 0.25 + 0.6 / 3 + 0.15;
        double y = 0.25 / 4 + 0.6 + 0.15;
        assertEquals(
                x / (x + y),
                Cases.solver()
                        .synthesis(Synthesis.IDEAL)
                        .build()
                        .solve(uneven)
                        .ranking()
                        .get(1)
                        .weight(),
                1e-12);
    }

    @Test
    void withoutAlternativesLeavesOfOneNameStayApart() {
        List<Ranked> ranking = Cases.solver()
                .build()
                .solve(new Model(uneven.root(), List.of()))
                .ranking();
        assertEquals(6, ranking.size());
        assertEquals("Quality / Speed / Y", ranking.get(0).name());
        assertEquals(0.45, ranking.get(0).weight(), 1e-12);
    }

    @Test
    void weightsWithinAMillionthShareARank() {
        List<Ranked> ranking =
                Ranked.of(List.of("a", "b", "c", "d"), PriorityVector.normalize(0.1, 0.3, 0.3000009, 0.299998));
        assertEquals(
                "[b1, c1, d3, a4]",
                ranking.stream().map(r -> r.name() + r.rank()).toList().toString());
    }

    @Test
    void anAnchorOfTheWrongLengthNamesTheNode() {
        var solver = Cases.solver().anchor(PriorityVector.normalize(1, 2, 3)).build();
        assertEquals(
                "Goal: the anchor has 3 weights, but the matrix has 2 items; give one weight for each, or name an operator",
                assertThrows(IllegalArgumentException.class, () -> solver.solve(uneven))
                        .getMessage());
    }

    @Test
    void globalWeightsSumToOneInAnyTree() {
        Random random = new Random(3);
        for (int k = 0; k < 100; k++) {
            Model model = new Model(tree("Goal", 3, random), k % 2 == 0 ? ALTERNATIVES : List.of());
            Decision decision = Cases.solver().build().solve(model);
            double leaves = 0;
            double first = 0;
            for (NodeResult node : decision.nodes()) {
                leaves += node.node().children().isEmpty() ? node.globalWeight() : 0;
                first += node.node().children().isEmpty()
                        ? node.globalWeight() * node.weights().get(0)
                        : 0;
            }
            assertEquals(1, leaves, 1e-12);
            assertEquals(
                    1, decision.ranking().stream().mapToDouble(Ranked::weight).sum(), 1e-12);
            assertEquals(
                    first,
                    decision.ranking().stream()
                            .filter(r -> r.name().endsWith("X"))
                            .mapToDouble(Ranked::weight)
                            .sum(),
                    1e-12);
        }
    }

    private static Node tree(String name, int depth, Random random) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return leaf(name, 1 + random.nextDouble(), 1 + random.nextDouble(), random.nextBoolean());
        }
        List<String> items =
                IntStream.range(0, 1 + random.nextInt(4)).mapToObj(i -> "c" + i).toList();
        List<Node> children = new ArrayList<>();
        for (String item : items) {
            children.add(tree(item, depth - 1, random));
        }
        return new Node(name, items, new Comparisons(Cases.noisy(items.size(), 1.5, random)), children);
    }
}
