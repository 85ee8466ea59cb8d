package org.ardls.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** {@code completion}: a script for the shell. */
final class CompletionCommand implements Command {
    @Override
    public String summary() {
        return "A completion script for bash and zsh.";
    }

    @Override
    public List<Option> options() {
        return List.of(Destination.OUTPUT);
    }

    @Override
    public Operand operand() {
        return Operand.NONE;
    }

    @Override
    public int run(Invocation call) throws IOException {
        try (Destination destination = Destination.open(call, "bash")) {
            destination.stream().write(Syntax.completionScript().getBytes(StandardCharsets.UTF_8));
            destination.commit();
        }
        return Main.DONE;
    }
}
