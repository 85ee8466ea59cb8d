package org.ardls.core;

/**
 * Saaty's measures of how well the judgements agree with each other. For a matrix with missing pairs they are those of
 * its completion with the least eigenvalue.
 *
 * @param lambdaMax the principal eigenvalue
 * @param ci the consistency index, (lambdaMax - n) / (n - 1)
 * @param cr the consistency ratio, ci / randomIndex; 0 where the judgements form no cycle
 * @param randomIndex the random index, adjusted for missing pairs
 */
public record Consistency(double lambdaMax, double ci, double cr, double randomIndex) {
    /** The CR above which judgements are commonly reconsidered. */
    public static final double ACCEPTABLE_CR = 0.1;

    /** The measures of a matrix of this size with this principal eigenvalue. */
    public static Consistency of(double eigenvalue, int size, double randomIndex) {
        // The eigenvalue is never below n, and is exact only to a relative 1e-13.
        double lambdaMax = eigenvalue <= size * (1 + 1e-13) || randomIndex == 0 ? size : eigenvalue;
        double ci = size == 1 ? 0 : (lambdaMax - size) / (size - 1);
        return new Consistency(lambdaMax, ci, ci == 0 ? 0 : ci / randomIndex, randomIndex);
    }

    /** Whether CR is above {@link #ACCEPTABLE_CR}. */
    public boolean isHigh() {
        return cr > ACCEPTABLE_CR;
    }
}
