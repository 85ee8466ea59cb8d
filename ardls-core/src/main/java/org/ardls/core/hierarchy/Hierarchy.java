package org.ardls.core.hierarchy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.api.PriorityVector;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Study;
import org.ardls.core.text.Phrases;
import org.jspecify.annotations.Nullable;

/** A study's nodes in a row, root first and depth first, and the sums that turn local weights into a ranking. */
public final class Hierarchy {
    private final List<Criterion> nodes = new ArrayList<>();

    /** For each item of each node: the index of its child, or else the complement of its index among the ranked. */
    private final List<int[]> targets = new ArrayList<>();

    private final List<String> ranked;
    private final Map<String, Integer> alternatives = new HashMap<>();

    /** Lays out the study. */
    public Hierarchy(Study study) {
        ranked = new ArrayList<>(study.alternatives());
        for (int i = 0; i < ranked.size(); i++) {
            alternatives.put(ranked.get(i), i);
        }
        add(study.root());
        if (alternatives.isEmpty() && nodes.size() > 1) {
            qualifyRepeatedLeaves();
        }
    }

    /** The nodes. */
    public List<Criterion> nodes() {
        return nodes;
    }

    /** The names from the root down to a node. */
    public List<String> path(int node) {
        return nodes.get(node).path();
    }

    /** The names of what is ranked: the alternatives, or else the leaf criteria. */
    public List<String> ranked() {
        return ranked;
    }

    /** The index of the node that refines an item; or, if none does, the complement of its index among the ranked. */
    public int target(int node, int item) {
        return targets.get(node)[item];
    }

    /** Each node's global weight: the product of the local weights on the way down to it. */
    public double[] nodeWeights(List<PriorityVector> local) {
        double[] global = new double[nodes.size()];
        global[0] = 1;
        for (int node = 0; node < global.length; node++) {
            int[] target = targets.get(node);
            for (int item = 0; item < target.length; item++) {
                if (target[item] >= 0) {
                    global[target[item]] = global[node] * local.get(node).get(item);
                }
            }
        }
        return global;
    }

    /** What a node's local weights are multiplied by: in ideal mode, the best alternative under a leaf gets 1. */
    public double scale(int node, PriorityVector local, boolean ideal) {
        if (!ideal || alternatives.isEmpty() || !nodes.get(node).children().isEmpty()) {
            return 1;
        }
        double best = 0;
        for (int item = 0; item < local.size(); item++) {
            best = Math.max(best, local.get(item));
        }
        return 1 / best;
    }

    /** The total of each of the ranked; a node's ratings, if it has any, count as they are. Only distributive totals sum to 1. */
    public double[] totals(List<PriorityVector> local, List<? extends @Nullable Ratings> ratings, boolean ideal) {
        double[] global = nodeWeights(local);
        double[] totals = new double[ranked.size()];
        for (int node = 0; node < global.length; node++) {
            double weight = global[node] * scale(node, local.get(node), ideal);
            Ratings rated = ratings.get(node);
            int[] target = targets.get(node);
            for (int item = 0; item < target.length; item++) {
                if (target[item] < 0) {
                    totals[~target[item]] += rated != null
                            ? global[node] * rated.get(item)
                            : weight * local.get(node).get(item);
                }
            }
        }
        return totals;
    }

    private void add(Criterion node) {
        int[] target = new int[node.items().size()];
        nodes.add(node);
        targets.add(target);
        int nextChild = 0;
        for (int item = 0; item < target.length; item++) {
            String name = node.items().get(item);
            if (nextChild < node.children().size()
                    && node.children().get(nextChild).name().equals(name)) {
                target[item] = nodes.size();
                add(node.children().get(nextChild++));
            } else {
                target[item] = ~alternatives.getOrDefault(name, ranked.size());
                if (alternatives.isEmpty()) {
                    ranked.add(name);
                }
            }
        }
    }

    /** Leaf criteria that share a name are different things, and are told apart by their paths. */
    private void qualifyRepeatedLeaves() {
        Set<String> seen = new HashSet<>();
        Set<String> repeated = new HashSet<>();
        for (String name : ranked) {
            if (!seen.add(name)) {
                repeated.add(name);
            }
        }
        for (int node = 1; node < nodes.size(); node++) {
            for (int target : targets.get(node)) {
                if (target < 0 && repeated.contains(ranked.get(~target))) {
                    List<String> path = nodes.get(node).path();
                    ranked.set(~target, Phrases.path(path.subList(1, path.size())) + " / " + ranked.get(~target));
                }
            }
        }
    }
}
