package org.ardls.rankers;

/** The best and the worst value of a column. */
record Extremes(double best, double worst) {
    static Extremes of(double[] values, boolean lowerIsBetter) {
        double least = values[0];
        double greatest = values[0];
        for (double value : values) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        return lowerIsBetter ? new Extremes(least, greatest) : new Extremes(greatest, least);
    }

    boolean areEqual() {
        return best == worst;
    }

    /** The greatest absolute value. */
    double size() {
        return Math.max(Math.abs(best), Math.abs(worst));
    }

    /** How far a value is from the best, from 0 to 1 at the worst; 0 in a constant column. */
    double shortfall(double value) {
        double half = size() > 1 ? 0.5 : 1; // the difference of two huge values could overflow
        return value == best ? 0 : (half * best - half * value) / (half * best - half * worst);
    }

    double[] toArray() {
        return new double[] {best, worst};
    }
}
