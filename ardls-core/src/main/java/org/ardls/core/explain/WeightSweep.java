package org.ardls.core.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ardls.api.PriorityVector;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.Synthesis;
import org.ardls.core.hierarchy.Hierarchy;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.Allowance;
import org.jspecify.annotations.Nullable;

/** Works out each criterion's {@link Sensitivity} from the totals at the two ends of its range. */
final class WeightSweep {
    private final Decision decision;
    private final Hierarchy hierarchy;
    private final List<PriorityVector> local = new ArrayList<>();
    private final List<@Nullable Ratings> ratings = new ArrayList<>();
    private final List<String> names;

    /** For each place in the ranking, the index among the hierarchy's ranked. */
    private final int[] order;

    WeightSweep(Decision decision) {
        this.decision = decision;
        this.hierarchy = new Hierarchy(decision.study());
        decision.nodes().forEach(node -> local.add(node.weights()));
        decision.nodes()
                .forEach(node -> ratings.add(node.ratings().map(Ratings::new).orElse(null)));
        this.names = decision.ranking().stream().map(Ranked::name).toList();
        Map<String, Integer> indices = new HashMap<>();
        for (int k = 0; k < names.size(); k++) {
            indices.put(hierarchy.ranked().get(k), k);
        }
        this.order =
                names.stream().mapToInt(name -> indices.getOrDefault(name, 0)).toArray();
    }

    List<Sensitivity> ofEachCriterion(List<String> limits) {
        // Two syntheses a criterion, and two totals to keep for each of the ranked, which bounds the memory too.
        double steps = 400.0 * names.size()
                + local.stream()
                        .mapToDouble(weights -> 40 + 10.0 * weights.size())
                        .sum();
        Allowance allowance = new Allowance(2e9);
        List<Sensitivity> results = new ArrayList<>();
        long skipped = 0;
        for (int node : parentsFromTheTop()) {
            for (int item = 0; item < local.get(node).size(); item++) {
                if (allowance.take(steps)) {
                    results.add(sweep(node, item));
                } else {
                    skipped++;
                }
            }
        }
        if (skipped > 0) {
            limits.add("switching weights are given for the first " + results.size() + " criteria from the top, and not"
                    + " for the other " + Figures.count(skipped, "criterion", "criteria"));
        }
        return List.copyOf(results);
    }

    private List<Integer> parentsFromTheTop() {
        boolean leavesAreCriteria = decision.study().alternatives().isEmpty() && local.size() > 1;
        return IntStream.range(0, local.size())
                .filter(node -> local.get(node).size() > 1
                        && (leavesAreCriteria
                                || !hierarchy.nodes().get(node).children().isEmpty()))
                .boxed()
                .sorted(Comparator.comparingInt(node -> hierarchy.path(node).size()))
                .toList();
    }

    private Sensitivity sweep(int node, int item) {
        NodeResult parent = decision.nodes().get(node);
        double[] without = parent.weights().toArray();
        without[item] = 0;
        if (IntStream.range(0, without.length).allMatch(i -> without[i] == 0)) {
            for (int i = 0; i < without.length; i++) {
                without[i] = i == item ? 0 : 1; // siblings that all weigh nothing have no proportions to keep
            }
        }
        double[] alone = new double[without.length];
        alone[item] = 1;
        List<String> path = new ArrayList<>(parent.path());
        path.add(parent.items().get(item));
        double weight = parent.weights().get(item);
        return new Sensitivity(
                path, weight, weight * parent.globalWeight(), names, totals(node, without), totals(node, alone));
    }

    private double[] totals(int node, double[] weights) {
        PriorityVector actual = local.set(node, PriorityVector.normalize(weights));
        double[] totals = hierarchy.totals(local, ratings, decision.synthesis() == Synthesis.IDEAL);
        local.set(node, actual);
        return IntStream.of(order).mapToDouble(index -> totals[index]).toArray();
    }
}
