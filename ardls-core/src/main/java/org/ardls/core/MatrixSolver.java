package org.ardls.core;

import java.util.List;
import java.util.Map;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Figures;
import org.ardls.core.watch.Watch;
import org.ardls.core.wording.Disconnection;
import org.jspecify.annotations.Nullable;

/** Solves one matrix by the chosen method, anchor and optimizer. Thread-safe. */
final class MatrixSolver {
    final Settings settings;
    final Watch watch;

    /** The method if it is an operator, or else the anchor if that is one. */
    private final @Nullable PrioritizationOperator operator;

    private final @Nullable ConstrainedOptimizer optimizer;
    private final @Nullable Map<ComparisonMatrix, MatrixStages> shared;
    private final boolean crossChecking;

    /**
     * @param shared a concurrent map of costly stages, for solvers that differ only in method, anchor or optimizer
     * @param crossChecking whether even {@code newton} is run from the anchor, and a miss is a finding and no error
     */
    MatrixSolver(
            Settings settings,
            PluginRegistry plugins,
            @Nullable Map<ComparisonMatrix, MatrixStages> shared,
            boolean crossChecking) {
        this.settings = settings;
        this.watch = settings.watch;
        this.shared = shared;
        this.crossChecking = crossChecking;
        this.operator = settings.operatorId().isPresent()
                ? plugins.operator(settings.operatorId().get())
                : null;
        this.optimizer = settings.optimizer().isPresent()
                ? plugins.optimizer(settings.optimizer().get())
                : null;
    }

    private MatrixSolver(MatrixSolver other, Watch watch) {
        this.settings = other.settings;
        this.operator = other.operator;
        this.optimizer = other.optimizer;
        this.shared = other.shared;
        this.crossChecking = other.crossChecking;
        this.watch = watch;
    }

    /** This solver for other threads, which an interrupt of the one that waits for them stops too. */
    MatrixSolver onBehalfOf(Thread waiting) {
        return new MatrixSolver(this, watch.onBehalfOf(waiting));
    }

    /** Solves a matrix whose items have these names. */
    Solution solve(ComparisonMatrix matrix, List<String> items) {
        Message disconnection = Disconnection.of(matrix, items);
        if (disconnection != null) {
            throw new ProblemException(disconnection);
        }
        if (shared == null) {
            return solve(new MatrixStages(matrix, settings, watch));
        }
        MatrixStages known = shared.remove(matrix); // taken out while in use, so no two threads hold it
        MatrixStages stages = known == null ? new MatrixStages(matrix, settings, watch) : known;
        try {
            return solve(stages);
        } finally {
            if (stages.isCostly()) {
                shared.put(matrix, stages);
            }
        }
    }

    private Solution solve(MatrixStages stages) {
        if (optimizer == null) {
            return new Solution(settings, stages, weights(stages), null, null);
        }
        Optimum optimum = settings.chosenMethod().equals(Method.DLS)
                ? new Optimum(stages.dls().proof(), null, stages.dls())
                : stages.anchored(weights(stages), settings.anchorIsDls());
        PriorityVector minimiser = optimum.proof().minima().get(0);
        if (stages.matrix.size() == 1 || (optimizer instanceof NewtonOptimizer && !crossChecking)) {
            return new Solution(settings, stages, minimiser, optimum, null);
        }
        Anchoring anchoring = optimum.anchoring();
        AnchoredObjective objective = anchoring == null
                ? AnchoredObjective.of(stages.matrix, stages.start, 0)
                : AnchoredObjective.of(stages.matrix, anchoring.weights(), anchoring.lambda());
        Referee.Verdict verdict = Referee.judge(optimizer, objective, minimiser);
        if (!verdict.run().reachedMinimum() && !crossChecking) {
            throw new PluginException(miss(optimizer.id(), verdict.run()), null);
        }
        return new Solution(settings, stages, verdict.weights(), optimum, verdict.run());
    }

    static String miss(String optimizer, OptimizerRun run) {
        return "the optimizer \"" + optimizer + "\" did not reach the minimum: after " + run.restarts()
                + " restarts a weight is still " + Figures.rounded(run.distance(), 2) + " away, where 1e-5 is allowed";
    }

    /** The operator's weights, or else the anchor. */
    private PriorityVector weights(MatrixStages stages) {
        if (operator != null) {
            return stages.apply(operator);
        }
        PriorityVector given = settings.anchorWeights().orElse(null);
        if (given == null) {
            return stages.dlsAnchor();
        }
        if (given.size() != stages.matrix.size()) {
            throw new ProblemException(Message.of("wrong-size", "the anchor has ")
                    .part("weights", given.size())
                    .say(" weights, but the matrix has ")
                    .part("items", stages.matrix.size())
                    .say(" items; give one weight for each, or name an operator"));
        }
        return given;
    }
}
