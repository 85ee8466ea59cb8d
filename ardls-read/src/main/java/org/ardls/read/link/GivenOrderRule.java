package org.ardls.read.link;

import java.util.List;
import org.ardls.core.message.Message;
import org.ardls.read.ReadOptions;
import org.ardls.read.candidate.LinkRule;
import org.ardls.read.outline.Links;
import org.ardls.read.table.Vocabulary;

/** Links blocks in the order in which they stand, row by row, if the owner says to. The goal is the first that fits. */
final class GivenOrderRule implements Rule {
    @Override
    public List<Links> propose(Links sofar) {
        List<Links> fitting = sofar.options.link() == ReadOptions.Link.ORDER
                ? new Orders(sofar, false).fitting(LinkRule.ORDER, "its place in the order of the matrices")
                : List.of();
        if (fitting.size() < 2 || fitting.get(0).goal().get(0).isLabelled(Vocabulary.GOAL)) {
            return fitting.stream().limit(1).toList();
        }
        return List.of(fitting.get(0)
                .noting(Message.of(
                                "goal-assumed",
                                "this matrix was taken to weigh the criteria, but "
                                        + fitting.get(1).goal().get(0).block.describe()
                                        + " would fit as well. If that is the one, say so with ")
                        .option("map")
                        .at(fitting.get(0).goal().get(0).block.place())));
    }
}
