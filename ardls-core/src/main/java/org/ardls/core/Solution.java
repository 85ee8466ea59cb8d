package org.ardls.core;

import java.util.Optional;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.jspecify.annotations.Nullable;

/** The weights of one matrix, how well they fit, and what is proved of them. Immutable. */
public final class Solution {
    private final Settings settings;
    private final ComparisonMatrix matrix;
    private final PriorityVector weights;
    private final double dse;
    private final @Nullable Consistency consistency;
    private final @Nullable ComparisonMatrix completion;
    private final @Nullable Optimum optimum;
    private final Referee.@Nullable Verdict verdict;

    Solution(
            Settings settings,
            MatrixStages stages,
            PriorityVector weights,
            @Nullable Optimum optimum,
            Referee.@Nullable Verdict verdict) {
        this.settings = settings;
        this.matrix = stages.matrix;
        this.weights = weights;
        this.dse = Fit.dse(matrix, weights);
        this.consistency = stages.consistency(settings.randomIndex());
        this.completion = stages.completion;
        this.optimum = optimum;
        this.verdict = verdict;
    }

    /** The method, the anchor, the optimizer and all else that it was solved with. */
    public Settings settings() {
        return settings;
    }

    /** The judgements. */
    public ComparisonMatrix matrix() {
        return matrix;
    }

    /** The answer. If minima tie, it is the first of {@link Proof#minima}. */
    public PriorityVector weights() {
        return weights;
    }

    /** The direct squared error: Σ (w<sub>i</sub> / w<sub>j</sub> - a<sub>ij</sub>)² over the known judgements. */
    public double dse() {
        return dse;
    }

    /** The root of that error's mean over the known cells, the diagonal included. */
    public double rmsv() {
        return Fit.rmsv(matrix, dse);
    }

    /** λ times the squared distance from the anchor; 0 without one. */
    public double penalty() {
        Anchoring anchoring = optimum == null ? null : optimum.anchoring();
        if (anchoring == null) {
            return 0;
        }
        double distance = 0;
        for (int i = 0; i < weights.size(); i++) {
            double difference = weights.get(i) - anchoring.weights().get(i);
            distance += difference * difference;
        }
        return anchoring.lambda() * distance;
    }

    /** The squared error plus the penalty. */
    public double objective() {
        return dse + penalty();
    }

    /** Saaty's measures; empty if over 2,000 pairs are missing. */
    public Optional<Consistency> consistency() {
        return Optional.ofNullable(consistency);
    }

    /** The completion with the least eigenvalue, which is the matrix if none is missing; empty if over 2,000 are. */
    public Optional<ComparisonMatrix> completion() {
        return Optional.ofNullable(completion);
    }

    /** The anchor and λ, for ARDLS. */
    public Optional<Anchoring> anchoring() {
        return Optional.ofNullable(optimum == null ? null : optimum.anchoring());
    }

    /** What is proved of the answer, for ARDLS and DLS. */
    public Optional<Proof> proof() {
        return Optional.ofNullable(optimum == null ? null : optimum.proof());
    }

    /** The minima of DLS, if the method, the anchor or λ needed them. */
    public Optional<DlsStage> dls() {
        return Optional.ofNullable(optimum == null ? null : optimum.dls());
    }

    /** The back end's run. Outside a cross-check {@code newton} has none, as its answer is the proof's own. */
    public Optional<OptimizerRun> run() {
        return Optional.ofNullable(verdict == null ? null : verdict.run());
    }

    /** What the back end found by itself; present whenever {@link #run} is. */
    public Optional<BackEndAudit> audit() {
        return Optional.ofNullable(verdict == null ? null : verdict.audit());
    }

    /** Whether the answer is proved to be the only global minimum, and any DLS stage under it is proved too. */
    public boolean isProvedUnique() {
        if (optimum == null) {
            return false;
        }
        DlsStage dls = optimum.dls();
        return optimum.proof().status() == Proof.Status.UNIQUE
                && (dls == null || dls.proof().status() != Proof.Status.UNPROVED);
    }

    @Override
    public String toString() {
        return weights + " by " + settings + proof().map(proof -> "; " + proof).orElse("");
    }
}
