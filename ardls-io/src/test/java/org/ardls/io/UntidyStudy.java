package org.ardls.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.ardls.io.RandomStudy.Matrix;

/** A random study, laid out in a random mix of the forms that people's files have. */
final class UntidyStudy {
    private enum Form {
        STACKED,
        SIDE_BY_SIDE,
        SHEET_A_NODE,
        SHEET_A_PERSON,
        TICK_GRIDS,
        LONG_LIST,
        SURVEY
    }

    private enum Naming {
        CORNER,
        TITLE,
        SENTENCE,
        SHORTENED,
        CODE,
        BESIDE
    }

    private record Cell(String sheet, int row, int column) {}

    private static final List<String> SENTENCES = List.of(
            "Comparison with respect to %s",
            "Tabel 4. Perbandingan terhadap kriteria %s",
            "Матрица по критерию «%s»",
            "%s: pairwise matrix",
            "Matriz de comparación (%s)");
    private static final String MAIN = "AHP";

    final RandomStudy study;
    final Sheets sheets = new Sheets();
    ModelReader reader = ModelReader.defaults();

    private final Random random;
    private final Form form;
    private final Naming naming;
    private final int spelling;
    private final boolean upperOnly;
    private final boolean totals;
    private final int workings;
    private final Sheets.Format format;
    private final List<Cell> cells = new ArrayList<>();
    private final List<Cell> labels = new ArrayList<>();

    UntidyStudy(long seed) {
        random = new Random(seed * 104_729);
        study = new RandomStudy(random);
        form = Form.values()[random.nextInt(Form.values().length)];
        naming = Naming.values()[random.nextInt(Naming.values().length)];
        spelling = random.nextInt(3);
        upperOnly = random.nextInt(5) == 0;
        totals = !upperOnly && random.nextBoolean();
        workings = upperOnly ? 0 : random.nextInt(4);
        List<Matrix> matrices = new ArrayList<>(study.matrices);
        if (random.nextBoolean()) {
            Collections.shuffle(matrices, random);
        }
        switch (form) {
            case LONG_LIST -> longList(matrices);
            case SURVEY -> survey();
            default -> blocks(matrices);
        }
        int choice = random.nextInt(12);
        format = choice == 0
                ? Sheets.Format.XLS
                : choice == 1
                        ? Sheets.Format.ODS
                        : choice < 6 && sheets.count() == 1 ? Sheets.Format.CSV : Sheets.Format.XLSX;
    }

    byte[] bytes() {
        return sheets.bytes(format);
    }

    /** Mistypes one judgement, in a way that no reading can mend. */
    UntidyStudy mistyped() {
        Cell cell = cells.get(random.nextInt(cells.size()));
        sheets.put(cell.sheet(), cell.row(), cell.column(), pick(List.of("-4", "high", "3x", "#REF!")));
        return this;
    }

    /** Blanks the label that says whose or which criterion's a block is. */
    UntidyStudy unlabelled() {
        if (!labels.isEmpty()) {
            Cell cell = labels.get(random.nextInt(labels.size()));
            sheets.put(cell.sheet(), cell.row(), cell.column(), "");
        }
        return this;
    }

    boolean isSurvey() {
        return form == Form.SURVEY;
    }

    boolean isTickGrids() {
        return form == Form.TICK_GRIDS;
    }

    private void blocks(List<Matrix> matrices) {
        boolean sheetPerNode = form == Form.SHEET_A_NODE;
        if (naming == Naming.CODE && !sheetPerNode) {
            String sheet = random.nextBoolean() ? MAIN : "Legend";
            sheets.putRow(sheet, 0, 0, List.of("Code", "Name"));
            for (int k = 0; k < study.criteria.size(); k++) {
                sheets.putRow(sheet, k + 1, 0, List.of(code(study.criteria.get(k)), study.criteria.get(k)));
            }
        }
        int top = 0;
        int placed = 0;
        for (Matrix matrix : matrices) {
            String sheet = sheetPerNode
                    ? (matrix.name().isEmpty() ? "Criteria" : matrix.name())
                    : form == Form.SHEET_A_PERSON && !matrix.person().isEmpty() ? matrix.person() : MAIN;
            int across = form == Form.SIDE_BY_SIDE ? placed++ % 3 : 0;
            top = across > 0 ? top : sheets.rows(sheet) + 1 + random.nextInt(3);
            block(matrix, sheet, top, 2 + across * 18, !sheetPerNode, !sheet.equals(matrix.person()));
            if (random.nextInt(8) == 0 && form != Form.SIDE_BY_SIDE && form != Form.TICK_GRIDS) {
                block(
                        matrix,
                        sheet,
                        sheets.rows(sheet) + 1,
                        2,
                        !sheetPerNode,
                        !sheet.equals(matrix.person())); // a working copy
            }
        }
        decoys(random.nextBoolean() && !sheetPerNode ? MAIN : "Notes");
    }

