package org.ardls.read.table.matrix;

import java.util.HashSet;
import java.util.Set;
import org.ardls.read.Range;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;

/** A row or column beside a matrix, and whether it could be judgements. If it could, it is never ignored. */
final class AdjacentLine {
    /** Weights by any usual method are this near the normalised geometric means, unless the matrix is wild. */
    private static final double WEIGHT_SLACK = 0.3;

    /** Nobody types a judgement with more decimals than this. */
    private static final double CALCULATED_UNIT = 1e-3;

    private static final Set<String> WEIGHT_SYMBOLS = Set.of("w", "wi", "pv", "ev");

    final String name;
    final Entry[] entries;
    private final Layout layout;
    private final boolean isColumn;
    private final int index;
    private int values;
    private int words;
    private int offScale;

    /** The cells of a column, or of a row, that lie beside the layout's items. */
    AdjacentLine(Layout layout, boolean isColumn, int index) {
        this.layout = layout;
        this.isColumn = isColumn;
        this.index = index;
        this.name = isColumn ? layout.columnName(index) : layout.rowName(index);
        this.entries = new Entry[layout.size()];
        for (int i = 0; i < entries.length; i++) {
            Entry entry =
                    isColumn ? layout.grid.entry(layout.row(i), index) : layout.grid.entry(index, layout.column(i));
            entries[i] = entry;
            values += entry.isValue() ? 1 : 0;
            words += entry.isWord() ? 1 : 0;
            offScale += entry.isOffScale() ? 1 : 0;
        }
    }

    boolean hasValues() {
        return values > 0;
    }

    boolean hasWords() {
        return words > 0;
    }

    /** Whether its name is one that totals and weights go by. An item can have such a name too. */
    boolean isNamedAsSummary() {
        return Vocabulary.namesSummary(name);
    }

    /** Whether it cannot be judgements, by one of these signs. */
    boolean canBeIgnored() {
        return (isText() && !isOfMistypedItem())
                || isCounting()
                || isLoneStatistic()
                || isWorking()
                || isPadding()
                || isBesideWholeMatrix()
                || isOfMatrixAlongside();
    }

    /** Whether this column is the first or the last of a square in the same rows, with 1s on its diagonal as this one has. */
    boolean isOfMatrixAlongside() {
        int n = entries.length;
        int left = index < layout.column(0) ? index - n + 1 : index;
        boolean square = isColumn
                && n > 1
                && layout.hasUnitDiagonal()
                && (n > 2
                        || layout.grid
                                .entry(layout.row(0), left + 1)
                                .isReciprocalOf(layout.grid.entry(layout.row(1), left)));
        for (int i = 0; square && i < n; i++) {
            square = layout.grid.entry(layout.row(i), left + i).isOne();
        }
        // In a larger matrix that has lost its last rows, such a square is there by chance, and its diagonal would go
        // on.
        return square
                && !layout.grid
                        .entry(layout.row(n - 1) + 1, layout.column(n - 1) + 1)
                        .isOne()
                && (n > 2 || !name.isEmpty());
    }

    /** Whether its one word may be the only judgement of a further item, which no 1 on the diagonal would show. */
    private boolean isOfMistypedItem() {
        Range range = layout.range();
        if (words != 1 || layout.hasUnitDiagonal() || index != (isColumn ? range.right() : range.bottom()) + 1) {
            return false;
        }
        AdjacentLine crossing = new AdjacentLine(layout, !isColumn, (isColumn ? range.bottom() : range.right()) + 1);
        return !crossing.name.isEmpty() && !crossing.hasValues();
    }

    private boolean isCounting() {
        return (name.contains("#") || Vocabulary.COUNTING.isIn(name)) && isRanks();
    }

    private boolean isLoneStatistic() {
        return values == 1 && Vocabulary.STATISTIC.isIn(name);
    }

