package org.ardls.core.experiment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Ardls;
import org.ardls.core.Method;
import org.ardls.core.PluginException;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Figures;

/**
 * Every installed operator, DLS and ARDLS on the same simulated judgements, whose true weights are known. The result
 * is the same on any number of threads, and memory does not grow with the count. Immutable.
 *
 * <pre>{@code
 * ExperimentResult result = Experiment.builder().sizes(List.of(7)).count(1000).build().run(Ardls.builder().build());
 * }</pre>
 */
public final class Experiment {
    private static final int MATRICES_IN_A_TASK = 20;
    private static final int TASKS_AHEAD = 8;

    private final Builder plan;

    private Experiment(Builder plan) {
        this.plan = plan;
    }

    /** A builder with the defaults: 10,000 matrices of each size from 3 to 9, at a noise of 0.3 and of 0.6. */
    public static Builder builder() {
        return new Builder();
    }

    /** The matrices of each size and noise. */
    public long count() {
        return plan.count;
    }

    /** The seed. */
    public long seed() {
        return plan.seed;
    }

    /** Whether errors are added to ratios, and not to their logarithms. */
    public boolean isAdditive() {
        return plan.additive;
    }

    /** Whether judgements are rounded to Saaty's scale. */
    public boolean isRounded() {
        return plan.rounded;
    }

    /** The share of pairs that is left out. */
    public double missing() {
        return plan.missing;
    }

    /**
     * Runs it with a solver's plug-ins, anchor, λ, budget, cancellation and progress. A plug-in that fails is named in
     * the result, and the others go on.
     */
    public ExperimentResult run(Ardls solver) {
        Map<String, String> failures = new LinkedHashMap<>();
        List<Ardls> methods = methods(solver, failures);
        List<MethodResult> results = new ArrayList<>();
        ExecutorService pool = Executors.newFixedThreadPool(plan.threads);
        long done = 0;
        long total = plan.count * plan.sizes.size() * plan.noises.size();
        try {
            for (int size : plan.sizes) {
                for (double noise : plan.noises) {
                    int pairs = size * (size - 1) / 2;
                    int missing = (int) Math.min(pairs - (size - 1), Math.round(plan.missing * pairs));
                    Contest contest =
                            new Contest(new SimulatedJudge(size, noise, plan.additive, plan.rounded, missing), methods);
                    long before = done;
                    done += runContest(
                            contest, pool, solver, counted -> solver.report("simulating", before + counted, total));
                    contest.finish(results, failures);
                }
            }
        } finally {
            pool.shutdownNow();
        }
        return new ExperimentResult(this, results, List.copyOf(failures.values()), done == total);
    }

    /** The experiment in a sentence. */
    @Override
    public String toString() {
        return plan.count + " matrices of each size and noise, with " + (plan.additive ? "additive" : "multiplicative")
                + " errors, "
                + (plan.rounded ? "rounded to Saaty's scale" : "not rounded")
                + (plan.missing > 0
                        ? ", up to " + Figures.rounded(100 * plan.missing, 4) + "% of the pairs missing"
                        : "")
                + ", seed " + plan.seed;
    }

    private static List<Ardls> methods(Ardls solver, Map<String, String> failures) {
        List<String> names = new ArrayList<>(solver.plugins().operatorsInOrder());
        names.addAll(List.of(Method.DLS.id(), Method.ARDLS.id()));
        List<Ardls> methods = new ArrayList<>();
        for (String name : names) {
            try {
                methods.add(solver.toBuilder()
                        .progress((stage, done, total) -> {})
                        .method(name)
                        .build());
            } catch (PluginException e) {
                failures.put(name, name + ": " + e.getMessage());
            }
        }
        return methods;
    }

