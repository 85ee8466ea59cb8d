package org.ardls.read.table;

import java.util.LinkedHashMap;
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

    /** The same with each judgement the other way round. */
    default Content transposed() {
        if (this instanceof Judged judged) {
            return new Judged(transposed(judged.matrix()));
        } else if (this instanceof Polled polled) {
            Map<String, ComparisonMatrix> turned = new LinkedHashMap<>(polled.respondents());
            turned.replaceAll((person, matrix) -> transposed(matrix));
            return new Polled(turned, polled.unreadable());
        }
        return this;
    }

    private static ComparisonMatrix transposed(ComparisonMatrix matrix) {
        ComparisonMatrix.Builder turned = ComparisonMatrix.builder(matrix.size());
        for (int i = 0; i < matrix.size(); i++) {
            for (int j = 0; j < matrix.size(); j++) {
                if (i != j && matrix.isKnown(i, j) && matrix.get(i, j) >= 1) {
                    turned.set(j, i, matrix.get(i, j));
                }
            }
        }
        return turned.build();
    }
}
