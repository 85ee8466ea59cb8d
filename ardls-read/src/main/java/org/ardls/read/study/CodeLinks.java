package org.ardls.read.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.text.Names;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;

/** Links blocks by codes: those of their items, or the numbers in their labels. */
final class CodeLinks {
    /** The letters by which criteria are coded, in Latin and Cyrillic. */
    private static final Set<String> CRITERION_LETTERS = Set.of("c", "k", "cr", "kr", "к", "с");

    private CodeLinks() {}

    /** Links a block on C11, C12 or C1.1, C1.2 to the item C1, and one on E1, E2 to the item that is coded E. */
    static void linkByItemCodes(List<FoundBlock> blocks, Mentions mentions) {
        Map<ItemSet.Item, List<FoundBlock>> held = Descendants.byParent(blocks);
        ItemSets.group(blocks).forEach((set, ofSet) -> {
            String stem = ofSet.stream().anyMatch(block -> block.link != null) ? "" : stemOf(set);
            List<ItemSet.Item> parents = new ArrayList<>(stem.isEmpty() ? List.of() : mentions.named(stem));
            parents.removeIf(item ->
                    item.set().equals(set) || held.containsKey(item) || Descendants.isBelow(item.set(), set, blocks));
            if (parents.size() == 1 && NodeBlocks.of(ofSet, false).isSettled()) {
                String evidence = "the codes of its items, which begin with " + Names.quote(stem);
                ofSet.forEach(block ->
                        block.link = new FoundBlock.Link(parents.get(0), LinkRule.CODE, evidence, Label.Position.OWN));
            }
        });
    }

    /** What the codes of all items have before their last number; empty if they share nothing. */
    static String stemOf(ItemSet set) {
        Set<String> stems = new HashSet<>();
        for (String name : set.names) {
            String code = name.chars().anyMatch(Character::isDigit) ? Mentions.codeOf(name) : "";
            stems.add(code.replaceFirst("[._-]\\d+$|\\d$", ""));
        }
        return stems.size() == 1 ? stems.iterator().next() : "";
    }

    /** Links blocks that are labelled "Criterion 1" to "Criterion n", or K1 to Kn, to the n items of one other block. */
    static void linkByNumbers(List<FoundBlock> blocks) {
        Map<FoundBlock, Label> counted = new LinkedHashMap<>();
        List<FoundBlock> others = new ArrayList<>();
        Set<Integer> numbers = new HashSet<>();
        for (FoundBlock block : blocks) {
            Label label = block.labels.stream()
                    .filter(near -> near.position().isNear() && numberIn(near.text(), block) > 0)
                    .findFirst()
                    .orElse(null);
            if (block.link == null && label != null) {
                counted.put(block, label);
                numbers.add(numberIn(label.text(), block));
            } else if (block.link == null) {
                others.add(block);
            }
        }
        int n = numbers.size();
        Map<ItemSet.Item, List<FoundBlock>> held = Descendants.byParent(blocks);
        others.removeIf(block -> block.set.size() != n
                || block.set.items().stream().anyMatch(held::containsKey)
                || (!block.set.numbered && counted.keySet().stream().anyMatch(child -> child.set.equals(block.set))));
        if (n < 2 || Collections.max(numbers) != n || ItemSets.group(others).size() != 1) {
            return;
        }
        ItemSet parent = others.get(0).set.numbered ? new ItemSet(others.get(0).set.names) : others.get(0).set;
        others.forEach(block -> block.set = parent);
        counted.forEach((block, label) -> {
            int number = numberIn(label.text(), block);
            String evidence = label.describe() + ", which counts it as criterion " + number + " of " + n;
            block.link = new FoundBlock.Link(
                    new ItemSet.Item(parent, itemNumbered(parent, number)),
                    LinkRule.NUMBER,
                    evidence,
                    label.position());
        });
    }

    /** The number after a word or letter for criteria, unless that is one of the block's own items; else 0. */
    private static int numberIn(String text, FoundBlock block) {
        List<String> words = Words.of(text);
        for (int k = 1; k < words.size() && !block.set.names.contains(text); k++) {
            boolean atEnd = k == 1 || k + 1 == words.size();
            boolean criterion = (atEnd && CRITERION_LETTERS.contains(words.get(k - 1)))
                    || Vocabulary.CRITERION.end(words.subList(Math.max(0, k - 2), k)) == Math.min(2, k);
            boolean lastNumber = k + 1 == words.size() || !Words.isNumber(words.get(k + 1));
            if (criterion
                    && lastNumber
                    && Words.isNumber(words.get(k))
                    && words.get(k).length() <= 3) {
                return Integer.parseInt(words.get(k));
            }
        }
        return 0;
    }

    /** The item whose name has this number, if the names count from 1; else the one in this place. */
    private static int itemNumbered(ItemSet set, int number) {
        List<String> numbers = new ArrayList<>();
        set.names.forEach(name -> numbers.add(
                Words.of(name).stream().filter(Words::isNumber).findFirst().orElse("")));
        return numbers.containsAll(Names.numbered(set.size())) ? numbers.indexOf(Integer.toString(number)) : number - 1;
    }
}
