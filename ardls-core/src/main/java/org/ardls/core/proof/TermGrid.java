package org.ardls.core.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every pair's profile, on one grid, over some boxes and their parts. */
final class TermGrid {
    /** How many times finer each grid is than the last; its loss is less by the square of that. */
    private static final int ZOOM = 8;

    static final double COARSEST = 0x1p-6;
    private static final double FINEST = 0x1p-15;
    private static final int MAX_ENTRIES = 1 << 21;

    /** Nodes are counted from 0, and the sum of three must fit an int. */
    private static final int FURTHEST_NODE = 1 << 29;

    final double cell;
    final PairTerm[] terms;
    final Profile[] profiles;

    /** About what the grid takes off a bound. */
    final double loss;

    private TermGrid(double cell, PairTerm[] terms, Profile[] profiles, double loss) {
        this.cell = cell;
        this.terms = terms;
        this.profiles = profiles;
        this.loss = loss;
    }

    /** A grid over these closed boxes, with its loss taken at these weights; null if its tables would be too large. */
    static @Nullable TermGrid over(List<Box> boxes, Landscape landscape, double[] weights, double cell, Work work) {
        PairTerm[] terms = landscape.graph.terms;
        Profile[] profiles = tabulate(terms, boxes, cell, work);
        return profiles == null ? null : new TermGrid(cell, terms, profiles, lossAt(landscape, weights, cell));
    }

    /** About how far all terms sag below their chords across a cell, at these weights. */
    static double lossAt(Landscape landscape, double[] weights, double cell) {
        double curvatures = 0;
        for (Term term : landscape.groundedTerms(landscape.multiplier(weights))) {
            double other = term.second < weights.length ? weights[term.second] : 1;
            curvatures += Math.abs(term.curvature(weights[term.first] / other));
        }
        return curvatures * cell * cell / 8;
    }

    /** The profile of a term that is not on the grid, over one closed box; null if it would be too large. */
    @Nullable
    Profile profile(Term term, Box box, Work work) {
        Span span = new Span();
        span.cover(box, term);
        if (!span.fits(cell)) {
            return null;
        }
        work.spendOnTerms((int) span.cells(cell), 20);
        return span.profile(term, cell);
    }

    boolean isFinest() {
        return cell <= FINEST;
    }

    /** The next finer grid over a closed box; null if there is none, or its tables would be too large. */
    @Nullable
    TermGrid finer(Box box, Work work) {
        Profile[] finer = isFinest() ? null : tabulate(terms, List.of(box), cell / ZOOM, work);
        return finer == null ? null : new TermGrid(cell / ZOOM, terms, finer, loss / (ZOOM * ZOOM));
    }

    private static Profile @Nullable [] tabulate(PairTerm[] terms, List<Box> boxes, double cell, Work work) {
        Map<Double, Span> byJudgement = new HashMap<>(); // at first the intervals are wide, and equal judgements share
        Span[] spans = new Span[terms.length];
        double entries = 0;
        for (int e = 0; e < terms.length; e++) {
            Span span =
                    cell == COARSEST ? byJudgement.computeIfAbsent(terms[e].judgement, key -> new Span()) : new Span();
            entries -= span.cells(cell);
            for (Box box : boxes) {
                span.cover(box, terms[e]);
            }
            entries += span.cells(cell);
            if (!(span.fits(cell) && entries <= MAX_ENTRIES)) {
                return null;
            }
            spans[e] = span;
        }
        work.spendOnTerms((int) entries, 20);
        Profile[] profiles = new Profile[terms.length];
        for (int e = 0; e < terms.length; e++) {
            profiles[e] = spans[e].profile(terms[e], cell);
        }
        return profiles;
    }

    /** The values of x that a table must cover. */
    private static final class Span {
        private double low = Double.POSITIVE_INFINITY;
        private double high = Double.NEGATIVE_INFINITY;
        private @Nullable Profile profile;

        void cover(Box box, Term term) {
            low = Math.min(low, box.lower(term));
            high = Math.max(high, box.upper(term));
        }

        boolean fits(double cell) {
            return low <= high && cells(cell) < Underside.WIDEST && Math.max(-low, high) / cell < FURTHEST_NODE;
        }

        double cells(double cell) {
            return Math.max(0, (high - low) / cell + 4);
        }

        Profile profile(Term term, double cell) {
            if (profile == null) {
                profile = new Profile(term, cell, low, high);
            }
            return profile;
        }
    }
}
