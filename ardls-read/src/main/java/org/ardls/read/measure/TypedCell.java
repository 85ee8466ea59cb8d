package org.ardls.read.measure;

import java.util.List;
import java.util.Optional;
import org.ardls.core.message.Place;
import org.ardls.core.study.Scale;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.judgement.Entry;

/** Reads one value that is typed into a form, in all the ways that a table's cell is read. */
public final class TypedCell {
    private final Cell cell;

    public TypedCell(String text) {
        cell = new Cell(Names.tidy(text), false, "", false);
    }

    /** Whether it is empty, or holds a mark for "no value" such as n/a. */
    public boolean isBlank() {
        return cell.isBlank();
    }

    /** Its number if it has no unit and no thousands mark, as a judgement has none; else NaN. */
    public double plain() {
        return Entry.of(cell.text()).value();
    }

    /** Whether it has a mark that could part either thousands or decimals, as the comma in 1,200 could. */
    public boolean isDoubtful() {
        return DecimalSign.isDoubtful(cell);
    }

    /**
     * Its number and unit; empty if it holds no number, or one that does not fit the scale's unit. 1.2k is 1200, unless
     * the scale counts in thousands.
     *
     * @param scale the scale that rates it; empty for a score
     * @param decimal the decimal sign, unless it shows its own
     */
    public Optional<Quantity> quantity(Optional<Scale> scale, char decimal) {
        Quantity typed = cell.quantity(decimal);
        if (typed == null) {
            return Optional.empty();
        }
        Units.Multiple multiple = Units.multiple(typed.unit());
        if (scale.isEmpty()) {
            return Optional.of(new Quantity(Quantity.shift(typed.value(), multiple.power()), multiple.rest()));
        }
        Diagnostics problems = new Diagnostics("");
        double value = new NumberColumn(List.of(cell), scale.get(), k -> Place.NONE, problems)
                .read(true, "", decimal, List::of)[0];
        return problems.problemCount() > 0 ? Optional.empty() : Optional.of(new Quantity(value, multiple.rest()));
    }
}
