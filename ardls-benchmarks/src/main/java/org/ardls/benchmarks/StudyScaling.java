package org.ardls.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How time grows with a table's alternatives and with an experiment's count, each in a fixed heap. */
final class StudyScaling {
    private static final int CRITERIA = 20;

    private StudyScaling() {}

    static void reportTable(Scorecard card, WholeProcess process) throws IOException, InterruptedException {
        List<String> names = IntStream.range(0, CRITERIA).mapToObj(k -> "c" + k).toList();
        Path model = Files.writeString(
                process.file("criteria.yaml"),
                "scale: {worst: 0, best: 1000}\ncriteria: " + names + "\npairs: "
                        + IntStream.range(1, CRITERIA)
                                .mapToObj(k -> "[c" + k + ", c0, " + (1 + k % 9) + "]")
                                .toList());
        double[] seconds = new double[2];
        for (int k = 0; k < seconds.length; k++) {
            Path table = process.file("table.csv");
            Random random = new Random(k);
            try (Writer out = Files.newBufferedWriter(table)) {
                out.write("Name," + String.join(",", names) + "\n");
                for (int row = 0; row < (k == 0 ? 10_000 : 100_000); row++) {
                    out.write("offer " + row
                            + random.ints(CRITERIA, 0, 100_000)
                                    .mapToObj(value -> "," + value / 100.0)
                                    .collect(Collectors.joining())
                            + "\n");
                }
            }
            seconds[k] = process.seconds(
                    "-Xmx512m", "solve", model.toString(), "--table", table.toString(), "--format", "json");
        }
        card.note("10,000 alternatives %.2f s, 100,000 %.2f s, in 512 MB", seconds[0], seconds[1]);
        card.atMost("100,000 alternatives / 10,000", seconds[1] / seconds[0], 12);
    }

    static void reportExperiment(Scorecard card, WholeProcess process) throws IOException, InterruptedException {
        double few = process.seconds("-Xmx128m", "experiment", "--sizes", "7", "--noise", "0.6", "--count", "20000");
        double many = process.seconds("-Xmx128m", "experiment", "--sizes", "7", "--noise", "0.6", "--count", "200000");
        card.note("20,000 matrices %.2f s, 200,000 %.2f s, in 128 MB", few, many);
        card.atMost("experiment on ten times the count", many / few, 11);
    }
}
