package org.ardls.optimizer.nlopt;

import org.ardls.optimizer.nlopt.binding.Nlopt;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/** One run of NLopt's SLSQP: all that crosses into native code. It frees what it allocates there before it returns. */
final class Slsqp {
    static final String ALGORITHM = "LD_SLSQP";

    private static final double CONSTRAINT_TOLERANCE = 1e-8;

    // JavaCPP allows ten live callbacks of a class, so all runs share two, which find their run through the thread.
    private static final ThreadLocal<Slsqp> RUNNING = new ThreadLocal<>();
    private static final Callback OBJECTIVE = new Callback(true);
    private static final Callback CONSTRAINT = new Callback(false);

    private final ScaledProblem problem;
    private Nlopt.@Nullable nlopt_opt_s handle;
    private @Nullable Throwable failure;
    private int evaluations;

    Slsqp(ScaledProblem problem) {
        this.problem = problem;
    }

    /** The best point reached from y = 0. Whatever the objective throws is thrown from here. */
    double[] minimize(double tolerance, int maxEvaluations) {
        int algorithm = Nlopt.nlopt_algorithm_from_string(ALGORITHM);
        Nlopt.nlopt_opt_s options = Nlopt.nlopt_create(algorithm, problem.size());
        if (options == null) {
            throw new IllegalStateException("NLopt cannot create an optimizer for " + ALGORITHM);
        }
        handle = options;
        Slsqp outer = RUNNING.get();
        RUNNING.set(this);
        try {
            check(Nlopt.nlopt_set_min_objective(options, OBJECTIVE, null));
            check(Nlopt.nlopt_add_equality_constraint(options, CONSTRAINT, null, CONSTRAINT_TOLERANCE));
            check(Nlopt.nlopt_set_lower_bounds(options, problem.lowerBounds()));
            check(Nlopt.nlopt_set_upper_bounds(options, problem.upperBounds()));
            check(Nlopt.nlopt_set_xtol_abs(options, problem.variablesAtFactor(1 + tolerance / 10)));
            check(Nlopt.nlopt_set_maxeval(options, maxEvaluations));
            double[] y = new double[problem.size()];
            int code = Nlopt.nlopt_optimize(options, y, new double[1]);
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            // Both of these end a run that can go no further, and leave the best point in y.
            if (code != Nlopt.NLOPT_ROUNDOFF_LIMITED && code != Nlopt.NLOPT_FAILURE) {
                check(code);
            }
            return y;
        } finally {
            RUNNING.set(outer);
            Nlopt.nlopt_destroy(options);
        }
    }

    int evaluations() {
        return evaluations;
    }

    private static void check(int code) {
        if (code < 0) {
            throw new IllegalStateException("NLopt failed with result code " + code);
        }
    }

    private double evaluate(boolean objective, DoublePointer point, @Nullable DoublePointer gradient) {
        try {
            double[] y = new double[problem.size()];
            double[] slopes = new double[y.length];
            point.get(y);
            evaluations += objective ? 1 : 0;
            double value = objective ? problem.change(y, slopes) : problem.excess(y, slopes);
            if (gradient != null) {
                gradient.put(slopes);
            }
            return value;
        } catch (RuntimeException | Error thrown) { // it must not unwind through NLopt's frames
            failure = failure == null ? thrown : failure;
            Nlopt.nlopt_force_stop(handle);
            return Double.NaN;
        }
    }

    private static final class Callback extends Nlopt.nlopt_func {
        private final boolean objective;

        Callback(boolean objective) {
            this.objective = objective;
        }

        @Override
        public double call(int size, DoublePointer point, @Nullable DoublePointer gradient, @Nullable Pointer data) {
            return RUNNING.get().evaluate(objective, point, gradient);
        }
    }
}
