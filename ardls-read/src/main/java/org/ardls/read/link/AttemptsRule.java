package org.ardls.read.link;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.ardls.core.message.Message;
import org.ardls.core.study.FileResult;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.outline.Branch;
import org.ardls.read.outline.Links;
import org.ardls.read.outline.NodeBlocks;
import org.ardls.read.outline.Outline;
import org.ardls.read.result.ResultCheck;

/** Where matrices compete or stray, as first attempts do, it keeps the last or the first ones if the file's totals are theirs. */
record AttemptsRule(Function<Links, ResultCheck> check) implements Rule {
    @Override
    public List<Links> propose(Links sofar) {
        Outline open = sofar.outline();
        // Among people's matrices, the one that the totals rest on is the group's, which may be out of date.
        boolean byPeople = open.contested().stream()
                .map(branch -> Objects.requireNonNull(branch.blocks).counted)
                .anyMatch(rivals -> (!open.people().isEmpty() && rivals.containsValue(""))
                        || (rivals.size() > 2 && rivals.keySet().stream().anyMatch(block -> block.underGroup)));
        for (boolean last : open.isHierarchy() && open.missing().isEmpty() && !byPeople
                ? List.of(true, false)
                : List.<Boolean>of()) {
            Set<Candidate> spare = new HashSet<>(open.outsiders.strays);
            for (Branch branch : open.contested()) {
                NodeBlocks node = Objects.requireNonNull(branch.blocks);
                List<Candidate> rivals = List.copyOf(node.counted.keySet());
                Candidate chosen = rivals.get(last ? rivals.size() - 1 : 0);
                rivals.stream().filter(block -> !block.equals(chosen)).forEach(spare::add);
                node.copies.stream().filter(block -> !block.isCopyOf(chosen)).forEach(spare::add);
            }
            spare.removeIf(block -> block.block.entry() != null);
            Links kept = sofar.without(spare);
            FileResult totals = kept.outline().isWhole() ? check.apply(kept).tellingTotals(kept.outline()) : null;
            if (totals != null && !totals.matches().isEmpty()) {
                return List.of(
                        kept.noting(Message.of("linked-by-result", "some matrices were left out, because without them ")
                                .say(totals.verdict())));
            }
        }
        return List.of();
    }
}
