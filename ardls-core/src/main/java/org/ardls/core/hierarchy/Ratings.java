package org.ardls.core.hierarchy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ardls.api.PriorityVector;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Scale;

/** A rating from 0 to 1 for each of a node's items. Immutable. */
public final class Ratings {
    private final double[] values;

    /** Takes the array over. */
    public Ratings(double[] values) {
        this.values = values;
    }

    /** The best rating for each of so many items. */
    public static Ratings ones(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return new Ratings(ones);
    }

    /** The ratings of answers on a scale whose grades, if it has any, are worth these values; NaN where one is open. */
    public static double[] of(Answers answers, Scale scale, Map<String, Double> grades) {
        double[] ratings = new double[answers.size()];
        for (int item = 0; item < ratings.length; item++) {
            OptionalDouble number = answers.number(item);
            String grade = answers.grade(item).orElse(null);
            ratings[item] = number.isPresent()
                    ? scale.rate(number.getAsDouble())
                    : grade == null ? Double.NaN : grades.getOrDefault(grade, Double.NaN);
        }
        return ratings;
    }

    /** By name, what compared grades are worth: their weights, divided by the greatest. */
    public static Map<String, Double> ofGrades(List<String> grades, PriorityVector weights) {
        double best = Arrays.stream(weights.toArray()).max().orElseThrow();
        Map<String, Double> ratings = new LinkedHashMap<>();
        for (int k = 0; k < grades.size(); k++) {
            ratings.put(grades.get(k), weights.get(k) / best);
        }
        return ratings;
    }

    /** Each value's share of their sum; equal shares if all are 0. */
    public static PriorityVector shares(double[] values) {
        for (double value : values) {
            if (value > 0) {
                return PriorityVector.normalize(values);
            }
        }
        return ones(values.length).shares();
    }

    /** Each rating's share of their sum. */
    public PriorityVector shares() {
        return shares(values);
    }

    /** One item's rating. */
    public double get(int item) {
        return values[item];
    }

    /** The first item whose rating is NaN, or -1. */
    public int firstOpen() {
        for (int item = 0; item < values.length; item++) {
            if (Double.isNaN(values[item])) {
                return item;
            }
        }
        return -1;
    }

    /** A copy of the ratings. */
    public double[] toArray() {
        return values.clone();
    }
}
