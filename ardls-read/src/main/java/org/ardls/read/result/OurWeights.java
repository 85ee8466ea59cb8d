package org.ardls.read.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;
import org.ardls.core.Ardls;
import org.ardls.core.PluginException;
import org.ardls.core.PluginRegistry;
import org.ardls.core.study.FileResult;
import org.ardls.read.Interruption;
import org.ardls.read.ReadOptions;
import org.ardls.read.outline.Branch;
import org.ardls.read.outline.NodeBlocks;
import org.ardls.read.outline.Outline;
import org.ardls.read.table.Content;
import org.jspecify.annotations.Nullable;

/** The weights and totals that each of our methods gives. Operators are loaded only once a file has results. */
final class OurWeights {
    static final String ARDLS = "ardls";

    /** The steps of proof for one solve. The best weights are found early, and whether they are proved does not matter here. */
    private static final long PROOF_BUDGET = 2_000_000;

    private static final int RANDOM_STARTS = 16;

    /** A larger matrix is not worked out by hand, and eight operators on it would slow the reading. */
    private static final int LARGEST = 60;

    private final ReadOptions options;
    private final Interruption interruption;
    private final Map<ComparisonMatrix, Map<String, double[]>> weights = new HashMap<>();
    private final Map<ComparisonMatrix, Map<String, double[]>> optimized = new HashMap<>();
    private @Nullable List<PrioritizationOperator> operators;
    private @Nullable Map<String, Ardls> solvers;

    /** A matrix's weights by the id of each method that can weigh it. */
    private interface Weigher {
        Map<String, double[]> weigh(@Nullable ComparisonMatrix matrix);
    }

    OurWeights(ReadOptions options, Interruption interruption) {
        this.options = options;
        this.interruption = interruption;
    }

    /** A matrix's weights by the id of each operator that can weigh it. */
    Map<String, double[]> of(@Nullable ComparisonMatrix matrix) {
        if (matrix == null
                || matrix.size() > LARGEST
                || (!matrix.isComplete() && matrix.connectedGroups().size() > 1)) {
            return Map.of();
        }
        interruption.check(matrix.size() * matrix.size());
        return weights.computeIfAbsent(matrix, this::weigh);
    }

    /** A matrix's weights by ARDLS, by DLS, and by ARDLS on each other anchor, as "ardls(ngmr)"; all with the defaults. */
    Map<String, double[]> optimized(@Nullable ComparisonMatrix matrix) {
        return matrix == null || of(matrix).isEmpty() ? Map.of() : optimized.computeIfAbsent(matrix, this::optimize);
    }

    /**
     * The totals of the alternatives, or else of the leaves, by the id of each operator that can weigh every node.
     *
     * @param ideal whether the alternatives' weights are divided by the greatest before they are summed
     */
    Map<String, double[]> totals(Outline outline, boolean ideal) {
        return totals(
                outline, operators().stream().map(PrioritizationOperator::id).toList(), this::of, ideal);
    }

    /** The same by each method that optimizes. */
    Map<String, double[]> optimizedTotals(Outline outline) {
        return totals(outline, solvers().keySet(), this::optimized, false);
    }

    /**
     * Each operator's totals as they come out by hand: from rounded weights, with or without rounding their products.
     *
     * @param shown the file's own weights of some nodes, which stand in for ours
     * @param results the verdicts on the file's weights, which may rule operators out
     */
    Map<String, List<double[]>> roundedTotals(
            Outline outline, Map<Branch, double[]> shown, HandRounding rounding, List<FileResult> results) {
        Map<String, List<double[]>> totals = new LinkedHashMap<>();
        for (String id : narrowed(totals(outline, false), results).keySet()) {
            Function<Branch, double @Nullable []> local = branch -> {
                double[] own = weights(branch, id, this::of);
                return own == null
                        ? null
                        : shown.getOrDefault(
                                branch, Arrays.stream(own).map(rounding::apply).toArray());
            };
            totals.put(
                    id,
                    List.of(sum(outline, local, false, weight -> weight), sum(outline, local, false, rounding::apply)));
        }
        return totals;
    }

