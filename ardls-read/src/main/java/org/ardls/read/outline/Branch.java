package org.ardls.read.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ardls.read.candidate.ItemSet;
import org.jspecify.annotations.Nullable;

/** The goal or a criterion of an outline. Only the growing of that outline changes it. */
public final class Branch {
    /** The item that it is; null for the goal, and for a criterion that only the map has. */
    public final @Nullable Slot slot;

    /** Its names from the goal down. */
    public final List<String> path;

    /** Its place as a map would give it, in which a criterion without a name is its number. */
    public final List<String> under;

    /** A branch for each of its items unless those are the alternatives, and then any that the map adds. */
    public final List<Branch> children = new ArrayList<>();

    /** The blocks that came to it; null if none did. */
    public @Nullable NodeBlocks blocks;

    /** What its blocks weigh; null if it has none, or if they disagree on that. */
    public @Nullable ItemSet weighs;

    /** The goal. */
    Branch() {
        this.slot = null;
        this.path = List.of(Outline.GOAL);
        this.under = List.of();
    }

    private Branch(Branch parent, @Nullable Slot slot, String name) {
        this.slot = slot;
        this.path = Stream.concat(parent.path.stream(), Stream.of(name)).toList();
        this.under = Stream.concat(
                        parent.under.stream(),
                        Stream.of(slot == null ? name : slot.item().name()))
                .toList();
    }

    Branch addChild(@Nullable Slot item, String name) {
        children.add(new Branch(this, item, name));
        return children.get(children.size() - 1);
    }

    public String name() {
        return path.get(path.size() - 1);
    }

    /** Its names without the goal's, as a written map has them. */
    public List<String> pathBelowGoal() {
        return path.subList(1, path.size());
    }

    /** Its blocks, if they leave no question. */
    public @Nullable NodeBlocks settled() {
        return blocks != null && blocks.isSettled() ? blocks : null;
    }

    /** Whether it has neither blocks nor criteria of its own. */
    public boolean isLeaf() {
        return blocks == null && children.isEmpty();
    }
}
