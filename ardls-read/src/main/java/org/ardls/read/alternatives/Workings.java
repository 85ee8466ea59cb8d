package org.ardls.read.alternatives;

import java.util.List;
import java.util.Objects;

/** Tells a table from the normalised copies that follow it on the sheet, as they do in a working of SAW or TOPSIS. */
final class Workings {
    private Workings() {}

    /**
     * The row after the table's last alternative, if after a gap its first alternative stands again with fractions for values that
     * were above 1; else -1. Rows that are not listed again, such as a row of divisors, belong to the workings.
     */
    static int endOfTable(List<TableRows.Row> rows, TableView table, List<Integer> columns) {
        int again = 1;
        while (again < rows.size() && !rows.get(again).name().equals(rows.get(0).name())) {
            again++;
        }
        if (again >= rows.size()
                || rows.get(again).index() == rows.get(again - 1).index() + 1) {
            return -1;
        }
        int last = 0;
        while (last + 1 < again
                && again + last + 1 < rows.size()
                && rows.get(last + 1).name().equals(rows.get(again + last + 1).name())) {
            last++;
        }
        return last > 0
                        && largest(rows.subList(0, last + 1), table, columns) > 1
                        && largest(rows.subList(again, again + last + 1), table, columns) <= 1
                ? rows.get(last).index() + 1
                : -1;
    }

    private static double largest(List<TableRows.Row> rows, TableView table, List<Integer> columns) {
        return rows.stream()
                .flatMap(row -> columns.stream()
                        .map(column -> table.cell(row.index(), column).quantity('.')))
                .filter(Objects::nonNull)
                .mapToDouble(quantity -> Math.abs(quantity.value()))
                .max()
                .orElse(Double.NaN);
    }
}
