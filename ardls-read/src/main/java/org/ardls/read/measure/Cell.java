package org.ardls.read.measure;

import org.ardls.core.text.Figures;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.jspecify.annotations.Nullable;

/**
 * A table's cell, with what a workbook knows of it.
 *
 * @param stored whether it is a workbook's number, in whose text a point is always the decimal point
 * @param shownUnit the unit that the workbook shows beside that number, or empty
 * @param percentage whether the workbook shows that number a hundred times as large, as a percentage
 */
public record Cell(String text, boolean stored, String shownUnit, boolean percentage) {
    /** A grid's cell. */
    public static Cell of(Grid grid, int row, int column) {
        boolean stored = grid.isStoredNumber(row, column);
        return new Cell(
                grid.text(row, column),
                stored,
                stored ? grid.shownUnit(row, column) : "",
                stored && grid.isPercentage(row, column));
    }

    /** Whether it is empty, or holds a mark for "no value" such as n/a. */
    public boolean isBlank() {
        return Entry.of(text).kind() == Entry.Kind.MISSING;
    }

    /** The decimal sign that it shows to be in use; 0 if it shows none. */
    public char decimalSign() {
        char sign = stored ? 0 : Measures.decimalMark(text);
        return sign != 0 && Measures.parse(text, sign) != null ? sign : 0;
    }

    /** Its number and unit, under this decimal sign unless it shows its own; null if it holds no number. */
    public @Nullable Quantity quantity(char decimalSign) {
        if (!stored) {
            char own = Measures.decimalMark(text);
            return Measures.parse(text, own != 0 ? own : decimalSign);
        }
        double value = Entry.of(text).value();
        return Double.isFinite(value) ? new Quantity(percentage ? Quantity.shift(value, 2) : value, shownUnit) : null;
    }

    /** The cell as its owner sees it, for a message. */
    String shown() {
        Quantity quantity = shownUnit.isEmpty() ? null : quantity('.');
        return quantity == null ? text : Figures.rounded(quantity.value(), 15) + (percentage ? "" : " ") + shownUnit;
    }
}