    /** Only those methods that the file's own weights match, as far as they match any. */
    static Map<String, double[]> narrowed(Map<String, double[]> byMethod, List<FileResult> results) {
        Map<String, double[]> narrowed = new LinkedHashMap<>(byMethod);
        for (FileResult weights : results) {
            if (!Collections.disjoint(narrowed.keySet(), weights.matches())) {
                narrowed.keySet().retainAll(weights.matches());
            }
        }
        return narrowed;
    }

    private static Map<String, double[]> totals(
            Outline outline, Collection<String> ids, Weigher weigher, boolean ideal) {
        Map<String, double[]> totals = new LinkedHashMap<>();
        for (String id : ids) {
            Map<Branch, double @Nullable []> local = new HashMap<>();
            outline.branches.stream()
                    .filter(branch -> branch.blocks != null || outline.alternatives != null)
                    .forEach(branch -> local.put(branch, weights(branch, id, weigher)));
            if (!local.containsValue(null)) {
                totals.put(
                        id,
                        PriorityVector.normalize(sum(outline, local::get, ideal, weight -> weight))
                                .toArray());
            }
        }
        return totals;
    }

    /** A node's weights by one method; null if it has none. */
    private static double @Nullable [] weights(Branch branch, String id, Weigher weigher) {
        NodeBlocks node = branch.settled();
        if (node == null || !(node.first().block.content() instanceof Content.Scored scored)) {
            return node == null ? null : weigher.weigh(node.pooled()).get(id);
        }
        double[] scores = new double[scored.values().size()];
        for (int i = 0; i < scores.length; i++) {
            scores[node.first().position(i)] = scored.values().get(i);
        }
        return PriorityVector.normalize(scores).toArray();
    }

    /** Adds up the local weights, with something done to each product. */
    private static double[] sum(
            Outline outline, Function<Branch, double @Nullable []> local, boolean ideal, DoubleUnaryOperator product) {
        List<Double> sums = new ArrayList<>(
                Collections.nCopies(outline.alternatives == null ? 0 : outline.alternatives.size(), 0.0));
        add(outline.root, 1, local, ideal, product, sums);
        return sums.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static void add(
            Branch branch,
            double weight,
            Function<Branch, double @Nullable []> local,
            boolean ideal,
            DoubleUnaryOperator product,
            List<Double> sums) {
        double[] own = local.apply(branch);
        if (own == null) {
            sums.add(weight); // a leaf of a study without alternatives
            return;
        }
        double scale =
                ideal && branch.children.isEmpty() ? Arrays.stream(own).max().orElse(1) : 1;
        for (int i = 0; i < own.length; i++) {
            double share = product.applyAsDouble(weight * own[i] / scale);
            if (branch.children.isEmpty()) {
                sums.set(i, sums.get(i) + share);
            } else {
                add(branch.children.get(i), branch.path.size() == 1 ? own[i] : share, local, ideal, product, sums);
            }
        }
    }

    private Map<String, double[]> optimize(ComparisonMatrix matrix) {
        Map<String, double[]> byId = new LinkedHashMap<>();
        solvers().forEach((id, solver) -> {
            try {
                byId.put(id, solver.solve(matrix).weights().toArray());
            } catch (IllegalArgumentException | PluginException e) {
                byId.remove(id); // one that fails here matches nothing; solving with it reports the failure
            }
        });
        return byId;
    }

    private Map<String, Ardls> solvers() {
        if (solvers == null) {
            Ardls.Builder quick = Ardls.builder()
                    .plugins(options.plugins())
                    .optimizer("newton")
                    .proofBudget(PROOF_BUDGET)
                    .randomStarts(RANDOM_STARTS);
            Map<String, Ardls> all = new LinkedHashMap<>();
            List<String> ids =
                    operators().stream().map(PrioritizationOperator::id).toList();
            if (ids.contains("ev")) {
                all.put(ARDLS, quick.build());
            }
            all.put("dls", quick.method("dls").build());
            quick.method(ARDLS);
            ids.stream()
                    .filter(id -> !id.equals("ev"))
                    .forEach(id ->
                            all.put(ARDLS + "(" + id + ")", quick.anchor(id).build()));
            solvers = all;
        }
        return solvers;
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
