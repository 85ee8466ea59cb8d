package org.ardls.core.proof;

import java.util.ArrayList;
import java.util.List;

/** A slope and a bend for each term, taken at one point. It claims nothing: each parabola's height is still to be found. */
public final class ParabolaChoice {
    /** The shape of one term's parabola. */
    public record Shape(Term term, double slope, double bend) {}

    private final double[] centre;
    private final double multiplier;
    private final List<Shape> shapes = new ArrayList<>();

    ParabolaChoice(double[] centre, double multiplier) {
        this.centre = centre;
        this.multiplier = multiplier;
    }

    void add(Term term, double slope, double bend) {
        shapes.add(new Shape(term, slope, bend));
    }

    /** The log weight of each item, and then that of the ground if the items have terms. */
    public double[] centre() {
        return centre.clone();
    }

    /** ν in the items' terms; 0 without them. */
    public double multiplier() {
        return multiplier;
    }

    /** The pairs' parabolas in the graph's order, and then any of the items. */
    public List<Shape> shapes() {
        return shapes;
    }
}
