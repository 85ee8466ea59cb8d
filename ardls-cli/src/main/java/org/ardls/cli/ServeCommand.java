package org.ardls.cli;

import java.util.List;

/** Not built yet. */
final class ServeCommand implements Command {
    @Override
    public String summary() {
        return "A workbench in the browser: build a decision, ask the people, meet on the result.";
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
