package org.ardls.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.OptimizationResult;
import org.ardls.api.OptimizationResult.Stop;
import org.ardls.api.OptimizerOptions;
import org.ardls.api.PriorityVector;
import org.ardls.api.SimplexObjective;
import org.ardls.core.AnchoredObjective;
import org.ardls.core.PluginRegistry;
import org.junit.jupiter.api.Test;

/**
 * What every optimizer must do, as JUnit tests. A known minimum must be reached within 1e-6 on each weight, which is a
 * tenth of what ARDLS accepts. All problems are seeded.
 *
 * <pre>{@code
 * class MyOptimizerTest extends OptimizerContract {
 *     protected ConstrainedOptimizer subject() { return new MyOptimizer(); }
 * }
 * }</pre>
 */
public abstract class OptimizerContract {
    private static final double TOLERANCE = 1e-6;

    /** For subclasses. */
    protected OptimizerContract() {}

    /** The optimizer under test. */
    protected abstract ConstrainedOptimizer subject();

    /** It can run on this machine, is registered as a service, and its id selects it. */
    @Test
    public void isFoundByItsId() {
        ConstrainedOptimizer optimizer = subject();
        assertEquals(Optional.empty(), optimizer.unavailableReason());
        Expectations.wellFormedName(optimizer.id());
        assertEquals(
                optimizer.getClass(),
                PluginRegistry.load().optimizer(optimizer.id()).getClass());
    }

    /** It minimises a convex function whose minimum depends on the constraint, for 2 to 30 items. */
    @Test
    public void keepsToTheConstraint() {
        Random random = new Random(1);
        for (int n : new int[] {2, 3, 4, 5, 7, 9, 15, 30}) {
            PriorityVector minimum = Expectations.randomWeights(n, random);
            assertReaches(minimum, new Bowl(minimum), equalWeights(n));
        }
    }

    /** From equal weights it finds those of a consistent matrix, where the objective is 0. */
    @Test
    public void recoversConsistentWeights() {
        Random random = new Random(2);
        for (int n = 2; n <= 12; n++) {
            PriorityVector weights = Expectations.randomWeights(n, random);
            ComparisonMatrix matrix = RandomMatrices.consistent(weights.toArray());
            assertReaches(weights, AnchoredObjective.of(matrix, weights, 1), equalWeights(n));
        }
    }

    /** So it does for 80 items. */
    @Test
    public void takesALargeProblem() {
        PriorityVector weights = Expectations.randomWeights(80, new Random(3));
        ComparisonMatrix matrix = RandomMatrices.consistent(weights.toArray());
        assertReaches(weights, AnchoredObjective.of(matrix, weights, 1), equalWeights(weights.size()));
    }

    /** Of two equal minima with large residuals, it finds the one in whose basin it starts. */
    @Test
    public void staysInItsBasin() {
        SimplexObjective objective =
                AnchoredObjective.of(ComparisonMatrix.fromUpperTriangle(9, 7, 9), equalWeights(3), 0);
        // Both minima are from an independent Newton's method in NumPy, to seven places.
        assertReaches(
                PriorityVector.normalize(0.7995635, 0.1019313, 0.0985052),
                objective,
                PriorityVector.normalize(0.8, 0.09, 0.11));
        assertReaches(
                PriorityVector.normalize(0.4785633, 0.4624783, 0.0589584),
                objective,
                PriorityVector.normalize(0.45, 0.49, 0.06));
    }

    /** Started at the minimum, it stays there. */
    @Test
    public void staysAtAMinimum() {
        PriorityVector minimum = PriorityVector.normalize(4, 2, 1, 1);
        assertReaches(minimum, new Bowl(minimum), minimum);
        assertReaches(minimum, AnchoredObjective.of(RandomMatrices.consistent(4, 2, 1, 1), minimum, 1), minimum);
    }

    /** On random judgements it descends to a point where changing any one weight by 0.01% makes the objective rise. */
    @Test
    public void descendsToALocalMinimum() {
        for (int seed = 0; seed < 84; seed++) {
            SimplexObjective objective = randomProblem(seed);
            PriorityVector start = equalWeights(objective.size());
            PriorityVector end = converge(objective, start);
            double value = objective.value(end.toArray());
            assertTrue(value <= objective.value(start.toArray()), "problem " + seed + " ends above its start");
            for (int move = 0; move < 2 * end.size(); move++) {
                double[] moved = end.toArray();
                moved[move / 2] *= move % 2 == 0 ? 1 + 1e-4 : 1 - 1e-4;
                assertTrue(
                        objective.value(PriorityVector.normalize(moved).toArray()) > value,
                        "problem " + seed + " ends at " + end + ", which is no minimum");
            }
        }
    }

    /** With a budget of one iteration it says that the budget is spent, and returns a point no worse than its start. */
    @Test
    public void reportsASpentBudget() {
        SimplexObjective objective = randomProblem(5);
        PriorityVector start = equalWeights(objective.size());
        OptimizationResult result =
                subject().minimize(objective, start, OptimizerOptions.defaults().withMaxIterations(1));
        assertEquals(Stop.ITERATION_LIMIT, result.stop());
        assertTrue(result.iterations() <= 1, result::toString);
        Expectations.positiveWeights(objective.size(), result.weights());
        assertTrue(objective.value(result.weights().toArray()) <= objective.value(start.toArray()) * (1 + 1e-12));
    }

    /** What the objective throws in mid-descent reaches the caller, and the optimizer works afterwards. */
    @Test
    public void passesOnAFailureOfTheObjective() {
        PriorityVector minimum = PriorityVector.normalize(8, 1, 1);
        RuntimeException failure = new UnsupportedOperationException("the objective fails on purpose");
        SimplexObjective failing = new Bowl(minimum) {
            @Override
            double residual(double[] weights, int i) {
                if (weights[0] > 0.5) {
                    throw failure;
                }
                return super.residual(weights, i);
            }
        };
        assertSame(failure, assertThrows(RuntimeException.class, () -> converge(failing, equalWeights(3))));
        assertReaches(minimum, new Bowl(minimum), equalWeights(3));
    }

    /** One instance gives identical results for a problem each time, and on 16 threads at once. */
    @Test
    public void repeatsItselfOnManyThreads() {
        ConstrainedOptimizer optimizer = subject();
        Expectations.sameOnManyThreads(seed -> {
            SimplexObjective objective = randomProblem(seed);
            return optimizer.minimize(objective, equalWeights(objective.size()), OptimizerOptions.defaults());
        });
    }

    private void assertReaches(PriorityVector minimum, SimplexObjective objective, PriorityVector start) {
        PriorityVector end = converge(objective, start);
        assertArrayEquals(minimum.toArray(), end.toArray(), TOLERANCE, () -> minimum + " but got " + end);
    }

    private PriorityVector converge(SimplexObjective objective, PriorityVector start) {
        OptimizationResult result = subject().minimize(objective, start, OptimizerOptions.defaults());
        Expectations.positiveWeights(objective.size(), result.weights());
        assertEquals(Stop.CONVERGED, result.stop(), result::toString);
        return result.weights();
    }

    private static SimplexObjective randomProblem(int seed) {
        Random random = new Random(seed);
        int n = 3 + seed % 7;
        ComparisonMatrix matrix =
                seed % 2 == 0 ? RandomMatrices.judged(n, 0.6, random) : RandomMatrices.uniform(n, random);
        double lambda = new double[] {0, 1, 1000}[seed % 3];
        return AnchoredObjective.of(matrix, Expectations.randomWeights(n, random), lambda);
    }

    private static PriorityVector equalWeights(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return PriorityVector.normalize(ones);
    }
}
