package org.ardls.optimizer.hipparchus;

import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.OptimizationResult;
import org.ardls.api.OptimizerOptions;
import org.ardls.api.PriorityVector;
import org.ardls.api.SimplexObjective;

/**
 * Levenberg–Marquardt on the log weights, by Hipparchus. An iteration factors the dense Jacobian, in O(n⁴) for a
 * complete matrix, so it takes at most the residuals of 100 items compared in full.
 */
public final class HipparchusOptimizer implements ConstrainedOptimizer {
    private static final long MAX_JACOBIAN_ENTRIES = 1_010_000;

    @Override
    public String id() {
        return "hipparchus";
    }

    @Override
    public String description() {
        return "Levenberg-Marquardt on log weights (Hipparchus)";
    }

    @Override
    public OptimizationResult minimize(SimplexObjective objective, PriorityVector start, OptimizerOptions options) {
        if ((long) objective.residualCount() * objective.size() > MAX_JACOBIAN_ENTRIES) {
            throw new IllegalArgumentException(objective.size() + " items with " + objective.residualCount()
                    + " residuals are too many for the dense Jacobian of hipparchus, which holds about 100 items"
                    + " compared in full; use the newton optimizer");
        }
        return new Descent(objective, start, options).run();
    }
}
