package org.ardls.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.testkit.RandomMatrices;

/** How time grows with a table's alternatives, a panel's people and an experiment's count, each in a fixed heap. */
final class StudyScaling {
    private static final int CRITERIA = 20;
    private static final List<String> NAMES =
            IntStream.range(0, CRITERIA).mapToObj(k -> "c" + k).toList();

    private StudyScaling() {}

    static void reportTable(Scorecard card, WholeProcess process) throws IOException, InterruptedException {
        Path model = Files.writeString(
                process.file("criteria.yaml"),
                "scale: {worst: 0, best: 1000}\ncriteria: " + NAMES + "\npairs: " + pairs());
        double[] seconds = new double[2];
        for (int k = 0; k < seconds.length; k++) {
            Path table = writeTable(process.file("table.csv"), k == 0 ? 10_000 : 100_000, k);
            seconds[k] = process.seconds(
                    "-Xmx512m", "solve", model.toString(), "--table", table.toString(), "--format", "json");
        }
        card.note("10,000 alternatives %.2f s, 100,000 %.2f s, in 512 MB", seconds[0], seconds[1]);
        card.atMost("100,000 alternatives / 10,000", seconds[1] / seconds[0], 12);
    }

    /** Judgements that connect the table's criteria. */
    static List<String> pairs() {
        return IntStream.range(1, CRITERIA)
                .mapToObj(k -> "[c" + k + ", c0, " + (1 + k % 9) + "]")
                .toList();
    }

    /** A table of values above 0 and below 1,000, with two decimals. */
    static Path writeTable(Path table, int rows, int seed) throws IOException {
        Random random = new Random(seed);
        try (Writer out = Files.newBufferedWriter(table)) {
            out.write("Name," + String.join(",", NAMES) + "\n");
            for (int row = 0; row < rows; row++) {
                out.write("offer " + row
                        + random.ints(CRITERIA, 1, 100_000)
                                .mapToObj(value -> "," + value / 100.0)
                                .collect(Collectors.joining())
                        + "\n");
            }
        }
        return table;
    }

    static void reportPanel(Scorecard card, WholeProcess process) throws IOException, InterruptedException {
        String few = writePanel(process.file("few.csv"), 200);
        String many = writePanel(process.file("many.csv"), 2000);
        double solve = process.seconds("-Xmx256m", "solve", few, "--survey", "ratios");
        double panel = process.seconds("-Xmx256m", "panel", few, "--survey", "ratios");
        double tenfold = process.seconds("-Xmx256m", "panel", many, "--survey", "ratios");
        card.note(
                "200 people: solve %.2f s, panel %.2f s; 2,000 people: panel %.2f s; in 256 MB", solve, panel, tenfold);
        card.atMost("panel / solve", panel / solve, 3);
        card.atMost("panel of ten times the people", tenfold / panel, 12);
    }

    /** A survey on 7 criteria and 7 alternatives, in which each person has weights of their own. */
    private static String writePanel(Path file, int people) throws IOException {
        Random random = new Random(7);
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int person = 0; person <= people; person++) {
                out.write(person == 0 ? "id" : "r" + person);
                for (int node = 0; node < 8; node++) {
                    ComparisonMatrix matrix = RandomMatrices.judged(7, 0.6, random);
                    String item = node == 0 ? "Aim " : "Site ";
                    for (int i = 1; i <= 7; i++) {
                        for (int j = i + 1; j <= 7; j++) {
                            out.write(","
                                    + (person > 0
                                            ? WholeProcess.typed(matrix.get(i - 1, j - 1))
                                            : item + i + " vs " + item + j + (node == 0 ? "" : " wrt Aim " + node)));
                        }
                    }
                }
                out.write("\n");
            }
        }
        return file.toString();
    }

    static void reportExperiment(Scorecard card, WholeProcess process) throws IOException, InterruptedException {
        double few = process.seconds("-Xmx128m", "experiment", "--sizes", "7", "--noise", "0.6", "--count", "20000");
        double many = process.seconds("-Xmx128m", "experiment", "--sizes", "7", "--noise", "0.6", "--count", "200000");
        card.note("20,000 matrices %.2f s, 200,000 %.2f s, in 128 MB", few, many);
        card.atMost("experiment on ten times the count", many / few, 11);
    }
}
