package org.ardls.read.link;

import java.util.List;
import org.ardls.read.outline.Links;

/** One way to tell where blocks belong. A rule changes nothing; {@link Chooser} has the rules in their order. */
interface Rule {
    /** The readings that follow from one so far: none if the rule has nothing to add, and several if it cannot tell which. */
    List<Links> propose(Links sofar);
}
