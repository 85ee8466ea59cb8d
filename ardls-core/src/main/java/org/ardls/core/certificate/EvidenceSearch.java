package org.ardls.core.certificate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.ardls.api.PriorityVector;
import org.ardls.core.certificate.EvidenceStep.Border;
import org.ardls.core.certificate.EvidenceStep.ConvexAround;
import org.ardls.core.certificate.EvidenceStep.ImpliedBorders;
import org.ardls.core.certificate.EvidenceStep.StationaryBorders;
import org.ardls.core.proof.Landscape;
import org.ardls.core.proof.ParabolaAdviser;
import org.ardls.core.proof.ParabolaAdviser.Ascent;
import org.ardls.core.proof.ParabolaChoice;
import org.ardls.core.proof.Term;
import org.ardls.core.proof.Work;
import org.jspecify.annotations.Nullable;

/**
 * A branch and bound that knows the minima already, and notes each step that it takes. It goes depth first, in the order
 * in which a checker reads the steps. Each object searches once.
 */
final class EvidenceSearch {
    // A checker's limits.
    private static final int MOST_OPEN = 500;
    private static final long MOST_OPERATIONS = 100_000_000;

    /** Past this, exponentials leave the range of a double. */
    private static final double WIDEST = 300;

    // These steer the search, and affect only its length.
    private static final double NEAR = 0.3;
    private static final double SMALL = 0.02;
    private static final double GAIN_WORTH_A_STEP = 0.1;
    private static final double GAIN_WORTH_ANOTHER_ROUND = 0.3;
    private static final double AMPLE_SLACK = 1e-4;

    private final ClaimedObjective objective;
    private final Work work;
    private final Numbering numbering;
    private final ParabolaAdviser withoutPenalty;
    private final ParabolaAdviser withPenalty;
    private final List<ConvexPatch> patches = new ArrayList<>();
    private final BitSet isolated = new BitSet();
    private final double cutoff;
    private final double leastSlack;
    private final Deque<Pending> open = new ArrayDeque<>();
    private final List<EvidenceStep> steps = new ArrayList<>();
    private long numbers;
    private double lowerBound = Double.POSITIVE_INFINITY;
    private boolean stuck;

    /**
     * A box that is still open.
     *
     * @param penalised whether its parabolas include the items'; until the penalty matters it is left out
     * @param start log weights in or near it
     * @param state what the ascent starts from
     * @param shortfall how far the last bound was below the cutoff
     */
    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Pending(TickBox box, boolean penalised, double[] start, double[] state, double shortfall) {
        Pending on(TickBox other) {
            return new Pending(other, penalised, start, state, shortfall);
        }
    }

    EvidenceSearch(ClaimedObjective objective, List<PriorityVector> minima, Work work) {
        this.objective = objective;
        this.work = work;
        numbering = new Numbering(objective.graph, objective.size, objective.terms);
        withoutPenalty = new ParabolaAdviser(Landscape.direct(objective.graph), work);
        withPenalty = new ParabolaAdviser(objective.landscape, work);
        double best = Double.POSITIVE_INFINITY;
        for (PriorityVector minimum : minima) {
            patches.add(new ConvexPatch(objective, objective.graph.inward(minimum)));
            best = Math.min(best, patches.get(patches.size() - 1).value);
        }
        cutoff = objective.landscape.cutoff(best); // the checker's cutoff, and a margin for rounding
        leastSlack = (cutoff - best) / 16;
        // The checker's cutoff lacks that margin, and every listed minimum must be under it.
        double tied = cutoff - 2.1 * objective.landscape.noise(best);
        stuck = minima.size() > 1 && patches.stream().anyMatch(patch -> patch.value > tied);

        TickBox root = new TickBox(objective.size + (objective.lambda > 0 ? 1 : 0));
        List<Border> borders = objective.pairBorders(cutoff);
        borders.forEach(border -> root.limit(border.first(), border.second(), border.ticks()));
        note(new ImpliedBorders(borders));
        for (int k = 0; k < objective.size * objective.size; k++) {
            stuck |= !(root.upper(k / objective.size, k % objective.size) < WIDEST);
        }
        double[] start = objective.landscape.pointOf(minima.get(0));
        keep(new Pending(root, objective.size > 1 && objective.lambda > 4 * cutoff, start, new double[0], cutoff));
    }

