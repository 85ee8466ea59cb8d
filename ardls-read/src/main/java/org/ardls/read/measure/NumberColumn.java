package org.ardls.read.measure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.study.Scale;
import org.ardls.core.text.Figures;
import org.ardls.read.Diagnostics;

/**
 * Reads one criterion's cells together, as only the whole column tells what a number means: its decimal sign, its unit,
 * and whether 1.2k is 1,200. What stays unclear is refused.
 */
public final class NumberColumn {
    final List<Cell> cells;
    final Scale scale;

    private final IntFunction<Place> places;
    private final Diagnostics diagnostics;
    private final double[] values;
    private final String[] units;
    private char sign = '.';

    /** Whether its percentages were read as fractions. */
    private boolean inFractions;

    /**
     * A column of cells on a scale, which is {@link Scale#UNIT} for scores too.
     *
     * @param places where each cell stands, by its position in the list
     */
    public NumberColumn(List<Cell> cells, Scale scale, IntFunction<Place> places, Diagnostics diagnostics) {
        this.cells = cells;
        this.scale = scale;
        this.places = places;
        this.diagnostics = diagnostics;
        this.values = new double[cells.size()];
        this.units = new String[cells.size()];
    }

    /**
     * Each cell's number, in one unit; NaN where it holds none. Problems are recorded.
     *
     * @param rated whether the numbers are ratings on the scale, and no scores
     * @param headed the unit in the column's heading; empty if it has none
     * @param decimal the decimal sign that the user gave, or 0
     * @param table the cells of all criteria, which are looked at only if this column does not show its decimal sign
     */
    public double[] read(boolean rated, String headed, char decimal, Supplier<List<Cell>> table) {
        sign = DecimalSign.of(this, decimal, table);
        for (int k = 0; k < values.length; k++) {
            Quantity quantity = cells.get(k).quantity(sign);
            values[k] = quantity == null ? Double.NaN : outOfTheBest(k, quantity.value());
            units[k] = quantity == null ? "" : quantity.unit();
        }
        Map<String, Integer> firstUse = firstUse();
        if (!firstUse.isEmpty()) {
            multiply(firstUse.keySet(), headed);
            if (rated) {
                placePercentages();
            }
            requireOneUnit(rated, headed);
        }
        return values;
    }

    /** The unit of the numbers that were {@linkplain #read read}; empty if no cell has one. */
    public String unit() {
        return firstUse().keySet().stream().findFirst().orElse("");
    }

    /** A limit in the unit of the numbers that were {@linkplain #read read}. See {@link LimitText}. */
    public double limit(String typed, String headed) {
        return new LimitText(typed)
                .in(
                        unit().isEmpty() ? headed : unit(),
                        sign,
                        inFractions,
                        sizes(values),
                        DecimalSign.shownBy(cells) != 0);
    }

    void refuse(int cell, Message problem) {
        diagnostics.problem(problem.at(places.apply(cell)));
    }

    void note(int cell, Message note) {
        diagnostics.note(note.at(places.apply(cell)));
    }

    /** On a scale that ends at 10, "8/10" is 8 and not 0.8; and "4/5" is a mark on another scale. */
    private double outOfTheBest(int cell, double value) {
        String text = cells.get(cell).text();
        int bar = Percentages.reach(scale) <= 1 ? -1 : text.indexOf('/');
        double best = bar > 0 ? Measures.plain(text.substring(bar + 1).strip()) : Double.NaN;
        if (best == Percentages.reach(scale)) {
            return Measures.plain(text.substring(0, bar).strip());
        } else if (best % 5 == 0) {
            refuse(
                    cell,
                    about(cell, "mixed-units")
                            .say(" looks like a mark out of " + Figures.exact(best) + ", but the scale ends at "
                                    + Figures.exact(Percentages.reach(scale)) + "; write a number on that scale"));
        }
        return value;
    }

    /** Each unit, with the first cell that has it. */
    private Map<String, Integer> firstUse() {
        Map<String, Integer> first = new LinkedHashMap<>();
        for (int k = 0; k < units.length; k++) {
            if (!units[k].isEmpty()) {
                first.putIfAbsent(units[k], k);
            }
        }
        return first;
    }

