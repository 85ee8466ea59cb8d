package org.ardls.optimizer.ojalgo;

import org.ardls.api.ConstrainedOptimizer;
import org.ardls.testkit.OptimizerContract;

class OjAlgoOptimizerTest extends OptimizerContract {
    @Override
    protected ConstrainedOptimizer subject() {
        return new OjAlgoOptimizer();
    }
}
