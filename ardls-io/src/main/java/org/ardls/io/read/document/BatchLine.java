package org.ardls.io.read.document;

import java.util.List;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.Model;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.Limits;
import org.jspecify.annotations.Nullable;

/** One line of a batch: a JSON model, or why it is none. Immutable, and lines can be parsed on many threads at once. */
public final class BatchLine {
    private final @Nullable String idJson;
    private final @Nullable Model model;
    private final @Nullable String error;
    private final List<String> notes;

    private BatchLine(@Nullable String idJson, @Nullable Model model, @Nullable String error, List<String> notes) {
        this.idJson = idJson;
        this.model = model;
        this.error = error;
        this.notes = List.copyOf(notes);
    }

    /** Parses a line of UTF-8, without keeping its bytes. No content makes it throw. */
    public static BatchLine parse(byte[] bytes, int offset, int length, long lineNumber) {
        Diagnostics diagnostics = new Diagnostics("line " + lineNumber);
        try {
            if (length > Limits.MAX_BYTES) {
                throw diagnostics.fatal("", Limits.TOO_LARGE);
            }
            Value document = JsonSyntax.parseLine(bytes, offset, length, diagnostics);
            Model model = Documents.model(document, diagnostics);
            Value id = document.get("id");
            boolean number = id != null && id.kind == Value.Kind.PLAIN && Character.isDigit(id.text.charAt(0));
            String idJson = id == null ? null : number ? id.text : JsonSyntax.id(bytes, offset, length);
            return new BatchLine(idJson, model, null, Message.sentences(diagnostics.notes()));
        } catch (ProblemException e) {
            return new BatchLine(JsonSyntax.id(bytes, offset, length), null, e.getMessage(), List.of());
        } catch (OutOfMemoryError e) {
            // All that the line filled the heap with is unreachable by now.
            return new BatchLine(
                    null, null, diagnostics.fatal("", Limits.OUT_OF_MEMORY).getMessage(), List.of());
        }
    }

    /** The line's "id" as JSON text, even if the line is bad, provided that it is sound JSON up to there. */
    public @Nullable String idJson() {
        return idJson;
    }

    /** The model; null exactly when there is an error. */
    public @Nullable Model model() {
        return model;
    }

    /** The line's problems, one on each line of text; null exactly when there is a model. */
    public @Nullable String error() {
        return error;
    }

    /** Whatever was interpreted or ignored. */
    public List<String> notes() {
        return notes;
    }
}
