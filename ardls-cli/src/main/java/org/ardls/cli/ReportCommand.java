package org.ardls.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.ardls.core.Ardls;
import org.ardls.core.explain.Explanation;
import org.ardls.core.model.Model;
import org.ardls.io.HtmlReport;

/** Writes the page of {@code report}. */
final class ReportCommand {
    private final Arguments arguments;
    private final Streams streams;

    ReportCommand(Arguments arguments, Streams streams) {
        this.arguments = arguments;
        this.streams = streams;
    }

    /** A page is of no use on a terminal, unless {@code -o -} asks for it there. */
    void requireDestination() {
        if (!arguments.has(Option.OUTPUT) && streams.isTerminal(1)) {
            throw new IllegalArgumentException("report writes a web page; name its file, as with -o report.html");
        }
    }

    /** Nobody asked for the cross-check, so what it finds is a warning and leaves the exit code alone. */
    Explanation run(Ardls solver, Model model, Destination destination) throws IOException {
        HtmlReport report = HtmlReport.of(solver, model).withSource(source());
        report.write(destination.writer(false));
        report.crossCheck()
                .ifPresent(check -> check.findings().forEach(found -> streams.say("warning", "cross-check: " + found)));
        return report.explanation();
    }

    /** The input's name without its folder, which would mean nothing to a reader, and how it was read. */
    private List<String> source() {
        List<String> words = new ArrayList<>();
        words.add(String.valueOf(Path.of(arguments.file).getFileName()));
        for (Option option : EnumSet.range(Option.SHEET, Option.SURVEY)) {
            if (arguments.has(option)) {
                words.add(option.flag());
                words.add(arguments.text(option));
            }
        }
        return words;
    }
}