    private void block(Matrix matrix, String sheet, int top, int left, boolean withNode, boolean withPerson) {
        int row = top;
        String label = withNode ? label(matrix.name()) : "";
        if (withPerson && !matrix.person().isEmpty()) {
            sheets.put(sheet, row++, left, matrix.person());
        }
        boolean inCorner = naming == Naming.CORNER && form != Form.TICK_GRIDS;
        if (!inCorner && !label.isEmpty()) {
            Cell cell = naming == Naming.BESIDE && form != Form.TICK_GRIDS
                    ? new Cell(sheet, row + 1, left - 2)
                    : new Cell(sheet, row++, left);
            sheets.put(sheet, cell.row(), cell.column(), label);
            labels.add(cell);
        }
        if (form == Form.TICK_GRIDS) {
            ticks(matrix, sheet, row, left);
            return;
        }
        labels.addAll(inCorner ? List.of(new Cell(sheet, row, left)) : List.of());
        table(matrix, sheet, row, left, inCorner ? label : pick(List.of("", "#", "Item")), false);
        int n = matrix.items().size();
        if (workings == 1) {
            table(matrix, sheet, row, left + n + 2, inCorner ? label : "", true);
        } else if (workings == 2) {
            sheets.put(sheet, row + n + 3, left, "Normalised " + label);
            table(matrix, sheet, row + n + 4, left, "", true);
        } else if (workings == 3) {
            sheets.putRow(sheet, row + n + 3, left, List.of("Consistency index", "0.021"));
            sheets.putRow(sheet, row + n + 4, left, List.of("Random index", "0.58"));
            sheets.putRow(sheet, row + n + 5, left, List.of("Consistency ratio", "0.036", "Consistent"));
        }
    }

    private void table(Matrix matrix, String sheet, int top, int left, String corner, boolean normalised) {
        int n = matrix.items().size();
        sheets.put(sheet, top, left, corner);
        sheets.putRow(sheet, top, left + 1, matrix.items());
        double[] sums = new double[n];
        for (int k = 0; k < n * n; k++) {
            sums[k % n] += matrix.cells().get(k / n, k % n);
        }
        for (int i = 0; i < n; i++) {
            sheets.put(sheet, top + 1 + i, left, matrix.items().get(i));
            double weight = 0;
            for (int j = 0; j < n; j++) {
                double value = matrix.cells().get(i, j);
                weight += value / sums[j] / n;
                sheets.put(
                        sheet,
                        top + 1 + i,
                        left + 1 + j,
                        normalised ? decimal(value / sums[j], 6) : upperOnly && j < i ? "" : spell(value));
                cells.addAll(!normalised && i < j ? List.of(new Cell(sheet, top + 1 + i, left + 1 + j)) : List.of());
            }
            if (normalised) {
                sheets.put(sheet, top, left + n + 1, "Weight");
                sheets.put(sheet, top + 1 + i, left + n + 1, decimal(weight, 6));
            } else if (totals) {
                sheets.put(sheet, top + n + 1, left, "Total");
                sheets.put(sheet, top + n + 1, left + 1 + i, decimal(sums[i], 4));
            }
        }
    }

    private void ticks(Matrix matrix, String sheet, int top, int left) {
        sheets.put(sheet, top, left, "Left");
        sheets.put(sheet, top, left + 18, "Right");
        for (int box = 0; box < 17; box++) {
            sheets.put(sheet, top, left + 1 + box, Integer.toString(Math.abs(box - 8) + 1));
        }
        int row = top + 1;
        for (int i = 0; i < matrix.items().size(); i++) {
            for (int j = i + 1; j < matrix.items().size(); j++) {
                double value = matrix.cells().get(i, j);
                sheets.put(sheet, row, left, matrix.items().get(i));
                sheets.put(sheet, row, left + 18, matrix.items().get(j));
                sheets.put(sheet, row++, left + 9 + (int) Math.round(value >= 1 ? 1 - value : 1 / value - 1), "x");
            }
        }
    }

