package org.ardls.core.hierarchy;

/** The mean of several people's ratings, weighted by their votes, each item over those who rated it. */
public final class RatingMean {
    private final double[] sums;
    private final double[] votes;

    /** No ratings yet of this many items. */
    public RatingMean(int size) {
        sums = new double[size];
        votes = new double[size];
    }

    /** Counts one person's ratings, in which NaN is none. */
    public void add(double[] ratings, double vote) {
        for (int item = 0; item < sums.length; item++) {
            if (!Double.isNaN(ratings[item])) {
                sums[item] += vote * ratings[item];
                votes[item] += vote;
            }
        }
    }

    /** The means. Someone with a vote must have rated each item. */
    public Ratings ratings() {
        double[] means = new double[sums.length];
        for (int item = 0; item < means.length; item++) {
            means[item] = Math.min(1, sums[item] / votes[item]);
        }
        return new Ratings(means);
    }
}
