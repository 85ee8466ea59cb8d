package org.ardls.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ardls.api.DecisionTable;
import org.ardls.api.Preference;
import org.ardls.api.Ranker;
import org.ardls.core.PluginRegistry;

/** The rankers on a long table against solving it, and PROMETHEE against the plain double loop. */
final class RankerBenchmark {
    private static final int CRITERIA = 20;
    private static final double Q = 50;
    private static final double P = 500;

    private RankerBenchmark() {}

    static void report(Scorecard card, WholeProcess process) throws IOException, InterruptedException {
        reportCommand(card, process);
        Ranker promethee = PluginRegistry.load().ranker("promethee2");
        DecisionTable table = table(CRITERIA, Preference.of("linear", Map.of("q", Q, "p", P)));
        double[] fast = promethee.score(table);
        double[][] plain = new double[1][];
        double fastSeconds = seconds(5, () -> promethee.score(table));
        double plainSeconds = seconds(2, () -> plain[0] = doubleLoop(table));
        card.note("10,000 by 20: PROMETHEE %.3f s, the double loop %.2f s", fastSeconds, plainSeconds);
        card.atLeast("the double loop / PROMETHEE", plainSeconds / fastSeconds, 50);
        card.atMost(
                "their largest difference, in units of 1e-12",
                1e12
                        * IntStream.range(0, fast.length)
                                .mapToDouble(row -> Math.abs(fast[row] - plain[0][row]))
                                .max()
                                .orElseThrow(),
                1);
        DecisionTable gaussian = table(1, Preference.of("gaussian", Map.of("s", P)));
        card.note("one Gaussian column of 10,000, its limit: %.2f s", seconds(2, () -> promethee.score(gaussian)));
    }

    /** Measured values above 0, so that all five rank them. Every other column is a cost, with thresholds. */
    private static void reportCommand(Scorecard card, WholeProcess process) throws IOException, InterruptedException {
        String criteria = IntStream.range(0, CRITERIA)
                .mapToObj(k -> "\n  c" + k
                        + (k % 2 == 0
                                ? ": {}"
                                : ": {better: lower, preference: {type: linear, q: " + Q + ", p: " + P + "}}"))
                .collect(Collectors.joining());
        String model = Files.writeString(
                        process.file("criteria.yaml"), "criteria:" + criteria + "\npairs: " + StudyScaling.pairs())
                .toString();
        String table =
                StudyScaling.writeTable(process.file("table.csv"), 100_000, 1).toString();
        for (String format : List.of("text", "json")) {
            double solve = process.seconds("-Xmx512m", "solve", model, "--table", table, "--format", format);
            double rank = process.seconds("-Xmx512m", "rank", model, "--table", table, "--format", format);
            card.note("100,000 by 20 as %s, in 512 MB: solve %.2f s, rank %.2f s", format, solve, rank);
            card.atMost("rank / solve", rank / solve, 2);
            card.atMost(
                    "rankers that gave no ranking",
                    (double) Files.readString(process.file("errors"))
                            .lines()
                            .filter(line -> line.matches(".*(saw|wpm|topsis|vikor|promethee2).*"))
                            .count(),
                    0);
        }
    }

    private static DecisionTable table(int columns, Preference preference) {
        Random random = new Random(7);
        DecisionTable.Builder table = DecisionTable.builder();
        for (int column = 0; column < columns; column++) {
            table.column(
                    1 + random.nextDouble(),
                    false,
                    preference,
                    random.ints(10_000, 1, 100_000)
                            .mapToDouble(cents -> cents / 100.0)
                            .toArray());
        }
        return table.build();
    }

    /** It visits each pair once. */
    private static double[] doubleLoop(DecisionTable table) {
        double[] net = new double[table.rows()];
        for (int column = 0; column < table.columns(); column++) {
            double[] values = table.values(column);
            double share = table.weights().get(column) / (values.length - 1);
            for (int a = 0; a < values.length; a++) {
                for (int b = 0; b < a; b++) {
                    double difference = values[a] - values[b];
                    double flow = Math.copySign(
                            share * Math.max(0, Math.min(1, (Math.abs(difference) - Q) / (P - Q))), difference);
                    net[a] += flow;
                    net[b] -= flow;
                }
            }
        }
        return net;
    }

    /** The least time of some runs. */
    private static double seconds(int runs, Runnable work) {
        double least = Double.POSITIVE_INFINITY;
        for (int run = 0; run < runs; run++) {
            long began = System.nanoTime();
            work.run();
            least = Math.min(least, (System.nanoTime() - began) / 1e9);
        }
        return least;
    }
}
