package org.ardls.core;

import java.util.IdentityHashMap;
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
    private final @Nullable CrossCheckRound round;

    /** Solutions that need no work, by the identity of their matrices. It never changes. */
    private final IdentityHashMap<ComparisonMatrix, Solution> solved;

    /**
     * @param shared a concurrent map of costly stages, for solvers that differ only in method, anchor or optimizer
     * @param round given in a cross-check, where even {@code newton} is run from the anchor, and a miss is a finding and no error
     */
    MatrixSolver(
            Settings settings,
            PluginRegistry plugins,
            @Nullable Map<ComparisonMatrix, MatrixStages> shared,
            @Nullable CrossCheckRound round) {
        this.settings = settings;
        this.watch = settings.watch;
        this.shared = shared;
        this.round = round;
        this.solved = new IdentityHashMap<>(0);
        this.operator = settings.operatorId().isPresent()
                ? plugins.operator(settings.operatorId().get())
                : null;
        this.optimizer = settings.optimizer().isPresent()
                ? plugins.optimizer(settings.optimizer().get())
                : null;
    }

    private MatrixSolver(MatrixSolver other, Watch watch, IdentityHashMap<ComparisonMatrix, Solution> solved) {
        this.solved = solved;
        this.settings = other.settings;
        this.operator = other.operator;
        this.optimizer = other.optimizer;
        this.shared = other.shared;
        this.round = other.round;
        this.watch = watch;
    }

    /** This solver for other threads, which an interrupt of the one that waits for them stops too. */
    MatrixSolver onBehalfOf(Thread waiting) {
        return new MatrixSolver(this, watch.onBehalfOf(waiting), solved);
    }

    /** This solver, which takes these solutions too as they are. */
    MatrixSolver knowing(List<Solution> solutions) {
        IdentityHashMap<ComparisonMatrix, Solution> all = new IdentityHashMap<>(solved);
        solutions.forEach(solution -> all.put(solution.matrix(), solution));
        return new MatrixSolver(this, watch, all);
    }

    /** Solves a matrix whose items have these names. */
    Solution solve(ComparisonMatrix matrix, List<String> items) {
        Solution earlier = solved.isEmpty() ? null : solved.get(matrix);
        if (earlier != null) {
            return earlier;
        }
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
        if (stages.matrix.size() == 1 || (optimizer instanceof NewtonOptimizer && round == null)) {
            return new Solution(settings, stages, minimiser, optimum, null);
        }
        Anchoring anchoring = optimum.anchoring();
        AnchoredObjective objective = anchoring == null
                ? AnchoredObjective.of(stages.matrix, stages.start, 0)
                : AnchoredObjective.of(stages.matrix, anchoring.weights(), anchoring.lambda());
        Target target = round == null
                ? new Target(objective, optimum.proof(), null)
                : new Target(objective, round.core.apply(optimum.proof()), round.better(objective));
        Referee.Verdict verdict =
                new Referee(optimizer, objective, target).judge(round == null ? 0 : round.starts, watch);
        BetterPoint better = target.better();
        if (round != null && better != null) {
            round.keep(objective, better);
        }
        DlsStage dls = optimum.dls();
        if (anchoring == null && !verdict.proof().equals(optimum.proof())) { // by DLS, that stage is the answer itself
            double curvature = Fit.curvature(stages.matrix, verdict.weights());
            dls = new DlsStage(verdict.proof(), curvature, curvature);
        }
        Solution solution = new Solution(
                settings, stages, verdict.weights(), new Optimum(verdict.proof(), anchoring, dls), verdict);
        if (!verdict.run().reachedMinimum() && round == null) {
            throw new PluginException(
                    miss(optimizer.id(), solution) + (better == null ? "" : "; " + better.message()), null);
        }
        return solution;
    }

    static String miss(String optimizer, Solution solution) {
        OptimizerRun run = solution.run().orElseThrow();
        return "the optimizer \"" + optimizer + "\" did not reach the minimum: after " + run.restarts()
                + " restarts its objective is " + Figures.rounded(solution.objective(), 10)
                + ", and its weights are still " + Figures.rounded(run.distance(), 2) + " away, where 1e-5 is allowed";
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