    /** Searches until no box is open, and returns null; or else says why it gave up. The first box is always tried. */
    @Nullable
    Obstacle run(long mostWork, long mostNumbers) {
        long mostSteps = MOST_OPERATIONS / ((long) objective.size * objective.size * objective.size);
        while (!open.isEmpty() && !stuck) {
            visit(open.pop());
            if (numbers > mostNumbers || steps.size() > mostSteps) {
                return Obstacle.TOO_LARGE;
            }
            if (!open.isEmpty() && work.hasReached(mostWork)) {
                return Obstacle.TOO_MUCH_WORK;
            }
        }
        return stuck || isolated.cardinality() < patches.size() ? Obstacle.PRECISION : null;
    }

    List<EvidenceStep> steps() {
        return steps;
    }

    /** A lower bound that the steps show. */
    double lowerBound() {
        return lowerBound;
    }

    private void visit(Pending pending) {
        work.spend(100L * patches.size() * objective.size * objective.size);
        TickBox box = pending.penalised() ? limitWeights(pending.box()) : pending.box();
        if (box.isEmpty()) {
            return;
        }
        ConvexPatch nearest = patches.stream()
                .min(Comparator.comparingDouble(patch -> box.distanceTo(patch.weights)))
                .orElseThrow();
        if (box.distanceTo(nearest.weights) < NEAR && (settle(box, nearest, null) || touch(pending.on(box), nearest))) {
            return;
        }
        if (!followSlope(pending.on(box))) {
            ascend(pending.on(box));
        }
    }

    /** Tries Newton's step on a small box, and says whether it dealt with it. Only that can clear the floor of a level valley. */
    private boolean followSlope(Pending pending) {
        TickBox box = pending.box();
        if (objective.size > NewtonStep.MOST_ITEMS
                || objective.pairs.stream().anyMatch(pair -> box.width(pair) > SMALL)) {
            return false;
        }
        work.spend(3000 + 8L * objective.size * objective.size * objective.size * objective.size);
        StationaryBorders step = NewtonStep.over(objective, box);
        if (step == null) {
            return false;
        }
        TickBox narrowed = new TickBox(box);
        step.borders().forEach(border -> narrowed.limit(border.first(), border.second(), border.ticks()));
        boolean worthwhile = narrowed.gainOver(box, objective.pairs) > GAIN_WORTH_ANOTHER_ROUND;
        if (worthwhile) {
            note(step);
            keep(pending.on(narrowed));
        }
        return worthwhile;
    }

    private TickBox limitWeights(TickBox box) {
        TickBox narrowed = new TickBox(box);
        List<Border> borders = new ArrayList<>();
        for (Border border : objective.weightBorders(box, cutoff)) {
            if (border.ticks() * TickBox.TICK < narrowed.upper(border.first(), border.second())) {
                borders.add(border);
                narrowed.limit(border.first(), border.second(), border.ticks());
            }
        }
        if (!borders.isEmpty()) {
            note(new ImpliedBorders(borders));
        }
        return narrowed;
    }

    /** Closes a box on which the objective is convex, after the step that led to it if there is one. */
    private boolean settle(TickBox box, ConvexPatch patch, @Nullable Underestimate before) {
        work.spend((200 + (long) objective.size * objective.size) * objective.size * objective.size);
        double bound = box.isEmpty() ? Double.POSITIVE_INFINITY : patch.lowerBound(box);
        if (Double.isNaN(bound)) {
            return false;
        }
        if (before != null) {
            note(before.step(objective.size));
        }
        if (!box.isEmpty()) {
            note(new ConvexAround(patches.indexOf(patch)));
            isolated.set(patches.indexOf(patch));
            lowerBound = Math.min(lowerBound, bound);
        }
        return true;
    }

