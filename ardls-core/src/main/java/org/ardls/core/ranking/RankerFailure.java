package org.ardls.core.ranking;

import java.util.List;
import java.util.stream.Stream;
import org.ardls.api.Ranker;
import org.ardls.api.UnfitTableException;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.study.Answers;
import org.ardls.core.table.LeafTable;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;

/** Why a ranker gave no ranking. Immutable. */
public final class RankerFailure {
    private static final String FAULT = "ranker-failed";

    private final String ranker;
    private final Message message;

    private RankerFailure(String ranker, Message message) {
        this.ranker = ranker;
        this.message = message;
    }

    static RankerFailure fault(String id, String words) {
        return new RankerFailure(id, Message.of(FAULT, words));
    }

    static RankerFailure fault(String id, Ranker ranker, Throwable error) {
        return fault(
                id, "the ranker \"" + id + "\" (" + ranker.getClass().getName() + ") failed: " + Phrases.cause(error));
    }

    /** A ranker's refusal, with the names and the cell of what it refused. */
    static RankerFailure unfit(String id, UnfitTableException refusal, LeafTable leaves) {
        List<String> path = leaves.leaves.get(refusal.column()).path();
        Message message =
                Message.of("unfit-value", id + " " + refusal.getMessage()).at(Place.ofNode(path));
        if (refusal.row().isEmpty()) {
            return new RankerFailure(id, message);
        }
        String name = leaves.study.alternatives().get(refusal.row().getAsInt());
        Answers.Kind kind = leaves.kinds.get(refusal.column());
        Place cell = leaves.study
                .provenance()
                .cells()
                .getOrDefault(Stream.concat(path.stream(), Stream.of(name)).toList(), Place.NONE.withPath(path));
        return new RankerFailure(
                id,
                message.say("; ")
                        .name("name", name)
                        .say(
                                kind == Answers.Kind.SCORES
                                        ? " has "
                                        : kind == Answers.Kind.RATINGS ? " has the rating " : " has the weight ")
                        .part(
                                "value",
                                Figures.rounded(leaves.table.value(refusal.row().getAsInt(), refusal.column()), 9))
                        .say(" for ")
                        .name("criterion", path.get(path.size() - 1))
                        .at(cell));
    }

    /** The ranker's id. */
    public String ranker() {
        return ranker;
    }

    /** What happened. A value that was refused has the parts {@code name}, {@code criterion} and {@code value}. */
    public Message message() {
        return message;
    }

    /** Whether the plug-in is at fault; else its method cannot take this table. */
    public boolean isFault() {
        return message.code().equals(FAULT);
    }

    @Override
    public String toString() {
        return message.toString();
    }
}
