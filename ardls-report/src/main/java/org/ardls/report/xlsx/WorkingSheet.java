package org.ardls.report.xlsx;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.report.wording.Escaping;
import org.ardls.report.xlsx.Formulas.Formula;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.ProtectionOption;

/** A sheet of tables, one below the other, whose cells can be written in any order and used in formulas. */
final class WorkingSheet {
    static final String DECIMALS = "0.0000";

    private static final String VALUE_COLOUR = "0B5A94";
    private static final int LINE_LETTERS = 110;
    private static final int TEXT_COLUMNS = 6;

    /** A page is shrunk to hold so many, so that one matrix's working prints on one. */
    private static final int ROWS_ON_A_PAGE = 90;

    private static final int NAME_WIDTH = 34;
    private static final int NUMBER_WIDTH = 13;

    private final Sheet sheet;
    private final Formulas formulas;
    private final String prefix;
    private int next = 2;

    /** A sheet with a title. Its name must hold no apostrophe. */
    WorkingSheet(Book book, Formulas formulas, String name, String title, int columns) {
        this.sheet = new Sheet(
                book,
                name,
                IntStream.rangeClosed(0, Math.max(columns, TEXT_COLUMNS))
                        .map(column -> column == 0 ? NAME_WIDTH : NUMBER_WIDTH)
                        .toArray());
        this.formulas = formulas;
        this.prefix = "'" + name + "'!";
        sheet.title(Escaping.line(title));
        sheet.fitToPageWidth();
    }

    /** Adds a paragraph, and gives its row. */
    int say(String text) {
        sheet.put(next, 0, Escaping.line(text));
        sheet.cells
                .range(next, 0, next, TEXT_COLUMNS)
                .style()
                .merge()
                .wrapText(true)
                .verticalAlignment("top")
                .set();
        sheet.fitHeight(next, LINE_LETTERS, List.of(text));
        return next++;
    }

    /** Adds a title over several tables. */
    void heading(String text) {
        sheet.put(++next, 0, Escaping.line(text));
        sheet.cells.style(next++, 0).bold().fontSize(13).set();
    }

    /** Adds a table with these headings and these names of rows, and gives its first row. */
    int table(String caption, List<String> headings, List<String> rows) {
        next++;
        if (!caption.isEmpty()) {
            sheet.put(next, 0, Escaping.line(caption));
            sheet.cells.style(next++, 0).bold().set();
        }
        for (int column = 0; column < headings.size(); column++) {
            sheet.put(next, column, Escaping.line(headings.get(column)));
            sheet.cells
                    .style(next, column)
                    .bold()
                    .fillColor(Sheet.HEADING_FILL)
                    .wrapText(true)
                    .verticalAlignment("top")
                    .horizontalAlignment(column == 0 ? "left" : "right")
                    .set();
        }
        sheet.fitHeight(next, NUMBER_WIDTH, headings);
        int top = ++next;
        for (String name : rows) {
            sheet.put(next, 0, Escaping.line(name));
            sheet.fitHeight(next, NAME_WIDTH, List.of(name));
            sheet.cells.style(next++, 0).wrapText(true).set();
        }
        return top;
    }

    /** Writes a formula, and gives its cell. A value of NaN stands for an empty text. */
    Term formula(int row, int column, Term term, String format) {
        textFormula(row, column, term.text(), Double.isNaN(term.value()) ? "" : term.value());
        sheet.cells
                .style(row, column)
                .format(format)
                .horizontalAlignment("right")
                .set();
        return cell(row, column, term.value());
    }

    Term formula(int row, int column, Term term) {
        return formula(row, column, term, DECIMALS);
    }

    /** Writes a formula with any saved value. */
    void textFormula(int row, int column, String text, Object saved) {
        formulas.put(sheet, row, column, new Formula(text.replace(prefix, ""), saved));
    }

    /** Writes formulas down a column, and gives their cells. */
    List<Term> column(int top, int column, int count, IntFunction<Term> term) {
        return IntStream.range(0, count)
                .mapToObj(k -> formula(top + k, column, term.apply(k)))
                .toList();
    }

    /** Writes formulas along a row from its second column, and gives their cells. */
    List<Term> row(int row, int count, IntFunction<Term> term) {
        return IntStream.range(0, count)
                .mapToObj(k -> formula(row, 1 + k, term.apply(k)))
                .toList();
    }

    /** Writes a number that no formula gives, in blue. */
    Term value(int row, int column, double value, String format) {
        sheet.put(row, column, value);
        sheet.cells
                .style(row, column)
                .format(format)
                .fontColor(VALUE_COLOUR)
                .horizontalAlignment("right")
                .set();
        return cell(row, column, value);
    }

    /** Writes a number that holds whatever the answers are. */
    Term constant(int row, int column, double value, String format) {
        sheet.put(row, column, value);
        sheet.cells
                .style(row, column)
                .format(format)
                .horizontalAlignment("right")
                .set();
        return cell(row, column, value);
    }

    /** Writes such numbers down a column, and gives their cells. */
    List<Term> values(int top, int column, double... values) {
        return IntStream.range(0, values.length)
                .mapToObj(k -> value(top + k, column, values[k], DECIMALS))
                .toList();
    }

    /** Writes an answer in a yellow cell: a number, a grade, or an empty text. */
    Term answer(int row, int column, Object answer, String format) {
        sheet.put(row, column, answer);
        sheet.cells
                .style(row, column)
                .format(format)
                .fillColor(AnswerCells.OPEN_FILL)
                .borderStyle(BorderStyle.THIN)
                .protectionOption(ProtectionOption.LOCKED, false)
                .horizontalAlignment("right")
                .set();
        return cell(row, column, answer instanceof Double number ? number : Double.NaN);
    }

    /** A cell that may be written later. */
    Term cell(int row, int column, double value) {
        return Term.of(prefix + Sheet.address(row, column), value);
    }

    void finish() throws IOException {
        sheet.lock();
        sheet.cells.fitToHeight((short) (1 + next / ROWS_ON_A_PAGE));
        sheet.finish();
    }

    /** A list with more at its ends. */
    static List<String> between(String first, List<String> middle, String... last) {
        return Stream.of(Stream.of(first), middle.stream(), Stream.of(last))
                .flatMap(part -> part)
                .toList();
    }

    /** A list with more at its end. */
    static List<String> then(List<String> start, String... last) {
        return Stream.concat(start.stream(), Stream.of(last)).toList();
    }
}
