package org.ardls.cli;

import java.io.IOException;
import java.util.List;
import org.ardls.core.Ardls;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.PanelOptions;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;
import org.ardls.report.Output;

/** {@code panel}: intervals, segments, and how far the result depends on who counts. */
final class PanelCommand extends StudyCommand {
    static final Option BY =
            Option.repeatable("by", "ATTRIBUTE", "Compare the people by this attribute of theirs. May be repeated.");
    static final Option RESAMPLES = new Option(
            "resamples", "COUNT", "Resamples of the people for an interval, and shuffles for a test (default 2000).");

    @Override
    public String summary() {
        return "Who thinks what, and how sure a group's result is.";
    }

    @Override
    public List<Option> options() {
        return optionsWith(BY, RESAMPLES, Arguments.SEED, Formats.FORMAT);
    }

    @Override
    Ardls solver(Invocation call) {
        panelOptions(call.arguments); // refuses a wrong value before the input is read
        return call.solver();
    }

    @Override
    int work(Invocation call, Ardls solver, Study study, Destination destination) throws IOException {
        PanelAnalysis panel = PanelAnalysis.of(solver, study, panelOptions(call.arguments));
        try (Output output = Formats.open(call.arguments, destination)) {
            output.write(panel);
        }
        if (panel.segments().isEmpty() && !study.attributes().isEmpty()) {
            call.streams.say(
                    "note",
                    "to compare segments, give " + BY.flag() + " with one of " + Names.list(study.attributeNames()));
        }
        warn(call, panel);
        int code = call.judge(List.of(panel.decision()), panel.failures());
        if (code == Main.DONE && call.arguments.has(SolverOptions.REQUIRE_PROOF) && !panel.isProvedUnique()) {
            call.streams.say("failed", "--require-proof: not every matrix that was pooled anew is proved unique");
            return Main.CHECK_FAILED;
        }
        return code;
    }

    static void warn(Invocation call, PanelAnalysis panel) {
        panel.messages().forEach(message -> call.streams.say("warning", message));
    }

    static PanelOptions panelOptions(Arguments arguments) {
        PanelOptions options = PanelOptions.defaults().withSeed(arguments.seed());
        for (String attribute : arguments.texts(BY)) {
            options = options.by(attribute);
        }
        return arguments.has(RESAMPLES)
                ? options.withResamples(
                        (int) arguments.whole(RESAMPLES, PanelOptions.FEWEST_RESAMPLES, PanelOptions.MOST_RESAMPLES))
                : options;
    }
}
