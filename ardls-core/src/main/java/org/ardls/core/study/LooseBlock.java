package org.ardls.core.study;

import java.util.List;
import java.util.Objects;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;

/** A matrix of a draft, whose node is an open question. Immutable. */
public final class LooseBlock {
    private final String label;
    private final List<String> items;
    private final ComparisonMatrix matrix;
    private final Message question;
    private final List<List<String>> candidates;

    private LooseBlock(
            String label,
            List<String> items,
            ComparisonMatrix matrix,
            Message question,
            List<List<String>> candidates) {
        this.candidates = candidates.stream().map(List::copyOf).toList();
        this.label = Objects.requireNonNull(label, "label");
        this.items = new ItemList(items, "the rows").names;
        this.matrix = matrix;
        this.question = Objects.requireNonNull(question, "question");
        if (items.size() != matrix.size()) {
            throw new IllegalArgumentException(
                    "a matrix of " + matrix.size() + " rows cannot compare " + items.size() + " items");
        }
    }

    /** A block of these parts. */
    public static LooseBlock of(String label, List<String> items, ComparisonMatrix matrix, Message question) {
        return new LooseBlock(label, items, matrix, question, List.of());
    }

    /** This block with the nodes that it could belong to. */
    public LooseBlock withCandidates(List<List<String>> paths) {
        return new LooseBlock(label, items, matrix, question, paths);
    }

    /**
     * The paths, from the goal down, of the nodes that it could belong to, the likeliest first; empty if none is known.
     * A path may end at a criterion that weighs nothing yet.
     */
    public List<List<String>> candidates() {
        return candidates;
    }

    /** Its title in the file; empty if it has none. */
    public String label() {
        return label;
    }

    /** The names of its rows. */
    public List<String> items() {
        return items;
    }

    /** Its judgements. */
    public ComparisonMatrix matrix() {
        return matrix;
    }

    /** What is to be settled, at the place where the block stands. */
    public Message question() {
        return question;
    }

    @Override
    public String toString() {
        return question.toString();
    }
}
