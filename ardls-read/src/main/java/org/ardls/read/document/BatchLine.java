package org.ardls.read.document;

import java.util.List;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Study;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.ReadOptions;
import org.jspecify.annotations.Nullable;

/** One line of a batch: a JSON model, or why it is none. Immutable, and lines can be parsed on many threads at once. */
public final class BatchLine {
    private final @Nullable String idJson;
    private final @Nullable Study study;
    private final List<Message> problems;
    private final List<Message> notes;

    private BatchLine(@Nullable String idJson, @Nullable Study study, List<Message> problems, List<Message> notes) {
        this.idJson = idJson;
        this.study = study;
        this.problems = problems;
        this.notes = List.copyOf(notes);
    }

    /** Parses a line of UTF-8, without keeping its bytes. No content makes it throw. */
    public static BatchLine parse(byte[] bytes, int offset, int length, long lineNumber, ReadOptions options) {
        Diagnostics diagnostics = new Diagnostics("line " + lineNumber);
        try {
            if (length > Limits.MAX_BYTES) {
                throw diagnostics.fatal(Message.of("limit", Limits.TOO_LARGE));
            }
            Value document = JsonSyntax.parseLine(bytes, offset, length, diagnostics);
            Study study = Documents.study(document, options, diagnostics);
            Value id = document.get("id");
            boolean number = id != null && id.kind == Value.Kind.PLAIN && Character.isDigit(id.text.charAt(0));
            String idJson = id == null ? null : number ? id.text : JsonSyntax.id(bytes, offset, length);
            return new BatchLine(idJson, study, List.of(), diagnostics.notes());
        } catch (ProblemException e) {
            return new BatchLine(
                    JsonSyntax.id(bytes, offset, length),
                    null,
                    diagnostics.named(e).messages(),
                    List.of());
        } catch (OutOfMemoryError e) {
            // All that the line filled the heap with is unreachable by now.
            return new BatchLine(
                    null,
                    null,
                    diagnostics
                            .fatal(Message.of("bad-value", Limits.OUT_OF_MEMORY))
                            .messages(),
                    List.of());
        }
    }

    /** The line's "id" as JSON text, even if the line is bad, provided that it is sound JSON up to there. */
    public @Nullable String idJson() {
        return idJson;
    }

    /** The study; null exactly when there are problems. */
    public @Nullable Study study() {
        return study;
    }

    /** The line's problems; none exactly when there is a study. */
    public List<Message> problems() {
        return problems;
    }

    /** Whatever was interpreted or ignored. */
    public List<Message> notes() {
        return notes;
    }
}
