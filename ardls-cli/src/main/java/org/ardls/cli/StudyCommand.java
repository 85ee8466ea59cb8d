package org.ardls.cli;

import java.io.IOException;
import java.util.List;
import org.ardls.core.Ardls;
import org.ardls.core.study.Study;

/** A command that reads a study, works on it with a solver, and writes one result. */
abstract class StudyCommand implements Command {
    /** The options that all such commands take, with these of their own. */
    static List<Option> optionsWith(Option... own) {
        return Option.all(SolverOptions.ALL, List.of(own), List.of(Destination.OUTPUT), ReaderOptions.ALL);
    }

    /** The usual extension of the file that it writes. */
    String extension(Invocation call) {
        return Formats.extension(call.arguments);
    }

    /** The solver for the work. */
    Ardls solver(Invocation call) {
        return call.solver();
    }

    /** Reads the input. */
    Study study(Invocation call) {
        return call.study();
    }

    /** Does the work and writes its result, and returns the exit code. */
    abstract int work(Invocation call, Ardls solver, Study study, Destination destination) throws IOException;

    @Override
    public final int run(Invocation call) throws IOException {
        try (Destination destination = Destination.open(call, extension(call))) {
            Ardls solver = solver(call);
            Study study = study(call);
            int code;
            try {
                code = work(call, solver, study, destination);
            } catch (IllegalArgumentException e) {
                throw call.aboutInput(e);
            }
            destination.commit();
            return code;
        }
    }
}
