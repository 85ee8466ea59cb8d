package org.ardls.core.whatif;

import java.util.function.BooleanSupplier;

/** The steps of work that one part of an explanation may still take. Counting steps keeps results the same anywhere. */
public final class Allowance {
    private final BooleanSupplier stopped;
    private double left;

    /** An allowance of so many steps, each about a nanosecond. */
    public Allowance(double steps) {
        this(steps, () -> false);
    }

    /** The same for work that can be stopped. */
    Allowance(double steps, BooleanSupplier stopped) {
        this.stopped = stopped;
        this.left = steps;
    }

    /** Whether a piece of work may begin. It may while anything is left, so the first does unless the work is stopped. */
    public boolean take(double steps) {
        if (left <= 0 || stopped.getAsBoolean()) {
            return false;
        }
        left -= steps;
        return true;
    }
}
