package org.ardls.core.study;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.jspecify.annotations.Nullable;

/** What one person, or the study itself, says of a node's items, in their order. Any part may be open. Immutable. */
public final class Answers {
    /** The ways to weigh items. */
    public enum Kind {
        /** They are compared in pairs. */
        JUDGEMENTS,
        /** Each has a measured value, and the weights follow their proportions. */
        SCORES,
        /** Each has a grade or a value on a {@link Scale}. */
        RATINGS
    }

    private static final double[] NO_NUMBERS = {};
    private static final @Nullable String[] NO_GRADES = {};

    private final Kind kind;
    private final @Nullable ComparisonMatrix matrix;
    /** NaN where an item has no number. */
    final double[] numbers;
    /** Empty, or else null where an item has no grade. */
    final @Nullable String[] grades;

    private final boolean lowerIsBetter;

    private Answers(
            Kind kind, @Nullable ComparisonMatrix matrix, double[] numbers, @Nullable String[] grades, boolean lower) {
        this.kind = kind;
        this.matrix = matrix;
        this.numbers = numbers;
        this.grades = grades;
        this.lowerIsBetter = lower;
    }

    static Answers judged(ComparisonMatrix matrix) {
        return new Answers(Kind.JUDGEMENTS, matrix, NO_NUMBERS, NO_GRADES, false);
    }

    /** Takes the array over. */
    static Answers scored(double[] scores, boolean lowerIsBetter) {
        return new Answers(Kind.SCORES, null, scores, NO_GRADES, lowerIsBetter);
    }

    /** Takes the arrays over. */
    static Answers rated(double[] numbers, @Nullable String[] grades) {
        boolean anyGrade = false;
        for (String grade : grades) {
            anyGrade |= grade != null;
        }
        return new Answers(Kind.RATINGS, null, numbers, anyGrade ? grades : NO_GRADES, false);
    }

    /** How the items are weighed. */
    public Kind kind() {
        return kind;
    }

    /** The number of items. */
    public int size() {
        return matrix != null ? matrix.size() : numbers.length;
    }

    /** The judgements, if the items are compared. */
    public Optional<ComparisonMatrix> matrix() {
        return Optional.ofNullable(matrix);
    }

    /** An item's score, or its value on a scale of numbers. */
    public OptionalDouble number(int item) {
        Objects.checkIndex(item, size());
        return matrix != null || Double.isNaN(numbers[item])
                ? OptionalDouble.empty()
                : OptionalDouble.of(numbers[item]);
    }

    /** An item's grade. */
    public Optional<String> grade(int item) {
        Objects.checkIndex(item, size());
        return Optional.ofNullable(grades.length == 0 ? null : grades[item]);
    }

    /** Whether the weights follow the reciprocals of the scores, as for a price. */
    public boolean lowerIsBetter() {
        return lowerIsBetter;
    }

    /** Whether they give weights by themselves: the judgements connect all items, or every item has a value that {@linkplain #hasProportions has a proportion}. */
    public boolean isSufficient() {
        if (matrix != null) { // cutting off even one item takes n - 1 missing pairs
            return matrix.isComplete()
                    || matrix.missingPairs() < matrix.size() - 1
                    || matrix.connectedGroups().size() == 1;
        }
        boolean anyPositive = kind == Kind.RATINGS;
        for (int item = 0; item < numbers.length; item++) {
            if (!hasValue(item)) {
                return false;
            }
            anyPositive |= numbers[item] > 0;
        }
        return anyPositive && firstWithoutProportion() < 0;
    }

    /** Whether weights can follow the proportions of the scores so far: none is negative, or 0 where lower is better. */
    public boolean hasProportions() {
        return firstWithoutProportion() < 0;
    }

    int firstWithoutProportion() {
        for (int item = 0; kind == Kind.SCORES && item < numbers.length; item++) {
            if (numbers[item] < 0 || (lowerIsBetter && Double.isInfinite(1 / numbers[item]))) {
                return item;
            }
        }
        return -1;
    }

    /** Whether nothing is answered. */
    public boolean isBlank() {
        for (int item = 0; item < numbers.length; item++) {
            if (hasValue(item)) {
                return false;
            }
        }
        return matrix == null || matrix.missingPairs() == matrix.size() * (matrix.size() - 1) / 2;
    }

    /** Why they are not {@linkplain #isSufficient sufficient}, if they are not, for items of these names. */
    public Optional<Message> gap(List<String> items) {
        return isSufficient() ? Optional.empty() : Optional.of(Coverage.gap(this, items));
    }

    boolean hasValue(int item) {
        return !Double.isNaN(numbers[item]) || (grades.length > 0 && grades[item] != null);
    }

    /** Judgements count by the entry of each pair that is at least 1, as its reciprocal is rounded. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Answers that
                && kind == that.kind
                && lowerIsBetter == that.lowerIsBetter
                && Arrays.equals(signature(), that.signature())
                && Arrays.equals(grades, that.grades);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(signature()) + Arrays.hashCode(grades);
    }

    @Override
    public String toString() {
        String given = matrix != null
                ? matrix.toString()
                : grades.length > 0 ? Arrays.toString(grades) : Arrays.toString(numbers);
        return kind + (lowerIsBetter ? ", lower is better " : " ") + given;
    }

    private double[] signature() {
        if (matrix == null) {
            return numbers;
        }
        int n = matrix.size();
        double[] wins = new double[n * n];
        for (int k = 0; k < wins.length; k++) {
            wins[k] = matrix.isKnown(k / n, k % n) ? Math.max(1, matrix.get(k / n, k % n)) : 0;
        }
        return wins;
    }
}
