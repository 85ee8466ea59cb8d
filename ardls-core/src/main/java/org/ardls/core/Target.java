package org.ardls.core;

import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.OptimizerOptions;
import org.ardls.api.PriorityVector;
import org.jspecify.annotations.Nullable;

/** The minimum that a back end must reach, and the rules for whether it has. */
final class Target {
    /** |w - w*| may be this in each weight. */
    static final double TOLERANCE = 1e-5;
    /** |ln(w / w*)| may be this in each weight: where weights are tiny, another basin lies within the tolerance. */
    static final double LOG_TOLERANCE = 1e-3;
    /** The objective may be above the minimum by this share. */
    private static final double ABOVE = 1e-6;
    /** An objective is lower, and no tie, if it is below the minimum by this share. */
    private static final double BELOW = 1e-8;
    /** Near an objective of 0, differences up to this share of Σa² + λ count as none. */
    private static final double FLOOR = 1e-12;

    private final AnchoredObjective objective;
    private final Proof core;
    private final double floor;
    private @Nullable BetterPoint better;

    Target(AnchoredObjective objective, Proof core, @Nullable BetterPoint better) {
        this.objective = objective;
        this.core = core;
        this.better = better;
        ComparisonMatrix matrix = objective.matrix;
        double squares = 0;
        for (int k = 0, n = matrix.size(); k < n * n; k++) {
            squares += matrix.isKnown(k / n, k % n) ? Math.pow(matrix.get(k / n, k % n), 2) : 0;
        }
        this.floor = FLOOR * (squares + objective.lambda);
    }

    @Nullable
    BetterPoint better() {
        return better;
    }

    /** The minimum that is the answer. */
    PriorityVector minimiser() {
        return minima().get(0);
    }

    double valueAt(PriorityVector weights) {
        return objective.value(weights.toArray());
    }

    /** Moves the target to the bottom of the basin of a back end's point, if that point is below it. */
    void consider(PriorityVector point, String finder) {
        if (valueAt(point) < value() - margin(BELOW)) {
            PriorityVector bottom = descendFrom(point);
            bottom = valueAt(bottom) <= valueAt(point) ? bottom : point;
            boolean refutes =
                    core.status() != Proof.Status.UNPROVED || valueAt(bottom) < core.lowerBound() - margin(BELOW);
            better = new BetterPoint(finder, bottom, valueAt(bottom), core.value(), refutes);
        }
    }

    /** Whether weights are the answer. */
    boolean isAnswer(PriorityVector weights) {
        return isAt(weights, minimiser());
    }

    /** Whether weights are the answer, or a minimum that ties with it. */
    boolean isMinimum(PriorityVector weights) {
        for (PriorityVector minimum : minima()) {
            if (isAt(weights, minimum)) {
                return true;
            }
        }
        return false;
    }

    /** What is proved of a back end's last weights: the core's proof only if it stands, and is about them. */
    Proof proofOf(PriorityVector weights) {
        if (better == null && isAnswer(weights)) {
            return core;
        }
        double bound = better != null && better.refutes() ? 0 : core.lowerBound();
        return new Proof(Proof.Status.UNPROVED, valueAt(weights), bound, List.of(weights), core.regions());
    }

    /** Where the core's own descent leads. */
    PriorityVector descendFrom(PriorityVector start) {
        return new NewtonOptimizer()
                .minimize(objective, start, OptimizerOptions.defaults())
                .weights();
    }

    private boolean isAt(PriorityVector weights, PriorityVector minimum) {
        return weights.distanceTo(minimum) <= TOLERANCE
                && weights.logDistanceTo(minimum) <= LOG_TOLERANCE
                && valueAt(weights) <= value() + margin(ABOVE);
    }

    private List<PriorityVector> minima() {
        return better == null ? core.minima() : List.of(better.weights());
    }

    private double value() {
        return better == null ? core.value() : better.objective();
    }

    private double margin(double share) {
        return Math.max(share * value(), floor);
    }
}