    /** Counts matrices in their order while a few tasks run ahead, and returns how many it counted. */
    private long runContest(Contest contest, ExecutorService pool, Ardls solver, LongConsumer progress) {
        Deque<Future<List<List<Contest.Outcome>>>> ahead = new ArrayDeque<>();
        long submitted = 0;
        long counted = 0;
        while (counted < plan.count && !solver.isCancelled()) {
            while (submitted < plan.count && ahead.size() < TASKS_AHEAD * plan.threads) {
                long first = submitted;
                long end = Math.min(plan.count, first + MATRICES_IN_A_TASK);
                ahead.add(pool.submit(() -> LongStream.range(first, end)
                        .takeWhile(number -> !solver.isCancelled())
                        .mapToObj(number -> contest.solve(plan.seed, number))
                        .toList()));
                submitted = end;
            }
            List<List<Contest.Outcome>> solved = await(ahead.remove());
            if (!solver.isCancelled()) { // what a stop has cut short would bias the means
                solved.forEach(contest::count);
                counted += solved.size();
                progress.accept(counted);
            }
        }
        return counted;
    }

    private static <T> List<T> await(Future<List<T>> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return List.of();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        }
    }

    /** Collects an experiment's settings. Each method refuses a value out of range. Not thread-safe. */
    public static final class Builder {
        private List<Integer> sizes = List.of(3, 4, 5, 6, 7, 8, 9);
        private List<Double> noises = List.of(0.3, 0.6);
        private boolean additive;
        private boolean rounded = true;
        private double missing;
        private long count = 10_000;
        private long seed;
        private int threads = Runtime.getRuntime().availableProcessors();

        private Builder() {}

        /** The numbers of items, each from 2 to 500. */
        public Builder sizes(List<Integer> values) {
            require(
                    !values.isEmpty()
                            && values.stream().allMatch(size -> size >= 2 && size <= ComparisonMatrix.MAX_SIZE),
                    "sizes",
                    values,
                    "one or more numbers from 2 to 500");
            sizes = values.stream().distinct().toList();
            return this;
        }

        /** The deviations of the errors, each from 0 to 10. */
        public Builder noise(List<Double> values) {
            require(
                    !values.isEmpty() && values.stream().allMatch(noise -> noise >= 0 && noise <= 10),
                    "noise",
                    values,
                    "one or more numbers from 0 to 10");
            noises = values.stream().distinct().toList();
            return this;
        }

        /** Whether an error is added to the ratio that is at least 1, down to 1/9; by default it is added to its logarithm. */
        public Builder additive(boolean value) {
            additive = value;
            return this;
        }

        /** Whether judgements are rounded to the 17 values of Saaty's scale, as they are by default. */
        public Builder rounded(boolean value) {
            rounded = value;
            return this;
        }

        /** The share of pairs to leave out, from 0, the default, to below 1. */
        public Builder missing(double share) {
            require(share >= 0 && share < 1, "missing", share, "a share from 0 to below 1");
            missing = share;
            return this;
        }

        /** The matrices of each size and noise, from 2 to a billion. */
        public Builder count(long matrices) {
            require(matrices >= 2 && matrices <= 1_000_000_000, "count", matrices, "from 2 to a billion");
            count = matrices;
            return this;
        }

        /** The seed; 0 by default. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** The threads, from 1 to 1,024; by default one for each core. */
        public Builder threads(int value) {
            require(value >= 1 && value <= 1024, "threads", value, "from 1 to 1024");
            threads = value;
            return this;
        }

        /** The experiment. */
        public Experiment build() {
            return new Experiment(new Builder()
                    .sizes(sizes)
                    .noise(noises)
                    .additive(additive)
                    .rounded(rounded)
                    .missing(missing)
                    .count(count)
                    .seed(seed)
                    .threads(threads));
        }

        private static void require(boolean holds, String option, Object value, String expected) {
            if (!holds) {
                throw new ProblemException(Message.of("bad-option")
                        .option(option)
                        .say(" is ")
                        .part("value", value)
                        .say("; it must be " + expected));
            }
        }
    }
}
