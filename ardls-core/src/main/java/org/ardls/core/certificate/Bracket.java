package org.ardls.core.certificate;

/** An interval of doubles, with no care for rounding. It foresees how wide a checker's own intervals will be. */
record Bracket(double low, double high) {
    static Bracket of(double value) {
        return new Bracket(value, value);
    }

    Bracket plus(Bracket other) {
        return new Bracket(low + other.low, high + other.high);
    }

    Bracket plus(double value) {
        return new Bracket(low + value, high + value);
    }

    Bracket minus(Bracket other) {
        return new Bracket(low - other.high, high - other.low);
    }

    /** For a factor that is not negative. */
    Bracket times(Bracket factor) {
        return new Bracket(low * (low < 0 ? factor.high : factor.low), high * (high < 0 ? factor.low : factor.high));
    }

    Bracket times(double factor) {
        return times(of(factor));
    }

    double magnitude() {
        return Math.max(-low, high);
    }

    Bracket inverse() {
        return new Bracket(1 / high, 1 / low);
    }
}