    /** Tries the parabolas that touch at a minimum, and says whether they dealt with the box. */
    private boolean touch(Pending pending, ConvexPatch patch) {
        TickBox box = pending.box();
        ParabolaChoice choice = adviser(pending).tangents(patch.weights, box.uppers());
        for (double slack : new double[] {Math.max(AMPLE_SLACK, leastSlack), leastSlack}) {
            Underestimate estimate = estimate(choice, box, slack);
            if (estimate == null) {
                return false;
            }
            if (drop(estimate)) {
                return true;
            }
            TickBox narrowed = estimate.narrow(cutoff);
            if (settle(narrowed, patch, estimate)) {
                return true;
            }
            if (narrowed.gainOver(box, objective.pairs) > GAIN_WORTH_ANOTHER_ROUND) {
                note(estimate.step(objective.size));
                keep(pending.on(narrowed));
                return true;
            }
        }
        return false;
    }

    /** Tries the best parabolas that an ascent finds, and splits what they leave. */
    private void ascend(Pending pending) {
        TickBox box = pending.box();
        Ascent ascent =
                adviser(pending).ascend(box.uppers(), pending.start(), pending.state(), cutoff, pending.shortfall());
        Underestimate tight = ascent == null ? null : estimate(ascent.choice(), box, leastSlack);
        if (ascent == null || tight == null) {
            split(pending, null, 0);
            return;
        }
        double shortfall = cutoff - tight.least();
        double slack = Math.max(leastSlack, shortfall < 0 ? -shortfall / 4 : shortfall / 200);
        Underestimate loose = estimate(ascent.choice(), box, slack);
        if ((loose != null && drop(loose)) || drop(tight)) {
            return;
        }
        Underestimate estimate = loose == null ? tight : loose;
        TickBox narrowed = estimate.narrow(cutoff);
        double gain = narrowed.gainOver(box, objective.pairs);
        if (gain > GAIN_WORTH_A_STEP) {
            note(estimate.step(objective.size));
        }
        double[] point = tight.point(objective.size);
        Pending next = new Pending(
                gain > GAIN_WORTH_A_STEP ? narrowed : box, pending.penalised(), point, ascent.state(), shortfall);
        if (!pending.penalised() && objective.penalty(point) > shortfall / 10) {
            keep(new Pending(next.box(), true, point, new double[0], shortfall));
        } else if (gain > GAIN_WORTH_ANOTHER_ROUND) {
            keep(next);
        } else {
            split(next, ascent.term(), ascent.at());
        }
    }

    private @Nullable Underestimate estimate(ParabolaChoice choice, TickBox box, double slack) {
        work.spend((8000 + (long) objective.size * objective.size)
                * choice.shapes().size());
        return Underestimate.of(choice, box, slack);
    }

    private boolean drop(Underestimate estimate) {
        if (estimate.least() > cutoff) {
            note(estimate.step(objective.size));
        }
        return estimate.least() > cutoff;
    }

    /** Splits a term near the advised place; the widest pair in its middle, if there is no advice or it is too narrow. */
    private void split(Pending pending, @Nullable Term advised, double place) {
        TickBox box = pending.box();
        Term widest = objective.pairs.stream()
                .max(Comparator.comparingDouble(box::width))
                .orElseThrow();
        Term term = advised == null || box.width(advised) < box.width(widest) / 100 ? widest : advised;
        double width = box.width(term);
        double share = term == advised ? Math.max(0.1, Math.min(0.9, (place - box.lower(term)) / width)) : 0.5;
        long ticks = TickBox.ticksAbove(box.lower(term) + share * width, width / 64);
        stuck |= width < 64 * TickBox.TICK;
        note(new Border(term.first, term.second, ticks));
        TickBox rest = new TickBox(box);
        rest.limit(term.second, term.first, -ticks);
        box.limit(term.first, term.second, ticks);
        keep(pending.on(rest));
        keep(pending);
    }

    private void keep(Pending pending) {
        if (!pending.box().isEmpty()) {
            stuck |= open.size() >= MOST_OPEN;
            open.push(pending);
        }
    }

    private ParabolaAdviser adviser(Pending pending) {
        return pending.penalised() ? withPenalty : withoutPenalty;
    }

    private void note(EvidenceStep step) {
        steps.add(numbering.outward(step));
        numbers += step.numbers();
    }
}
