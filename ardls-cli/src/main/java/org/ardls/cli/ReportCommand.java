package org.ardls.cli;

import java.io.IOException;
import java.util.List;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.study.Study;
import org.ardls.io.HtmlReport;

/** {@code report}: one web page. */
final class ReportCommand extends StudyCommand {
    @Override
    public String summary() {
        return "One self-contained web page on the decision; name it with -o.";
    }

    @Override
    public List<Option> options() {
        return optionsWith();
    }

    /** A page is of no use on a terminal, unless {@code -o -} asks for it there. */
    @Override
    String extension(Invocation call) {
        if (!call.arguments.has(Destination.OUTPUT) && call.streams.isTerminal(1)) {
            throw new IllegalArgumentException("report writes a web page; name its file, as with -o report.html");
        }
        return "html";
    }

    @Override
    Ardls solver(Invocation call) {
        return call.solver(call.builder(List.of()), true);
    }

    /** Nobody asked for the cross-check, so what it finds is a warning and leaves the exit code alone; but not a wrong proof. */
    @Override
    int work(Invocation call, Ardls solver, Study study, Destination destination) throws IOException {
        HtmlReport report = HtmlReport.of(solver, study).withSource(ReaderOptions.words(call.arguments));
        report.write(destination.writer(false));
        report.crossCheck()
                .ifPresent(check ->
                        check.findings().forEach(found -> call.streams.say("warning", "cross-check: " + found)));
        int code = call.judge(
                List.of(report.explanation().decision()), report.explanation().failures());
        boolean refuted = report.crossCheck().stream()
                .flatMap(check -> check.results().stream())
                .anyMatch(Decision::hasRefutedProof);
        return refuted ? Main.CHECK_FAILED : code;
    }
}