    /** Whether it is computed from the matrix, or is off the scale that the matrix keeps to. */
    private boolean isWorking() {
        boolean mostlyOffScale = 2 * offScale > values;
        if (isNamedAsSummary()) {
            return isComputed() || (mostlyOffScale && (layout.isTwoSided() || layout.keepsToScale()));
        }
        return offScale > 0 && ((mostlyOffScale && layout.keepsToScale()) || isComputed());
    }

    private boolean isPadding() {
        return layout.isPadded() && (Padding.isBlankName(name) || Entry.of(name).isNumber());
    }

    /**
     * Whether the matrix is filled on both sides, so that an item's line would be full and typed like it; and this
     * one is half empty, or the matrix's own sums or normalised cells, or in the long decimals of a calculation, or another matrix's.
     */
    private boolean isBesideWholeMatrix() {
        if (!layout.isFullyReciprocal()) {
            return false;
        }
        boolean calculated = false;
        for (Entry entry : entries) {
            calculated |=
                    entry.isOffScale() && entry.unit() > 0 && entry.unit() < CALCULATED_UNIT && !isSimpleRatio(entry);
        }
        boolean named = layout.isNamedInWords();
        Range range = layout.range();
        boolean diagonalGoesOn =
                layout.grid.entry(range.bottom() + 1, range.right() + 1).isOne();
        boolean halfEmpty = !diagonalGoesOn
                && 2 * (values + words) <= entries.length
                && (named || (!isColumn && values == 1 && entries.length > 2));
        return calculated
                || halfEmpty
                || (named && !diagonalGoesOn && Vocabulary.TOTAL.is(Words.of(name)))
                || isNormalisedFirstLine()
                || ((named || entries.length > 2) && isSums())
                || (WEIGHT_SYMBOLS.contains(Words.key(name)) && isWeights())
                || isOfNextMatrix();
    }

