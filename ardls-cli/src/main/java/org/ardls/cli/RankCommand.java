package org.ardls.cli;

import java.io.IOException;
import java.util.List;
import org.ardls.core.Ardls;
import org.ardls.core.ranking.RankOptions;
import org.ardls.core.ranking.RankerFailure;
import org.ardls.core.ranking.Rankings;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;
import org.ardls.report.Output;

/** {@code rank}: the alternatives by TOPSIS and the other rankers, side by side. */
final class RankCommand extends StudyCommand {
    static final Option RANKER = new Option(
            "ranker",
            "IDS",
            "Only these rankers, such as topsis,vikor. By default all: saw, wpm, topsis, vikor and promethee2.",
            "saw",
            "wpm",
            "topsis",
            "vikor",
            "promethee2");
    static final Option SET = Option.repeatable(
            "set", "NAME=VALUE", "A ranker's setting, such as normalization=minmax or vikor.v=0.7. May be repeated.");
    private static final Option STEPS = new Option(
            "steps", "", "Show each ranker's working: the normalised table, the ideal points and the distances.");

    @Override
    public String summary() {
        return "The alternatives by SAW, WPM, TOPSIS, VIKOR and PROMETHEE II, side by side.";
    }

    @Override
    public List<Option> options() {
        return optionsWith(RANKER, SET, STEPS, Formats.FORMAT);
    }

    @Override
    Ardls solver(Invocation call) {
        Ardls solver = call.solver(call.builder(List.of(SolverOptions.SYNTHESIS)), false);
        Rankings.check(solver, rankOptions(call.arguments));
        return solver;
    }

    @Override
    Study study(Invocation call) {
        return call.study(ReaderOptions.reader(call.arguments).allowingAnySign());
    }

    /** A ranker that cannot take the table is only a warning, unless no ranker can. */
    @Override
    int work(Invocation call, Ardls solver, Study study, Destination destination) throws IOException {
        RankOptions options = rankOptions(call.arguments);
        Rankings rankings = Rankings.of(solver, study, call.arguments.has(STEPS) ? options.withSteps() : options);
        try (Output output = Formats.open(call.arguments, destination)) {
            output.write(rankings);
        }
        boolean none = rankings.results().isEmpty();
        rankings.messages().forEach(message -> call.streams.say("warning", message));
        rankings.failures().stream()
                .filter(failure -> !failure.isFault())
                .forEach(failure -> call.streams.say(none ? "error" : "warning", failure.message()));
        int code = call.judge(List.of(rankings.decision()), faults(rankings));
        return none && code == Main.DONE ? Main.BAD_INPUT : code;
    }

    /** The failures that are the plug-ins' own. */
    static List<String> faults(Rankings rankings) {
        return rankings.failures().stream()
                .filter(RankerFailure::isFault)
                .map(RankerFailure::toString)
                .toList();
    }

    static RankOptions rankOptions(Arguments arguments) {
        RankOptions options = RankOptions.defaults();
        if (arguments.has(RANKER)) {
            options = options.withRankers(List.of(arguments.text(RANKER).split(",", -1)));
        }
        for (String setting : arguments.texts(SET)) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                throw new IllegalArgumentException(SET.flag() + " is " + Names.quote(setting)
                        + "; it must be a name and a value, as in normalization=minmax");
            }
            options = options.withSetting(parts[0], parts[1]);
        }
        return options;
    }
}
