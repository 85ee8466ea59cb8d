package org.ardls.core;

import org.ardls.api.ComparisonMatrix;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.OptimizationResult;
import org.ardls.api.OptimizerOptions;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;
import org.ardls.api.SimplexObjective;
import org.ardls.core.text.Phrases;

/** The calls into plug-ins. Whatever one throws, or wrongly returns, becomes a {@link PluginException} that names it. */
final class PluginCalls {
    private PluginCalls() {}

    static boolean acceptsMissingPairs(PrioritizationOperator operator) {
        try {
            return operator.acceptsMissingPairs();
        } catch (Throwable e) {
            throw failure("operator", operator.id(), operator, e);
        }
    }

    static PriorityVector prioritize(PrioritizationOperator operator, ComparisonMatrix matrix) {
        try {
            return requireValid(operator.prioritize(matrix), matrix.size());
        } catch (Throwable e) {
            throw failure("operator", operator.id(), operator, e);
        }
    }

    static OptimizationResult minimize(
            ConstrainedOptimizer optimizer, SimplexObjective objective, PriorityVector start) {
        try {
            OptimizationResult result = optimizer.minimize(objective, start, OptimizerOptions.defaults());
            if (result == null) {
                throw new WrongAnswer("it returned null");
            }
            requireValid(result.weights(), objective.size());
            return result;
        } catch (Throwable e) {
            throw failure("optimizer", optimizer.id(), optimizer, e);
        }
    }

    private static PriorityVector requireValid(PriorityVector weights, int size) {
        if (weights == null) {
            throw new WrongAnswer("it returned null");
        }
        if (weights.size() != size) {
            throw new WrongAnswer("it returned " + weights.size() + " weights for " + size + " items");
        }
        for (int i = 0; i < size; i++) {
            if (!(weights.get(i) >= Settings.LEAST_WEIGHT)) {
                throw new WrongAnswer("it gave item " + (i + 1) + " the weight " + weights.get(i)
                        + "; a weight must be positive, and at least " + Settings.LEAST_WEIGHT);
            }
        }
        return weights;
    }

    private static PluginException failure(String kind, String id, Object plugin, Throwable error) {
        String cause = error instanceof WrongAnswer ? String.valueOf(error.getMessage()) : Phrases.cause(error);
        return new PluginException(
                "the " + kind + " \"" + id + "\" (" + plugin.getClass().getName() + ") failed: " + cause, error);
    }

    private static final class WrongAnswer extends RuntimeException {
        private static final long serialVersionUID = 1;

        WrongAnswer(String message) {
            super(message);
        }
    }
}
