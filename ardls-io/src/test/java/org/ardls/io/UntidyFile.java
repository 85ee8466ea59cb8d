package org.ardls.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random Saaty matrix, and a file that holds it in a random mix of forms. */
final class UntidyFile {
    private static final List<String> NAMES = List.of(
            "Price",
            "Qualité",
            "Lead time",
            "Risk, legal",
            "Size \"XL\"",
            "No",
            "Weight",
            "Plan 2",
            "eco_score",
            "A; B",
            "Größe",
            "Срок",
            "价格",
            "2030");

    private enum Sides {
        BOTH,
        UPPER,
        LOWER,
        LARGER
    }

    private final Random random;
    private final int n;
    private final double[][] judgements;
    private final boolean header;
    private final boolean labels;
    private final boolean workbook;
    private final boolean decimalComma;
    private final Sides sides;
    private final List<String> names;

    /** The row and column of each cell of the matrix, and 1 if it is on the diagonal. */
    private final List<int[]> cells = new ArrayList<>();

    private final List<List<String>> rows = new ArrayList<>();

    UntidyFile(long seed) {
        random = new Random(seed * 7919);
        n = 2 + random.nextInt(7);
        header = random.nextInt(4) > 0;
        labels = random.nextInt(4) > 0;
        workbook = random.nextInt(8) == 0;
        decimalComma = !workbook && random.nextInt(4) == 0;
        sides = random.nextBoolean() ? Sides.BOTH : Sides.values()[random.nextInt(4)];
        List<String> pool = new ArrayList<>(NAMES);
        Collections.shuffle(pool, random);
        names = header || labels
                ? pool.subList(0, n)
                : IntStream.rangeClosed(1, n).mapToObj(Integer::toString).toList();
        judgements = new double[n][n];
        boolean gaps = random.nextInt(5) == 0;
        for (int i = 0; i < n; i++) {
            judgements[i][i] = 1;
            for (int j = i + 1; j < n; j++) {
                double size = j == 1 ? 2 + random.nextInt(8) : 1 + random.nextInt(9); // never a chart of 0s and 1s
                boolean missing = gaps && j > i + 1 && random.nextInt(3) == 0;
                judgements[i][j] = missing ? Inputs.GAP : random.nextBoolean() ? size : 1 / size;
                judgements[j][i] = 1 / judgements[i][j];
            }
        }
        layOut();
    }

    List<String> names() {
        return names;
    }

    double judgement(int i, int j) {
        return judgements[i][j];
    }

    /** Mistypes one cell of the matrix, in a way that no reading can mend. */
    UntidyFile spoilt() {
        int[] cell = cells.get(random.nextInt(cells.size()));
        rows.get(cell[0]).set(cell[1], cell[2] == 1 ? pick("5", "high") : pick("-4", "high", "3x", "#REF!"));
        return this;
    }

    private void layOut() {
        // Without names, a triangle with an empty diagonal cannot be told from a smaller one with 1s on it.
        String diagonal =
                sides == Sides.BOTH || header || labels ? pick("1", "1", "1", "-", "", "0") : pick("1", "1", "-");
        String empty = pick("", "", "", "NA", "0");
        List<Integer> order = IntStream.range(0, n).boxed().collect(Collectors.toList());
        if (header && labels && random.nextInt(3) == 0) {
            Collections.shuffle(order, random);
        }
        boolean totalColumn = header && random.nextInt(4) == 0;
        boolean totalRow = labels && random.nextInt(4) == 0;
        boolean upperCase = header && labels && random.nextInt(4) == 0;
        int style = random.nextInt(5);
        if (random.nextInt(3) == 0) {
            rows.add(List.of(pick("Supplier criteria", "Goal: choose one", "Round 2")));
            rows.add(List.of());
        }
        List<String> indent = Collections.nCopies(random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0, "");
        if (header) {
            List<String> row = start(indent, pick("", "", "Criterion"));
            order.forEach(j -> row.add(upperCase ? names.get(j).toUpperCase(Locale.ROOT) : names.get(j)));
            row.add(totalColumn ? "Total" : "");
        }
        double[] columnSums = new double[n];
        for (int i = 0; i < n; i++) {
            List<String> row = start(indent, names.get(i));
            double sum = 0;
            for (int j : order) {
                boolean given = i != j && isGiven(i, j);
                cells.add(new int[] {rows.size() - 1, row.size(), i == j ? 1 : 0});
                row.add(i == j ? diagonal : given ? spell(judgements[i][j], style) : empty);
                double value = given || (i == j && diagonal.equals("1")) ? judgements[i][j] : 0;
                sum += value;
                columnSums[j] += value;
            }
            row.add(totalColumn ? decimal(sum, 3, RoundingMode.HALF_UP) : "");
        }
        if (totalRow) {
            List<String> row = start(indent, pick("Total", "Sum"));
            order.forEach(j -> row.add(decimal(columnSums[j], 3, RoundingMode.HALF_UP)));
        }
        if (random.nextInt(3) == 0) {
            rows.add(List.of());
            rows.add(List.of("1 = equal, 9 = extreme"));
        }
    }

