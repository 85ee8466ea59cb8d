package org.ardls.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ardls.core.Ardls;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.MethodComparison;
import org.ardls.core.PluginInfo;
import org.ardls.core.PluginRegistry;
import org.ardls.core.explain.Explanation;
import org.ardls.core.model.Model;
import org.ardls.io.ModelReader;
import org.ardls.io.OutputFormat;
import org.ardls.io.Reading;
import org.ardls.io.output.Output;

/** One run of one command: reads, solves, writes, and gives the exit code. */
final class Session {
    /** The launcher sets this to why it was built without NLopt, and how to get it. */
    private static final String NLOPT_ABSENT = "ardls.nlopt.absent";

    private final Arguments arguments;
    private final Streams streams;
    private final OutputFormat format;
    private final PluginRegistry plugins;

    Session(Arguments arguments, Streams streams) {
        this.arguments = arguments;
        this.streams = streams;
        this.format = arguments.format();
        this.plugins = PluginRegistry.load(arguments.pluginPaths());
    }

    int run() throws IOException {
        if (arguments.command == Command.REPORT) {
            new ReportCommand(arguments, streams).requireDestination();
        }
        try (Destination destination = Destination.open(arguments, streams)) {
            int code = Main.DONE;
            if (arguments.command == Command.COMPLETION) {
                destination.stream().write(Syntax.completionScript().getBytes(StandardCharsets.UTF_8));
            } else if (arguments.command == Command.PLUGINS) {
                listPlugins(destination);
            } else if (arguments.command == Command.BATCH) {
                code = new BatchCommand(arguments, streams).run(solver(), destination.stream());
            } else {
                code = study(solver(), read(), destination);
            }
            destination.commit();
            return code;
        }
    }

    private Ardls solver() {
        for (String problem : plugins.problems()) {
            streams.say("warning", problem);
        }
        String absence = System.getProperty(NLOPT_ABSENT, "");
        if (!absence.isEmpty()
                && (arguments.command == Command.CROSSCHECK
                        || arguments.text(Option.OPTIMIZER).equalsIgnoreCase("nlopt"))) {
            streams.say("note", "nlopt is not included: " + absence);
        }
        Ardls solver = arguments.solver(plugins);
        for (Option option : arguments.idle(solver.settings().method())) {
            streams.say("note", option.flag() + " has no effect with this command and method");
        }
        return solver;
    }

    private Model read() {
        ModelReader reader = arguments.reader();
        Reading reading =
                arguments.file.equals("-") ? reader.read(streams.in, source()) : reader.read(Path.of(arguments.file));
        for (String note : reading.notes()) {
            streams.say("note", note);
        }
        return reading.model();
    }

    private String source() {
        return arguments.file.equals("-") ? "standard input" : arguments.file;
    }

    private int study(Ardls solver, Model model, Destination destination) throws IOException {
        double tolerance = arguments.tolerance();
        try {
            if (arguments.command == Command.COMPARE) {
                return write(solver.compare(model), destination);
            }
            if (arguments.command == Command.CROSSCHECK) {
                return write(solver.crossCheck(model, tolerance), destination);
            }
            if (arguments.command == Command.EXPLAIN) {
                Explanation explanation = Explanation.of(solver, model);
                format.write(explanation, destination.writer(format == OutputFormat.TEXT));
                return judge(List.of(explanation.decision()), explanation.failures());
            }
            if (arguments.command == Command.REPORT) {
                Explanation explanation = new ReportCommand(arguments, streams).run(solver, model, destination);
                return judge(List.of(explanation.decision()), explanation.failures());
            }
            Decision decision = solver.solve(model);
            format.write(decision, destination.writer(format == OutputFormat.TEXT));
            return judge(List.of(decision));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(source() + ": " + e.getMessage(), e);
        }
    }

    private int write(MethodComparison comparison, Destination destination) throws IOException {
        format.write(comparison, destination.writer(format == OutputFormat.TEXT));
        List<Decision> refined = new ArrayList<>();
        for (MethodComparison.Row row : comparison.rows()) {
            refined.add(row.refined());
        }
        return judge(refined, comparison.failures());
    }

    private int write(CrossCheck check, Destination destination) throws IOException {
        format.write(check, destination.writer(format == OutputFormat.TEXT));
        int code = judge(check.results());
        for (String finding : check.findings()) {
            streams.say("failed", finding);
        }
        return check.agree() ? code : Main.CHECK_FAILED;
    }

    /** Judges a result that is whole but for the plug-ins that failed. */
    private int judge(List<Decision> decisions, List<String> failures) {
        int code = judge(decisions);
        for (String failure : failures) {
            streams.say("error", failure);
        }
        return failures.isEmpty() ? code : Main.FAILURE;
    }

    /** Says each warning once, and applies {@code --require-proof}. */
    private int judge(List<Decision> decisions) {
        Set<String> warnings = new LinkedHashSet<>();
        boolean proved = true;
        for (Decision decision : decisions) {
            warnings.addAll(decision.warnings());
            proved &= decision.isProvedUnique();
        }
        for (String warning : warnings) {
            streams.say("warning", warning);
        }
        if (proved || !arguments.has(Option.REQUIRE_PROOF)) {
            return Main.DONE;
        }
        streams.say(
                "failed",
                "--require-proof: "
                        + (decisions.get(0).settings().optimizer().isPresent()
                                ? "not every answer is proved unique"
                                : "an operator's weights come with no proof; use --method ardls or dls"));
        return Main.CHECK_FAILED;
    }

    private void listPlugins(Destination destination) throws IOException {
        List<PluginInfo> optimizers = new ArrayList<>(plugins.optimizers());
        String absence = System.getProperty(NLOPT_ABSENT, "");
        if (!absence.isEmpty()
                && optimizers.stream().noneMatch(plugin -> plugin.id().equals("nlopt"))) {
            optimizers.add(new PluginInfo("nlopt", List.of(), "", "", "", Optional.of(absence)));
        }
        try (Output output = Output.open(format, destination.writer(format == OutputFormat.TEXT))) {
            output.write(plugins.operators(), optimizers, plugins.problems());
        }
    }
}
