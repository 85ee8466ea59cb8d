package org.ardls.read.grid;

import java.util.Arrays;

/** A row's cells in one string, which takes a fraction of the memory of a string for each. */
final class Row {
    static final Row BLANK = new Row(0, "", new int[0], new byte[0]);

    final int line;
    final String text;
    final int[] ends;
    /** The position of each cell's format in its sheet's list, up to the last cell that is not plain. */
    final byte[] formats;

    Row(int line, String text, int[] ends, byte[] formats) {
        this.line = line;
        this.text = text;
        this.ends = ends;
        this.formats = formats;
    }

    /** This row with one text, in no special format, in each of some columns. */
    Row with(int from, int to, String other) {
        StringBuilder joined = new StringBuilder();
        int[] moved = new int[other.isEmpty() ? ends.length : Math.max(ends.length, to + 1)];
        for (int column = 0; column < moved.length; column++) {
            boolean changed = column >= from && column <= to;
            moved[column] = joined.append(changed ? other : text.substring(start(column), start(column + 1)))
                    .length();
        }
        byte[] plain = formats.clone();
        Arrays.fill(plain, Math.min(from, plain.length), Math.min(to + 1, plain.length), (byte) 0);
        return new Row(line, joined.toString(), moved, plain);
    }

    int start(int column) {
        return column == 0 ? 0 : column > ends.length ? text.length() : ends[column - 1];
    }
}
