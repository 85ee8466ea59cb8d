package org.ardls.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Ardls;
import org.ardls.core.Solution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** How a proved solve's time grows with the number of items, on judged matrices at σ = 0.3. */
@State(Scope.Thread)
public class ScalingBenchmark {
    private static final double SIGMA = 0.3;

    @Param({"20", "50", "100", "200"})
    public int size;

    private final Ardls solver = Ardls.builder().optimizer("newton").build();
    private List<ComparisonMatrix> matrices = List.of();
    private int turn;

    @Setup
    public void prepare() {
        matrices = Samples.judged(size, SIGMA);
    }

    @Benchmark
    public Solution proved() {
        turn = (turn + 1) % matrices.size();
        return solver.solve(matrices.get(turn));
    }

    static void report(Scorecard card) throws RunnerException {
        Map<String, Double> medians =
                Jmh.medians(ScalingBenchmark.class.getName(), "size", 15); // few calls a second warm up slowly
        for (int size : List.of(20, 50, 100, 200)) {
            card.note("n = %d: %.0f us", size, Objects.requireNonNull(medians.get("proved " + size)));
            card.atLeast(
                    "percent proved",
                    ProvedShare.measure(Samples.judged(size, SIGMA)).percent(),
                    100);
        }
        double growth =
                Objects.requireNonNull(medians.get("proved 200")) / Objects.requireNonNull(medians.get("proved 20"));
        card.atMost("exponent of n, from 20 to 200", Math.log10(growth), 3);
    }
}