    private List<String> start(List<String> indent, String label) {
        List<String> row = new ArrayList<>(indent);
        row.addAll(labels ? List.of(label) : List.of());
        rows.add(row);
        return row;
    }

    private boolean isGiven(int i, int j) {
        return !Double.isNaN(judgements[i][j])
                && switch (sides) {
                    case BOTH -> true;
                    case UPPER -> i < j;
                    case LOWER -> i > j;
                    case LARGER -> judgements[i][j] > 1 || (judgements[i][j] == 1 && i < j);
                };
    }

    /** Style 4 mixes the others cell by cell. */
    private String spell(double value, int style) {
        if (value >= 1) {
            return style == 1 ? decimal(value, 2, RoundingMode.HALF_UP) : Long.toString(Math.round(value));
        }
        int k = (int) Math.round(1 / value);
        return switch (style == 4 ? random.nextInt(4) : style) {
            case 0 -> "1/" + k;
            case 1 ->
                decimal(
                        value + 1e-12,
                        2 + random.nextInt(5),
                        random.nextBoolean() ? RoundingMode.DOWN : RoundingMode.HALF_EVEN);
            case 2 -> "½⅓¼⅕⅙⅐⅛⅑".substring(k - 2, k - 1);
            default -> sides == Sides.BOTH ? pick(k + "-Jan", "Jan-0" + k, "2026-01-0" + k) : "=1/" + k;
        };
    }

    private String decimal(double value, int places, RoundingMode mode) {
        String text = BigDecimal.valueOf(value).setScale(places, mode).toPlainString();
        return decimalComma ? text.replace('.', ',') : text;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    byte[] bytes() {
        if (workbook) {
            return new Workbooks()
                    .sheet("Notes", "Scale: 1 to 9")
                    .sheet("Matrix", rows)
                    .bytes(random.nextBoolean());
        }
        String separator = pick(",", ",", ";", "\t");
        String end = pick("\n", "\r\n", "\r");
        String pad = separator.equals("\t") ? "" : pick("", "", " ");
        boolean quoteAll = random.nextInt(5) == 0;
        StringBuilder text = new StringBuilder(random.nextInt(8) == 0 ? "sep=" + separator + end : "");
        for (List<String> row : rows) {
            text.append(row.stream()
                    .map(cell -> quoteAll || cell.contains(separator) || cell.contains("\"")
                            ? "\"" + cell.replace("\"", "\"\"") + "\""
                            : cell)
                    .collect(Collectors.joining(separator + pad, "", end)));
        }
        Charset charset = Charset.forName(pick("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
        charset = charset.newEncoder().canEncode(text) ? charset : Charset.forName("UTF-8");
        boolean marked = charset.name().startsWith("UTF") && random.nextBoolean();
        return ((marked ? "\uFEFF" : "") + text).getBytes(charset);
    }

    @Override
    public String toString() {
        return rows.stream().map(row -> String.join("|", row) + "\n").collect(Collectors.joining());
    }
}
