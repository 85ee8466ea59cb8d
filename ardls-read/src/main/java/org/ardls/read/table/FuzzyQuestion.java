package org.ardls.read.table;

import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;

/** Fuzzy judgements are refused, unless the owner asks for their middle values. */
public final class FuzzyQuestion {
    private FuzzyQuestion() {}

    /** Records the refusal, which begins with these words, or else the note. */
    public static void tell(String what, Place place, ReadOptions options, Diagnostics diagnostics) {
        if (options.fuzzyMiddle()) {
            diagnostics.note(Message.of("fuzzy-middle", "each fuzzy number was read as its middle value")
                    .at(place));
        } else {
            diagnostics.problem(Message.of(
                            "fuzzy",
                            what + ", with three or four numbers for each judgement; to use the middle of each, give ")
                    .option("fuzzy", "middle")
                    .at(place));
        }
    }
}
