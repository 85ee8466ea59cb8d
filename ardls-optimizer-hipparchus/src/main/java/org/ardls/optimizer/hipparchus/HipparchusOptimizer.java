package org.ardls.optimizer.hipparchus;

import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.OptimizationResult;
import org.ardls.api.OptimizerOptions;
import org.ardls.api.PriorityVector;
import org.ardls.api.SimplexObjective;

/**
 * Levenberg–Marquardt on the log weights, by Hipparchus. Up to about 40 items an iteration factors the dense
 * Jacobian, in O(n⁴). Larger problems descend by Hipparchus's conjugate gradients, and end with O(n³) iterations.
 */
public final class HipparchusOptimizer implements ConstrainedOptimizer {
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
        return new Descent(objective, start, options).run();
    }
}
