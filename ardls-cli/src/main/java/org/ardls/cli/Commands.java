package org.ardls.cli;

import java.util.List;

/** The commands by name. Only the one that is run is loaded. */
final class Commands {
    static final List<String> NAMES = List.of(
            "solve",
            "compare",
            "crosscheck",
            "explain",
            "panel",
            "rank",
            "report",
            "batch",
            "experiment",
            "convert",
            "serve",
            "certify",
            "check",
            "plugins",
            "completion");

    private Commands() {}

    /** The command of one of the {@link #NAMES}. */
    static Command named(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand();
            case "compare" -> new CompareCommand();
            case "crosscheck" -> new CrossCheckCommand();
            case "explain" -> new ExplainCommand();
            case "panel" -> new PanelCommand();
            case "rank" -> new RankCommand();
            case "report" -> new ReportCommand();
            case "batch" -> new BatchCommand();
            case "experiment" -> new ExperimentCommand();
            case "convert" -> new ConvertCommand();
            case "serve" -> new ServeCommand();
            case "certify" -> new CertifyCommand();
            case "check" -> new CheckCommand();
            case "plugins" -> new PluginsCommand();
            case "completion" -> new CompletionCommand();
            default -> throw new IllegalArgumentException("name a command; ardls --help lists them");
        };
    }
}
