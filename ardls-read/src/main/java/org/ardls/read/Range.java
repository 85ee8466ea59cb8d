package org.ardls.read;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A rectangle of cells. Rows and columns count from 0, and all four sides are included. */
public record Range(int top, int left, int bottom, int right) {
    /** Reads a range such as B2:E5, $B$2:$E$5 or, for whole columns, B:E. Null if the text is none. */
    public static @Nullable Range parse(String text) {
        String corner = "([A-Z]{1,3})([1-9][0-9]{0,6})?";
        Matcher parts = Pattern.compile(corner + ":" + corner)
                .matcher(text.replace("$", "").replace(" ", "").toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            return null;
        }
        int a = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)) - 1;
        int b = parts.group(4) == null ? Limits.MAX_ROWS - 1 : Integer.parseInt(parts.group(4)) - 1;
        int c = columnIndex(parts.group(1));
        int d = columnIndex(parts.group(3));
        return new Range(Math.min(a, b), Math.min(c, d), Math.max(a, b), Math.max(c, d));
    }

    private static int columnIndex(String letters) {
        int number = 0;
        for (int i = 0; i < letters.length(); i++) {
            number = number * 26 + letters.charAt(i) - 'A' + 1;
        }
        return number - 1;
    }

    /** A column's letters. */
    public static String column(int column) {
        return (column < 26 ? "" : column(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** A cell's address, such as B2. */
    public static String cell(int row, int column) {
        return column(column) + (row + 1);
    }

    public boolean contains(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }

    public boolean overlaps(Range other) {
        return top <= other.bottom && other.top <= bottom && left <= other.right && other.left <= right;
    }

    public boolean contains(Range other) {
        return contains(other.top, other.left) && contains(other.bottom, other.right);
    }

    public int height() {
        return bottom - top + 1;
    }

    public int width() {
        return right - left + 1;
    }

    /** The smallest range that holds both. */
    public Range union(Range other) {
        return new Range(
                Math.min(top, other.top),
                Math.min(left, other.left),
                Math.max(bottom, other.bottom),
                Math.max(right, other.right));
    }

    @Override
    public String toString() {
        return cell(top, left) + ":" + cell(bottom, right);
    }
}
