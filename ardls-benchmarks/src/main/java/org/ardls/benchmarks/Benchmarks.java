package org.ardls.benchmarks;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the named parts, or all of them, and exits 1 if a target is missed. */
public final class Benchmarks {
    private static final List<String> PARTS = List.of(
            "speed",
            "scaling",
            "startup",
            "bundle",
            "batch",
            "survey",
            "panel",
            "coverage",
            "table",
            "rank",
            "experiment",
            "workbook",
            "workbench",
            "proved",
            "reach");

    private Benchmarks() {}

    /** The entry point. The system property {@code ardls.launcher} names bin/ardls, and {@code ardls.release} the last release's. */
    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        List<String> parts = args.length == 0 ? PARTS : List.of(args);
        if (!PARTS.containsAll(parts)) {
            System.err.println("error: the parts are " + String.join(", ", PARTS));
            System.exit(2);
        }
        Scorecard card = new Scorecard();
        for (String part : parts) {
            card.note("%n== %s", part);
            switch (part) {
                case "speed" -> SpeedBenchmark.report(card);
                case "scaling" -> ScalingBenchmark.report(card);
                case "proved" -> ProvedShare.reportTargets(card);
                case "reach" -> ProvedShare.reportReach(card);
                case "coverage" -> PanelCoverage.report(card);
                case "workbook" -> WorkbookScaling.report(card);
                case "workbench" -> WorkbenchBenchmark.report(card);
                default -> {
                    try (WholeProcess process = new WholeProcess(card)) {
                        process.report(part);
                    }
                }
            }
        }
        System.exit(card.allMet() ? 0 : 1);
    }
}
