package org.ardls.read.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ardls.core.text.Names;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.candidate.ItemSets;
import org.ardls.read.candidate.Label;
import org.ardls.read.candidate.LinkRule;
import org.ardls.read.candidate.Mentions;
import org.ardls.read.outline.Link;
import org.ardls.read.outline.Links;
import org.ardls.read.outline.NodeBlocks;
import org.ardls.read.outline.Slot;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;
import org.jspecify.annotations.Nullable;

/** The links that codes give: those of a block's items, or the numbers in its labels. */
final class CodeLinks {
    private static final int LONGEST_NUMBER = 3;

    /** The number of the criterion that a block seems to belong to, and where it stands. */
    private record Count(int number, String evidence, Label.Position position) {}

    private CodeLinks() {}

    /** Links a block on C11, C12 or C1.1, C1.2 to the item C1, and one on E1, E2 to the item that is coded E. */
    static Map<Candidate, Link> byItemCodes(Links sofar) {
        Mentions mentions = sofar.file.mentions;
        Map<Candidate, Link> links = new LinkedHashMap<>();
        Set<ItemSet.Item> taken = new HashSet<>();
        ItemSets.group(sofar.blocks).forEach((set, own) -> {
            String stem = own.stream().anyMatch(block -> sofar.of(block) != null || block.isPinned())
                    ? ""
                    : stem(set, mentions);
            List<ItemSet.Item> parents = new ArrayList<>(stem.isEmpty() ? List.of() : mentions.named(stem));
            parents.removeIf(item -> item.set().equals(set) || sofar.isHeld(item) || sofar.leadsDown(own, item.set()));
            if (parents.size() == 1
                    && NodeBlocks.of(own, sofar.areByPeople()).isSettled()
                    && taken.add(parents.get(0))) {
                String evidence = "the codes of its items, which begin with " + Names.quote(stem);
                own.forEach(block -> links.put(
                        block, new Link(new Slot(parents.get(0), null), LinkRule.CODE, evidence, Label.Position.OWN)));
            }
        });
        return links;
    }

    /**
     * Links blocks that count from 1 to n to the n items of one other block. They count by labels such as "Criterion 2" or
     * K2, or else by the codes of their items, such as F21 and F22.
     */
    static Map<Candidate, Link> byNumbers(Links sofar) {
        Map<Candidate, Link> byLabels = counted(sofar, CodeLinks::countInLabels);
        return byLabels.isEmpty() ? counted(sofar, block -> countInCodes(block, sofar.file.mentions)) : byLabels;
    }

    /** The stem of a set's codes, unless its numbers run on from an earlier set's, as C11 does from C10. */
    private static String stem(ItemSet set, Mentions mentions) {
        String stem = Mentions.stemOf(set);
        boolean runsOn = !stem.isEmpty()
                && Character.isDigit(stem.charAt(stem.length() - 1))
                && Mentions.codeOf(set.names.get(0)).length() == stem.length() + 1
                && !mentions.named(stem + "0").isEmpty();
        return runsOn ? "" : stem;
    }

    private static Map<Candidate, Link> counted(Links sofar, Function<Candidate, @Nullable Count> counter) {
        Map<Candidate, Count> counted = new LinkedHashMap<>();
        List<Candidate> others = new ArrayList<>(sofar.goal());
        for (Candidate block : sofar.unlinked()) {
            Count count = counter.apply(block);
            if (count != null) {
                counted.put(block, count);
            } else {
                others.add(block);
            }
        }
        Set<Integer> numbers = counted.values().stream().map(Count::number).collect(Collectors.toSet());
        Set<ItemSet> sets = ItemSets.group(counted.keySet()).keySet();
        int n = numbers.size();
        others.removeIf(block -> block.set.size() != n
                || block.set.items().stream().anyMatch(sofar::isHeld)
                || (!block.set.numbered && sets.contains(block.set)));
        Map<Candidate, Link> links = new LinkedHashMap<>();
        if (n > 1 && Collections.max(numbers) == n && ItemSets.group(others).size() == 1) {
            counted.forEach((block, count) -> links.put(
                    block,
                    new Link(
                            Slot.of(others.get(0), itemNumbered(others.get(0).set, count.number())),
                            LinkRule.NUMBER,
                            count.evidence() + " as criterion " + count.number() + " of " + n,
                            count.position())));
        }
        return links;
    }

    private static @Nullable Count countInLabels(Candidate block) {
        for (Label label : block.labels) {
            int number =
                    label.position().isNear() && !block.set.names.contains(label.text()) ? numberIn(label.text()) : 0;
            if (number > 0) {
                return new Count(number, label.describe() + ", which counts it", label.position());
            }
        }
        return null;
    }

    private static @Nullable Count countInCodes(Candidate block, Mentions mentions) {
        String stem = stem(block.set, mentions);
        return stem.matches("\\D+[1-9]")
                ? new Count(
                        stem.charAt(stem.length() - 1) - '0',
                        "the codes of its items, which begin with " + Names.quote(stem) + " and so count it",
                        Label.Position.OWN)
                : null;
    }

    /** The number after a word or letter for criteria; else 0. */
    private static int numberIn(String text) {
        List<String> words = Words.of(text);
        for (int k = 1; k < words.size(); k++) {
            boolean atEnd = k == 1 || k + 1 == words.size();
            boolean criterion = (atEnd && Vocabulary.CRITERION_CODE.is(words.subList(k - 1, k)))
                    || Vocabulary.CRITERION.end(words.subList(Math.max(0, k - 2), k)) == Math.min(2, k);
            boolean lastNumber = k + 1 == words.size() || !Words.isNumber(words.get(k + 1));
            if (criterion
                    && lastNumber
                    && Words.isNumber(words.get(k))
                    && words.get(k).length() <= LONGEST_NUMBER) {
                return Integer.parseInt(words.get(k));
            }
        }
        return 0;
    }

    /** The item whose name has this number, if the names count from 1; else the one in this place. */
    private static int itemNumbered(ItemSet set, int number) {
        List<String> numbers = set.names.stream()
                .map(name -> Words.of(name).stream()
                        .filter(Words::isNumber)
                        .findFirst()
                        .orElse(""))
                .toList();
        return numbers.containsAll(Names.numbered(set.size())) ? numbers.indexOf(Integer.toString(number)) : number - 1;
    }
}
