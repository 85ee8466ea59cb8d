package org.ardls.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.testkit.RandomMatrices;

/** Times the command line from outside, launcher included, on files that it makes in a temporary folder. */
final class WholeProcess implements AutoCloseable {
    private static final String LAUNCHER = System.getProperty("ardls.launcher", "bin/ardls");

    private final Scorecard card;
    private final Path folder;

    /** How long a process took, and the checksum of its output. */
    private record Timing(double seconds, long checksum) {}

    WholeProcess(Scorecard card) throws IOException {
        this.card = card;
        this.folder = Files.createTempDirectory("ardls-benchmark");
    }

    void report(String part) throws IOException, InterruptedException {
        switch (part) {
            case "startup" -> startup();
            case "bundle" -> BundleBenchmark.report(card, this);
            case "batch" -> batch();
            case "panel" -> StudyScaling.reportPanel(card, this);
            case "table" -> StudyScaling.reportTable(card, this);
            case "rank" -> RankerBenchmark.report(card, this);
            case "experiment" -> StudyScaling.reportExperiment(card, this);
            default -> survey();
        }
    }

    /** A file in the temporary folder. */
    Path file(String name) {
        return folder.resolve(name);
    }

    /** The least time of three runs of a command; other loads only ever add time. */
    double seconds(String javaOptions, String... arguments) throws IOException, InterruptedException {
        double least = Double.POSITIVE_INFINITY;
        for (int run = 0; run < 3; run++) {
            least = Math.min(least, ardls(javaOptions, arguments).seconds());
        }
        return least;
    }

    /** A CSV file with a 3×3 matrix. */
    String smallFile() throws IOException {
        return Files.writeString(folder.resolve("small.csv"), ",A,B,C\nA,1,1/4,1/2\nB,4,1,3\nC,2,1/3,1\n")
                .toString();
    }

    /** Each command's median time. They run in turn, so that all meet the same conditions. */
    double[] medians(int rounds, List<List<String>> commands) throws IOException, InterruptedException {
        double[][] seconds = new double[commands.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int k = 0; k < commands.size(); k++) {
                seconds[k][round] = time("", commands.get(k)).seconds();
            }
        }
        return Stream.of(seconds).mapToDouble(Scorecard::median).toArray();
    }

    private void startup() throws IOException, InterruptedException {
        String csv = smallFile();
        Path source = Files.writeString(
                folder.resolve("Nothing.java"), "class Nothing { public static void main(String[] a) {} }");
        Path tools = Path.of(System.getProperty("java.home"), "bin");
        time("", List.of(tools.resolve("javac").toString(), source.toString()));
        double[] medians = medians(
                60,
                List.of(
                        List.of(tools.resolve("java").toString(), "-cp", folder.toString(), "Nothing"),
                        List.of(LAUNCHER, "solve", csv),
                        List.of(System.getProperty("ardls.release"), "solve", csv)));
        card.note("empty JVM %.1f ms, solve %.1f ms", 1000 * medians[0], 1000 * medians[1]);
        card.atMost("solve / empty JVM", medians[1] / medians[0], 3);
        card.note("solve by the release %.1f ms", 1000 * medians[2]);
        card.atMost("solve / solve by the release", medians[1] / medians[2], 1.1);
    }

    private void batch() throws IOException, InterruptedException {
        Path input = folder.resolve("million.jsonl");
        Random random = new Random(7);
        try (Writer out = Files.newBufferedWriter(input)) {
            for (int k = 0; k < 1_000_000; k++) {
                out.write("{\"id\":" + k + ",\"matrix\":" + rows(RandomMatrices.judged(7, 0.6, random)) + "}\n");
            }
        }
        double[] best = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        Set<Long> checksums = new HashSet<>();
        for (int run = 0; run < 6; run++) { // in turn; other loads only ever add time, so the least of each counts
            int threads = 1 + run % 2;
            Timing timing = ardls("-Xmx128m", "batch", input.toString(), "--threads", Integer.toString(threads));
            card.note("a million 7x7 matrices in a 128 MB heap, --threads %d: %.1f s", threads, timing.seconds());
            best[threads - 1] = Math.min(best[threads - 1], timing.seconds());
            checksums.add(timing.checksum());
            if (threads == 2) {
                card.note("control: plain arithmetic gains %.2f from a second thread", TwoCores.gain());
            }
        }
        card.atLeast("one thread / two", best[0] / best[1], 1.7);
        card.atMost("distinct checksums of the output", checksums.size(), 1);
    }

    private void survey() throws IOException, InterruptedException {
        double few = survey(10_000);
        double many = survey(100_000);
        card.note("a survey on 7 items in a 512 MB heap: %.1f s for 10,000 respondents, %.1f s for 100,000", few, many);
        card.atMost("100,000 / 10,000", many / few, 12);
    }

    private double survey(int respondents) throws IOException, InterruptedException {
        Path input = folder.resolve("survey.csv");
        Random random = new Random(7);
        try (Writer out = Files.newBufferedWriter(input)) {
            for (int k = 0; k <= respondents; k++) {
                ComparisonMatrix matrix = RandomMatrices.judged(7, 0.6, random);
                out.write(k == 0 ? "id" : "r" + k);
                for (int i = 0; i < 7; i++) {
                    for (int j = i + 1; j < 7; j++) {
                        out.write("," + (k == 0 ? (char) ('A' + i) + "_" + (char) ('A' + j) : typed(matrix.get(i, j))));
                    }
                }
                out.write("\n");
            }
        }
        return ardls("-Xmx512m", "solve", input.toString(), "--survey", "ratios", "--format", "json")
                .seconds();
    }

    private static String rows(ComparisonMatrix matrix) {
        StringJoiner rows = new StringJoiner("],[", "[[", "]]");
        for (int i = 0; i < matrix.size(); i++) {
            StringJoiner row = new StringJoiner(",");
            for (int j = 0; j < matrix.size(); j++) {
                String judgement = typed(matrix.get(i, j));
                row.add(judgement.contains("/") ? "\"" + judgement + "\"" : judgement);
            }
            rows.add(row.toString());
        }
        return rows.toString();
    }

    static String typed(double judgement) {
        return judgement >= 1 ? Long.toString(Math.round(judgement)) : "1/" + Math.round(1 / judgement);
    }

    private Timing ardls(String javaOptions, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(LAUNCHER));
        command.addAll(List.of(arguments));
        return time(javaOptions, command);
    }

    /** Output goes to a file and is read afterwards, so that reading it takes no core from the process. */
    private Timing time(String javaOptions, List<String> command) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        Path errors = folder.resolve("errors");
        Files.deleteIfExists(output);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(errors.toFile());
        builder.environment().put("JAVA_OPTS", javaOptions);
        long began = System.nanoTime();
        int code = builder.start().waitFor();
        double seconds = (System.nanoTime() - began) / 1e9;
        if (code != 0) {
            throw new IOException(command + " gave exit code " + code + ": " + Files.readString(errors));
        }
        try (CheckedOutputStream sum = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32())) {
            Files.copy(output, sum);
            return new Timing(seconds, sum.getChecksum().getValue());
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
