package org.ardls.cli;

import java.io.IOException;
import java.util.List;

/** One command: what it takes, and what it does. */
interface Command {
    /** One line for the help. */
    String summary();

    /** Its options, in the order of its help. */
    List<Option> options();

    /** Whether it takes a file. */
    default Operand operand() {
        return Operand.REQUIRED;
    }

    /** Runs it, and returns the exit code. */
    int run(Invocation call) throws IOException;

    /** Whether a command takes a file. */
    enum Operand {
        REQUIRED,
        OPTIONAL,
        NONE
    }
}
