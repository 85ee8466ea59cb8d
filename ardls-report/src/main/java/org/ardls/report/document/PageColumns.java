package org.ardls.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ardls.report.wording.TextWidth;

/**
 * As many of a table's columns as fit across a page.
 *
 * @param columns their places in the table, beginning with that of the rows' names
 * @param widths each one's share of the page's width; together at most 1
 */
public record PageColumns(List<Integer> columns, List<Double> widths) {
    /** Widths count digits of a table's small type. */
    private static final double PAGE = 92;

    private static final int PADDING = 2;
    private static final int LONGEST_WORD = 16;
    private static final int LONGEST_LINE = 50;

    /** A table in parts that each fit. Words and intervals wrap before the table is split, and numbers never do. */
    public static List<PageColumns> of(Table table) {
        List<PageColumns> parts = new ArrayList<>();
        int count = table.headings().size();
        for (int next = 1; next < count || parts.isEmpty(); ) {
            List<Integer> columns = new ArrayList<>(List.of(0));
            double used = least(table, 0);
            while (next < count && (columns.size() == 1 || used + least(table, next) <= PAGE)) {
                used += least(table, next);
                columns.add(next++);
            }
            parts.add(widened(table, columns, used));
        }
        return parts;
    }

    /** Shares the room that is left among the columns whose text would wrap. */
    private static PageColumns widened(Table table, List<Integer> columns, double used) {
        double wanted = columns.stream().mapToDouble(c -> most(table, c)).sum();
        double granted = wanted <= used ? 0 : Math.max(0, Math.min(1, (PAGE - used) / (wanted - used)));
        return new PageColumns(
                columns,
                columns.stream()
                        .map(c -> (least(table, c) + granted * (most(table, c) - least(table, c))) / PAGE)
                        .toList());
    }

    private static double least(Table table, int column) {
        double heading = Math.min(LONGEST_WORD, widestWord(table.headings().get(column)));
        double cell = widestCell(table, column);
        if (cell > LONGEST_WORD) {
            cell = !table.isNumeric(column)
                    ? LONGEST_WORD
                    : table.rows().stream()
                            .mapToDouble(row -> widestWord(row.get(column).text()))
                            .reduce(LONGEST_WORD, Math::max);
        }
        return PADDING + Math.max(heading, cell);
    }

    private static double widestWord(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(PageColumns::width)
                .max()
                .orElse(0);
    }

    private static double most(Table table, int column) {
        double widest = Math.max(width(table.headings().get(column)), widestCell(table, column));
        return Math.max(least(table, column), PADDING + Math.min(LONGEST_LINE, widest));
    }

    private static double widestCell(Table table, int column) {
        return table.rows().stream()
                .mapToDouble(row -> width(row.get(column).text()))
                .max()
                .orElse(0);
    }

    /** On the wide side, so that bold type fits too. Capitals and the per cent sign take more room, and a point takes less. */
    private static double width(String text) {
        return 1.1 * TextWidth.of(text)
                + 0.6
                        * text.chars()
                                .map(c -> Character.isUpperCase(c) || c == '%' ? 1 : c == '.' ? -1 : 0)
                                .sum();
    }
}
