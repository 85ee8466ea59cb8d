package org.ardls.read.link;

import java.util.List;
import java.util.Set;
import org.ardls.read.candidate.Label;
import org.ardls.read.outline.Links;

/** Links blocks by all that names say: their labels first, then the codes of their items, then the numbers in either. */
final class NameRule implements Rule {
    @Override
    public List<Links> propose(Links sofar) {
        return List.of(link(sofar, Set.of()));
    }

    /** The same without the labels in some positions. */
    static Links link(Links sofar, Set<Label.Position> ignored) {
        Links labelled = sofar.with(new LabelLinks(sofar, ignored).links());
        Links coded = labelled.with(CodeLinks.byItemCodes(labelled));
        return coded.with(CodeLinks.byNumbers(coded));
    }
}
