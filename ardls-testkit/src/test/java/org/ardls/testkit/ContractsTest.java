package org.ardls.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.DecisionTable;
import org.ardls.api.OptimizationResult;
import org.ardls.api.OptimizationResult.Stop;
import org.ardls.api.OptimizerOptions;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;
import org.ardls.api.Ranker;
import org.ardls.api.SimplexObjective;
import org.ardls.core.PluginRegistry;
import org.junit.jupiter.api.Test;

/** The contracts pass a right plug-in, and reject each kind of wrong one by the test that is meant to. */
class ContractsTest {
    private static final ConstrainedOptimizer NEWTON = PluginRegistry.load().optimizer("newton");

    @Test
    void aRightOptimizerFailsOnlyForNotBeingRegistered() {
        assertEquals(Set.of("isFoundByItsId"), failuresOfOptimizer(NEWTON::minimize));
    }

    @Test
    void rejectsAnOptimizerThatReturnsItsStart() {
        assertIncludes(
                failuresOfOptimizer((objective, start, options) -> new OptimizationResult(start, 1, Stop.CONVERGED)),
                "keepsToTheConstraint",
                "recoversConsistentWeights",
                "staysInItsBasin",
                "descendsToALocalMinimum");
    }

    @Test
    void rejectsAnOptimizerThatIsOffByAThousandth() {
        assertIncludes(
                failuresOfNewtonThen(result -> shifted(result, 1e-3)),
                "keepsToTheConstraint",
                "recoversConsistentWeights",
                "staysInItsBasin",
                "staysAtAMinimum",
                "descendsToALocalMinimum");
    }

    @Test
    void rejectsAnOptimizerThatThrows() {
        assertIncludes(
                failuresOfNewtonThen(result -> {
                    throw new IllegalStateException("out of order");
                }),
                "keepsToTheConstraint",
                "reportsASpentBudget",
                "repeatsItselfOnManyThreads");
    }

    @Test
    void rejectsAnOptimizerThatAlwaysClaimsConvergence() {
        assertEquals(
                Set.of("isFoundByItsId", "reportsASpentBudget"),
                failuresOfNewtonThen(result -> new OptimizationResult(result.weights(), 1, Stop.CONVERGED)));
    }

    @Test
    void rejectsAnOptimizerThatRemembersItsCalls() {
        AtomicInteger calls = new AtomicInteger();
        assertIncludes(
                failuresOfNewtonThen(result -> shifted(result, 1e-13 * calls.incrementAndGet())),
                "repeatsItselfOnManyThreads");
    }

    @Test
    void rejectsAnOptimizerThatSwallowsAFailure() {
        assertEquals(
                Set.of("isFoundByItsId", "passesOnAFailureOfTheObjective"),
                failuresOfOptimizer((objective, start, options) -> {
                    try {
                        return NEWTON.minimize(objective, start, options);
                    } catch (UnsupportedOperationException failure) {
                        return new OptimizationResult(start, 0, Stop.CONVERGED);
                    }
                }));
    }

    @Test
    void aRightOperatorFailsOnlyForNotBeingRegistered() {
        assertEquals(Set.of("isFoundByItsNames"), failuresOfOperator(false, ContractsTest::rowSums));
    }

    @Test
    void rejectsAnOperatorThatReadsTheMatrixTransposed() {
        assertIncludes(
                failuresOfOperator(
                        false,
                        matrix ->
                                weights(matrix.size(), i -> 1 / rowSums(matrix).get(i))),
                "recoversConsistentWeights");
    }

    @Test
    void rejectsAnOperatorThatReadsOnlyTheFirstColumn() {
        assertEquals(
                Set.of("isFoundByItsNames", "ignoresTheOrderOfItems"),
                failuresOfOperator(false, matrix -> weights(matrix.size(), i -> matrix.get(i, 0))));
    }

    @Test
    void rejectsAnOperatorThatReturnsNaNZeroOrTheWrongLength() {
        assertIncludes(failuresOfOperator(false, matrix -> weights(matrix.size(), i -> Double.NaN)), "weighsEveryItem");
        assertIncludes(
                failuresOfOperator(false, matrix -> weights(matrix.size(), i -> i == 1 ? 0 : 1)), "weighsEveryItem");
        assertIncludes(failuresOfOperator(false, matrix -> weights(matrix.size() + 1, i -> 1)), "weighsEveryItem");
    }

    @Test
    void rejectsAnOperatorThatWronglyClaimsToAcceptMissingPairs() {
        assertEquals(
                Set.of("isFoundByItsNames", "recoversConsistentWeightsFromAChain"),
                failuresOfOperator(true, ContractsTest::rowSums));
    }

