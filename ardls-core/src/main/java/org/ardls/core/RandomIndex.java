package org.ardls.core;

import org.ardls.core.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The mean consistency index of random matrices, which CR is relative to. The tables cover 3 to 15 items; above that
 * all use Alonso and Lamata's fit. Immutable.
 */
public final class RandomIndex {
    /** Saaty (1980), which the paper uses. */
    public static final RandomIndex SAATY_1980 =
            new RandomIndex("saaty-1980", .58, .90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49, 1.51, 1.48, 1.56, 1.57, 1.59);

    /** Saaty (2005). */
    public static final RandomIndex SAATY_2005 =
            new RandomIndex("saaty-2005", .52, .89, 1.11, 1.25, 1.35, 1.40, 1.45, 1.49, 1.52, 1.54, 1.56, 1.58, 1.59);

    /** Donegan and Dodd (1991). */
    public static final RandomIndex DONEGAN_DODD = new RandomIndex(
            "donegan-dodd",
            .4914,
            .8286,
            1.0591,
            1.1797,
            1.2519,
            1.3171,
            1.3733,
            1.4055,
            1.4213,
            1.4497,
            1.4643,
            1.4822,
            1.4969);

    /** Alonso and Lamata (2006). */
    public static final RandomIndex ALONSO_LAMATA = new RandomIndex(
            "alonso-lamata",
            .5247,
            .8816,
            1.1086,
            1.2479,
            1.3417,
            1.4057,
            1.4499,
            1.4854,
            1.5140,
            1.5365,
            1.5551,
            1.5713,
            1.5838);

    private final String name;
    private final double[] table;

    private RandomIndex(String name, double... table) {
        this.name = name;
        this.table = table;
    }

    /**
     * This index for every size.
     *
     * @throws IllegalArgumentException unless it is positive and finite
     */
    public static RandomIndex fixed(double index) {
        if (!(index >= 1e-100 && Double.isFinite(index))) {
            throw new IllegalArgumentException("the random index is " + index + "; it must be positive and finite");
        }
        return new RandomIndex(Figures.rounded(index, 17), index);
    }

    /**
     * Reads a table's name, such as {@code saaty-1980}, or a number.
     *
     * @throws IllegalArgumentException if it is neither
     */
    public static RandomIndex parse(String text) {
        for (RandomIndex index : new RandomIndex[] {SAATY_1980, SAATY_2005, DONEGAN_DODD, ALONSO_LAMATA}) {
            if (index.name.equalsIgnoreCase(text.strip())) {
                return index;
            }
        }
        try {
            return fixed(Figures.parse(text));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "the random index is \"" + text
                            + "\"; it must be saaty-1980, saaty-2005, donegan-dodd, alonso-lamata, or a positive number",
                    e);
        }
    }

    /** The index for a matrix, scaled down for its missing pairs (Ágoston and Csató); 0 if it has no cycle. */
    double of(int size, int missingPairs) {
        if (size <= 2) {
            return 0;
        }
        double complete = table.length == 1
                ? table[0]
                : size - 3 < table.length ? table[size - 3] : (1.7699 * size - 4.3513) / (size - 1);
        return complete * (1 - 2.0 * missingPairs / ((size - 1) * (size - 2)));
    }

    /** What {@link #parse} reads back. */
    @Override
    public String toString() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RandomIndex that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
