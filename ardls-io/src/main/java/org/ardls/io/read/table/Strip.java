package org.ardls.io.read.table;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.ardls.io.read.judgement.Entry;

/** A row or column beside a matrix, and whether it could be judgements. If it could, it is never ignored. */
final class Strip {
    private static final String TOTAL_WORDS =
            " total totals sum sums σ summe gesamt somme suma soma somma totale jumlah tổng итого сумма 合计 合計 总计 합계 ";
    private static final String SUMMARY_WORDS = TOTAL_WORDS
            + "average avg mean geomean gm product weight weights priority priorities eigenvector vector lambda λ λmax ci cr"
            + " ri gewicht mittelwert poids moyenne peso pesos media média promedio bobot вес 权重 ";
    private static final String STATISTIC_WORDS = " ci cr ri lambda λ λmax ";
    private static final String COUNTING_WORDS = " rank ranking order id no nr # index ";

    /** Weights by any usual method are this near the normalised geometric means, unless the matrix is wild. */
    private static final double WEIGHT_SLACK = 0.3;

    final String name;
    final Entry[] entries;
    private final Layout layout;
    private final boolean isColumn;
    private int values;
    private int words;
    private int offScale;

    /** The cells of a column, or of a row, that lie beside the layout's items. */
    Strip(Layout layout, boolean isColumn, int index) {
        this.layout = layout;
        this.isColumn = isColumn;
        this.name = isColumn ? layout.columnName(index) : layout.rowName(index);
        this.entries = new Entry[layout.size()];
        for (int i = 0; i < entries.length; i++) {
            Entry entry =
                    isColumn ? layout.grid.entry(layout.row(i), index) : layout.grid.entry(index, layout.column(i));
            entries[i] = entry;
            values += entry.isValue() ? 1 : 0;
            words += entry.isWord() ? 1 : 0;
            offScale += entry.isValue() && entry.isNumber() && Double.isNaN(entry.onScale()) ? 1 : 0;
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
        return isSummaryName(name);
    }

    static boolean isSummaryName(String name) {
        return hasWord(name, SUMMARY_WORDS);
    }

    /** Whether it cannot be judgements: it is empty, text, computed from the matrix, or off the matrix's scale. */
    boolean canBeIgnored() {
        if (isText()
                || (hasWord(name, COUNTING_WORDS) && isRanks())
                || (values == 1 && hasWord(name, STATISTIC_WORDS))) {
            return true;
        } else if (isNamedAsSummary()) {
            return isComputed() || (2 * offScale > values && (layout.isTwoSided() || layout.isOnScale()));
        }
        return offScale > 0 && ((2 * offScale > values && layout.isOnScale()) || isComputed());
    }

    /** Whether it is empty, or a remark with a figure in it. One mistyped judgement does not make it so. */
    private boolean isText() {
        return 3 * values <= words || (values <= words && (offScale == values || isSummaryName(entries[0].text())));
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
                && (entries.length > 2 || !hasWord(name, " no "))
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
    boolean sumsUpWith(Strip other) {
        boolean totals = hasWord(name, TOTAL_WORDS) || hasWord(other.name, TOTAL_WORDS);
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
        return hasValues() && hasWord(name, TOTAL_WORDS) && isAggregate();
    }

    /** Whether it holds the totals, the means or the weights of the matrix. */
    boolean isComputed() {
        return entries.length > 1 && (isAggregate() || isWeights());
    }

    /** Whether it is throughout the sum, the mean, the product or the geometric mean of the cells that it closes. */
    private boolean isAggregate() {
        int n = entries.length;
        // Judgements on the scale can be their rows' sums or products by chance, so there the name must agree.
        boolean sums = offScale > 0 || !isNamedAsSummary() || hasWord(name, TOTAL_WORDS + "average avg mean ");
        boolean products = offScale > 0 || hasWord(name, " product geomean gm mean ");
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

    /** Whether any word of a name is in a list, whose words each have a space on both sides. */
    static boolean hasWord(String name, String list) {
        String lower = name.toLowerCase(Locale.ROOT);
        int start = 0;
        for (int i = 0; i <= lower.length(); i++) {
            if (i == lower.length() || !(Character.isLetter(lower.charAt(i)) || lower.charAt(i) == '#')) {
                if (i > start && list.contains(" " + lower.substring(start, i) + " ")) {
                    return true;
                }
                start = i + 1;
            }
        }
        return false;
    }
}
