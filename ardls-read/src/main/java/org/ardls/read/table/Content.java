package org.ardls.read.table;

import java.util.List;
import java.util.Map;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.model.Exclusion;

/** What a block says of its items. */
public sealed interface Content {
    /** One set of judgements, which need not connect the items. */
    record Judged(ComparisonMatrix matrix) implements Content {}

    /** A measured value for each item. */
    record Scored(List<Double> values) implements Content {}

    /** The judgements of a survey's respondents, by name, and those whose answers could not be read. */
    record Polled(Map<String, ComparisonMatrix> respondents, List<Exclusion> unreadable) implements Content {}

    /** A template that nobody has filled in. */
    record Unfilled() implements Content {}

    /** Cells with problems, which the block's diagnostics hold. */
    record Faulty() implements Content {}
}
