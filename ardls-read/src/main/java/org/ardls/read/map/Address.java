package org.ardls.read.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ardls.core.text.Names;
import org.ardls.read.Limits;
import org.ardls.read.Range;
import org.jspecify.annotations.Nullable;

/**
 * Some cells of a file, as a map names them: {@code Sites!B3:D5}, {@code D8}, {@code B1:G} for all rows from the first,
 * or {@code B2,D7,F9}.
 *
 * @param sheet empty for a text file; a star in it stands for any text
 * @param ranges at least one, but for {@link #OPEN}
 */
public record Address(String sheet, List<Range> ranges) {
    /** Stands in a proposed line for cells that its owner must find. */
    public static final Address OPEN = new Address("", List.of());

    public static Address of(String sheet, Range range) {
        return new Address(sheet, List.of(range));
    }

    /** The address that a text gives; null if it gives none. */
    public static @Nullable Address parse(String text) {
        int mark = text.lastIndexOf('!');
        List<Range> ranges = new ArrayList<>();
        for (String part : text.substring(mark + 1).split(",", -1)) {
            boolean oneCell = part.indexOf(':') < 0;
            Range range = Range.parse(oneCell ? part + ":" + part : part);
            if (range == null
                    || range.right() >= Limits.MAX_COLUMNS
                    || range.bottom() >= Limits.MAX_ROWS
                    || (oneCell && range.height() > 1)) {
                return null;
            }
            ranges.add(range);
        }
        String sheet = Names.tidy(text.substring(0, Math.max(0, mark)));
        return new Address(
                sheet.matches("'.+'") ? sheet.substring(1, sheet.length() - 1).replace("''", "'") : sheet,
                List.copyOf(ranges));
    }

    /** The smallest range that holds all the cells. */
    public Range range() {
        return ranges.stream().reduce(Range::union).orElseThrow();
    }

    public boolean isOneCell() {
        return range().height() == 1 && range().width() == 1;
    }

    /** Whether it stands for the same cells on several sheets. */
    public boolean isPattern() {
        return sheet.contains("*");
    }

    /** Whether the name of a sheet fits this one, whatever their case and spaces. */
    public boolean fits(String name) {
        String[] pieces = Names.key(sheet).split("\\*", -1);
        String key = Names.key(name);
        int at = key.startsWith(pieces[0]) ? pieces[0].length() : -1;
        for (int k = 1; k < pieces.length && at >= 0; k++) {
            int found = k + 1 == pieces.length ? key.lastIndexOf(pieces[k]) : key.indexOf(pieces[k], at);
            at = found < at ? -1 : found + pieces[k].length();
        }
        return at == key.length();
    }

    @Override
    public String toString() {
        return ranges.isEmpty()
                ? "?"
                : (sheet.isEmpty() ? "" : sheet + "!")
                        + ranges.stream().map(Address::text).collect(Collectors.joining(","));
    }

    private static String text(Range range) {
        String first = Range.cell(range.top(), range.left());
        if (range.bottom() == Limits.MAX_ROWS - 1) {
            return first + ":" + Range.column(range.right());
        }
        return range.height() == 1 && range.width() == 1 ? first : range.toString();
    }
}
