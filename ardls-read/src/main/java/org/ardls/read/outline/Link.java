package org.ardls.read.outline;

import org.ardls.read.candidate.ItemSet;
import org.ardls.read.candidate.Label;
import org.ardls.read.candidate.LinkRule;

/**
 * Why a block refines an item.
 *
 * @param position where the label stood that gave the link
 */
public record Link(Slot parent, LinkRule rule, String evidence, Label.Position position) {
    /** A link that no label gave. */
    public Link(Slot parent, LinkRule rule, String evidence) {
        this(parent, rule, evidence, Label.Position.FAR_ABOVE);
    }

    public ItemSet.Item item() {
        return parent.item();
    }
}
