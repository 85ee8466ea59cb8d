package org.ardls.cli;

import java.util.List;

/** Not built yet. */
final class CheckCommand implements Command {
    @Override
    public String summary() {
        return "Checks a certificate in exact arithmetic.";
    }

    @Override
    public List<Option> options() {
        return List.of();
    }

    @Override
    public int run(Invocation call) {
        throw new IllegalArgumentException("this command is not built yet");
    }
}
