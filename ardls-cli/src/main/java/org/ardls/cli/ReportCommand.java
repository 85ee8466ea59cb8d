package org.ardls.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.ranking.RankOptions;
import org.ardls.core.study.Study;
import org.ardls.io.Report;
import org.ardls.io.ReportFormat;

/** {@code report}: the decision as a web page, a document or a workbook. */
final class ReportCommand extends StudyCommand {
    private static final Option FORMAT = new Option(
            "format",
            "FORMAT",
            "html, docx, latex, markdown or xlsx; by default as the name after -o ends, or else html.",
            "html",
            "docx",
            "latex",
            "markdown",
            "xlsx");
    private static final Option FIGURES =
            new Option("figures", "DIR", "Also write each chart there, as an SVG and a PNG file.");

    @Override
    public String summary() {
        return "A report as a web page, Word, LaTeX, Markdown or a workbook; name it with -o.";
    }

    @Override
    public List<Option> options() {
        return optionsWith(
                FORMAT,
                Formats.STEPS,
                FIGURES,
                PanelCommand.BY,
                PanelCommand.RESAMPLES,
                Arguments.SEED,
                RankCommand.RANKER,
                RankCommand.SET);
    }

    /** A report is of no use on a terminal, unless {@code -o -} asks for it there. */
    @Override
    String extension(Invocation call) {
        String extension = format(call.arguments).extension();
        if (!call.arguments.has(Destination.OUTPUT) && call.streams.isTerminal(1)) {
            throw new IllegalArgumentException("report writes a file; name it, as with -o report." + extension);
        }
        if (call.arguments.has(FIGURES)) {
            requireFolder(call.arguments);
        }
        return extension;
    }

    @Override
    Ardls solver(Invocation call) {
        PanelCommand.panelOptions(call.arguments); // refuses a wrong value before the input is read
        return call.solver(call.builder(List.of()), true);
    }

    /** The cross-check was not asked for, so what it finds is only a warning. A proof that it shows wrong still exits 1. */
    @Override
    int work(Invocation call, Ardls solver, Study study, Destination destination) throws IOException {
        Arguments arguments = call.arguments;
        RankOptions rankers = RankCommand.rankOptions(arguments);
        Report report = Report.of(
                        solver,
                        study,
                        PanelCommand.panelOptions(arguments),
                        arguments.has(Formats.STEPS) ? rankers.withSteps() : rankers)
                .withSource(ReaderOptions.words(arguments));
        report = arguments.has(Formats.STEPS) ? report.withSteps() : report;
        Set<String> warnings = new LinkedHashSet<>();
        if (arguments.has(FIGURES)) {
            Path folder = Files.createDirectories(Path.of(arguments.text(FIGURES)));
            for (Map.Entry<String, byte[]> file : report.figures().entrySet()) {
                Files.write(folder.resolve(file.getKey()), file.getValue());
            }
            warnings.addAll(report.figureWarnings());
            report = report.withFiguresIn(figuresFromOutput(arguments));
        }
        warnings.addAll(report.write(format(arguments), destination.stream()));
        if (study.people().stream().anyMatch(name -> name.matches("[^@ ]+@[^@ ]+"))) {
            warnings.add(
                    "the report names people by their e-mail addresses; to keep those out, give the survey a column headed \"id\"");
        }
        report.crossCheck()
                .ifPresent(check -> check.findings().forEach(found -> warnings.add("cross-check: " + found)));
        warnings.forEach(warning -> call.streams.say("warning", warning));
        List<String> failures = new ArrayList<>(report.explanation().failures());
        report.panel().ifPresent(panel -> {
            failures.addAll(panel.failures());
            if (arguments.has(PanelCommand.BY) || arguments.has(PanelCommand.RESAMPLES)) {
                PanelCommand.warn(call, panel);
            }
        });
        report.rankings().ifPresent(rankings -> {
            failures.addAll(RankCommand.faults(rankings));
            rankings.messages().forEach(message -> call.streams.say("warning", message));
        });
        int code = call.judge(List.of(report.explanation().decision()), failures);
        boolean refuted = report.crossCheck().stream()
                .flatMap(check -> check.results().stream())
                .anyMatch(Decision::hasRefutedProof);
        return refuted ? Main.CHECK_FAILED : code;
    }

    private static ReportFormat format(Arguments arguments) {
        String ending = Destination.extensionOf(arguments.text(Destination.OUTPUT));
        for (ReportFormat format : ReportFormat.all()) {
            if (arguments.has(FORMAT)
                    ? format.toString().equalsIgnoreCase(arguments.text(FORMAT).strip())
                    : format.extension().equals(ending)) {
                return format;
            }
        }
        if (arguments.has(FORMAT)) {
            throw arguments.wrong(FORMAT, "one of " + String.join(", ", FORMAT.suggestions));
        }
        return ReportFormat.HTML;
    }

    /** Refuses a place where no folder can be, before any work is done. */
    private static void requireFolder(Arguments arguments) {
        Path existing = Path.of(arguments.text(FIGURES)).toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (arguments.text(FIGURES).isBlank() || !Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw arguments.wrong(FIGURES, "a folder that can be written, or a place where one can be made");
        }
    }

    /** The way to the figures from the folder of the report, or from the current one if the report goes to a stream. */
    private static String figuresFromOutput(Arguments arguments) {
        String output = arguments.text(Destination.OUTPUT);
        Path from = Path.of(output.isEmpty() || output.startsWith("/dev/") ? "-" : output)
                .toAbsolutePath()
                .resolveSibling("")
                .normalize();
        Path figures = Path.of(arguments.text(FIGURES)).toAbsolutePath().normalize();
        String way =
                (Objects.equals(from.getRoot(), figures.getRoot()) ? from.relativize(figures) : figures).toString();
        return way.isEmpty() ? "." : way.replace(File.separatorChar, '/');
    }
}