    /**
     * Turns 1.2k into 1200 where that brings the numbers closer to each other, or to their scale. It leaves 850k beside
     * 900, which is then refused; and a column of 300 K on a scale up to 400.
     */
    private void multiply(Set<String> used, String headed) {
        Map<String, Units.Multiple> parts = new HashMap<>();
        used.forEach(unit -> parts.put(unit, Units.multiple(unit)));
        double[] multiplied = values.clone();
        String[] rest = units.clone();
        int first = -1;
        boolean anyPlain = false;
        for (int k = 0; k < values.length; k++) {
            // A workbook that shows 1200 as 1.2k holds the whole number already.
            Units.Multiple multiple = cells.get(k).stored() ? null : parts.get(units[k]);
            if (multiple != null && multiple.power() > 0) {
                multiplied[k] = Quantity.shift(values[k], multiple.power());
                rest[k] = multiple.rest();
                first = first < 0 ? k : first;
            } else {
                anyPlain |= Math.abs(values[k]) > 0;
            }
        }
        if (first < 0) {
            return;
        }
        boolean alike = !anyPlain
                && parts.values().stream().map(Units.Multiple::power).distinct().count() == 1;
        boolean fits = alike
                ? !scale.measures().isEmpty() && missOfTheScale(multiplied) < missOfTheScale(values)
                : !anyPlain || (spread(multiplied) < spread(values) && (headed.isEmpty() || Units.isCurrency(headed)));
        if (fits) {
            if (!alike && !scale.measures().isEmpty() && missOfTheScale(multiplied) > 100) {
                refuse(
                        first,
                        about(first, "mixed-units")
                                .say(" is far from the scale if it is multiplied out; write the"
                                        + " column's numbers in the unit of the scale"));
            }
            note(first, about(first, "multiplied").say(" was read as " + Figures.rounded(multiplied[first], 15)));
            System.arraycopy(multiplied, 0, values, 0, values.length);
            System.arraycopy(rest, 0, units, 0, units.length);
        }
    }

    /** Puts percentages in the unit of the scale, and with them a bare number that can only be in that unit. */
    private void placePercentages() {
        int[] marked = IntStream.range(0, units.length)
                .filter(k -> units[k].equals("%"))
                .toArray();
        DoubleSummaryStatistics sizes =
                sizes(Arrays.stream(marked).mapToDouble(k -> values[k]).toArray());
        if (sizes.getCount() == 0) {
            return;
        }
        double reach = Percentages.reach(scale);
        if (reach <= 1 && !scale.measures().isEmpty() && sizes.getMax() <= reach) {
            refuse(
                    marked[0],
                    about(marked[0], "ambiguous-number")
                            .say(" could be meant as it stands or as a fraction, on the scale " + scale
                                    + "; write the column without percent signs, in the unit of the scale"));
        }
        // Far beyond the scale, as 120% is on one up to 1.5, they can only be fractions.
        boolean fractions = reach <= 1 || sizes.getMin() > 10 * reach;
        inFractions = fractions;
        for (int k = 0; k < values.length; k++) {
            if (units[k].equals("%")) {
                values[k] = fractions ? Quantity.shift(values[k], -2) : values[k];
            } else if (units[k].isEmpty() && (fractions ? Math.abs(values[k]) <= reach : Math.abs(values[k]) > 1)) {
                units[k] = "%";
            }
        }
    }

    /** A number without a unit passes if it is 0, or the heading has the unit, or the unit is the only currency named. */
    private void requireOneUnit(boolean rated, String headed) {
        Map<String, Integer> firstUse = firstUse();
        if (firstUse.isEmpty()) {
            return;
        }
        int first = firstUse.values().iterator().next();
        String unit = units[first];
        for (int k : firstUse.values()) {
            if (!Units.areSame(unit, units[k])) {
                refuse(
                        k,
                        about(k, "mixed-units")
                                .say(" has another unit than ")
                                .name("other", cells.get(first).shown())
                                .say("; give the whole column in one"));
                return;
            }
        }
        boolean understood = Units.areSame(unit, headed)
                || (Units.isCurrency(unit)
                        && Units.multiple(headed).power() == 0
                        && (!Units.isCurrency(headed) || (unit.equals("$") && headed.endsWith("D"))));
        for (int k = 0; k < values.length; k++) {
            // Under the heading "%", 0.15 beside 12% could still be a fraction.
            boolean clear = understood && !(unit.equals("%") && (rated || Math.abs(values[k]) <= 1));
            if (units[k].isEmpty() && Math.abs(values[k]) > 0 && !clear) {
                refuse(
                        first,
                        about(first, "mixed-units")
                                .say(" has a unit, but ")
                                .name("other", cells.get(k).shown())
                                .say(" at " + places.apply(k)
                                        + " has none; write the whole column with that unit, or without"));
                return;
            }
        }
    }

    private Message about(int cell, String code) {
        return Message.of(code).name("value", cells.get(cell).shown());
    }

    /** How many times the largest number is the smallest. */
    private static double spread(double[] numbers) {
        return sizes(numbers).getMax() / sizes(numbers).getMin();
    }

    /** How many times larger or smaller than the scale's far end the largest number is. */
    private double missOfTheScale(double[] numbers) {
        double ratio = sizes(numbers).getMax() / Percentages.reach(scale);
        return Math.max(ratio, 1 / ratio);
    }

    /** The numbers' sizes, without 0 and NaN. */
    private static DoubleSummaryStatistics sizes(double[] numbers) {
        return Arrays.stream(numbers).map(Math::abs).filter(size -> size > 0).summaryStatistics();
    }
}
