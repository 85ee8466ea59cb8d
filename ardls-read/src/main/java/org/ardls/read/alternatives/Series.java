package org.ardls.read.alternatives;

import java.util.Map;
import org.ardls.core.message.Place;
import org.ardls.read.measure.Cell;

/**
 * One person's values for one criterion.
 *
 * @param person empty if the table has no evaluators for that criterion
 * @param rows the row of each alternative, by its name
 * @param headed the unit in its heading; else empty
 * @param unit what a row of units says of it; else empty
 */
record Series(TableView table, int column, String person, Map<String, Integer> rows, String headed, String unit) {
    /** An alternative's cell, which is blank if it has no row. */
    Cell cell(String alternative) {
        return table.cell(rows.getOrDefault(alternative, -1), column);
    }

    boolean isUnsaved(String alternative) {
        return table.isUnsaved(rows.getOrDefault(alternative, -1), column);
    }

    /** Where an alternative's cell is, or else the heading. */
    Place place(String alternative) {
        return table.place(rows.getOrDefault(alternative, table.header), column);
    }

    Place heading() {
        return table.place(table.header, column);
    }

    Series by(String name) {
        return new Series(table, column, name, rows, headed, unit);
    }
}
