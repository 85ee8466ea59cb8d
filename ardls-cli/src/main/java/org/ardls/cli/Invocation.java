package org.ardls.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.ardls.core.Ardls;
import org.ardls.core.Cancellation;
import org.ardls.core.Decision;
import org.ardls.core.PluginRegistry;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Study;
import org.ardls.io.ModelReader;
import org.ardls.io.StudyReading;
import org.jspecify.annotations.Nullable;

/** One run of one command, and the steps that commands share: loading plug-ins, reading, and judging a result. */
final class Invocation implements AutoCloseable {
    /** The launcher sets this to why it was built without NLopt, and how to get it. */
    private static final String NLOPT_ABSENT = "ardls.nlopt.absent";
    /** The launcher sets this to its folder of plug-ins, if that holds any jar that is not ours. */
    private static final String PLUGIN_FOLDER = "ardls.plugins";

    final Arguments arguments;
    final Streams streams;
    final ProgressBar progress;
    private final @Nullable Cancellation deadline;
    private @Nullable PluginRegistry plugins;

    Invocation(Arguments arguments, Streams streams) {
        this.arguments = arguments;
        this.streams = streams;
        this.progress = streams.progress;
        this.deadline = arguments.has(SolverOptions.TIME_LIMIT) ? Cancellation.after(timeLimit()) : null;
    }

    PluginRegistry plugins() {
        if (plugins == null) {
            List<Path> paths = new ArrayList<>();
            for (String path : arguments.texts(SolverOptions.PLUGINS)) {
                paths.add(Path.of(path));
            }
            if (System.getProperty(PLUGIN_FOLDER) != null) {
                paths.add(Path.of(System.getProperty(PLUGIN_FOLDER)));
            }
            plugins = PluginRegistry.load(paths);
        }
        return plugins;
    }

    /** Why NLopt was left out of this installation; empty if it was not. */
    String nloptAbsence() {
        return System.getProperty(NLOPT_ABSENT, "");
    }

    /** The solver that the options describe. */
    Ardls solver() {
        return solver(builder(List.of()), false);
    }

    /** Builds a solver, and notes the options that its method has no use for. */
    Ardls solver(Ardls.Builder builder, boolean comparedWithArdls) {
        Ardls solver = builder.build();
        noteIdle(SolverOptions.idleUnder(solver.settings().chosenMethod(), comparedWithArdls));
        return solver;
    }

    /** A builder with the options, the time limit and the progress bar. Options that the command ignores are noted. */
    Ardls.Builder builder(List<Option> ignored) {
        for (String problem : plugins().problems()) {
            streams.say("warning", problem);
        }
        if (arguments.text(SolverOptions.OPTIMIZER).equalsIgnoreCase("nlopt")
                && !ignored.contains(SolverOptions.OPTIMIZER)) {
            noteAbsentNlopt();
        }
        noteIdle(ignored);
        Ardls.Builder builder = SolverOptions.builder(arguments, plugins(), ignored);
        if (streams.isTerminal(2)) {
            builder.progress(progress);
        }
        return deadline == null ? builder : builder.cancellation(deadline);
    }

    void noteAbsentNlopt() {
        if (!nloptAbsence().isEmpty()) {
            streams.say("note", "nlopt is not included: " + nloptAbsence());
        }
    }

    /** Reads the input as the options say, and tells the notes. */
    Study study() {
        return study(ReaderOptions.reader(arguments));
    }

    /** Reads the input, and tells the notes. */
    Study study(ModelReader configured) {
        StudyReading reading = read(
                configured,
                reader -> input().equals("-")
                        ? reader.readStudy(streams.in, source())
                        : reader.readStudy(Path.of(input())));
        for (Message note : reading.notes()) {
            streams.say(note.code().equals("other-winner") ? "warning" : "note", note);
        }
        return reading.study();
    }

    /** The map of the input, as the options read it. */
    String map() {
        return read(
                ReaderOptions.reader(arguments),
                reader -> input().equals("-")
                        ? reader.proposeMap(streams.in, source())
                        : reader.proposeMap(Path.of(input())));
    }

    /** Uses a reader with this run's plug-ins and time limit. */
    private <T> T read(ModelReader configured, Function<ModelReader, T> use) {
        ModelReader reader = configured.withPlugins(plugins());
        try {
            return use.apply(deadline == null ? reader : reader.withCancellation(deadline));
        } catch (CancellationException e) {
            throw new ProblemException(Message.of("limit", "was not read to its end within ")
                    .option("time-limit")
                    .say("; allow more time")
                    .at(Place.NONE.withSource(source())));
        }
    }

    /** A solver's refusal of the input, with the input's name in front. */
    ProblemException aboutInput(IllegalArgumentException refusal) {
        List<Message> problems = new ArrayList<>();
        for (Message problem : ProblemException.messagesOf(refusal)) {
            problems.add(problem.at(problem.place().withSource(source())));
        }
        return new ProblemException(problems);
    }

    /** Judges a result that is whole but for the plug-ins that failed. */
    int judge(List<Decision> decisions, List<String> failures) {
        int code = judge(decisions);
        for (String failure : failures) {
            streams.say("error", failure);
        }
        return failures.isEmpty() ? code : Main.FAILURE;
    }

    /** Says each warning once, and applies {@code --require-proof}. */
    int judge(List<Decision> decisions) {
        Set<String> warnings = new LinkedHashSet<>();
        boolean proved = true;
        for (Decision decision : decisions) {
            for (Message warning : decision.messages()) {
                warnings.add(Flags.spell(warning));
            }
            proved &= decision.isProvedUnique();
        }
        for (String warning : warnings) {
            streams.say("warning", warning);
        }
        for (Decision decision : decisions) {
            if (decision.hasRefutedProof()) {
                streams.say("failed", "a back end contradicts the proof; trust none of these results");
                return Main.CHECK_FAILED;
            }
        }
        if (proved || !arguments.has(SolverOptions.REQUIRE_PROOF)) {
            return Main.DONE;
        }
        streams.say(
                "failed",
                "--require-proof: "
                        + (decisions.get(0).settings().chosenMethod().optimizes()
                                ? "not every answer is proved unique"
                                : "an operator's weights come with no proof; use --method ardls or dls"));
        return Main.CHECK_FAILED;
    }

    @Override
    public void close() {
        progress.wipe();
        if (deadline != null && deadline.wasObserved()) {
            streams.say("note", "--time-limit was reached, so some work was cut short");
        }
    }

    /** The file that holds the study. That of {@code check} is the one that the certificate is held against. */
    String input() {
        return arguments.has(Arguments.AGAINST) ? arguments.text(Arguments.AGAINST) : arguments.file;
    }

    boolean isOutOfTime() {
        return deadline != null && deadline.isCancelled();
    }

    private String source() {
        return input().equals("-") ? "standard input" : input();
    }

    private void noteIdle(List<Option> idle) {
        for (Option option : idle) {
            if (arguments.has(option)) {
                streams.say("note", option.flag() + " has no effect with this command and method");
            }
        }
    }

    private Duration timeLimit() {
        double seconds = arguments.number(SolverOptions.TIME_LIMIT);
        if (!(seconds > 0 && seconds <= 1e9)) {
            throw arguments.wrong(SolverOptions.TIME_LIMIT, "a number of seconds above 0, and at most 1e9");
        }
        return Duration.ofNanos((long) (seconds * 1e9));
    }
}
