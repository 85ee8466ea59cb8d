package org.ardls.core.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.Synthesis;
import org.ardls.core.model.Model;
import org.ardls.core.model.Node;
import org.ardls.fixtures.Cases;
import org.ardls.fixtures.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each switching weight is put into the model as a score, and the model is solved afresh. */
class SensitivityTest {
    private static final double HAIR = 1e-9;

    @Test
    void theWinnerOfFinTechChangesAtEachReportedWeightAndNotBefore() {
        assertEquals(6, applySwitches(Models.DEFAULTS, Models.fintech()));
    }

    @ParameterizedTest
    @EnumSource(Synthesis.class)
    void soDoesThatOfAnyHierarchyAtEveryDepth(Synthesis synthesis) {
        Random random = new Random(11);
        Ardls solver = Cases.solver().synthesis(synthesis).build();
        int applied = 0;
        for (int trial = 0; trial < 40; trial++) {
            List<String> alternatives = Models.names("a", trial % 5 == 0 ? 0 : 2 + trial % 5);
            applied += applySwitches(solver, new Model(Models.tree("g", 4, alternatives, random), alternatives));
        }
        assertTrue(applied > 200, "applied " + applied);
    }

    @Test
    void aCriterionWithAllTheWeightOrNoneStillHasItsSwitch() {
        List<String> both = List.of("a", "b");
        List<Node> criteria = List.of(
                new Node("x", both, Models.scores(3, 1), List.of()),
                new Node("y", both, Models.scores(0, 1), List.of()));
        Model model = new Model(new Node("g", List.of("x", "y"), Models.scores(1, 0), criteria), both);
        List<Sensitivity> found = Explanation.of(Models.DEFAULTS, model).sensitivity();
        assertEquals(2.0 / 3, found.get(0).below().orElseThrow().weight(), 1e-15); // a has 3/4 of x, and needs 1/2
        assertEquals(1.0 / 3, found.get(1).above().orElseThrow().weight(), 1e-15);
        assertEquals(Optional.empty(), found.get(0).above());
    }

    private static int applySwitches(Ardls solver, Model model) {
        Explanation explanation = Explanation.of(solver, model);
        Decision decision = explanation.decision();
        String winner = decision.ranking().get(0).name();
        int applied = 0;
        for (Sensitivity criterion : explanation.sensitivity()) {
            for (int side : new int[] {-1, 1}) {
                Optional<Sensitivity.Switch> change = side < 0 ? criterion.below() : criterion.above();
                double edge = change.map(c -> c.weight() - side * HAIR).orElse(side < 0 ? 0.0 : 1.0);
                for (int step = 1; step <= 4; step++) {
                    double weight = (criterion.weight() * (4 - step) + edge * step) / 4;
                    assertEquals(
                            winner, heaviest(solver, decision, criterion, weight), criterion.path() + " " + weight);
                }
                if (change.isPresent()) {
                    assertNotEquals(winner, change.get().winner());
                    assertEquals(
                            change.get().winner(),
                            heaviest(solver, decision, criterion, change.get().weight() + side * HAIR));
                    applied++;
                }
            }
        }
        return applied;
    }

    /** By weight, as ranks would count a lead of under 1e-6 as a tie. */
    private static String heaviest(Ardls solver, Decision decision, Sensitivity criterion, double weight) {
        Node root = rebuilt(decision.nodes().iterator(), criterion.path(), weight);
        return solver.solve(new Model(root, decision.model().alternatives())).ranking().stream()
                .reduce((one, other) -> other.weight() > one.weight() ? other : one)
                .map(Ranked::name)
                .orElseThrow();
    }

    private static Node rebuilt(Iterator<NodeResult> depthFirst, List<String> path, double weight) {
        NodeResult result = depthFirst.next();
        Node node = result.node();
        double[] weights = result.weights().toArray();
        if (result.path().equals(path.subList(0, path.size() - 1))) {
            int moved = node.items().indexOf(path.get(path.size() - 1));
            double scale = (1 - weight) / (1 - weights[moved]);
            for (int i = 0; i < weights.length; i++) {
                weights[i] = i == moved ? weight : weights[i] * scale;
            }
        }
        List<Node> children = node.children().stream()
                .map(child -> rebuilt(depthFirst, path, weight))
                .toList();
        return new Node(node.name(), node.items(), Models.scores(weights), children);
    }
}
