package org.ardls.read.candidate;

import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.group.Pool;
import org.ardls.core.model.GapRule;
import org.ardls.core.text.Names;
import org.ardls.read.table.Block;
import org.ardls.read.table.Content;
import org.ardls.read.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A block with what the file says around it: its items among those of other blocks, its labels, and whose it is. Immutable. */
public final class Candidate {
    public final Block block;
    public final ItemSet set;

    /** The nearest first. */
    public final List<Label> labels;

    /** Whose judgements they are, as far as labels or the map say; else empty. */
    public final String person;

    /** Whether it stands under a heading such as "Group" or "Geometric mean". */
    public final boolean underGroup;

    /** For each of the block's items, its position in the set. */
    private final List<Integer> positions;

    private @Nullable ComparisonMatrix ordered;

    /** One without labels. */
    public Candidate(Block block, ItemSet set, List<Integer> positions) {
        this(block, set, positions, List.of(), block.heading().person(), false);
    }

    private Candidate(
            Block block, ItemSet set, List<Integer> positions, List<Label> labels, String person, boolean underGroup) {
        this.block = block;
        this.set = set;
        this.positions = positions;
        this.labels = labels;
        this.person = person;
        this.underGroup = underGroup;
    }

    /** This one in a set that has its items in the same order, under other names. */
    Candidate in(ItemSet other) {
        return new Candidate(block, other, positions, labels, person, underGroup);
    }

    Candidate labelled(List<Label> around) {
        return new Candidate(block, set, positions, around, person, underGroup);
    }

    Candidate by(String someone, boolean grouped) {
        return new Candidate(block, set, positions, labels, someone, grouped);
    }

    /** Where the owner's map puts it, from below the goal down; null if that is for the rules to find. */
    public @Nullable List<String> pin() {
        return block.entry() == null ? null : block.entry().under();
    }

    public boolean isPinned() {
        return pin() != null;
    }

    public <T> List<T> inBlockOrder(List<T> inSetOrder) {
        return positions.stream().map(inSetOrder::get).toList();
    }

    /** The position in the set of one of the block's items. */
    public int position(int item) {
        return positions.get(item);
    }

    /** Its judgements in the order of the set, a survey's pooled; null if it has none. */
    public @Nullable ComparisonMatrix matrix() {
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
    public boolean isCopyOf(Candidate other) {
        boolean sameItems = set.equals(other.set);
        if (!sameItems && !(set.numbered && !other.set.numbered && set.size() == other.set.size() && set.size() > 2)) {
            return false;
        }
        ComparisonMatrix own = sameItems ? matrix() : block.matrix();
        ComparisonMatrix others = sameItems ? other.matrix() : other.block.matrix();
        return own != null && others != null && Likeness.areCopies(own, others);
    }

    /** Whether it is a copy of another block, or holds the ratios of that one's weights. */
    public boolean isMadeFrom(Candidate source) {
        ComparisonMatrix ratios = matrix();
        ComparisonMatrix judged = source.matrix();
        return isCopyOf(source)
                || (set.equals(source.set)
                        && ratios != null
                        && judged != null
                        && Likeness.holdsWeightRatiosOf(ratios, judged)
                        && !Likeness.holdsWeightRatiosOf(judged, ratios));
    }

    /** Its nearest label that is no mere word for a matrix, and none of its own items; empty if it has none. */
    public String title() {
        for (Label label : labels) {
            if (label.position().isNear()
                    && !label.isGeneric()
                    && !block.items().contains(label.text())
                    && !Vocabulary.STATISTIC.isIn(label.text())) {
                return label.text();
            }
        }
        return "";
    }

    /** Whether one of its near labels has a word of a vocabulary. */
    public boolean isLabelled(Vocabulary vocabulary) {
        return labels.stream().anyMatch(label -> label.position().isNear() && vocabulary.isIn(label.text()));
    }

    /** What and where it is, with its title unless that is its sheet's name. */
    public String describe() {
        return block.describe()
                + (title().isEmpty() || title().equals(block.grid().sheet()) ? "" : " under " + Names.quote(title()));
    }
}
