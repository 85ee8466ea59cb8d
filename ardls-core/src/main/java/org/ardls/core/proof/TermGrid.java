package org.ardls.core.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every term's profile, on one grid, over some boxes and their parts. */
final class TermGrid {
    /** How many times finer each grid is than the last; its loss is less by the square of that. */
    private static final int ZOOM = 8;

    private static final double COARSEST = 0x1p-6;
    private static final double FINEST = 0x1p-15;
    private static final int MAX_ENTRIES = 1 << 21;

    final double cell;
    final Term[] terms;
    final Profile[] profiles;

    /** The multiplier ν in the anchor terms, which add up to the penalty plus ν. */
    final double multiplier;

    /** About what the grid takes off a bound. */
    final double loss;

    private TermGrid(double cell, Term[] terms, Profile[] profiles, double multiplier, double loss) {
        this.cell = cell;
        this.terms = terms;
        this.profiles = profiles;
        this.multiplier = multiplier;
        this.loss = loss;
    }

    /** The coarsest grid over these closed boxes; null if its tables would be too large. */
    static @Nullable TermGrid over(List<Box> boxes, Landscape landscape, Minimum best, Work work) {
        PairTerm[] pairs = landscape.graph.terms;
        double multiplier = landscape.multiplier(best.weights);
        Term[] terms = new Term[pairs.length + (landscape.lambda > 0 ? landscape.size : 0)];
        double loss = 0;
        for (int e = 0; e < terms.length; e++) {
            terms[e] = e < pairs.length ? pairs[e] : landscape.anchorTerm(e - pairs.length, multiplier);
            double ratio = best.weights[terms[e].first] / (e < pairs.length ? best.weights[terms[e].second] : 1);
            loss += Math.abs(terms[e].curvature(ratio)) * COARSEST * COARSEST / 8;
        }
        Profile[] profiles = tabulate(terms, boxes, COARSEST, work);
        return profiles == null ? null : new TermGrid(COARSEST, terms, profiles, multiplier, loss);
    }

    boolean isFinest() {
        return cell <= FINEST;
    }

    /** The next finer grid over a closed box; null if there is none, or its tables would be too large. */
    @Nullable
    TermGrid finer(Box box, Work work) {
        Profile[] finer = isFinest() ? null : tabulate(terms, List.of(box), cell / ZOOM, work);
        return finer == null ? null : new TermGrid(cell / ZOOM, terms, finer, multiplier, loss / (ZOOM * ZOOM));
    }

    private static Profile @Nullable [] tabulate(Term[] terms, List<Box> boxes, double cell, Work work) {
        Map<Double, Span> byJudgement = new HashMap<>(); // at first the intervals are wide, and equal judgements share
        Span[] spans = new Span[terms.length];
        double entries = 0;
        for (int e = 0; e < terms.length; e++) {
            Span span = cell == COARSEST && terms[e] instanceof PairTerm pair
                    ? byJudgement.computeIfAbsent(pair.judgement, key -> new Span())
                    : new Span();
            entries -= span.cells(cell);
            for (Box box : boxes) {
                span.low = Math.min(span.low, box.lower(terms[e]));
                span.high = Math.max(span.high, box.upper(terms[e]));
            }
            entries += span.cells(cell);
            if (!(span.low <= span.high && span.cells(cell) < Underside.WIDEST && entries <= MAX_ENTRIES)) {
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
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        private @Nullable Profile profile;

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
