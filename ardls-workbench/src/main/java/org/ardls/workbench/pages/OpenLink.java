package org.ardls.workbench.pages;

import java.util.List;
import org.ardls.core.study.LooseBlock;
import org.ardls.workbench.contents.BlockLinking;

/** A matrix of a draft whose place is open, and the places that could take it. */
public record OpenLink(int number, LooseBlock block, List<BlockLinking.CandidateParent> parents) {
    /** Whether all that it lacks is a name that links it. Any other reason is shown. */
    public boolean isOnlyUnlinked() {
        return block.question().code().equals("unlinked-matrix");
    }

    /** Whether a fault kept its judgements from being read. */
    public boolean isUnread() {
        int size = block.items().size();
        return block.matrix().missingPairs() == size * (size - 1) / 2;
    }
}
