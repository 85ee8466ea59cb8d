package org.ardls.acceptance.plugins;

import org.ardls.api.ConstrainedOptimizer;
import org.ardls.core.PluginRegistry;
import org.ardls.testkit.OptimizerContract;

class NewtonOptimizerTest extends OptimizerContract {
    @Override
    protected ConstrainedOptimizer subject() {
        return PluginRegistry.load().optimizer("newton");
    }
}
