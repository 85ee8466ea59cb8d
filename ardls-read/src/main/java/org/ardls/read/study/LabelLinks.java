package org.ardls.read.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.text.Names;
import org.ardls.read.grid.Grid;
import org.ardls.read.study.Mentions.Mention;
import org.jspecify.annotations.Nullable;

/** Links each block to the item that its labels name. Sure labels go first, and the rest take what those leave. */
final class LabelLinks {
    /** How often the links are made again after a circle in them was cut. */
    private static final int MOST_ATTEMPTS = 8;

    /** Blocks of one set refine items of another. */
    private record Edge(ItemSet child, ItemSet parent) {}

    private final List<FoundBlock> blocks;
    private final Mentions mentions;
    private final Set<Edge> forbidden = new HashSet<>();

    LabelLinks(List<FoundBlock> blocks, Mentions mentions) {
        this.blocks = blocks;
        this.mentions = mentions;
    }

    void link() {
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            blocks.forEach(block -> block.link = sureLink(block));
            linkToFreeItems(Label.Position.SHEET);
            linkCopiesAndPeople();
            linkToFreeItems(Label.Position.FAR_ABOVE);
            moveMislabelled();
            partNumberedSets();
            if (!cutCircles()) {
                return;
            }
        }
    }

    /** The allowed items that a label speaks of, unless it is one of a list of such items. */
    private List<Mention> mentionsOf(FoundBlock block, Label label) {
        List<Mention> found = mentions.in(
                label.text(),
                item -> (!item.set().equals(block.set) || block.set.numbered)
                        && !forbidden.contains(new Edge(block.set, item.set())));
        found.removeIf(mention -> label.row() >= 0 && isInList(block.block.grid(), label, mention.item()));
        return found;
    }

    private boolean isInList(Grid grid, Label label, ItemSet.Item item) {
        for (int[] step : new int[][] {{-1, 0}, {1, 0}, {0, -1}, {0, 1}}) {
            String text = grid.text(label.row() + step[0], label.column() + step[1]);
            for (ItemSet.Item other : text.isEmpty() ? List.<ItemSet.Item>of() : mentions.named(text)) {
                if (other.set().equals(item.set())
                        && !other.equals(item)
                        && !mentions.named(label.text()).isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The link of the nearest label that names one item, unless a nearer one seems to speak of another level. */
    private FoundBlock.@Nullable Link sureLink(FoundBlock block) {
        Set<ItemSet> hinted = new HashSet<>();
        for (Label label : block.labels) {
            List<Mention> found = label.position().isNear() ? mentionsOf(block, label) : List.of();
            if (!found.isEmpty() && found.get(0).isSure()) {
                hinted.remove(found.get(0).item().set());
                return found.size() == 1 && hinted.isEmpty() ? linkOf(found.get(0), label) : null;
            }
            found.forEach(mention -> hinted.add(mention.item().set()));
        }
        return null;
    }

    /** In rounds, so that blocks with the same label get the same item. */
    private void linkToFreeItems(Label.Position farthest) {
        for (boolean changed = true; changed; ) {
            Set<ItemSet.Item> held = held();
            Map<FoundBlock, FoundBlock.Link> links = new LinkedHashMap<>();
            for (FoundBlock block : blocks) {
                FoundBlock.Link link = block.link == null ? freeLink(block, held, farthest) : null;
                if (link != null) {
                    links.put(block, link);
                }
            }
            Label.Position nearest = links.values().stream()
                    .map(FoundBlock.Link::position)
                    .min(Comparator.naturalOrder())
                    .orElse(farthest);
            links.forEach((block, link) ->
                    block.link = link.position() == nearest || link.position().isNear() ? link : null);
            changed = !links.isEmpty();
        }
    }

    private FoundBlock.@Nullable Link freeLink(FoundBlock block, Set<ItemSet.Item> held, Label.Position farthest) {
        for (Label label : block.labels) {
            List<Mention> found =
                    label.position().compareTo(farthest) <= 0 ? mentionsOf(block, label) : new ArrayList<>();
            found.removeIf(mention ->
                    held.contains(mention.item()) || (!label.position().isNear() && !mention.isSure()));
            if (!found.isEmpty()) {
                return found.size() == 1 ? linkOf(found.get(0), label) : null;
            }
        }
        return null;
    }

    /** A block whose label speaks only of an item that is taken belongs there too, as a copy or another person's. */
    private void linkCopiesAndPeople() {
        for (FoundBlock block : blocks) {
            for (int k = 0;
                    block.link == null
                            && k < block.labels.size()
                            && block.labels.get(k).position().isNear();
                    k++) {
                List<Mention> found = mentionsOf(block, block.labels.get(k));
                if (found.size() > 1) {
                    break;
                }
                block.link = found.isEmpty() ? null : linkOf(found.get(0), block.labels.get(k));
            }
        }
    }

    /**
     * Where blocks compete for an item, one that has another label for a free item goes there, as when a copied corner
     * was not changed. Of the rest, those with the nearest label stay.
     */
    private void moveMislabelled() {
        Set<ItemSet.Item> held = held();
        for (List<FoundBlock> rivals : Descendants.byParent(blocks).values()) {
            if (rivals.size() == 1 || !competes(rivals)) {
                continue;
            }
            List<FoundBlock> staying = new ArrayList<>();
            for (FoundBlock block : rivals) {
                FoundBlock.Link other = freeLink(block, held, Label.Position.SHEET);
                boolean sibling = other != null
                        && block.link != null
                        && other.parent().set().equals(block.link.parent().set());
                block.link = sibling ? other : block.link;
                staying.addAll(sibling ? List.of() : List.of(block));
            }
            Label.Position nearest = staying.stream()
                    .map(LabelLinks::positionOf)
                    .min(Comparator.naturalOrder())
                    .orElse(Label.Position.OWN);
            for (FoundBlock block : competes(staying) ? staying : List.<FoundBlock>of()) {
                boolean outranked = positionOf(block).compareTo(nearest) > 0
                        && positionOf(block).compareTo(Label.Position.SHEET) >= 0;
                block.link = outranked && block.person.isEmpty() ? null : block.link;
            }
        }
    }

    private static boolean competes(List<FoundBlock> rivals) {
        return !rivals.isEmpty() && !NodeBlocks.of(rivals, false).isSettled();
    }

    private static Label.Position positionOf(FoundBlock block) {
        return block.link == null ? Label.Position.FAR_ABOVE : block.link.position();
    }

    /** Blocks that refine an item of their own numbered set are on other items with the same numbers. */
    private void partNumberedSets() {
        Map<ItemSet, ItemSet> parted = new HashMap<>();
        for (FoundBlock block : blocks) {
            if (block.link != null && block.link.parent().set().equals(block.set)) {
                block.set = parted.computeIfAbsent(block.set, set -> new ItemSet(set.names));
            }
        }
    }

    /** Forbids the weakest edge of a circle: the one that names the fewest items, by the least sure labels. */
    private boolean cutCircles() {
        Map<Edge, Set<ItemSet.Item>> named = new LinkedHashMap<>();
        Map<Edge, Integer> doubt = new HashMap<>();
        Map<ItemSet, Set<ItemSet>> parents = new HashMap<>();
        for (FoundBlock block : blocks) {
            FoundBlock.Link link = block.link;
            if (link != null) {
                Edge edge = new Edge(block.set, link.parent().set());
                named.computeIfAbsent(edge, key -> new HashSet<>()).add(link.parent());
                doubt.merge(edge, doubtOf(link), Math::min);
                parents.computeIfAbsent(block.set, key -> new HashSet<>()).add(edge.parent());
            }
        }
        List<Edge> circular = new ArrayList<>(named.keySet());
        circular.removeIf(edge -> !reaches(edge.parent(), edge.child(), parents, new HashSet<>()));
        circular.sort(Comparator.<Edge>comparingInt(
                        edge -> named.getOrDefault(edge, Set.of()).size())
                .thenComparingInt(edge -> -doubt.getOrDefault(edge, 0)));
        return !circular.isEmpty() && forbidden.add(circular.get(0));
    }

    private static int doubtOf(FoundBlock.Link link) {
        int rule = link.rule() == LinkRule.NAME ? 0 : link.rule() == LinkRule.SHORTENED ? 2 : 1;
        return (link.position().isNear() ? 0 : 3) + rule;
    }

    private static boolean reaches(ItemSet from, ItemSet to, Map<ItemSet, Set<ItemSet>> parents, Set<ItemSet> seen) {
        Deque<ItemSet> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty() && !seen.contains(to)) {
            ItemSet set = open.pop();
            if (seen.add(set)) {
                open.addAll(parents.getOrDefault(set, Set.of()));
            }
        }
        return seen.contains(to);
    }

    private Set<ItemSet.Item> held() {
        return new HashSet<>(Descendants.byParent(blocks).keySet());
    }

    private static FoundBlock.Link linkOf(Mention mention, Label label) {
        String name = Names.quote(mention.item().name());
        String evidence = label.describe()
                + switch (mention.rule()) {
                    case LEGEND -> ", by the other name or code that the file gives " + name;
                    case SHORTENED -> ", which comes nearest to " + name;
                    default -> "";
                };
        return new FoundBlock.Link(mention.item(), mention.rule(), evidence, label.position());
    }
}
