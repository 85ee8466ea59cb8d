package org.ardls.read.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.study.FileResult;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.table.Block;
import org.jspecify.annotations.Nullable;

/** Links blocks into a hierarchy. {@link #link} is the one place that gives the order of the {@link LinkRule}s. */
final class Linking {
    /** With more blocks than this in their order, an exchange of two is not tried against the file's totals. */
    private static final int MOST_EXCHANGED = 30;

    private static final double NEAREST_BY_CHANCE = 5e-4;

    private static final Set<Label.Position> ABOVE = Set.of(Label.Position.ABOVE, Label.Position.FAR_ABOVE);
    private static final Set<Label.Position> BELOW = Set.of(Label.Position.BELOW);

    private final List<FoundBlock> blocks;
    private final List<Grid> grids;
    private final ReadOptions options;
    private final boolean people;
    private @Nullable ResultCheck check;

    Linking(List<Block> found, List<Grid> grids, ReadOptions options) {
        this.blocks = ItemSets.sort(found);
        this.grids = grids;
        this.options = options;
        this.people = options.link() == ReadOptions.Link.PEOPLE;
    }

    /** The hierarchy, with whatever no rule settles left open. */
    Outline link(Diagnostics diagnostics) {
        if (blocks.size() == 1) {
            return outline(null);
        }
        readLabels();
        Legends.read(sets(), grids);
        ItemSets.mergeNamesakes(blocks, diagnostics);
        Mentions mentions = new Mentions(sets());
        Outline outline = linkByLabels(mentions);
        if (outline.alternatives == null && outline.isHierarchy() && markTabulated(mentions)) {
            outline = outline(null);
        }
        boolean disputed = !isWhole(outline) && hasCaptionBetweenBlocks(outline.leaves(), mentions);
        if (disputed) {
            outline = linkByCaptionsOnOneSide(mentions);
        }
        if (!isWhole(outline) && linkByWeights(mentions)) {
            outline = outline(null);
        }
        if (!isWhole(outline) && !disputed && linkByElimination(outline)) {
            outline = outline(null);
        }
        if (!isWhole(outline)) {
            outline = linkByOrder(outline, diagnostics);
        }
        return outline.isSettled() ? outline : settleByTotals(outline, diagnostics);
    }

    /** The check against the file's own results. */
    ResultCheck check() {
        if (check == null) {
            check = new ResultCheck(new FileFigures(blocks, grids), new OurWeights(options));
        }
        return check;
    }

    private Set<ItemSet> sets() {
        return ItemSets.group(blocks).keySet();
    }

    private Outline outline(@Nullable ItemSet top) {
        return new Outline(blocks, top, people);
    }

    private static boolean isWhole(Outline outline) {
        return outline.isSettled() && outline.missing().isEmpty();
    }

    private void readLabels() {
        Map<Grid, List<FoundBlock>> byGrid = new LinkedHashMap<>();
        blocks.forEach(block -> byGrid.computeIfAbsent(block.block.grid(), key -> new ArrayList<>())
                .add(block));
        byGrid.forEach((grid, own) -> {
            Captions captions = new Captions(grid, own);
            own.forEach(captions::label);
            if (own.stream().anyMatch(block -> block.block.form() != Block.Form.SURVEY && block.person.isEmpty())) {
                own.forEach(new PersonHeadings(grid, captions)::assign);
            }
        });
    }

    private Outline linkByLabels(Mentions mentions) {
        new LabelLinks(blocks, mentions).link();
        CodeLinks.linkByItemCodes(blocks, mentions);
        CodeLinks.linkByNumbers(blocks);
        return outline(null);
    }

    /** Marks the sets that have figures under the names of two or more items of another, and says if there are any. */
    private boolean markTabulated(Mentions mentions) {
        for (ItemSet set : sets()) {
            Set<ItemSet.Item> criteria = new HashSet<>();
            check().figures()
                    .named(set)
                    .forEach(figure -> criteria.addAll(figure.whole() ? mentions.named(figure.heading()) : List.of()));
            criteria.removeIf(item -> item.set().equals(set));
            set.tabulated = criteria.size() > 1;
        }
        return sets().stream().anyMatch(set -> set.tabulated);
    }

