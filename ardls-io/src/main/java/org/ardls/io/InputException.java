package org.ardls.io;

import java.util.List;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;

/** Input that cannot be read. Its message is its problems, one a line, and {@link #messages} has them as values. */
public final class InputException extends ProblemException {
    private static final long serialVersionUID = 1;

    private final String[] problems;

    /** A refusal for these problems, of which there is at least one. */
    public InputException(List<String> problems) {
        this(new ProblemException(problems.stream()
                .map(problem -> Message.of("unreadable", problem))
                .toList()));
    }

    InputException(ProblemException refusal) {
        super(refusal.messages());
        this.problems = Message.sentences(refusal.messages()).toArray(new String[0]);
    }

    /** Each problem, with its file, its place, the value found, the rule that it breaks, and how to mend it. */
    public List<String> problems() {
        return List.of(problems);
    }
}
