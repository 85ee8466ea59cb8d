package org.ardls.io.read.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;
import org.ardls.core.PluginRegistry;
import org.ardls.io.read.ReadOptions;
import org.ardls.io.read.table.Content;
import org.jspecify.annotations.Nullable;

/** The weights and totals that each installed operator gives. Operators are loaded only once a file has results. */
final class OurWeights {
    /** A larger matrix is not worked out by hand, and eight operators on it would slow the reading. */
    private static final int LARGEST = 60;

    private final ReadOptions options;
    private final Map<ComparisonMatrix, Map<String, double[]>> weights = new HashMap<>();
    private @Nullable List<PrioritizationOperator> operators;

    OurWeights(ReadOptions options) {
        this.options = options;
    }

    /** A matrix's weights by the id of each operator that can weigh it. */
    Map<String, double[]> of(@Nullable ComparisonMatrix matrix) {
        if (matrix == null
                || matrix.size() > LARGEST
                || (!matrix.isComplete() && matrix.connectedGroups().size() > 1)) {
            return Map.of();
        }
        return weights.computeIfAbsent(matrix, this::weigh);
    }

    /**
     * The totals of the alternatives, or else of the leaves, by the id of each operator that can weigh every node.
     *
     * @param ideal whether the alternatives' weights are divided by the greatest before they are summed
     */
    Map<String, double[]> totals(Outline outline, boolean ideal) {
        Map<Outline.Branch, Map<String, double[]>> local = new HashMap<>();
        Set<String> ids = new LinkedHashSet<>();
        operators().forEach(operator -> ids.add(operator.id()));
        for (Outline.Branch branch : outline.branches) {
            if (branch.blocks != null || outline.alternatives != null) {
                Map<String, double[]> own = of(branch);
                local.put(branch, own);
                ids.retainAll(own.keySet());
            }
        }
        Map<String, double[]> totals = new LinkedHashMap<>();
        for (String id : ids) {
            List<Double> sums = new ArrayList<>(
                    Collections.nCopies(outline.alternatives == null ? 0 : outline.alternatives.size(), 0.0));
            add(outline.root, 1, branch -> local.getOrDefault(branch, Map.of()).get(id), ideal, sums);
            double sum = sums.stream().mapToDouble(Double::doubleValue).sum();
            totals.put(id, sums.stream().mapToDouble(value -> value / sum).toArray());
        }
        return totals;
    }

    private Map<String, double[]> of(Outline.Branch branch) {
        NodeBlocks node = branch.settled();
        if (node == null || !(node.first().block.content() instanceof Content.Scored scored)) {
            return node == null ? Map.of() : of(node.pooled());
        }
        double[] scores = new double[scored.values().size()];
        for (int i = 0; i < scores.length; i++) {
            scores[node.first().position(i)] = scored.values().get(i);
        }
        Map<String, double[]> same = new HashMap<>();
        operators()
                .forEach(operator ->
                        same.put(operator.id(), PriorityVector.normalize(scores).toArray()));
        return same;
    }

    private static void add(
            Outline.Branch branch,
            double weight,
            Function<Outline.Branch, double @Nullable []> local,
            boolean ideal,
            List<Double> sums) {
        double[] own = local.apply(branch);
        if (own == null) {
            sums.add(weight); // a leaf of a study without alternatives
            return;
        }
        double scale =
                ideal && branch.children.isEmpty() ? Arrays.stream(own).max().orElse(1) : 1;
        for (int i = 0; i < own.length; i++) {
            if (branch.children.isEmpty()) {
                sums.set(i, sums.get(i) + weight * own[i] / scale);
            } else {
                add(branch.children.get(i), weight * own[i], local, ideal, sums);
            }
        }
    }

    private Map<String, double[]> weigh(ComparisonMatrix matrix) {
        Map<String, double[]> byId = new LinkedHashMap<>();
        for (PrioritizationOperator operator : operators()) {
            try {
                double[] own = matrix.isComplete() || operator.acceptsMissingPairs()
                        ? operator.prioritize(matrix).toArray()
                        : new double[0];
                if (own.length == matrix.size()) {
                    byId.put(operator.id(), own);
                }
            } catch (RuntimeException e) {
                byId.remove(operator.id()); // one that fails here matches nothing; solving with it reports the failure
            }
        }
        return byId;
    }

    private List<PrioritizationOperator> operators() {
        if (operators == null) {
            PluginRegistry plugins = options.plugins();
            operators = plugins.operators().stream()
                    .map(info -> plugins.operator(info.id()))
                    .toList();
        }
        return operators;
    }
}