    /** Whether it is one number of the scale divided by another, as a judgement may be. */
    private static boolean isSimpleRatio(Entry entry) {
        for (int divisor = 1; divisor <= 9; divisor++) {
            double dividend = Math.rint(entry.value() * divisor);
            if (dividend <= 9 && entry.couldBe(dividend / divisor)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is the first column divided by its sum, with which a normalised copy begins. */
    private boolean isNormalisedFirstLine() {
        double sum = 0;
        for (int i = 0; i < entries.length; i++) {
            sum += layout.entry(i, 0).value();
        }
        boolean normalised = isColumn && (offScale > 0 || name.isEmpty() || name.equals(layout.name(0)));
        for (int i = 0; normalised && i < entries.length; i++) {
            normalised = Math.abs(entries[i].value() - layout.entry(i, 0).value() / sum) <= entries[i].unit() + 1e-3;
        }
        return normalised && !layout.name(0).isEmpty();
    }

    /** Whether this row is the first or the last of a square of the same size with 1s on its diagonal. */
    boolean isOfNextMatrix() {
        int n = entries.length;
        int top = index < layout.row(0) ? index - n + 1 : index;
        boolean square = !isColumn && n > 2;
        for (int i = 0; square && i < n; i++) {
            square = layout.grid.entry(top + i, layout.column(i)).isOne();
        }
        return square;
    }

    private boolean isSums() {
        return isAggregate(true, false);
    }

    /** Whether it is empty, or a remark with a figure in it. One mistyped judgement does not make it so. */
    private boolean isText() {
        return 3 * values <= words
                || (values <= words && (offScale == values || Vocabulary.namesSummary(entries[0].text())));
    }

    /** Whether it is 1, 2, 3 and so on, or the same from 0: the numbers of the rows or columns. */
    boolean isNumbering() {
        double first = entries[0].value();
        boolean numbering = first == 0 || (first == 1 && entries.length > 2);
        for (int i = 1; numbering && i < entries.length; i++) {
            numbering = entries[i].value() == first + i;
        }
        return numbering;
    }

    /** Whether it numbers the items in some order, with at most one tie. */
    private boolean isRanks() {
        Set<Double> ranks = new HashSet<>();
        for (Entry entry : entries) {
            ranks.add(
                    entry.value() >= (entries.length > 2 && isNumbering() ? 0 : 1) && entry.value() <= entries.length
                            ? entry.value()
                            : -1);
        }
        return isCounts()
                && !ranks.contains(-1.0)
                && (entries.length > 2 || !Words.of(name).contains("no"))
                && ranks.size() >= Math.max(2, entries.length - 1);
    }

    /** Whether it is all whole numbers. */
    boolean isCounts() {
        for (Entry entry : entries) {
            if (entry.value() != Math.rint(entry.value())) {
                return false;
            }
        }
        return true;
    }

    /** Whether these are the weights and the totals, which mimic an item: each is near the other's reciprocal. */
    boolean sumsUpWith(AdjacentLine other) {
        boolean totals = Vocabulary.TOTAL.isIn(name) || Vocabulary.TOTAL.isIn(other.name);
        if (totals && entries.length > 1 && !layout.entry(0, 0).isOne() && isAggregate() && other.isAggregate()) {
            return true; // without 1s on the diagonal, a total can be a single judgement
        }
        boolean marked = offScale + other.offScale > 0 || (isNamedAsSummary() && other.isNamedAsSummary());
        return marked
                && entries.length > 1
                && ((isWeights() && other.isAggregate()) || (other.isWeights() && isAggregate()));
    }

    /** Whether it is called the totals, and is. */
    boolean isTotals() {
        return hasValues() && Vocabulary.TOTAL.isIn(name) && isAggregate();
    }

    /** Whether it holds the totals, the means or the weights of the matrix. */
    boolean isComputed() {
        return entries.length > 1 && (isAggregate() || isWeights());
    }

    /** Whether it is throughout the sum, the mean, the product or the geometric mean of the cells that it closes. */
    private boolean isAggregate() {
        // Judgements on the scale can be their rows' sums or products by chance, so there the name must agree.
        return isAggregate(
                offScale > 0 || !isNamedAsSummary() || Vocabulary.TOTAL.isIn(name) || Vocabulary.MEAN.isIn(name),
                offScale > 0 || Vocabulary.PRODUCT.isIn(name));
    }

    private boolean isAggregate(boolean sums, boolean products) {
        int n = entries.length;
        boolean[] possible = {sums, sums, products, products};
        boolean any = true;
        for (int i = 0; any && i < n; i++) {
            double sum = 0;
            double product = 1;
            double slack = entries[i].unit();
            for (int j = 0; j < n; j++) {
                Entry cell = isColumn ? layout.entry(i, j) : layout.entry(j, i);
                double value = cell.kind() != Entry.Kind.DATE
                        ? cell.value()
                        : 1 / (isColumn ? layout.entry(j, i) : layout.entry(i, j)).value();
                sum += value > 0 ? value : 0;
                slack += cell.unit();
                product *= value > 0 ? value : 1;
            }
            double[] aggregates = {sum, sum / n, product, Math.pow(product, 1.0 / n)};
            any = false;
            for (int k = 0; k < aggregates.length; k++) {
                possible[k] &= Math.abs(entries[i].value() - aggregates[k]) <= 0.01 * aggregates[k] + slack;
                any |= possible[k];
            }
        }
        return any;
    }

    private boolean isWeights() {
        int n = entries.length;
        double total = 0;
        for (Entry entry : entries) {
            total += entry.value();
        }
        if (!(Math.abs(total - 1) <= 0.02 || Math.abs(total - 100) <= 2)) {
            return false;
        }
        double[] means = new double[n];
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double logs = 0;
            for (int j = 0; j < n; j++) {
                double given = layout.entry(i, j).value();
                double partner = layout.entry(j, i).value();
                logs += given > 0 ? Math.log(given) : partner > 0 ? -Math.log(partner) : 0;
            }
            means[i] = Math.exp(logs / n);
            sum += means[i];
        }
        for (int i = 0; i < n; i++) {
            if (Math.abs(entries[i].value() / total * sum / means[i] - 1) > WEIGHT_SLACK) {
                return false;
            }
        }
        return true;
    }
}
