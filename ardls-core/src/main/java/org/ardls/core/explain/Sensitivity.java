package org.ardls.core.explain;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ardls.api.PriorityVector;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.text.Phrases;

/**
 * How the ranking follows one criterion's local weight, while its siblings keep their proportions. Every total is then
 * a straight line in that weight, so the switches are exact. Immutable.
 */
public final class Sensitivity {
    /** Totals that part by less than this over the whole range count as level. */
    private static final double LEVEL = 1e-9;

    /**
     * Where the winner changes.
     *
     * @param weight the criterion's local weight at which the two are level
     * @param winner who leads just beyond it
     */
    public record Switch(double weight, String winner) {
        /** Refuses null. */
        public Switch {
            Objects.requireNonNull(winner, "winner");
        }
    }

    private final List<String> path;
    private final double weight;
    private final double globalWeight;
    private final List<String> names;
    private final double[] atZero;
    private final double[] atOne;

    /** The names are in the order of the ranking, and so are the totals at each end. */
    Sensitivity(
            List<String> path,
            double weight,
            double globalWeight,
            List<String> names,
            double[] atZero,
            double[] atOne) {
        this.path = List.copyOf(path);
        this.weight = weight;
        this.globalWeight = globalWeight;
        this.names = names;
        this.atZero = atZero;
        this.atOne = atOne;
    }

    /** The names from the goal down to the criterion. */
    public List<String> path() {
        return path;
    }

    /** Its weight among its siblings. */
    public double weight() {
        return weight;
    }

    /** Its share of the goal. */
    public double globalWeight() {
        return globalWeight;
    }

    /** The nearest lower weight at which the first of the ranking is overtaken; empty if it leads down to 0. */
    public Optional<Switch> below() {
        return nearest(-1);
    }

    /** The nearest higher one; empty if it leads up to 1. */
    public Optional<Switch> above() {
        return nearest(1);
    }

    /**
     * The totals if the criterion had this local weight, in the order of the decision's ranking. They are the final
     * weights; under ideal synthesis, once divided by their sum.
     *
     * @throws IllegalArgumentException unless it is from 0 to 1
     */
    public double[] totalsAt(double localWeight) {
        if (!(localWeight >= 0 && localWeight <= 1)) {
            throw new IllegalArgumentException("the weight is " + localWeight + "; it must be from 0 to 1");
        }
        double[] totals = new double[atZero.length];
        for (int k = 0; k < totals.length; k++) {
            totals[k] = (1 - localWeight) * atZero[k] + localWeight * atOne[k];
        }
        return totals;
    }

    /**
     * The final weights if the criterion had this local weight: the {@linkplain #totalsAt totals} as shares of their sum.
     *
     * @throws IllegalArgumentException unless it is from 0 to 1
     */
    public PriorityVector weightsAt(double localWeight) {
        return Ratings.shares(totalsAt(localWeight));
    }

    @Override
    public String toString() {
        return Phrases.path(path) + " weighs " + weight + "; the winner changes below "
                + below().map(Switch::toString).orElse("none") + ", above "
                + above().map(Switch::toString).orElse("none");
    }

    private Optional<Switch> nearest(int direction) {
        double end = direction > 0 ? 1 : 0;
        int winner = -1;
        double nearest = Double.POSITIVE_INFINITY;
        double steepest = 0;
        for (int k = 1; k < atZero.length; k++) {
            double slope = direction * (lead(k, 1) - lead(k, 0));
            if (lead(k, end) > LEVEL && slope > LEVEL) {
                double distance = Math.max(0, -lead(k, weight)) / slope;
                if (distance < nearest - 1e-12 || (distance < nearest + 1e-12 && slope > steepest)) {
                    winner = k;
                    nearest = distance;
                    steepest = slope;
                }
            }
        }
        return winner < 0 || weight == end
                ? Optional.empty()
                : Optional.of(new Switch(weight + direction * nearest, names.get(winner)));
    }

    /** How far an alternative is ahead of the present winner. */
    private double lead(int k, double localWeight) {
        return (1 - localWeight) * (atZero[k] - atZero[0]) + localWeight * (atOne[k] - atOne[0]);
    }
}
