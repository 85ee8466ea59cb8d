package org.ardls.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The size of each bundle, and its start against the plain archive's. bin/lib/benchmark-bundles.sh lays them out. */
final class BundleBenchmark {
    private BundleBenchmark() {}

    static void report(Scorecard card, WholeProcess process) throws IOException, InterruptedException {
        String csv = process.smallFile();
        List<Path> platforms;
        try (Stream<Path> folders = Files.list(Path.of(System.getProperty("ardls.bundles")))) {
            platforms = folders.sorted().toList();
        }
        for (Path platform : platforms) {
            String name = platform.getFileName().toString();
            card.atMost(name + ", MB packed", Files.size(platform.resolve("packed")) / 1e6, 100);
            double[] medians = process.medians(
                    40,
                    Stream.of("run-bundle", "run-plain")
                            .map(launcher -> List.of(platform.resolve(launcher).toString(), "solve", csv))
                            .toList());
            card.note(
                    "solve by the bundle %.0f ms, by the plain archive %.0f ms", 1000 * medians[0], 1000 * medians[1]);
            card.atMost(name + ", bundle / plain archive", medians[0] / medians[1], 1.1);
        }
    }
}
