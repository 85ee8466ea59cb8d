package org.ardls.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ardls.core.text.Figures;

/** Rows under one row of headings. The first cell of a row names it. */
public final class Table implements Block {
    /** The text of a cell that has no value. */
    public static final String NONE = "–";

    private static final Pattern NUMBER = Pattern.compile("–?|[-<>(]?\\d[-\\d.,/%e \\xA0()±]*");

    /** How a cell stands out. */
    public enum Mark {
        PLAIN,
        STRONG,
        CAUTION,
        FAINT
    }

    /**
     * One cell.
     *
     * @param number the value in full precision, for a spreadsheet; NaN unless the text is just that number
     */
    public record Cell(String text, double number, Mark mark) {}

    private final String caption;
    private final List<String> headings = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Table(String caption) {
        this.caption = caption;
    }

    /** Adds columns. */
    public Table headings(List<String> more) {
        headings.addAll(more);
        return this;
    }

    /** Adds columns if they are needed. */
    public Table headingsIf(boolean needed, String... more) {
        return needed ? headings(List.of(more)) : this;
    }

    /** Starts a row. */
    public Table row(String name) {
        rows.add(new ArrayList<>());
        return text(name);
    }

    /** Adds a cell to the last row. */
    public Table text(String text) {
        return cell(text, Double.NaN);
    }

    /** Adds a number to the last row; NaN stands for no value. */
    public Table number(double value, int decimals) {
        return cell(Double.isNaN(value) ? NONE : Figures.fixed(value, decimals), value);
    }

    /** Adds numbers with the usual four decimals. */
    public Table numbers(double... values) {
        for (double value : values) {
            number(value, 4);
        }
        return this;
    }

    /** Marks the last cell, if a condition holds. */
    public Table markIf(boolean condition, Mark mark) {
        List<Cell> row = rows.get(rows.size() - 1);
        Cell last = row.get(row.size() - 1);
        row.set(row.size() - 1, new Cell(last.text, last.number, condition ? mark : last.mark));
        return this;
    }

    /** Adds a remark below the table, unless it is empty. */
    public Table note(String text) {
        if (!text.isEmpty()) {
            notes.add(text);
        }
        return this;
    }

    /** The first few of some values, to make rows of. If there are more, a note says so. */
    public <T> List<T> first(List<T> values, int most) {
        if (values.size() > most) {
            note("These are the first " + most + " of " + values.size() + ". The JSON output has them all.");
        }
        return values.subList(0, Math.min(most, values.size()));
    }

    public String caption() {
        return caption;
    }

    public List<String> headings() {
        return headings;
    }

    public List<List<Cell>> rows() {
        return rows;
    }

    /** The remarks as one text; empty if there are none. */
    public String note() {
        return String.join(" ", notes);
    }

    /** Whether a column holds only numbers, and so is set flush right. */
    public boolean isNumeric(int column) {
        return column > 0
                && rows.stream()
                        .allMatch(row -> NUMBER.matcher(row.get(column).text).matches());
    }

    @Override
    public boolean isEmpty() {
        return rows.isEmpty();
    }

    @Override
    public void renderOn(Renderer renderer, int depth) {
        renderer.table(this);
    }

    private Table cell(String text, double number) {
        rows.get(rows.size() - 1).add(new Cell(text, number, Mark.PLAIN));
        return this;
    }
}
