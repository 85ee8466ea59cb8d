package org.ardls.cli;

import java.io.IOException;
import java.util.List;
import org.ardls.core.Ardls;
import org.ardls.core.explain.Explanation;
import org.ardls.core.study.Study;
import org.ardls.io.write.Output;

/** {@code explain}: advice and sensitivity. */
final class ExplainCommand extends StudyCommand {
    @Override
    public String summary() {
        return "What to reconsider, and how firm the winner is.";
    }

    @Override
    public List<Option> options() {
        return optionsWith(Formats.FORMAT);
    }

    @Override
    Ardls solver(Invocation call) {
        return call.solver(call.builder(List.of()), true);
    }

    @Override
    int work(Invocation call, Ardls solver, Study study, Destination destination) throws IOException {
        Explanation explanation = Explanation.of(solver, study);
        try (Output output = Formats.open(call.arguments, destination)) {
            output.write(explanation);
        }
        return call.judge(List.of(explanation.decision()), explanation.failures());
    }
}
