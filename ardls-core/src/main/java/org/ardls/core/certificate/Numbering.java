package org.ardls.core.certificate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ardls.core.certificate.EvidenceStep.Arc;
import org.ardls.core.certificate.EvidenceStep.Arcs;
import org.ardls.core.certificate.EvidenceStep.Border;
import org.ardls.core.certificate.EvidenceStep.ImpliedBorders;
import org.ardls.core.certificate.EvidenceStep.Remainder;
import org.ardls.core.certificate.EvidenceStep.StationaryBorders;
import org.ardls.core.proof.PairGraph;
import org.ardls.core.proof.Term;

/**
 * Renumbers steps from the graph's order to the certificate's. There the nodes are in the matrix's order, and the terms
 * are the known pairs above the diagonal, row by row, and then the items.
 */
final class Numbering {
    private final int[] nodes;
    private final int[] places;
    private final boolean[] reversed;

    /** For the terms of all pairs and items. */
    Numbering(PairGraph graph, int size, List<Term> terms) {
        nodes = IntStream.rangeClosed(0, size)
                .map(i -> i < size ? graph.itemAt(i) : size)
                .toArray();
        places = new int[terms.size()];
        reversed = new boolean[terms.size()];
        List<Integer> order = IntStream.range(0, terms.size())
                .boxed()
                .sorted(Comparator.comparingInt(e -> rank(terms.get(e), size)))
                .toList();
        for (int place = 0; place < order.size(); place++) {
            int e = order.get(place);
            places[e] = place;
            reversed[e] = nodes[terms.get(e).first] > nodes[terms.get(e).second];
        }
    }

    private int rank(Term term, int size) {
        int row = Math.min(nodes[term.first], nodes[term.second]);
        int column = Math.max(nodes[term.first], nodes[term.second]);
        return column == size ? size * size + row : row * size + column;
    }

    EvidenceStep outward(EvidenceStep step) {
        if (step instanceof Border border) {
            return outward(border);
        }
        if (step instanceof ImpliedBorders implied) {
            return new ImpliedBorders(outward(implied.borders()));
        }
        if (step instanceof StationaryBorders stationary) {
            return new StationaryBorders(reordered(stationary.centre()), outward(stationary.borders()));
        }
        return step instanceof Arcs arcs ? outward(arcs) : step;
    }

    private Border outward(Border border) {
        return new Border(nodes[border.first()], nodes[border.second()], border.ticks());
    }

    private List<Border> outward(List<Border> borders) {
        return borders.stream().map(this::outward).toList();
    }

    private List<Long> reordered(List<Long> centre) {
        List<Long> ordered = new ArrayList<>(centre);
        for (int i = 0; i < centre.size(); i++) {
            ordered.set(nodes[i], centre.get(i));
        }
        return ordered;
    }

    private Arcs outward(Arcs step) {
        List<Arc> arcs = new ArrayList<>(step.arcs());
        for (int e = 0; e < arcs.size(); e++) {
            Arc arc = step.arcs().get(e);
            arcs.set(places[e], reversed[e] ? new Arc(arc.height(), 0 - arc.slope(), arc.bend()) : arc);
        }
        List<Remainder> cuts = new ArrayList<>();
        for (Remainder cut : step.cuts()) {
            cuts.add(
                    reversed[cut.term()]
                            ? new Remainder(places[cut.term()], -cut.to(), -cut.from())
                            : new Remainder(places[cut.term()], cut.from(), cut.to()));
        }
        return new Arcs(reordered(step.centre()), step.multiplier(), arcs, cuts);
    }
}
