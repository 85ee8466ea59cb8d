package org.ardls.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.testkit.RandomMatrices;

/** The seeded matrices, 200 of a kind. */
final class Samples {
    static final int COUNT = 200;

    /** The paper's Case 4. */
    static final ComparisonMatrix CASE_4 = ComparisonMatrix.fromUpperTriangle(
            4, 3, 1, 3, 4, 7, 3, 1.0 / 5, 1, 1.0 / 5, 1.0 / 5, 1.0 / 6, 1, 1.0 / 3, 3);

    private Samples() {}

    static List<ComparisonMatrix> judged(int n, double sigma) {
        Random random = new Random(n);
        return Stream.generate(() -> RandomMatrices.judged(n, sigma, random))
                .limit(COUNT)
                .toList();
    }

    static List<ComparisonMatrix> uniform(int n) {
        Random random = new Random(n);
        return Stream.generate(() -> RandomMatrices.uniform(n, random))
                .limit(COUNT)
                .toList();
    }
}