    /** Whether a block that is linked by a caption on one side has the name of an open criterion on the other. */
    private boolean hasCaptionBetweenBlocks(List<Outline.Branch> open, Mentions mentions) {
        Set<ItemSet.Item> items = new HashSet<>();
        open.forEach(branch -> items.add(Objects.requireNonNull(branch.item)));
        for (FoundBlock block : blocks) {
            FoundBlock.Link link = block.link;
            Set<Label.Position> opposite = link == null
                    ? Set.of()
                    : ABOVE.contains(link.position()) ? BELOW : BELOW.contains(link.position()) ? ABOVE : Set.of();
            for (Label label : block.labels) {
                if (opposite.contains(label.position())
                        && mentions.in(label.text(), items::contains).stream().anyMatch(Mentions.Mention::isSure)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Takes all captions to stand above their blocks, or else below. Such a reading counts if it leaves nothing open. */
    private Outline linkByCaptionsOnOneSide(Mentions mentions) {
        Map<FoundBlock, List<Label>> all = new HashMap<>();
        blocks.forEach(block -> all.put(block, List.copyOf(block.labels)));
        for (Set<Label.Position> ignored : List.of(BELOW, ABOVE)) {
            blocks.forEach(block -> block.labels.removeIf(label -> ignored.contains(label.position())));
            Outline outline = linkByLabels(mentions);
            if (isWhole(outline)) {
                return outline;
            }
            all.forEach((block, labels) -> {
                block.labels.clear();
                block.labels.addAll(labels);
            });
        }
        return linkByLabels(mentions);
    }

    /** Links each block whose weights, and no other's, the file lists under the name of an item that is open. */
    private boolean linkByWeights(Mentions mentions) {
        Set<ItemSet.Item> held = Descendants.byParent(blocks).keySet();
        boolean any = false;
        for (List<FoundBlock> open : ItemSets.group(
                        blocks.stream().filter(block -> block.link == null).toList())
                .values()) {
            ItemSet set = open.get(0).set;
            Map<ItemSet.Item, FoundBlock> matched = new LinkedHashMap<>();
            for (FileFigures.Figure figure : check().figures().named(set)) {
                List<ItemSet.Item> named = new ArrayList<>(mentions.named(figure.heading()));
                named.removeIf(item -> item.set().equals(set)
                        || held.contains(item)
                        || matched.containsKey(item)
                        || Descendants.isBelow(item.set(), set, blocks));
                List<FoundBlock> alike = named.size() == 1
                        ? open.stream()
                                .filter(block -> check().holdsWeightsOf(figure, block))
                                .toList()
                        : List.of();
                FoundBlock block = alike.stream()
                        .filter(other -> !matched.containsValue(other))
                        .findFirst()
                        .orElse(null);
                if (block != null && alike.stream().allMatch(block::isCopyOf) && block.person.isEmpty()) {
                    matched.put(named.get(0), block);
                    block.link = new FoundBlock.Link(
                            named.get(0),
                            LinkRule.WEIGHTS,
                            "its weights, which stand under " + Names.quote(figure.heading()) + " in " + figure.place(),
                            Label.Position.FAR_ABOVE);
                    any = true;
                }
            }
        }
        return any;
    }

    /** Links the one block that is left to the one criterion that is left. */
    private boolean linkByElimination(Outline outline) {
        List<FoundBlock> left = outline.outsiders.strays.stream()
                .filter(block -> block.link == null)
                .toList();
        List<Outline.Branch> missing = outline.missing();
        ItemSet.Item item = missing.size() == 1 ? missing.get(0).item : null;
        if (item == null
                || left.isEmpty()
                || !outline.contested().isEmpty()
                || !NodeBlocks.of(left, people).isSettled()) {
            return false;
        }
        FoundBlock block = left.get(0);
        boolean belongs = block.set.equals(outline.alternatives)
                || (outline.alternatives != null && Descendants.isBelow(outline.alternatives, block.set, blocks));
        // A person who lacks a matrix on these items elsewhere may have meant this one to stand there.
        for (Outline.Branch branch : outline.branches) {
            NodeBlocks node = block.set.equals(branch.weighs) ? branch.settled() : null;
            belongs &= node == null || left.stream().allMatch(each -> node.counted.containsValue(each.person));
        }
        if (belongs) {
            left.forEach(each -> each.link = new FoundBlock.Link(
                    item,
                    LinkRule.ELIMINATION,
                    "it is the only matrix left, for the only criterion left",
                    Label.Position.FAR_ABOVE));
        }
        return belongs;
    }

    /** The outline by an order that the file's totals confirm, else by rows if the user says so, else as it was. */
    private Outline linkByOrder(Outline open, Diagnostics diagnostics) {
        OrderLinks order = new OrderLinks(blocks);
        for (boolean byColumns : new boolean[] {false, true}) {
            ItemSet top =
                    order.link(byColumns, LinkRule.RESULT, "its place in the order, which the file's totals confirm");
            FileResult totals = top == null ? null : confirmedOrder(top, order.linked());
            if (totals != null) {
                diagnostics.note(Message.of(
                                "linked-by-result",
                                "matrices that no name links were taken in the order in which they stand, because then ")
                        .say(totals.verdict()));
                return outline(top);
            }
            order.undo();
        }
        ItemSet top = options.link() == ReadOptions.Link.ORDER
                ? order.link(false, LinkRule.ORDER, "its place in the order of the matrices")
                : null;
        return top == null ? open : outline(top);
    }

    /** The file's totals, if they are ours and no exchange of two blocks would bring them nearer. */
    private @Nullable FileResult confirmedOrder(ItemSet top, List<FoundBlock> linked) {
        Outline outline = outline(top);
        FileResult totals = isWhole(outline) ? tellingTotals(outline) : null;
        for (int k = 0; totals != null && totals.matches().isEmpty() && k < linked.size() * linked.size(); k++) {
            FoundBlock one = linked.get(k / linked.size());
            FoundBlock other = linked.get(k % linked.size());
            if (linked.size() > MOST_EXCHANGED) {
                return null;
            } else if (k / linked.size() < k % linked.size()
                    && one.set.equals(other.set)
                    && one.person.equals(other.person)) {
                exchange(one, other);
                FileResult exchanged = check().agreeingTotals(outline(top));
                exchange(one, other);
                totals = exchanged != null && exchanged.distance() < totals.distance() - 1e-9 ? null : totals;
            }
        }
        return totals;
    }

    /** The file's totals if they agree with ours. Two totals are one number, which must agree closely to show anything. */
    private @Nullable FileResult tellingTotals(Outline outline) {
        FileResult totals = check().agreeingTotals(outline);
        boolean two = outline.alternatives != null && outline.alternatives.size() == 2;
        return totals != null && two && totals.distance() > NEAREST_BY_CHANCE ? null : totals;
    }

    private static void exchange(FoundBlock one, FoundBlock other) {
        FoundBlock.Link link = one.link;
        one.link = other.link;
        other.link = link;
    }

    /** Where matrices compete or stray, as first attempts do, the file's totals may show which ones it used. */
    private Outline settleByTotals(Outline open, Diagnostics diagnostics) {
        if (!open.isHierarchy() || !open.missing().isEmpty()) {
            return open;
        }
        for (boolean last : new boolean[] {true, false}) {
            List<FoundBlock> passedOver = new ArrayList<>();
            for (Outline.Branch branch : open.contested()) {
                List<FoundBlock> rivals = new ArrayList<>(
                        Objects.requireNonNull(branch.blocks).counted.keySet());
                FoundBlock chosen = rivals.get(last ? rivals.size() - 1 : 0);
                rivals.stream().filter(block -> !block.equals(chosen)).forEach(passedOver::add);
                branch.blocks.copies.stream()
                        .filter(block -> !block.isCopyOf(chosen))
                        .forEach(passedOver::add);
            }
            Outline outline = new Outline(
                    blocks.stream().filter(block -> !passedOver.contains(block)).toList(), open.root.weighs, people);
            FileResult totals =
                    outline.contested().isEmpty() && outline.missing().isEmpty() ? tellingTotals(outline) : null;
            if (totals != null && !totals.matches().isEmpty()) {
                outline.outsiders.strays.addAll(passedOver);
                outline.outsiders.dismissStrays();
                diagnostics.note(Message.of("linked-by-result", "some matrices were left out, because without them ")
                        .say(totals.verdict()));
                return outline;
            }
        }
        return open;
    }
}
