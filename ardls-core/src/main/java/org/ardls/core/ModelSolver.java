package org.ardls.core;

import java.util.ArrayList;
import java.util.List;
import org.ardls.api.PriorityVector;
import org.ardls.core.hierarchy.Hierarchy;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.GroupRule;
import org.ardls.core.model.Model;
import org.ardls.core.model.Node;
import org.ardls.core.model.Panel;
import org.ardls.core.model.Scores;
import org.ardls.core.text.Phrases;

/** Solves each node of a model, and adds the weights up into a ranking. */
final class ModelSolver {
    private ModelSolver() {}

    static Decision solve(Model model, MatrixSolver solver) {
        Hierarchy hierarchy = new Hierarchy(model);
        GroupRule rule = solver.settings.group().orElse(model.groupRule());
        List<Local> locals = new ArrayList<>();
        List<PriorityVector> weights = new ArrayList<>();
        for (Node node : hierarchy.nodes()) {
            List<String> path = hierarchy.path(locals.size());
            Local local;
            try {
                local = solve(node, rule, solver);
            } catch (IllegalArgumentException | PluginException e) {
                throw locate(Phrases.path(path), e);
            }
            locals.add(local);
            weights.add(local.weights());
        }
        double[] global = hierarchy.nodeWeights(weights);
        List<NodeResult> nodes = new ArrayList<>();
        for (int k = 0; k < global.length; k++) {
            nodes.add(new NodeResult(hierarchy.nodes().get(k), hierarchy.path(k), global[k], locals.get(k)));
        }
        boolean ideal = solver.settings.synthesis() == Synthesis.IDEAL;
        PriorityVector totals =
                nodes.size() == 1 && hierarchy.ranked().equals(model.root().items())
                        ? weights.get(0)
                        : PriorityVector.normalize(hierarchy.totals(weights, ideal));
        List<Ranked> ranking = Ranked.of(hierarchy.ranked(), totals);
        return new Decision(model, solver.settings, ranking, nodes, Warnings.of(model, solver.settings, nodes));
    }

    /** The same kind of failure, with its place in front. */
    static RuntimeException locate(String place, RuntimeException failure) {
        String message = place + ": " + failure.getMessage();
        return failure instanceof PluginException
                ? new PluginException(message, failure.getCause())
                : new IllegalArgumentException(message, failure);
    }

    private static Local solve(Node node, GroupRule rule, MatrixSolver solver) {
        if (node.assessment() instanceof Comparisons comparisons) {
            Solution solution = solver.solve(comparisons.matrix(), node.items());
            return new Local(solution.weights(), solution, null);
        }
        if (node.assessment() instanceof Scores scores) {
            return new Local(scores.weights(), null, null);
        }
        return new PanelSolver((Panel) node.assessment(), node.items(), rule, solver).solve();
    }
}
