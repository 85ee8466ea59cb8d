package org.ardls.io.batch;

import org.jspecify.annotations.Nullable;

/** One line of a batch, in UTF-8 and without its ending. */
final class Line {
    final long number;

    /** Null if the line is over the limit. */
    final byte @Nullable [] bytes;

    /** The input that it took up, with its ending and any blank lines before it. */
    final long consumed;

    Line(long number, byte @Nullable [] bytes, long consumed) {
        this.number = number;
        this.bytes = bytes;
        this.consumed = consumed;
    }
}
