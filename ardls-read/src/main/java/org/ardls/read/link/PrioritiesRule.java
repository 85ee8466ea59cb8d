package org.ardls.read.link;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ardls.core.text.Names;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.FileFigures;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.candidate.LinkRule;
import org.ardls.read.outline.Branch;
import org.ardls.read.outline.Link;
import org.ardls.read.outline.Links;
import org.ardls.read.outline.Outline;
import org.ardls.read.outline.Slot;
import org.ardls.read.table.Block;
import org.ardls.read.table.PriorityLine;

/** Where criteria have no matrix, it takes the alternatives' priorities that a table has under each of their names. */
final class PrioritiesRule implements Rule {
    /** Two lists of the same priorities differ by no more than this in rounding. */
    private static final double NEAR = 0.02;

    @Override
    public List<Links> propose(Links sofar) {
        Outline outline = sofar.outline();
        ItemSet alternatives = outline.alternatives;
        if (alternatives == null
                || !outline.isSettled()
                || !outline.people().isEmpty()
                || sofar.map.only()
                || sofar.options.pendingVotes() != null) {
            return List.of();
        }
        Map<Candidate, Link> links = new LinkedHashMap<>();
        for (Branch open : outline.missing()) {
            Slot slot = open.slot;
            List<FileFigures.Figure> own = slot == null
                    ? List.of()
                    : sofar.file.figures().named(alternatives).stream()
                            .filter(figure -> figure.whole()
                                    && sofar.file
                                            .mentions
                                            .named(figure.heading())
                                            .equals(List.of(slot.item())))
                            .toList();
            // A second column that differs holds the priorities times the criterion's weight, or another attempt.
            if (slot == null
                    || own.isEmpty()
                    || own.stream()
                            .anyMatch(other -> other.distanceTo(own.get(0).shown()) > NEAR)) {
                return List.of();
            }
            FileFigures.Figure figure = own.get(0);
            List<String> names =
                    figure.order().stream().map(alternatives.names::get).toList();
            Block block = PriorityLine.read(figure.grid(), List.of(figure.range()), names, sofar.file.diagnostics);
            links.put(
                    new Candidate(block, alternatives, figure.order()),
                    new Link(
                            slot,
                            LinkRule.NAME,
                            "the heading " + Names.quote(figure.heading()) + " of these priorities"));
        }
        return List.of(sofar.with(links));
    }
}
