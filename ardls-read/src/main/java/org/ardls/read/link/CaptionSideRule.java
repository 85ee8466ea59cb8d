package org.ardls.read.link;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.candidate.Label;
import org.ardls.read.candidate.Mentions;
import org.ardls.read.outline.Link;
import org.ardls.read.outline.Links;
import org.ardls.read.outline.Slot;
import org.ardls.read.result.ResultCheck;
import org.jspecify.annotations.Nullable;

/** Where a caption stands between two blocks, it takes all captions to stand above their blocks, or all below. */
record CaptionSideRule(Function<Links, ResultCheck> check) implements Rule {
    private static final Set<Label.Position> ABOVE = Set.of(Label.Position.ABOVE, Label.Position.FAR_ABOVE);
    private static final Set<Label.Position> BELOW = Set.of(Label.Position.BELOW);

    /** Each side that leaves nothing open; of two such, only the one that the file's totals confirm, if they do. */
    @Override
    public List<Links> propose(Links sofar) {
        Links none = new Links(sofar.file, sofar.map, sofar.options);
        List<Links> whole = (isDisputed(sofar) ? Stream.of(BELOW, ABOVE) : Stream.<Set<Label.Position>>of())
                .map(ignored -> NameRule.link(none, ignored))
                .filter(links -> links.outline().isWhole())
                .toList();
        if (whole.size() < 2
                || sofar.blocks.stream()
                        .allMatch(block -> Objects.equals(parent(whole.get(0), block), parent(whole.get(1), block)))) {
            return whole.stream().limit(1).toList();
        }
        List<Links> confirmed = whole.stream()
                .filter(links -> check.apply(links).tellingTotals(links.outline()) != null)
                .toList();
        return confirmed.size() == 1 ? confirmed : whole;
    }

    /** Whether a block that is linked by a caption on one side has the name of an open criterion on the other. */
    static boolean isDisputed(Links sofar) {
        Set<ItemSet.Item> open = sofar.outline().leaves().stream()
                .map(leaf -> leaf.slot)
                .filter(Objects::nonNull)
                .map(Slot::item)
                .collect(Collectors.toSet());
        for (Candidate block : sofar.blocks) {
            Link link = sofar.of(block);
            Set<Label.Position> opposite = link == null
                    ? Set.of()
                    : ABOVE.contains(link.position()) ? BELOW : BELOW.contains(link.position()) ? ABOVE : Set.of();
            for (Label label : block.labels) {
                if (opposite.contains(label.position())
                        && sofar.file.mentions.in(label.text(), open::contains).stream()
                                .anyMatch(Mentions.Mention::isSure)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static @Nullable Slot parent(Links links, Candidate block) {
        Link link = links.of(block);
        return link == null ? null : link.parent();
    }
}
