package org.ardls.core.panel;

import java.util.ArrayList;
import java.util.List;
import org.ardls.api.PriorityVector;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.hierarchy.Hierarchy;
import org.ardls.core.hierarchy.Ratings;
import org.jspecify.annotations.Nullable;

/** The weights of every node, and the ranking, by one choice of people. Immutable. */
final class Outcome {
    /**
     * One node's weights.
     *
     * @param solution that of the pooled matrix, if one was solved for these people
     * @param people how many were combined; 0 where the weights are not theirs
     * @param borrowed whether other people's weights or ratings stand in, as these answer too little
     */
    record Local(
            PriorityVector weights,
            @Nullable Ratings ratings,
            @Nullable Solution solution,
            int people,
            boolean borrowed) {
        Local standingIn() {
            return new Local(weights, ratings, null, 0, true);
        }
    }

    final List<Local> nodes;
    final List<Ranked> ranking;

    /** Each node's share of the goal. */
    final double[] nodeWeights;

    /** In the hierarchy's order of the ranked. They are the scores, where the decision has any. */
    final double[] totals;

    /** Their shares. */
    final PriorityVector weights;

    Outcome(Hierarchy hierarchy, List<Local> nodes, boolean ideal) {
        List<PriorityVector> local = new ArrayList<>(nodes.size());
        List<@Nullable Ratings> ratings = new ArrayList<>(nodes.size());
        for (Local node : nodes) {
            local.add(node.weights());
            ratings.add(node.ratings());
        }
        this.nodes = nodes;
        this.nodeWeights = hierarchy.nodeWeights(local);
        this.totals = hierarchy.totals(local, ratings, ideal);
        this.weights = Ratings.shares(totals);
        this.ranking = Ranked.of(hierarchy.ranked(), weights);
    }

    /** Those who rank first. */
    List<String> winners() {
        List<String> winners = new ArrayList<>(1);
        for (int k = 0; k < ranking.size() && ranking.get(k).rank() == 1; k++) {
            winners.add(ranking.get(k).name());
        }
        return winners;
    }

    /** The numbers that get intervals, as rows: the ranking's weights, its totals, and each node's local and global weights. */
    double[][] numbers() {
        double[][] numbers = new double[localRow(nodes.size())][];
        numbers[0] = weights.toArray();
        numbers[1] = totals;
        for (int node = 0; node < nodes.size(); node++) {
            double[] local = nodes.get(node).weights().toArray();
            double[] global = new double[local.length];
            for (int item = 0; item < local.length; item++) {
                global[item] = local[item] * nodeWeights[node];
            }
            numbers[localRow(node)] = local;
            numbers[localRow(node) + 1] = global;
        }
        return numbers;
    }

    /** Where a node's local weights are among the {@link #numbers}. Its global weights follow. */
    static int localRow(int node) {
        return 2 + 2 * node;
    }
}
