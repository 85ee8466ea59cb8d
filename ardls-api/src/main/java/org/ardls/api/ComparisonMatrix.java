package org.ardls.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Pairwise judgements: entry (i, j) says how many times item i is worth item j, and entry (j, i) is its reciprocal.
 * Some pairs may be missing. Memory follows the pairs that are judged. Indices start at 0; messages count from 1.
 * Immutable and thread-safe.
 */
public final class ComparisonMatrix {
    /** The most items that a matrix can compare. */
    public static final int MAX_SIZE = 500;

    /** The largest judgement; its reciprocal is the smallest. */
    public static final double MAX_JUDGEMENT = 1e6;

    private static final double RECIPROCAL_TOLERANCE = 1e-9;

    private final int size;
    private final MatrixEntries entries;

    private ComparisonMatrix(int size, MatrixEntries entries) {
        this.size = size;
        this.entries = entries;
    }

    /**
     * A complete matrix from the judgements above its diagonal, row by row. No judgements give a single item.
     *
     * @throws IllegalArgumentException if they fill no triangle, or one is out of range
     */
    public static ComparisonMatrix fromUpperTriangle(double... judgements) {
        int size = (int) Math.round((1 + Math.sqrt(1 + 8.0 * judgements.length)) / 2);
        if ((long) size * (size - 1) / 2 != judgements.length) {
            throw new IllegalArgumentException(judgements.length
                    + " judgements fill no upper triangle; n items need n(n-1)/2 of them: 1, 3, 6, 10, ...");
        }
        Builder builder = builder(size);
        int next = 0;
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                builder.set(i, j, judgements[next++]);
            }
        }
        return builder.build();
    }

    /**
     * A complete matrix from all its rows.
     *
     * @throws IllegalArgumentException unless they are square and in range, with |a(i, j) a(j, i) - 1| &le; 1e-9
     */
    public static ComparisonMatrix fromRows(double[][] rows) {
        Builder builder = builder(rows.length);
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != rows.length) {
                throw new IllegalArgumentException("row " + (i + 1) + " has " + rows[i].length
                        + " entries; a matrix of " + rows.length + " rows must have as many columns");
            }
            builder.set(i, i, rows[i][i]);
            for (int j = 0; j < i; j++) {
                requireInRange(i, j, rows[i][j]);
                builder.set(j, i, rows[j][i]);
                if (Math.abs(rows[i][j] * rows[j][i] - 1) > RECIPROCAL_TOLERANCE) {
                    throw new IllegalArgumentException(describe(j, i, rows[j][i]) + " and " + describe(i, j, rows[i][j])
                            + "; each must be the reciprocal of the other");
                }
            }
        }
        return builder.build();
    }

    /**
     * Starts a matrix in which every pair is missing.
     *
     * @throws IllegalArgumentException unless 1 &le; size &le; {@link #MAX_SIZE}
     */
    public static Builder builder(int size) {
        if (size < 1 || size > MAX_SIZE) {
            throw new IllegalArgumentException("a matrix compares 1 to " + MAX_SIZE + " items, not " + size);
        }
        return new Builder(size);
    }

    /** The number of items. */
    public int size() {
        return size;
    }

    /**
     * How many times the row's item is worth the column's.
     *
     * @throws IllegalStateException if that judgement is missing
     */
    public double get(int row, int column) {
        double entry = entries.get(index(size, row, column));
        if (Double.isNaN(entry)) {
            throw new IllegalStateException("row " + (row + 1) + ", column " + (column + 1) + " is missing");
        }
        return entry;
    }

    /** Whether this pair was judged. The diagonal is always known. */
    public boolean isKnown(int row, int column) {
        return !Double.isNaN(entries.get(index(size, row, column)));
    }

    /** The number of unordered pairs that were not judged. */
    public int missingPairs() {
        return (size * (size - 1) - entries.judged()) / 2;
    }

    /** Whether every pair was judged. */
    public boolean isComplete() {
        return missingPairs() == 0;
    }

    /** The groups of items that judgements connect, each ascending. Weights exist exactly when there is one. O(n²). */
    public List<List<Integer>> connectedGroups() {
        List<List<Integer>> groups = new ArrayList<>();
        boolean[] seen = new boolean[size];
        for (int first = 0; first < size; first++) {
            if (seen[first]) {
                continue;
            }
            seen[first] = true;
            List<Integer> group = new ArrayList<>(List.of(first));
            for (int next = 0; next < group.size(); next++) {
                int row = group.get(next) * size;
                for (int at = entries.nextJudged(row); at < row + size; at = entries.nextJudged(at + 1)) {
                    if (!seen[at - row]) {
                        seen[at - row] = true;
                        group.add(at - row);
                    }
                }
            }
            group.sort(null);
            groups.add(List.copyOf(group));
        }
        return List.copyOf(groups);
    }

    /**
     * This matrix with each missing judgement taken as the ratio of two weights. Such a value can lie outside the range
     * of a given judgement.
     *
     * @throws IllegalArgumentException unless there is one weight for each item, and every ratio needed is finite
     */
    public ComparisonMatrix completedWith(PriorityVector weights) {
        if (weights.size() != size) {
            throw new IllegalArgumentException(
                    "cannot complete " + size + " items from " + weights.size() + " weights");
        }
        double[] completed = entries.toArray();
        for (int k = 0; k < completed.length; k++) {
            if (Double.isNaN(completed[k])) {
                completed[k] = weights.get(k / size) / weights.get(k % size);
                if (!Double.isFinite(completed[k])) {
                    throw new IllegalArgumentException(
                            describe(k / size, k % size, completed[k]) + " by these weights");
                }
            }
        }
        return new ComparisonMatrix(size, MatrixEntries.of(size, completed));
    }

    /** A builder that starts from these judgements. */
    public Builder toBuilder() {
        Builder builder = new Builder(size);
        for (int at = entries.nextJudged(0); at < size * size; at = entries.nextJudged(at + 1)) {
            builder.put(at, entries.get(at));
        }
        return builder;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ComparisonMatrix that && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    @Override
    public String toString() {
        double[] all = entries.toArray();
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            rows.add(Arrays.toString(Arrays.copyOfRange(all, i * size, (i + 1) * size)));
        }
        return rows.toString();
    }

    private static int index(int size, int row, int column) {
        return Objects.checkIndex(row, size) * size + Objects.checkIndex(column, size);
    }

    private static void requireInRange(int row, int column, double judgement) {
        if (!(judgement >= 1 / MAX_JUDGEMENT && judgement <= MAX_JUDGEMENT)) {
            throw new IllegalArgumentException(
                    describe(row, column, judgement) + "; a judgement must be a positive number from 1e-6 to 1e6");
        }
    }

    private static String describe(int row, int column, double value) {
        return "row " + (row + 1) + ", column " + (column + 1) + " is " + value;
    }

    /** Collects judgements one pair at a time. Not thread-safe. */
    public static final class Builder {
        /** Up to this size a whole array is small, and quicker than a map. */
        private static final int SMALL = 32;

        private final int size;

        /** The judgements by their places, until they are so many that {@link #all} takes over. */
        private final SortedMap<Integer, Double> few = new TreeMap<>();

        private double @Nullable [] all;

        private Builder(int size) {
            this.size = size;
            this.all = size <= SMALL ? MatrixEntries.blank(size) : null;
        }

        /**
         * Sets a judgement and its reciprocal, in place of any earlier one for the pair.
         *
         * @throws IllegalArgumentException if it is outside 1e-6 to 1e6, or on the diagonal and not 1
         */
        public Builder set(int row, int column, double judgement) {
            requireInRange(row, column, judgement);
            if (row == column && judgement != 1) {
                throw new IllegalArgumentException(describe(row, column, judgement) + "; the diagonal must be 1");
            }
            put(index(size, row, column), judgement);
            put(index(size, column, row), 1 / judgement);
            return this;
        }

        /** Makes a pair of different items missing. */
        public Builder clear(int row, int column) {
            if (row == column) {
                throw new IllegalArgumentException("the diagonal cannot be missing");
            }
            put(index(size, row, column), Double.NaN);
            put(index(size, column, row), Double.NaN);
            return this;
        }

        /** The matrix so far; pairs never set are missing. */
        public ComparisonMatrix build() {
            return new ComparisonMatrix(size, all == null ? MatrixEntries.of(size, few) : MatrixEntries.of(size, all));
        }

        private void put(int place, double value) {
            if (all != null) {
                all[place] = value;
            } else if (Double.isNaN(value)) {
                few.remove(place);
            } else if (place % (size + 1) != 0) {
                few.put(place, value);
                if (!MatrixEntries.isSparse(size, few.size())) {
                    all = MatrixEntries.of(size, few).toArray();
                    few.clear();
                }
            }
        }
    }
}
