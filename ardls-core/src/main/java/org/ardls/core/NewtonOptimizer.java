package org.ardls.core;

import java.util.Arrays;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.LogWeights;
import org.ardls.api.OptimizationResult;
import org.ardls.api.OptimizationResult.Stop;
import org.ardls.api.OptimizerOptions;
import org.ardls.api.PriorityVector;
import org.ardls.api.SimplexObjective;
import org.ardls.core.numeric.NewtonDescent;
import org.ardls.core.numeric.SmoothFunction;
import org.ardls.core.numeric.SymmetricMatrix;
import org.ardls.core.proof.Landscape;
import org.ardls.core.proof.PairGraph;

/** The core's own descent, behind the optimizer SPI. */
final class NewtonOptimizer implements ConstrainedOptimizer {
    static final String ID = "newton";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "Newton's method on log weights, with the exact Hessian (built in)";
    }

    @Override
    public OptimizationResult minimize(SimplexObjective objective, PriorityVector start, OptimizerOptions options) {
        if (objective instanceof AnchoredObjective anchored) {
            Landscape landscape = Landscape.anchored(new PairGraph(anchored.matrix), anchored.anchor, anchored.lambda);
            NewtonDescent descent = new NewtonDescent(landscape);
            Stop stop = descent.minimize(landscape.pointOf(start), options.maxIterations(), options.tolerance() / 2);
            return new OptimizationResult(landscape.currentWeights(), descent.iterations(), stop);
        }
        LogWeights logs = new LogWeights(objective);
        double[] point = logs.pointOf(start);
        NewtonDescent descent = new NewtonDescent(new AnyObjective(logs));
        Stop stop = descent.minimize(point, options.maxIterations(), options.tolerance() / 2);
        return new OptimizationResult(logs.weightsAt(point), descent.iterations(), stop);
    }

    /** An objective that is known only through the SPI. */
    private static final class AnyObjective implements SmoothFunction {
        private final LogWeights logs;
        private final double[] point;
        private final double[] slopes;
        private final double[][] bends;

        AnyObjective(LogWeights logs) {
            this.logs = logs;
            this.point = new double[logs.dimension()];
            this.slopes = new double[point.length];
            this.bends = new double[point.length][point.length];
        }

        @Override
        public int dimension() {
            return point.length;
        }

        @Override
        public double moveTo(double[] x) {
            System.arraycopy(x, 0, point, 0, point.length);
            return logs.value(point);
        }

        @Override
        public void derivatives(double[] gradient, SymmetricMatrix hessian) {
            logs.gradient(point, slopes);
            logs.hessian(point, bends);
            Arrays.fill(gradient, 0);
            for (int i = 0; i < point.length; i++) {
                gradient[i] = slopes[i];
                for (int j = i; j < point.length; j++) {
                    hessian.add(i, j, bends[i][j]);
                }
            }
        }

        @Override
        public double noise(double value) {
            return 1e-12 * Math.abs(value) + 1e-14 * Math.sqrt(Math.abs(value));
        }
    }
}