    private static PriorityVector rowSums(ComparisonMatrix matrix) {
        return weights(
                matrix.size(),
                i -> IntStream.range(0, matrix.size())
                        .mapToDouble(j -> matrix.get(i, j))
                        .sum());
    }

    private static PriorityVector weights(int size, IntToDoubleFunction weight) {
        return PriorityVector.normalize(
                IntStream.range(0, size).mapToDouble(weight).toArray());
    }

    private static OptimizationResult shifted(OptimizationResult result, double shift) {
        double[] weights = result.weights().toArray();
        weights[0] += shift;
        return new OptimizationResult(PriorityVector.normalize(weights), result.iterations(), result.stop());
    }

    @Test
    void aRightRankerFailsOnlyForNotBeingRegistered() {
        assertEquals(Set.of("isFoundByItsId"), failuresOfRanker(table -> sums(table, true)));
    }

    @Test
    void rejectsEachKindOfWrongRanker() {
        assertIncludes(
                failuresOfRanker(table -> sums(table, false)),
                "neverPrefersADominatedRow",
                "prefersTheRowThatIsBestEverywhere");
        assertIncludes(
                failuresOfRanker(table -> {
                    double[] sums = sums(table, true);
                    sums[0] += 1e-6;
                    return sums;
                }),
                "ignoresTheOrderOfRowsAndColumns",
                "scoresTablesThatTellLittle");
        assertIncludes(
                failuresOfRanker(table -> IntStream.range(0, table.rows())
                        .mapToDouble(row -> Math.log(table.value(row, table.columns() - 1)))
                        .toArray()),
                "takesAnySignOrNamesTheCell");
        AtomicInteger calls = new AtomicInteger();
        assertIncludes(
                failuresOfRanker(table -> Arrays.stream(sums(table, true))
                        .map(sum -> sum + calls.incrementAndGet())
                        .toArray()),
                "repeatsItselfOnManyThreads");
    }

    private static double[] sums(DecisionTable table, boolean heedsDirections) {
        return IntStream.range(0, table.rows())
                .mapToDouble(row -> IntStream.range(0, table.columns())
                        .mapToDouble(column -> table.weights().get(column)
                                * table.value(row, column)
                                * (heedsDirections && table.lowerIsBetter(column) ? -1 : 1))
                        .sum())
                .toArray();
    }

    private static Set<String> failuresOfRanker(Function<DecisionTable, double[]> scoring) {
        return failures(new RankerContract() {
            @Override
            protected Ranker subject() {
                return new Ranker() {
                    @Override
                    public String id() {
                        return "trial";
                    }

                    @Override
                    public double[] score(DecisionTable table) {
                        return scoring.apply(table);
                    }
                };
            }
        });
    }

    private static void assertIncludes(Set<String> failures, String... expected) {
        assertTrue(failures.containsAll(Set.of(expected)), failures::toString);
    }

    private static Set<String> failuresOfNewtonThen(UnaryOperator<OptimizationResult> fault) {
        return failuresOfOptimizer(
                (objective, start, options) -> fault.apply(NEWTON.minimize(objective, start, options)));
    }

    private static Set<String> failuresOfOptimizer(Minimization minimization) {
        return failures(new OptimizerContract() {
            @Override
            protected ConstrainedOptimizer subject() {
                return minimization;
            }
        });
    }

    private static Set<String> failuresOfOperator(boolean acceptsMissingPairs, Prioritization prioritization) {
        return failures(new OperatorContract() {
            @Override
            protected PrioritizationOperator subject() {
                return new PrioritizationOperator() {
                    @Override
                    public String id() {
                        return "trial";
                    }

                    @Override
                    public PriorityVector prioritize(ComparisonMatrix matrix) {
                        return prioritization.of(matrix);
                    }

                    @Override
                    public boolean acceptsMissingPairs() {
                        return acceptsMissingPairs;
                    }
                };
            }
        });
    }

    private static Set<String> failures(Object contract) {
        Set<String> failures = new TreeSet<>();
        for (Method method : contract.getClass().getMethods()) {
            if (method.isAnnotationPresent(Test.class)) {
                try {
                    method.invoke(contract);
                } catch (InvocationTargetException failed) {
                    failures.add(method.getName());
                } catch (IllegalAccessException notPublic) {
                    throw new LinkageError(method.toString(), notPublic);
                }
            }
        }
        return failures;
    }

    private interface Prioritization {
        PriorityVector of(ComparisonMatrix matrix);
    }

    private interface Minimization extends ConstrainedOptimizer {
        @Override
        default String id() {
            return "trial";
        }

        @Override
        OptimizationResult minimize(SimplexObjective objective, PriorityVector start, OptimizerOptions options);
    }
}
