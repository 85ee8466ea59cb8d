package org.ardls.core.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;
import org.jspecify.annotations.Nullable;

/** What turns a grade or a measured value into a rating from 0 to 1, whatever the other alternatives are. Immutable. */
public final class Scale {
    /** The scale where none is given: a rating is its own number, from 0 to 1. */
    public static final Scale UNIT = new Scale(List.of(), List.of(), List.of(), null);

    private final List<String> grades;
    private final List<Double> measures;
    private final List<Double> ratings;
    private final @Nullable Answers comparisons;

    private Scale(List<String> grades, List<Double> measures, List<Double> ratings, @Nullable Answers comparisons) {
        this.grades = List.copyOf(grades);
        this.measures = List.copyOf(measures);
        this.ratings = List.copyOf(ratings);
        this.comparisons = comparisons;
    }

    /**
     * Grades, each with its rating.
     *
     * @throws ProblemException unless there is one rating from 0 to 1 for each of 1 to 500 different names
     */
    public static Scale grades(List<String> names, List<Double> ratings) {
        requireGrades(names, ratings.size());
        for (int k = 0; k < names.size(); k++) {
            requireRating("the grade " + Names.quote(names.get(k)), ratings.get(k));
        }
        return new Scale(ItemList.tidy(names), List.of(), ratings, null);
    }

    /**
     * Grades that are compared in pairs. The matrix is solved like any other, and its weights are divided by the
     * greatest.
     *
     * @throws ProblemException unless the matrix has a row for each of the different names
     */
    public static Scale comparedGrades(List<String> names, ComparisonMatrix matrix) {
        requireGrades(names, matrix.size());
        return new Scale(ItemList.tidy(names), List.of(), List.of(), Answers.judged(matrix));
    }

    /**
     * A straight line from 0 at the worst value to 1 at the best, and level beyond them.
     *
     * @throws ProblemException unless the two are finite and differ
     */
    public static Scale linear(double worst, double best) {
        if (worst == best) {
            throw refusal("the worst and the best value are both " + Figures.rounded(best, 9) + "; they must differ");
        }
        return points(List.of(worst, best), List.of(0.0, 1.0));
    }

    /**
     * Straight lines between points, which may come in any order, and level beyond the outermost.
     *
     * @throws ProblemException unless there are two or more different finite values, each with a rating from 0 to 1
     */
    public static Scale points(List<Double> measures, List<Double> ratings) {
        if (measures.size() < 2 || measures.size() != ratings.size()) {
            throw refusal("a scale needs two or more points, each a value and its rating");
        }
        TreeMap<Double, Double> sorted = new TreeMap<>();
        for (int k = 0; k < measures.size(); k++) {
            double measure = measures.get(k) + 0.0; // adding 0.0 turns -0.0 into 0.0
            String what = "the value " + Figures.rounded(measure, 9);
            requireRating(what, ratings.get(k));
            if (!(Math.abs(measure) <= 1e300)) {
                throw refusal(what + " is out of range; a value must lie within 1e300 of 0");
            } else if (sorted.put(measure, ratings.get(k) + 0.0) != null) {
                throw refusal(what + " has two points; keep one");
            }
        }
        return new Scale(List.of(), List.copyOf(sorted.keySet()), List.copyOf(sorted.values()), null);
    }

    /** The grades; empty on a scale of numbers. */
    public List<String> grades() {
        return grades;
    }

    /** The points' measured values, ascending; empty for grades, and for {@link #UNIT}. */
    public List<Double> measures() {
        return measures;
    }

    /** The rating of each point or given grade; empty for compared grades, and for {@link #UNIT}. */
    public List<Double> ratings() {
        return ratings;
    }

    /** The judgements of compared grades. */
    public Optional<ComparisonMatrix> comparisons() {
        return comparisons == null ? Optional.empty() : comparisons.matrix();
    }

    /** Whether a number can be rated: any finite one between points, one from 0 to 1 on {@link #UNIT}. */
    public boolean accepts(double measure) {
        return grades.isEmpty() && (measures.isEmpty() ? measure >= 0 && measure <= 1 : Double.isFinite(measure));
    }

    /**
     * The rating of a measured value. O(log points).
     *
     * @throws ProblemException unless the scale {@link #accepts} it
     */
    public double rate(double measure) {
        if (!accepts(measure)) {
            throw refusal(Figures.rounded(measure, 9) + " is not on the scale " + this);
        } else if (measures.isEmpty()) {
            return measure;
        }
        int found = Collections.binarySearch(measures, measure + 0.0);
        int above = found >= 0 ? found : ~found;
        if (found >= 0 || above == 0 || above == measures.size()) {
            return ratings.get(Math.min(above, measures.size() - 1));
        }
        double share = (measure - measures.get(above - 1)) / (measures.get(above) - measures.get(above - 1));
        return (1 - share) * ratings.get(above - 1) + share * ratings.get(above);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scale that
                && grades.equals(that.grades)
                && measures.equals(that.measures)
                && ratings.equals(that.ratings)
                && Objects.equals(comparisons, that.comparisons);
    }

    @Override
    public int hashCode() {
        return Objects.hash(grades, measures, ratings, comparisons);
    }

    /** The scale in a few words. */
    @Override
    public String toString() {
        if (!grades.isEmpty()) {
            return "of the grades " + Phrases.some(grades);
        }
        List<String> points = new ArrayList<>();
        for (int k = 0; k < measures.size(); k++) {
            points.add(Figures.rounded(ratings.get(k), 6) + " at " + Figures.rounded(measures.get(k), 9));
        }
        return points.isEmpty() ? "from 0 to 1" : "that gives " + Phrases.some(points);
    }

    private static void requireGrades(List<String> names, int covered) {
        if (names.isEmpty() || names.size() > ComparisonMatrix.MAX_SIZE || names.size() != covered) {
            throw refusal("a scale needs 1 to 500 grades and a value for each, and has " + names.size() + " grades and "
                    + covered + " values");
        }
        new ItemList(ItemList.tidy(names), "the grades");
    }

    private static void requireRating(String what, double rating) {
        if (!(rating >= 0 && rating <= 1)) {
            throw refusal(what + " is rated " + Figures.rounded(rating, 9)
                    + "; a rating must be from 0 to 1, so divide each by the greatest");
        }
    }

    private static ProblemException refusal(String words) {
        return new ProblemException(Message.of("bad-scale", words));
    }
}
