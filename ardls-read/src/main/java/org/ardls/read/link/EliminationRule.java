package org.ardls.read.link;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.candidate.LinkRule;
import org.ardls.read.outline.Branch;
import org.ardls.read.outline.Link;
import org.ardls.read.outline.Links;
import org.ardls.read.outline.NodeBlocks;
import org.ardls.read.outline.Outline;
import org.ardls.read.outline.Slot;

/** Links the one block that is left to the one criterion that is left. */
final class EliminationRule implements Rule {
    @Override
    public List<Links> propose(Links sofar) {
        Outline outline = sofar.outline();
        List<Candidate> left = outline.outsiders.strays.stream()
                .filter(block -> sofar.of(block) == null && !block.isPinned())
                .toList();
        Slot open = outline.missing().size() == 1 ? outline.missing().get(0).slot : null;
        if (open == null
                || left.isEmpty()
                || !outline.contested().isEmpty()
                || !NodeBlocks.of(left, sofar.areByPeople()).isSettled()
                || CaptionSideRule.isDisputed(sofar)) {
            return List.of();
        }
        ItemSet set = left.get(0).set;
        boolean belongs = set.equals(outline.alternatives)
                || (set.numbered && set.size() == sofar.map.alternatives().size())
                || sofar.leadsDown(left, Objects.requireNonNull(outline.alternatives));
        // A person who lacks a matrix on these items elsewhere may have meant this one to stand there.
        for (Branch branch : outline.branches) {
            NodeBlocks node = set.equals(branch.weighs) ? branch.settled() : null;
            belongs &= node == null || left.stream().allMatch(block -> node.counted.containsValue(block.person));
        }
        Link link = new Link(open, LinkRule.ELIMINATION, "it is the only matrix left, for the only criterion left");
        return belongs
                ? List.of(sofar.with(left.stream().collect(Collectors.toMap(block -> block, block -> link))))
                : List.of();
    }
}
