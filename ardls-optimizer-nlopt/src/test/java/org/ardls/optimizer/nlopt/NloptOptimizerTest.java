package org.ardls.optimizer.nlopt;

import org.ardls.api.ConstrainedOptimizer;
import org.ardls.testkit.OptimizerContract;

class NloptOptimizerTest extends OptimizerContract {
    @Override
    protected ConstrainedOptimizer subject() {
        return new NloptOptimizer();
    }
}