    private void longList(List<Matrix> matrices) {
        boolean winners = random.nextBoolean();
        int left = study.people.size() > 1 ? 0 : 1;
        List<String> header = winners
                ? List.of("respondent", "criterion", "left", "right", "winner", "strength")
                : List.of("expert", "parent", "first", "second", "value");
        sheets.putRow(MAIN, 0, 0, header.subList(left, header.size()));
        for (Matrix matrix : matrices) {
            for (int i = 0; i < matrix.items().size(); i++) {
                for (int j = i + 1; j < matrix.items().size(); j++) {
                    double value = matrix.cells().get(i, j);
                    List<String> row = new ArrayList<>(List.of(
                            matrix.person(),
                            matrix.name().isEmpty() ? "Goal" : matrix.name(),
                            matrix.items().get(i),
                            matrix.items().get(j)));
                    row.addAll(
                            winners
                                    ? List.of(
                                            value == 1
                                                    ? "equal"
                                                    : matrix.items().get(value > 1 ? i : j),
                                            spell(Math.max(value, 1 / value)))
                                    : List.of(spell(value)));
                    cells.add(new Cell(MAIN, sheets.rows(MAIN), row.size() - 1 - left));
                    sheets.putRow(MAIN, sheets.rows(MAIN), 0, row.subList(left, row.size()));
                }
            }
        }
    }

    private void survey() {
        String heading =
                pick(List.of("%2$s vs %3$s wrt %1$s", "Which is better for %s? [%s vs %s]", "%s: %s versus %s"));
        boolean buttons = random.nextBoolean();
        reader = reader.withOption("survey", buttons ? "1..17" : "ratios");
        sheets.putRow(MAIN, 0, 0, List.of("id", "Timestamp"));
        int[] columns = new int[study.people.size()];
        for (Matrix matrix : study.matrices) {
            int person = study.people.indexOf(matrix.person());
            sheets.putRow(MAIN, person + 1, 0, List.of(matrix.person(), "2026/03/01 9:00:00"));
            for (int i = 0; i < matrix.items().size(); i++) {
                for (int j = i + 1; j < matrix.items().size(); j++) {
                    double value = matrix.cells().get(i, j);
                    int column = 2 + columns[person]++;
                    sheets.put(
                            MAIN,
                            0,
                            column,
                            String.format(
                                    heading,
                                    matrix.name().isEmpty() ? "Goal" : matrix.name(),
                                    matrix.items().get(i),
                                    matrix.items().get(j)));
                    sheets.put(
                            MAIN,
                            person + 1,
                            column,
                            buttons
                                    ? Long.toString(Math.round(value >= 1 ? 10 - value : 8 + 1 / value))
                                    : spell(value));
                }
            }
        }
    }

    private void decoys(String sheet) {
        int row = sheets.rows(sheet) + 2;
        switch (random.nextInt(5)) {
            case 0 -> {
                sheets.putRow(sheet, row, 1, List.of("n", "1", "2", "3", "4", "5", "6"));
                sheets.putRow(sheet, row + 1, 1, List.of("RI", "0", "0", "0.58", "0.9", "1.12", "1.24"));
            }
            case 1 -> {
                sheets.putRow(sheet, row, 2, study.criteria);
                for (String name : List.of("North", "South", "West", "Centre")) {
                    sheets.put(sheet, ++row, 1, name);
                    sheets.putRow(
                            sheet,
                            row,
                            2,
                            study.criteria.stream()
                                    .map(criterion -> Integer.toString(1 + random.nextInt(4)))
                                    .toList());
                }
            }
            case 2 -> {
                sheets.putRow(sheet, row, 1, List.of("Spare", "P", "Q", "R"));
                sheets.putRow(sheet, row + 1, 1, List.of("P", "1"));
                sheets.putRow(sheet, row + 2, 1, List.of("Q", "#DIV/0!", "1"));
                sheets.putRow(sheet, row + 3, 1, List.of("R", "#DIV/0!", "#DIV/0!", "1"));
            }
            case 3 -> {
                sheets.putRow(sheet, row, 1, List.of("Intensity", "Meaning"));
                sheets.putRow(sheet, row + 1, 1, List.of("1", "Equal importance"));
                sheets.putRow(sheet, row + 2, 1, List.of("3", "Moderate importance"));
                sheets.putRow(sheet, row + 3, 1, List.of("5", "Strong importance"));
            }
            default -> {}
        }
    }

    private String label(String name) {
        if (name.isEmpty()) {
            return pick(List.of("", "Criteria", "Goal"));
        }
        return switch (naming) {
            case SENTENCE ->
                String.format(pick(SENTENCES), random.nextBoolean() ? name : name.toUpperCase(Locale.ROOT));
            case SHORTENED -> name.length() > 7 ? name.substring(0, 6).strip() + "." : name.toLowerCase(Locale.ROOT);
            case CODE -> code(name);
            case BESIDE -> "w.r.t. " + name;
            default -> name;
        };
    }

    private String code(String name) {
        return "F" + (study.criteria.indexOf(name) + 1);
    }

    private String spell(double value) {
        if (value >= 1) {
            return Long.toString(Math.round(value));
        }
        return spelling == 0 ? "1/" + Math.round(1 / value) : decimal(value, spelling == 1 ? 3 : 15);
    }

    private static String decimal(double value, int places) {
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Override
    public String toString() {
        return form + " " + naming + " " + format + "\n" + sheets;
    }
}
