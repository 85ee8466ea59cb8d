package org.ardls.core.experiment;

/**
 * A mean over simulated matrices, with its 95% interval.
 *
 * @param mean the mean
 * @param low the interval's lower end
 * @param high its upper end
 */
public record Estimate(double mean, double low, double high) {}
