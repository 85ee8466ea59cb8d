package org.ardls.io.table;

import java.util.Locale;
import org.ardls.io.judgement.Entry;

/** A row or column beside a matrix, and whether it could be judgements. If it could, it is never ignored. */
final class Strip {
    private static final String SUMMARY_WORDS = " total totals sum sums average avg mean geomean gm product weight"
            + " weights priority priorities eigenvector vector lambda λ λmax ci cr ri summe gesamt gewicht mittelwert"
            + " somme poids moyenne suma soma somma totale peso pesos media média promedio jumlah bobot tổng итого"
            + " сумма вес 合计 合計 总计 权重 합계 ";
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
        if (values <= words || (hasWord(name, COUNTING_WORDS) && isCounts())) {
            return true;
        } else if (isNamedAsSummary()) {
            return offScale > 0 || isComputed();
        }
        return offScale > 0 && ((2 * offScale > values && layout.isOnScale()) || isComputed());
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

    /** Whether it is all whole numbers. */
    boolean isCounts() {
        for (Entry entry : entries) {
            if (entry.value() != Math.rint(entry.value())) {
                return false;
            }
        }
        return true;
    }

    /** Whether it holds the totals, the means or the weights of the matrix. */
    boolean isComputed() {
        return entries.length > 1 && (isAggregate() || isWeights());
    }

    /** Whether it is throughout the sum, the mean, the product or the geometric mean of the cells that it closes. */
    private boolean isAggregate() {
        int n = entries.length;
        boolean[] possible = {true, true, true, true};
        boolean any = true;
        for (int i = 0; any && i < n; i++) {
            double sum = 0;
            double product = 1;
            for (int j = 0; j < n; j++) {
                double value = (isColumn ? layout.entry(i, j) : layout.entry(j, i)).value();
                sum += value > 0 ? value : 0;
                product *= value > 0 ? value : 1;
            }
            double[] aggregates = {sum, sum / n, product, Math.pow(product, 1.0 / n)};
            any = false;
            for (int k = 0; k < aggregates.length; k++) {
                possible[k] &= Math.abs(entries[i].value() - aggregates[k]) <= 0.01 * aggregates[k] + entries[i].unit();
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
