package org.ardls.core;

import java.util.HashMap;
import java.util.Map;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;
import org.ardls.api.internal.PerronVector;
import org.ardls.core.Anchoring.Reason;
import org.ardls.core.completion.Completion;
import org.ardls.core.completion.LogFit;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.proof.GlobalSearch;
import org.ardls.core.proof.Landscape;
import org.ardls.core.proof.PairGraph;
import org.ardls.core.proof.SearchResult;
import org.ardls.core.proof.Work;
import org.ardls.core.watch.Watch;
import org.jspecify.annotations.Nullable;

/**
 * The stages of the paper's method on one connected matrix. Each is worked out once, so that solvers which differ only
 * in method, anchor or optimizer can share them. Not thread-safe.
 */
final class MatrixStages {
    private static final int MAX_DOUBLINGS = 20;
    private static final long COSTLY_STEPS = 1_000_000;

    final ComparisonMatrix matrix;
    final @Nullable ComparisonMatrix completion;

    /** Weights that fit roughly, and depend on no plug-in. */
    final PriorityVector start;

    private final Settings settings;
    private final Watch watch;
    private final double eigenvalue;
    private final Map<PriorityVector, Optimum> optima = new HashMap<>(2);
    private @Nullable PairGraph graph;
    private @Nullable Direct direct;
    private long spent;

    private record Direct(SearchResult found, DlsStage stage, long spent) {}

    MatrixStages(ComparisonMatrix matrix, Settings settings, Watch watch) {
        this.watch = watch;
        this.matrix = matrix;
        this.settings = settings;
        if (matrix.isComplete()) {
            PerronVector pair = PerronVector.of(matrix);
            completion = matrix;
            eigenvalue = pair.eigenvalue();
            start = PriorityVector.normalize(pair.vector());
        } else {
            start = LogFit.of(matrix);
            completion = matrix.missingPairs() > Completion.MAX_MISSING ? null : Completion.of(matrix, start);
            eigenvalue = completion == null
                    ? Double.NaN
                    : PerronVector.of(completion).eigenvalue();
        }
    }

    /** Whether it is worth keeping for another solver. */
    boolean isCostly() {
        return spent > COSTLY_STEPS || matrix.size() > 30;
    }

    @Nullable
    Consistency consistency(RandomIndex index) {
        int n = matrix.size();
        return completion == null ? null : Consistency.of(eigenvalue, n, index.of(n, matrix.missingPairs()));
    }

    PriorityVector apply(PrioritizationOperator operator) {
        if (operator instanceof PerronVector.Source && matrix.isComplete()) {
            return start;
        }
        if (matrix.isComplete() || PluginCalls.acceptsMissingPairs(operator)) {
            return PluginCalls.prioritize(operator, matrix);
        }
        if (completion == null) {
            throw new ProblemException(Message.of("too-many-missing")
                    .part("count", matrix.missingPairs())
                    .say(" pairs are missing, and the operator ")
                    .name("operator", operator.id())
                    .say(" needs them completed, for which the limit is 2,000; ngmr and dls need no completion (")
                    .option("anchor", "ngmr")
                    .say(")"));
        }
        return PluginCalls.prioritize(operator, completion);
    }

    DlsStage dls() {
        return direct().stage();
    }

    /** The mean of the minima of DLS. */
    PriorityVector dlsAnchor() {
        double[] sums = new double[matrix.size()];
        for (PriorityVector minimum : dls().proof().minima()) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += minimum.get(i);
            }
        }
        return PriorityVector.normalize(sums);
    }

    /** Chooses λ, and proves the minimum of the anchored objective. */
    Optimum anchored(PriorityVector anchor, boolean anchorIsDls) {
        Optimum optimum = anchorIsDls ? null : optima.get(anchor);
        if (optimum == null) {
            optimum = search(anchor, anchorIsDls);
            if (!anchorIsDls && isCostly()) {
                optima.put(anchor, optimum);
            }
        }
        return optimum;
    }

    private Optimum search(PriorityVector anchor, boolean anchorIsDls) {
        LambdaRule rule = settings.lambda();
        boolean fromDls = !rule.isFixed() && !rule.equals(LambdaRule.ESTIMATE);
        Direct first = fromDls || anchorIsDls ? direct() : null;
        Choice choice;
        if (rule.isFixed()) {
            choice = new Choice(rule.value(), Reason.FIXED);
        } else if (fromDls) {
            DlsStage stage = dls();
            choice = equation42(
                    stage.minCurvature(),
                    stage.maxCurvature(),
                    stage.proof().minima().size() > 1);
        } else {
            double curvature = Fit.curvature(matrix, anchor);
            choice = equation42(curvature, curvature, false);
        }
        Work work = new Work(watch);
        work.spend(first == null ? 0 : first.spent());
        double lambda = choice.lambda();
        int doublings = 0;
        Proof proof = prove(anchor, lambda, first, work);
        while (rule.equals(LambdaRule.AUTO)
                && proof.status() == Proof.Status.TIED
                && lambda > 0
                && doublings < MAX_DOUBLINGS) {
            lambda *= 2;
            doublings++;
            proof = prove(anchor, lambda, first, work);
        }
        spent = Math.max(spent, work.spent());
        double dse = Fit.dse(matrix, anchor);
        Anchoring anchoring = new Anchoring(anchor, dse, Fit.rmsv(matrix, dse), lambda, choice.reason(), doublings);
        return new Optimum(proof, anchoring, first == null ? null : first.stage());
    }

    private record Choice(double lambda, Reason reason) {}

    private Choice equation42(double least, double greatest, boolean tied) {
        if (least <= 0 && matrix.size() > 1) {
            return new Choice(Math.min(Settings.GREATEST, settings.alpha() * Math.abs(least) / 2), Reason.CONCAVITY);
        }
        return tied
                ? new Choice(Math.min(Settings.GREATEST, settings.alpha() * greatest), Reason.TIE)
                : new Choice(settings.baseLambda(), Reason.BASE);
    }

    private Proof prove(PriorityVector anchor, double lambda, @Nullable Direct first, Work work) {
        if (lambda == 0 && first != null) {
            return first.stage().proof();
        }
        GlobalSearch search = new GlobalSearch(
                        Landscape.anchored(graph(), anchor, lambda), work, settings.proofBudget())
                .orStarts(settings.randomStarts());
        return new Proof(first == null ? search.from(start, anchor) : search.after(first.found(), anchor));
    }

    private Direct direct() {
        if (direct == null) {
            // A fifth of the budget is left for the anchored stage, whose penalty at the base λ is seldom over half of
            // it.
            Work work = new Work(watch);
            SearchResult found = new GlobalSearch(Landscape.direct(graph()), work, settings.proofBudget() / 5 * 4)
                    .orStarts(settings.randomStarts())
                    .from(start, settings.baseLambda() / 2);
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (PriorityVector minimum : found.minima()) {
                double curvature = Fit.curvature(matrix, minimum);
                least = Math.min(least, curvature);
                greatest = Math.max(greatest, curvature);
            }
            spent = Math.max(spent, work.spent());
            direct = new Direct(found, new DlsStage(new Proof(found), least, greatest), work.spent());
        }
        return direct;
    }

    private PairGraph graph() {
        if (graph == null) {
            graph = new PairGraph(matrix);
        }
        return graph;
    }
}
