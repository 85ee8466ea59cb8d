package org.ardls.read.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ardls.core.text.Names;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.FileFigures;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.candidate.ItemSets;
import org.ardls.read.candidate.LinkRule;
import org.ardls.read.outline.Link;
import org.ardls.read.outline.Links;
import org.ardls.read.outline.Slot;
import org.ardls.read.result.ResultCheck;

/** Links each block whose weights, and no other's, the file lists under the name of an item that is open. */
record WeightsRule(Function<Links, ResultCheck> check) implements Rule {
    @Override
    public List<Links> propose(Links sofar) {
        Map<Candidate, Link> links = new LinkedHashMap<>();
        ItemSets.group(sofar.unlinked()).forEach((set, open) -> {
            Set<ItemSet.Item> matched = new HashSet<>();
            for (FileFigures.Figure figure : sofar.file.figures().named(set)) {
                List<ItemSet.Item> named = new ArrayList<>(sofar.file.mentions.named(figure.heading()));
                named.removeIf(item -> item.set().equals(set)
                        || sofar.isHeld(item)
                        || matched.contains(item)
                        || sofar.leadsDown(open, item.set()));
                List<Candidate> alike = named.size() == 1
                        ? open.stream()
                                .filter(block -> check.apply(sofar).holdsWeightsOf(figure, block))
                                .toList()
                        : List.of();
                Candidate block = alike.stream()
                        .filter(other -> !links.containsKey(other))
                        .findFirst()
                        .orElse(null);
                if (block != null && alike.stream().allMatch(block::isCopyOf) && block.person.isEmpty()) {
                    matched.add(named.get(0));
                    links.put(
                            block,
                            new Link(
                                    new Slot(named.get(0), null),
                                    LinkRule.WEIGHTS,
                                    "its weights, which stand under " + Names.quote(figure.heading()) + " in "
                                            + figure.place()));
                }
            }
        });
        return List.of(sofar.with(links));
    }
}
