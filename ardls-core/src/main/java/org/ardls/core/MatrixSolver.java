package org.ardls.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.jspecify.annotations.Nullable;

/** Solves one matrix by the chosen method, anchor and optimizer. Thread-safe. */
final class MatrixSolver {
    final Settings settings;

    /** The method if it is an operator, or else the anchor if that is one. */
    private final @Nullable PrioritizationOperator operator;

    private final @Nullable ConstrainedOptimizer optimizer;
    private final @Nullable Map<ComparisonMatrix, Study> shared;
    private final boolean crossChecking;

    /**
     * @param shared a concurrent map of costly studies, for solvers that differ only in method, anchor or optimizer
     * @param crossChecking whether even {@code newton} is run from the anchor, and a miss is a finding and no error
     */
    MatrixSolver(
            Settings settings,
            PluginRegistry plugins,
            @Nullable Map<ComparisonMatrix, Study> shared,
            boolean crossChecking) {
        this.settings = settings;
        this.shared = shared;
        this.crossChecking = crossChecking;
        this.operator = settings.operatorId().isPresent()
                ? plugins.operator(settings.operatorId().get())
                : null;
        this.optimizer = settings.optimizer().isPresent()
                ? plugins.optimizer(settings.optimizer().get())
                : null;
    }

    /** Why these judgements give no weights, if they leave the items in several groups; else null. */
    static @Nullable String disconnection(ComparisonMatrix matrix, List<String> items) {
        if (matrix.missingPairs() < matrix.size() - 1 || matrix.isComplete()) {
            return null; // cutting off even one item takes n - 1 pairs
        }
        List<List<Integer>> groups = matrix.connectedGroups();
        if (groups.size() == 1) {
            return null;
        }
        List<String> described = new ArrayList<>();
        for (List<Integer> group : groups) {
            List<String> names = new ArrayList<>();
            for (int item : group) {
                names.add(items.get(item));
            }
            described.add("{" + Phrases.some(names) + "}");
        }
        return "the comparisons leave " + groups.size() + " groups that nothing connects: " + Phrases.some(described)
                + "; compare across them, such as \"" + items.get(groups.get(0).get(0)) + "\" with \""
                + items.get(groups.get(1).get(0)) + "\"";
    }

    /** Solves a matrix whose items have these names. */
    Solution solve(ComparisonMatrix matrix, List<String> items) {
        String disconnection = disconnection(matrix, items);
        if (disconnection != null) {
            throw new IllegalArgumentException(disconnection);
        }
        if (shared == null) {
            return solve(new Study(matrix, settings));
        }
        Study known = shared.remove(matrix); // taken out while in use, so no two threads hold it
        Study study = known == null ? new Study(matrix, settings) : known;
        try {
            return solve(study);
        } finally {
            if (study.isCostly()) {
                shared.put(matrix, study);
            }
        }
    }

    private Solution solve(Study study) {
        if (optimizer == null) {
            return new Solution(settings, study, weights(study), null, null);
        }
        Optimum optimum = settings.method().equals(Settings.DLS)
                ? new Optimum(study.dls().proof(), null, study.dls())
                : study.anchored(weights(study), settings.anchorIsDls());
        PriorityVector minimiser = optimum.proof().minima().get(0);
        if (study.matrix.size() == 1 || (optimizer instanceof NewtonOptimizer && !crossChecking)) {
            return new Solution(settings, study, minimiser, optimum, null);
        }
        Anchoring anchoring = optimum.anchoring();
        AnchoredObjective objective = anchoring == null
                ? AnchoredObjective.of(study.matrix, study.start, 0)
                : AnchoredObjective.of(study.matrix, anchoring.weights(), anchoring.lambda());
        Referee.Verdict verdict = Referee.judge(optimizer, objective, minimiser);
        if (!verdict.run().reachedMinimum() && !crossChecking) {
            throw new PluginException(miss(optimizer.id(), verdict.run()), null);
        }
        return new Solution(settings, study, verdict.weights(), optimum, verdict.run());
    }

    static String miss(String optimizer, OptimizerRun run) {
        return "the optimizer \"" + optimizer + "\" did not reach the minimum: after " + run.restarts()
                + " restarts a weight is still " + Figures.rounded(run.distance(), 2) + " away, where 1e-5 is allowed";
    }

    /** The operator's weights, or else the anchor. */
    private PriorityVector weights(Study study) {
        if (operator != null) {
            return study.apply(operator);
        }
        PriorityVector given = settings.anchorWeights().orElse(null);
        if (given == null) {
            return study.dlsAnchor();
        }
        if (given.size() != study.matrix.size()) {
            throw new IllegalArgumentException("the anchor has " + given.size() + " weights, but the matrix has "
                    + study.matrix.size() + " items; give one weight for each, or name an operator");
        }
        return given;
    }
}
