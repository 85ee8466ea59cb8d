package org.ardls.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.PriorityVector;
import org.ardls.core.PluginRegistry;
import org.junit.jupiter.api.Test;

/**
 * What every operator must do, as JUnit tests. All matrices are seeded.
 *
 * <pre>{@code
 * class MyOperatorTest extends OperatorContract {
 *     protected PrioritizationOperator subject() { return new MyOperator(); }
 * }
 * }</pre>
 */
public abstract class OperatorContract {
    private static final double TOLERANCE = 1e-8;

    /** For subclasses. */
    protected OperatorContract() {}

    /** The operator under test. */
    protected abstract PrioritizationOperator subject();

    /** It is registered as a service, and its id and each alias select it. */
    @Test
    public void isFoundByItsNames() {
        PrioritizationOperator operator = subject();
        List<String> names = new ArrayList<>(operator.aliases());
        names.add(operator.id());
        PluginRegistry registry = PluginRegistry.load();
        for (String name : names) {
            Expectations.wellFormedName(name);
            assertEquals(operator.getClass(), registry.operator(name).getClass(), name);
        }
    }

    /** Every item gets a positive weight, from a single item to 40, however inconsistent the judgements. */
    @Test
    public void weighsEveryItem() {
        Random random = new Random(1);
        for (int n : new int[] {1, 2, 3, 4, 5, 7, 9, 15, 40}) {
            ComparisonMatrix matrix = RandomMatrices.uniform(n, random);
            Expectations.positiveWeights(n, subject().prioritize(matrix));
        }
    }

    /** So it does when judgements are at the limits, 1e-6 and 1e6, and contradict each other. */
    @Test
    public void takesExtremeJudgements() {
        for (int signs = 0; signs < 1 << 6; signs++) {
            double[] judgements = new double[6];
            for (int k = 0; k < judgements.length; k++) {
                judgements[k] = (signs >> k & 1) == 0 ? 1e-6 : 1e6;
            }
            Expectations.positiveWeights(4, subject().prioritize(ComparisonMatrix.fromUpperTriangle(judgements)));
        }
    }

    /** Exact ratios give back their weights, within 1e-8. */
    @Test
    public void recoversConsistentWeights() {
        Random random = new Random(2);
        for (int n = 1; n <= 12; n++) {
            PriorityVector weights = Expectations.randomWeights(n, random);
            assertClose(weights, subject().prioritize(RandomMatrices.consistent(weights.toArray())));
        }
    }

    /** Reordering the items reorders the weights, within 1e-8. */
    @Test
    public void ignoresTheOrderOfItems() {
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            int n = 2 + trial % 8;
            ComparisonMatrix matrix = RandomMatrices.uniform(n, random);
            List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
            Collections.shuffle(order, random);
            double[][] rows = new double[n][];
            for (int i = 0; i < n; i++) {
                int row = order.get(i);
                rows[i] = order.stream().mapToDouble(j -> matrix.get(row, j)).toArray();
            }
            PriorityVector weights = subject().prioritize(matrix);
            assertClose(
                    PriorityVector.normalize(
                            order.stream().mapToDouble(weights::get).toArray()),
                    subject().prioritize(ComparisonMatrix.fromRows(rows)));
        }
    }

    /** A chain of exact ratios gives back its weights: as it is, or completed if the operator declines missing pairs. */
    @Test
    public void recoversConsistentWeightsFromAChain() {
        PriorityVector weights = Expectations.randomWeights(6, new Random(4));
        ComparisonMatrix.Builder chain = ComparisonMatrix.builder(weights.size());
        for (int i = 1; i < weights.size(); i++) {
            chain.set(i - 1, i, weights.get(i - 1) / weights.get(i));
        }
        PrioritizationOperator operator = subject();
        ComparisonMatrix matrix =
                operator.acceptsMissingPairs() ? chain.build() : RandomMatrices.consistent(weights.toArray());
        assertClose(weights, operator.prioritize(matrix));
    }

    /** One instance gives identical weights for a matrix each time, and on 16 threads at once. */
    @Test
    public void repeatsItselfOnManyThreads() {
        PrioritizationOperator operator = subject();
        Expectations.sameOnManyThreads(
                seed -> operator.prioritize(RandomMatrices.uniform(3 + seed % 7, new Random(seed))));
    }

    private static void assertClose(PriorityVector expected, PriorityVector actual) {
        assertArrayEquals(expected.toArray(), actual.toArray(), TOLERANCE, () -> expected + " but got " + actual);
    }
}
