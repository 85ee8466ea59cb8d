package org.ardls.optimizer.hipparchus;

import org.ardls.api.ConstrainedOptimizer;
import org.ardls.testkit.OptimizerContract;

class HipparchusOptimizerTest extends OptimizerContract {
    @Override
    protected ConstrainedOptimizer subject() {
        return new HipparchusOptimizer();
    }
}
