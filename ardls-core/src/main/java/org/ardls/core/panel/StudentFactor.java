package org.ardls.core.panel;

/** How many bootstrap standard errors a 95% interval reaches to each side, for a panel of a given size. */
final class StudentFactor {
    private StudentFactor() {}

    /**
     * Student's quantile, times √(n / (n − 1)) because resamples spread less than fresh panels would (Hesterberg, 2015).
     * It is 3.10 for 5 people and tends to 1.96. O(people).
     */
    static double of(int people) {
        int freedom = people - 1;
        double below = 0;
        double above = Math.PI / 2;
        for (int halving = 0; halving < 50; halving++) {
            double angle = (below + above) / 2;
            if (mass(angle, freedom) < 0.95) {
                below = angle;
            } else {
                above = angle;
            }
        }
        return StrictMath.tan(above) * Math.sqrt(people);
    }

    /** The probability that |t| is below √freedom × tan(angle) (Abramowitz and Stegun, 26.7.3 and 26.7.4). */
    private static double mass(double angle, int freedom) {
        double cosine = StrictMath.cos(angle);
        boolean odd = freedom % 2 == 1;
        double term = odd ? cosine : 1;
        double sum = 0;
        for (int power = freedom % 2; power <= freedom - 2; power += 2) {
            sum += term;
            term *= cosine * cosine * (power + 1) / (power + 2);
        }
        return odd ? 2 / Math.PI * (angle + StrictMath.sin(angle) * sum) : StrictMath.sin(angle) * sum;
    }
}
