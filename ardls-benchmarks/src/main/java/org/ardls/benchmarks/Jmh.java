package org.ardls.benchmarks;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a class's benchmarks, each in a JVM of its own. */
final class Jmh {
    private Jmh() {}

    /**
     * The median time of a call in microseconds, by "method parameter". A call takes the next matrix in turn.
     *
     * @param benchmarks a pattern for the full names of their methods
     */
    static Map<String, Double> medians(String benchmarks, String parameter, int warmUpSeconds) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(benchmarks)
                .mode(Mode.SampleTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .warmupIterations(warmUpSeconds)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(4)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        Map<String, Double> medians = new HashMap<>();
        for (RunResult result : new Runner(options).run()) {
            medians.put(
                    result.getPrimaryResult().getLabel() + " "
                            + result.getParams().getParam(parameter),
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        return medians;
    }
}
