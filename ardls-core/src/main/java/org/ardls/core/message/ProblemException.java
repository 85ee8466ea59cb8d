package org.ardls.core.message;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used, with each problem as a value. Its own message is their sentences, one a line. */
public class ProblemException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable List<Message> messages;

    /** A refusal for these problems, of which there is at least one. */
    public ProblemException(List<Message> messages) {
        super(String.join("\n", Message.sentences(messages)));
        this.messages = List.copyOf(messages);
    }

    /** A refusal for one problem. */
    public ProblemException(Message message) {
        this(List.of(message));
    }

    /** The problems of any refusal; one with the code {@code invalid} if it has only a sentence. */
    public static List<Message> messagesOf(IllegalArgumentException refusal) {
        return refusal instanceof ProblemException problems
                ? problems.messages()
                : List.of(Message.of("invalid", String.valueOf(refusal.getMessage())));
    }

    /** The problems. After serialisation only their sentences remain. */
    public final List<Message> messages() {
        return messages != null ? messages : List.of(Message.of("invalid", String.valueOf(getMessage())));
    }
}
