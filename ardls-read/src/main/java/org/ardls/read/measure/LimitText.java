package org.ardls.read.measure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** A must's limit as it was typed, such as "30 days", "$1.2k" or "99.5%", to be held against a column of a table. */
public final class LimitText {
    /** A bare limit that is so many times a column's largest value is not in that column's thousands. */
    private static final double FAR = 100;

    /** A limit within so many times of a column's values is near them. The two readings of 1,200 differ by its square. */
    private static final double NEAR = 30;

    private final Cell cell;

    public LimitText(String typed) {
        cell = new Cell(typed, false, "", false);
    }

    /** Whether it is a number, with or without a unit. */
    public boolean isNumber() {
        return cell.quantity('.') != null || cell.quantity(',') != null;
    }

    /**
     * The limit in a column's unit; NaN if it is no number.
     *
     * @param inFractions whether the column's percentages are held as fractions
     * @param sizes the sizes of the column's numbers
     * @param signShown whether the column's numbers show their decimal sign
     * @throws IllegalArgumentException if it is unclear or in another unit, with words that follow the limit
     */
    double in(String unit, char sign, boolean inFractions, DoubleSummaryStatistics sizes, boolean signShown) {
        Quantity limit = cell.quantity(sign);
        if (limit == null) {
            return Double.NaN;
        } else if (DecimalSign.isDoubtful(cell)
                && !(signShown && sign == '.')
                && !cell.text().matches(".*[$\u00A3\u00A5].*")) {
            limit = nearestReading(sizes);
        }
        Units.Multiple own = Units.multiple(limit.unit());
        Units.Multiple theirs = Units.multiple(unit);
        boolean percent = unit.equals("%");
        if (limit.unit().isEmpty()) {
            if (percent && limit.value() != 0 && Math.abs(limit.value()) <= 1) {
                throw new IllegalArgumentException(
                        "could be a fraction or a percentage; write it with a percent sign, as the column is in %");
            } else if (theirs.power() > 0 && Math.abs(limit.value()) > FAR * sizes.getMax()) {
                throw new IllegalArgumentException(
                        "is far above the column's values, which are in " + unit + "; write it in that unit");
            }
            return Quantity.shift(limit.value(), percent && inFractions ? -2 : 0);
        } else if (unit.isEmpty()
                ? limit.unit().equals("%")
                : !own.rest().isEmpty() && !theirs.rest().isEmpty() && !Units.areSame(own.rest(), theirs.rest())) {
            throw new IllegalArgumentException(
                    unit.isEmpty()
                            ? "is a percentage, and the column has none; write it as the column's numbers are written"
                            : "is not in the column's unit, " + unit);
        }
        return Quantity.shift(limit.value(), percent && inFractions ? -2 : own.power() - theirs.power());
    }

    /** The one reading of a limit such as 1,200 that lies near the column's values. */
    private Quantity nearestReading(DoubleSummaryStatistics sizes) {
        List<Quantity> near = Stream.of('.', ',')
                .flatMap(sign -> Stream.ofNullable(cell.quantity(sign)))
                .filter(reading -> Math.abs(reading.value()) * NEAR >= sizes.getMin()
                        && Math.abs(reading.value()) <= NEAR * sizes.getMax())
                .toList();
        if (near.size() != 1 || Units.multiple(near.get(0).unit()).power() > 0) {
            throw new IllegalArgumentException(
                    "could have thousands or decimals; write it without a thousands mark, or with a fourth decimal");
        }
        return near.get(0);
    }
}
