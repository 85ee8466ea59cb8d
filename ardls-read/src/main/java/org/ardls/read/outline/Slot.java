package org.ardls.read.outline;

import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.ItemSet;
import org.jspecify.annotations.Nullable;

/**
 * An item as the parent of the blocks that refine it.
 *
 * @param block whose row it is, since items called 1 to n differ from block to block; null if it is that of any block
 */
public record Slot(ItemSet.Item item, @Nullable Candidate block) {
    /** The item in a row of a block. */
    public static Slot of(Candidate block, int index) {
        return new Slot(new ItemSet.Item(block.set, index), block.set.numbered ? block : null);
    }
}
