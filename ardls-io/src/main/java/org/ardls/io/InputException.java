package org.ardls.io;

import java.util.List;

/** Input that cannot be read. Its message is its problems, one a line. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String[] problems;

    /** A refusal for these problems, of which there is at least one. */
    public InputException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = problems.toArray(new String[0]);
    }

    /** Each problem, with its file, its place, the value found, the rule that it breaks, and how to mend it. */
    public List<String> problems() {
        return List.of(problems);
    }
}
