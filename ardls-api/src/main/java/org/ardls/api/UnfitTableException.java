package org.ardls.api;

import java.util.OptionalInt;

/** A {@link Ranker} cannot take a value or a column. It is no fault of the ranker, and the other rankers go on. */
public final class UnfitTableException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int row;
    private final int column;

    private UnfitTableException(int row, int column, String need) {
        super(need);
        this.row = row;
        this.column = column;
    }

    /**
     * The refusal of one value.
     *
     * @param need words that follow the ranker's id, such as "needs values above 0"
     */
    public static UnfitTableException ofCell(int row, int column, String need) {
        return new UnfitTableException(row, column, need);
    }

    /** The refusal of a whole column. */
    public static UnfitTableException ofColumn(int column, String need) {
        return new UnfitTableException(-1, column, need);
    }

    /** The value's row; empty if the whole column is refused. */
    public OptionalInt row() {
        return row < 0 ? OptionalInt.empty() : OptionalInt.of(row);
    }

    /** The column. */
    public int column() {
        return column;
    }
}
