package org.ardls.core.proof;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lends the search's two ways of choosing parabolas to the making of certificates. Nothing that it says is relied on. A
 * box is given as the most that each t[i] - t[j] can be, and must be closed. Not thread-safe.
 */
public final class ParabolaAdviser {
    private static final int LEAST_CELLS = 128;
    private static final int MOST_CELLS = 1024;

    private final Landscape landscape;
    private final Work work;
    private final int nodes;

    /**
     * Parabolas for a box, and where to split it if they are not enough.
     *
     * @param term the term to split; null if no split suggests itself
     * @param at the value of its x at which to split
     * @param state what the ascent for a part of the box starts from
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Ascent(ParabolaChoice choice, @Nullable Term term, double at, double[] state) {}

    /** An adviser whose parabolas include the items' if the landscape has a penalty. */
    public ParabolaAdviser(Landscape landscape, Work work) {
        this.landscape = landscape;
        this.work = work;
        this.nodes = landscape.size + (landscape.lambda > 0 ? 1 : 0);
    }

    /** Parabolas that touch the terms at these weights, as in the Laplacian test. */
    public ParabolaChoice tangents(double[] weights, double[][] upper) {
        Box box = Box.of(upper, nodes, nodes > landscape.size);
        double[] centre = new double[nodes];
        Arrays.setAll(centre, i -> i < weights.length ? Math.log(weights[i]) : 0);
        double multiplier = landscape.multiplier(weights);
        ParabolaChoice choice = new ParabolaChoice(centre, multiplier);
        for (Term term : terms(multiplier)) {
            double x = centre[term.first] - centre[term.second];
            double r = Math.exp(x);
            choice.add(term, term.slope(r), LaplacianTest.bend(term, term.parabolasAt(r), x, box));
        }
        work.spendOnTerms(choice.shapes().size(), 200);
        return choice;
    }

    /**
     * Parabolas from coordinate ascent; null if it breaks down.
     *
     * @param start log weights in or near the box, the last at 0
     * @param state from the ascent for a larger box; empty for a fresh start
     * @param shortfall about how far the bound is below the cutoff, which says how fine the grid must be
     */
    public @Nullable Ascent ascend(double[][] upper, double[] start, double[] state, double cutoff, double shortfall) {
        Box box = Box.of(upper, nodes, nodes > landscape.size);
        landscape.moveTo(start);
        double[] weights = landscape.weights().clone();
        TermGrid grid = TermGrid.over(List.of(box), landscape, weights, cell(box, weights, shortfall), work);
        if (grid == null) {
            return null;
        }
        ParabolaRelaxation relaxation = new ParabolaRelaxation(landscape, grid, work, Long.MAX_VALUE);
        Region region = new Region(box, start, 0, 0, new ParabolaRelaxation.Start(relaxation, state));
        if (Double.isNaN(relaxation.bound(region, cutoff, 0))) {
            return null;
        }
        Relaxation.Split split = relaxation.split(box, cutoff);
        return new Ascent(
                relaxation.choice(),
                split == null ? null : split.term(),
                split == null ? 0 : split.at(),
                relaxation.parabolas().state());
    }

    private double cell(Box box, double[] weights, double shortfall) {
        double widest = 1e-9;
        for (Term term : terms(0)) {
            widest = Math.max(widest, box.upper(term) - box.lower(term));
        }
        double cell = Math.scalb(1.0, Math.getExponent(widest / LEAST_CELLS));
        while (widest / cell < MOST_CELLS && TermGrid.lossAt(landscape, weights, cell) > shortfall / 16) {
            cell /= 2;
        }
        return cell;
    }

    private List<Term> terms(double multiplier) {
        return landscape.lambda > 0 ? landscape.groundedTerms(multiplier) : landscape.pairTerms();
    }
}
