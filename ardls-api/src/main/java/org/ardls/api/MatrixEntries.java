package org.ardls.api;

import java.util.Arrays;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a square matrix, by their places row after row. NaN is a missing one. Where few are known only those are
 * kept, so that a person with one answer on 500 items takes some bytes and not 2 MB. Equal numbers are kept alike.
 */
final class MatrixEntries {
    /** A matrix is sparse if at most one in so many of its entries is a judgement. */
    private static final int SPARSE = 8;

    private final int size;
    private final double[] values;

    /** The places of the values, ascending and without the diagonal; null if there is a value for every place. */
    private final int @Nullable [] places;

    private final int judged;

    private MatrixEntries(int size, double[] values, int @Nullable [] places, int judged) {
        this.size = size;
        this.values = values;
        this.places = places;
        this.judged = judged;
    }

    /** From a number for every place, which are copied. */
    static MatrixEntries of(int size, double[] all) {
        int judged = -size;
        for (double value : all) {
            judged += Double.isNaN(value) ? 0 : 1;
        }
        if (!isSparse(size, judged)) {
            return new MatrixEntries(size, all.clone(), null, judged);
        }
        double[] values = new double[judged];
        int[] places = new int[judged];
        for (int place = 0, k = 0; k < judged; place++) {
            if (!Double.isNaN(all[place]) && place % (size + 1) != 0) {
                places[k] = place;
                values[k++] = all[place];
            }
        }
        return new MatrixEntries(size, values, places, judged);
    }

    /** From the judgements by their places, which must be few enough to be {@linkplain #isSparse sparse}. */
    static MatrixEntries of(int size, SortedMap<Integer, Double> few) {
        return new MatrixEntries(
                size,
                few.values().stream().mapToDouble(Double::doubleValue).toArray(),
                few.keySet().stream().mapToInt(Integer::intValue).toArray(),
                few.size());
    }

    static boolean isSparse(int size, int judged) {
        return size >= SPARSE && judged * SPARSE <= size * size;
    }

    /** A number for every place of a matrix without judgements. */
    static double[] blank(int size) {
        double[] all = new double[size * size];
        Arrays.fill(all, Double.NaN);
        for (int i = 0; i < size; i++) {
            all[i * size + i] = 1;
        }
        return all;
    }

    /** How many entries off the diagonal are known, which is two for each judged pair. */
    int judged() {
        return judged;
    }

    double get(int place) {
        if (places == null) {
            return values[place];
        }
        int found = Arrays.binarySearch(places, place);
        return found >= 0 ? values[found] : place % (size + 1) == 0 ? 1 : Double.NaN;
    }

    /** The first place from this one on that has a judgement, or size² if none has. */
    int nextJudged(int from) {
        if (places != null) {
            int found = Arrays.binarySearch(places, from);
            int next = found >= 0 ? found : ~found;
            return next < places.length ? places[next] : size * size;
        }
        int place = from;
        while (place < values.length && (Double.isNaN(values[place]) || place % (size + 1) == 0)) {
            place++;
        }
        return place;
    }

    /** A new array with a number for every place. */
    double[] toArray() {
        if (places == null) {
            return values.clone();
        }
        double[] all = blank(size);
        for (int k = 0; k < places.length; k++) {
            all[places[k]] = values[k];
        }
        return all;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MatrixEntries that
                && size == that.size
                && Arrays.equals(values, that.values)
                && Arrays.equals(places, that.places);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(values) + Arrays.hashCode(places);
    }
}
