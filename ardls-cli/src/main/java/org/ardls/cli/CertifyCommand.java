package org.ardls.cli;

import java.util.List;

/** Not built yet. */
final class CertifyCommand implements Command {
    @Override
    public String summary() {
        return "A certificate of the proof, which anyone can check.";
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
