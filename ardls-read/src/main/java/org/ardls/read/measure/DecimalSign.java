package org.ardls.read.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ardls.core.message.Message;
import org.ardls.core.text.Figures;

/** Decides whether a number such as 1.200 has decimals or thousands, in one criterion's cells. */
final class DecimalSign {
    /** By how many times a number must miss all the others of its column for the rest of the table not to be believed. */
    private static final double FAR = 100;

    /** The same where nothing shows the sign. It is about the root of 1,000, so midway between the two readings. */
    private static final double MIDWAY = 30;

    private DecimalSign() {}

    /** The one decimal sign that some cells show; 0 if they show none, or both. */
    static char shownBy(List<Cell> cells) {
        char shown = 0;
        for (Cell cell : cells) {
            char sign = cell.decimalSign();
            if (sign != 0 && shown != 0 && sign != shown) {
                return 0;
            }
            shown = sign != 0 ? sign : shown;
        }
        return shown;
    }

    /**
     * The sign that the column shows, or else the one that the user gave, or else the one that the whole table shows.
     * Failing those, 1.200 is a decimal and 1,200 is refused, unless it is in dollars or the like.
     */
    static char of(NumberColumn column, char given, Supplier<List<Cell>> table) {
        List<Cell> cells = column.cells;
        int first = IntStream.range(0, cells.size())
                .filter(k -> isDoubtful(cells.get(k)))
                .findFirst()
                .orElse(-1);
        char own = first < 0 ? '.' : shownBy(cells);
        if (own != 0 || given != 0) {
            return own != 0 ? own : given;
        }
        char shown = shownBy(table.get());
        char sign = shown != 0 ? shown : '.';
        double[] others = sizesOfTheOthers(column);
        for (int k = first; k < cells.size(); k++) {
            Cell cell = cells.get(k);
            if (isDoubtful(cell) && !isBelievable(cell, sign, shown != 0, others)) {
                column.refuse(
                        k,
                        ask(Message.of("ambiguous-number", "the " + word(markOf(cell)) + " in ")
                                .name("value", cell.text())
                                .say(" could part thousands or decimals; say which sign parts the decimals, with ")));
                return sign;
            }
        }
        if (shown == 0 || markOf(cells.get(first)) != sign) {
            column.note(
                    first,
                    Message.of("decimal-sign")
                            .name("value", cells.get(first).text())
                            .say(" was read as " + Figures.rounded(value(cells.get(first), sign), 15)
                                    + (shown == 0 ? "" : ", as the table's other numbers have a decimal " + word(sign))
                                    + "; if that is wrong, give ")
                            .option("decimal", word(other(sign))));
        }
        return sign;
    }

    private static Message ask(Message problem) {
        return problem.option("decimal", "point").say(" or ").option("decimal", "comma");
    }

    static boolean isDoubtful(Cell cell) {
        String text = cell.text();
        if (cell.stored() || (text.indexOf('.') < 0 && text.indexOf(',') < 0) || Measures.decimalMark(text) != 0) {
            return false;
        }
        Quantity pointed = cell.quantity('.');
        Quantity other = cell.quantity(',');
        return pointed != null && other != null && pointed.value() != other.value();
    }

    private static boolean isBelievable(Cell cell, char sign, boolean shown, double[] others) {
        if (!shown && markOf(cell) == ',') {
            return cell.text().matches(".*[$\u00A3\u00A5].*");
        }
        double miss = miss(value(cell, sign), others);
        return miss <= (shown ? FAR : MIDWAY) || miss <= miss(value(cell, other(sign)), others);
    }

    /** The sizes of the column's other numbers and of its scale, without 0, ascending. */
    private static double[] sizesOfTheOthers(NumberColumn column) {
        DoubleStream values =
                column.cells.stream().filter(cell -> !isDoubtful(cell)).mapToDouble(cell -> value(cell, '.'));
        DoubleStream scale = column.scale.measures().isEmpty()
                ? DoubleStream.of()
                : DoubleStream.of(Percentages.reach(column.scale));
        return DoubleStream.concat(values, scale)
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
    }

    /** How many times larger or smaller a number is than the nearest of some sizes; infinite if there are none. */
    private static double miss(double value, double[] sizes) {
        double size = Math.abs(value);
        int found = Arrays.binarySearch(sizes, size);
        int above = found >= 0 ? found : -found - 1;
        return Math.min(
                above < sizes.length ? sizes[above] / size : Double.POSITIVE_INFINITY,
                above > 0 ? size / sizes[above - 1] : Double.POSITIVE_INFINITY);
    }

    private static double value(Cell cell, char sign) {
        Quantity quantity = cell.quantity(sign);
        return quantity == null ? Double.NaN : quantity.value();
    }

    private static char markOf(Cell doubtful) {
        return doubtful.text().indexOf(',') >= 0 ? ',' : '.';
    }

    private static char other(char sign) {
        return sign == '.' ? ',' : '.';
    }

    private static String word(char sign) {
        return sign == '.' ? "point" : "comma";
    }
}
