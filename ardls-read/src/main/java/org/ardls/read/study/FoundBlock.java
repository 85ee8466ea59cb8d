package org.ardls.read.study;

import java.util.ArrayList;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.group.Pool;
import org.ardls.core.model.GapRule;
import org.ardls.core.text.Names;
import org.ardls.read.table.Block;
import org.ardls.read.table.Content;
import org.ardls.read.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A block while it is linked: its items among those of other blocks, its labels, and the item that it refines. */
final class FoundBlock {
    /**
     * Why a block refines an item.
     *
     * @param position where the label stood that gave the link
     */
    record Link(ItemSet.Item parent, LinkRule rule, String evidence, Label.Position position) {}

    final Block block;

    /** Its labels, the nearest first. */
    final List<Label> labels = new ArrayList<>();

    ItemSet set;

    @Nullable
    Link link;

    /** Whose judgements they are, as far as labels say; else empty. */
    String person;

    /** Whether it stands under a heading such as "Group" or "Geometric mean". */
    boolean underGroup;

    /** For each of the block's items, its position in the set. */
    private List<Integer> positions;

    private @Nullable ComparisonMatrix ordered;

    FoundBlock(Block block, ItemSet set, List<Integer> positions) {
        this.block = block;
        this.set = set;
        this.positions = positions;
        this.person = block.heading().person();
    }

    /** Makes it a block of another set, in which each item of its present set has the given position. */
    void moveTo(ItemSet other, List<Integer> places) {
        positions = positions.stream().map(places::get).toList();
        set = other;
        ordered = null;
    }

    /** The set's names for its items, in the block's own order. */
    List<String> names() {
        return inBlockOrder(set.names);
    }

    <T> List<T> inBlockOrder(List<T> inSetOrder) {
        return positions.stream().map(inSetOrder::get).toList();
    }

    /** The position in the set of one of the block's items. */
    int position(int item) {
        return positions.get(item);
    }

    /** Its judgements in the order of the set, a survey's pooled; null if it has none. */
    @Nullable
    ComparisonMatrix matrix() {
        ComparisonMatrix own = ordered != null
                ? null
                : block.content() instanceof Content.Polled polled
                        ? Pool.of(polled.respondents().values(), GapRule.FILL).matrix()
                        : block.matrix();
        if (own != null) {
            ComparisonMatrix.Builder moved = ComparisonMatrix.builder(own.size());
            for (int k = 0; k < own.size() * own.size(); k++) {
                int i = k / own.size();
                int j = k % own.size();
                if (i != j && own.isKnown(i, j) && own.get(i, j) >= 1) {
                    moved.set(positions.get(i), positions.get(j), own.get(i, j));
                }
            }
            ordered = moved.build();
        }
        return ordered;
    }

    /** Whether it has the judgements of another block on the same items, or of one whose names it lacks. */
    boolean isCopyOf(FoundBlock other) {
        boolean sameItems = set.equals(other.set);
        if (!sameItems && !(set.numbered && !other.set.numbered && set.size() == other.set.size() && set.size() > 2)) {
            return false;
        }
        ComparisonMatrix own = sameItems ? matrix() : block.matrix();
        ComparisonMatrix others = sameItems ? other.matrix() : other.block.matrix();
        return own != null && others != null && Likeness.areCopies(own, others);
    }

    /** Its nearest label that is no mere word for a matrix; empty if it has none. */
    String title() {
        for (Label label : labels) {
            if (label.position().isNear() && !label.isGeneric()) {
                return label.text();
            }
        }
        return "";
    }

    /** Whether one of its near labels has a word of a vocabulary. */
    boolean isLabelled(Vocabulary vocabulary) {
        return labels.stream().anyMatch(label -> label.position().isNear() && vocabulary.isIn(label.text()));
    }

    /** What and where it is, with its title. */
    String describe() {
        return block.describe() + (title().isEmpty() ? "" : " under " + Names.quote(title()));
    }
}
