package org.ardls.io.batch;

import org.jspecify.annotations.Nullable;

/**
 * How a batch, or a part of one, has gone.
 *
 * @param bytes the input consumed
 * @param lines the lines answered, which blank ones are not
 * @param refused those that were bad input
 * @param failed those on which a plug-in or the program failed
 * @param notUnique those solved without a proof that every answer is unique
 * @param refuted those in which a back end contradicted the proof
 * @param firstError the first line's number and message, of those that gave no result
 */
public record Tally(
        long bytes,
        long lines,
        long refused,
        long failed,
        long notUnique,
        long refuted,
        @Nullable String firstError) {
    static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0, null);

    Tally plus(Tally later) {
        return new Tally(
                bytes + later.bytes,
                lines + later.lines,
                refused + later.refused,
                failed + later.failed,
                notUnique + later.notUnique,
                refuted + later.refuted,
                firstError == null ? later.firstError : firstError);
    }
}
