package org.ardls.core.trial;

/** The steps of work that one part of an explanation may still take. Counting steps keeps results the same anywhere. */
public final class Allowance {
    private double left;

    /** An allowance of so many steps, each about a nanosecond. */
    public Allowance(double steps) {
        this.left = steps;
    }

    /** Whether a piece of work may begin. It may while anything is left, so the first always does. */
    public boolean take(double steps) {
        if (left <= 0) {
            return false;
        }
        left -= steps;
        return true;
    }
}
