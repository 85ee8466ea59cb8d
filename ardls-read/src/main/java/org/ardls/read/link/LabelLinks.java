package org.ardls.read.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.core.text.Names;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.candidate.Label;
import org.ardls.read.candidate.Mentions;
import org.ardls.read.candidate.Mentions.Mention;
import org.ardls.read.grid.Grid;
import org.ardls.read.outline.Link;
import org.ardls.read.outline.Links;
import org.ardls.read.outline.NodeBlocks;
import org.ardls.read.outline.Slot;
import org.jspecify.annotations.Nullable;

/** The links that labels give. Sure labels go first, and the others take the items that those leave. */
final class LabelLinks {
    private static final int MOST_RIVALS = 60;

    private final Links sofar;
    private final Mentions mentions;
    private final Set<Label.Position> ignored;
    private final List<Candidate> blocks;
    private final Map<Candidate, Link> links = new LinkedHashMap<>();
    private final Map<ItemSet.Item, List<Candidate>> holders = new LinkedHashMap<>();
    private Levels levels = new Levels(Map.of());

    LabelLinks(Links sofar, Set<Label.Position> ignored) {
        this.sofar = sofar;
        this.mentions = sofar.file.mentions;
        this.ignored = ignored;
        this.blocks = sofar.unlinked();
    }

    Map<Candidate, Link> links() {
        Map<Candidate, Link> nearest = each(block -> firstLink(block, Label.Position.SHEET, item -> true));
        Set<ItemSet.Item> named = nearest.values().stream().map(Link::item).collect(Collectors.toSet());
        levels = new Levels(each(block -> nearest.containsKey(block)
                ? nearest.get(block)
                : firstLink(block, Label.Position.FAR_ABOVE, item -> !named.contains(item))));

        accept(withoutMislabelled(each(this::sureLink)));
        acceptFreeItems(Label.Position.SHEET);
        accept(each(this::linkToTakenItem));
        acceptFreeItems(Label.Position.FAR_ABOVE);
        return links;
    }

    /** What a function proposes for each block that has no link yet. */
    private Map<Candidate, Link> each(Function<Candidate, @Nullable Link> proposal) {
        Map<Candidate, Link> proposed = new LinkedHashMap<>();
        for (Candidate block : blocks) {
            Link link = links.containsKey(block) ? null : proposal.apply(block);
            if (link != null) {
                proposed.put(block, link);
            }
        }
        return proposed;
    }

    private void accept(Map<Candidate, Link> proposed) {
        links.putAll(proposed);
        proposed.forEach((block, link) ->
                holders.computeIfAbsent(link.item(), key -> new ArrayList<>()).add(block));
    }

    /** In rounds, the nearest labels first, so that blocks with the same label get the same item. */
    private void acceptFreeItems(Label.Position farthest) {
        for (int before = -1; before < links.size(); ) {
            before = links.size();
            Map<Candidate, Link> round = each(
                    block -> firstLink(block, farthest, item -> !holders.containsKey(item) && !sofar.isHeld(item)));
            Label.Position nearest = nearest(round.values().stream());
            round.values()
                    .removeIf(link ->
                            link.position() != nearest && !link.position().isNear());
            accept(round);
        }
    }

    /** The link of the nearest label that names one item, unless a nearer one seems to speak of another level. */
    private @Nullable Link sureLink(Candidate block) {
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

    /** The link of the nearest label that speaks of any allowed item, if it speaks of just one. A far label must be sure. */
    private @Nullable Link firstLink(Candidate block, Label.Position farthest, Predicate<ItemSet.Item> allowed) {
        for (Label label : block.labels) {
            List<Mention> found =
                    label.position().compareTo(farthest) <= 0 ? mentionsOf(block, label) : new ArrayList<>();
            found.removeIf(mention ->
                    !allowed.test(mention.item()) || (!label.position().isNear() && !mention.isSure()));
            if (!found.isEmpty()) {
                return found.size() == 1 ? linkOf(found.get(0), label) : null;
            }
        }
        return null;
    }

    /** A block whose label speaks only of an item that is taken belongs there too, as a copy or another person's. */
    private @Nullable Link linkToTakenItem(Candidate block) {
        Link link = firstLink(block, Label.Position.SHEET, item -> true);
        if (link == null || link.position() != Label.Position.SHEET || !block.person.isEmpty()) {
            return link;
        }
        // A sheet's name does not bring a rival to a block that has the name in its own title.
        List<Candidate> there = holders.getOrDefault(link.item(), List.of());
        boolean outranked = nearest(there.stream().limit(1).map(links::get)) != link.position()
                && compete(Stream.concat(there.stream().limit(MOST_RIVALS), Stream.of(block))
                        .toList());
        return outranked ? null : link;
    }

    /**
     * Where blocks compete for an item, one that has another label for a free item beside it goes there, as when a copied
     * corner was not changed. Of the rest, one that has only its sheet's name yields to those with a nearer label.
     */
    private Map<Candidate, Link> withoutMislabelled(Map<Candidate, Link> sure) {
        Map<ItemSet.Item, List<Candidate>> byItem = new LinkedHashMap<>();
        sure.forEach((block, link) ->
                byItem.computeIfAbsent(link.item(), key -> new ArrayList<>()).add(block));
        Map<Candidate, Link> kept = new LinkedHashMap<>(sure);
        byItem.forEach((item, rivals) -> {
            List<Candidate> staying = new ArrayList<>();
            for (Candidate block : compete(rivals) ? rivals : List.<Candidate>of()) {
                Link other = firstLink(
                        block, Label.Position.SHEET, free -> !byItem.containsKey(free) && !sofar.isHeld(free));
                if (other != null && other.item().set().equals(item.set())) {
                    kept.put(block, other);
                } else {
                    staying.add(block);
                }
            }
            if (compete(staying) && nearest(staying.stream().map(sure::get)) != Label.Position.SHEET) {
                staying.stream()
                        .filter(block ->
                                block.person.isEmpty() && nearest(Stream.of(sure.get(block))) == Label.Position.SHEET)
                        .forEach(kept::remove);
            }
        });
        return kept;
    }

    private static boolean compete(List<Candidate> rivals) {
        return rivals.size() > 1 && !NodeBlocks.of(rivals, false).isSettled();
    }

    private static Label.Position nearest(Stream<@Nullable Link> some) {
        return some.filter(Objects::nonNull)
                .map(Link::position)
                .min(Comparator.naturalOrder())
                .orElse(Label.Position.FAR_ABOVE);
    }

    /** The items of higher levels that a label speaks of, unless it is one of a list of such items. */
    private List<Mention> mentionsOf(Candidate block, Label label) {
        if (ignored.contains(label.position())) {
            return new ArrayList<>();
        }
        List<Mention> found = mentions.in(
                label.text(),
                item -> item.set().equals(block.set) ? block.set.numbered : levels.allows(block.set, item.set()));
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

    private static Link linkOf(Mention mention, Label label) {
        String name = Names.quote(mention.item().name());
        String evidence = label.describe()
                + switch (mention.rule()) {
                    case LEGEND -> ", by the other name or code that the file gives " + name;
                    case SHORTENED -> ", which comes nearest to " + name;
                    default -> "";
                };
        return new Link(new Slot(mention.item(), null), mention.rule(), evidence, label.position());
    }
}
