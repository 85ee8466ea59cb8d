package org.ardls.read;

/** The sizes past which input is refused, and the words for each refusal. */
public final class Limits {
    /** The most bytes of a file or a batch line. */
    public static final int MAX_BYTES = 64 << 20;

    /** The most values of a file: cells, scalars once aliases are expanded, or pairs of all its matrices. */
    public static final int MAX_VALUES = 10_000_000;

    /** As in a spreadsheet. */
    public static final int MAX_ROWS = 1 << 20;

    /** As in a spreadsheet. */
    public static final int MAX_COLUMNS = 1 << 14;

    /** Far above the 32,767 characters of a spreadsheet's cell. */
    public static final int MAX_CELL_TEXT = 1 << 20;

    public static final String CELL_TOO_LONG = "holds a text longer than the limit of 1 MB for a cell; remove it";

    public static final String TOO_MANY_COLUMNS = "there are more than the limit of 16,384 cells in a row; split it";

    public static final String TOO_LARGE = "is larger than the limit of 64 MB; keep only the judgements in it";

    public static final String TOO_MANY_ITEMS =
            "there are more than the limit of 500 items in a matrix; group them under criteria in a model file";

    public static final String TOO_MANY_VALUES =
            "there are more than the limit of 10 million values; split the study into smaller files";

    public static final String TOO_DEEP = "the hierarchy is deeper than the limit of 64 levels; flatten it";

    public static final String OUT_OF_MEMORY =
            "is too large for the memory that Java was given; raise it with -Xmx, or split the input";

    private Limits() {}
}
