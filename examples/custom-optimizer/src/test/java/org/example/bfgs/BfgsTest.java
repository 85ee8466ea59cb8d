package org.example.bfgs;

import org.ardls.api.ConstrainedOptimizer;
import org.ardls.testkit.OptimizerContract;

class BfgsTest extends OptimizerContract {
    @Override
    protected ConstrainedOptimizer subject() {
        return new Bfgs();
    }
}
