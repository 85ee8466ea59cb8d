package org.ardls.report.xlsx;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.ardls.report.document.Block;
import org.ardls.report.document.Document;
import org.ardls.report.document.Facts;
import org.ardls.report.document.Renderer;
import org.ardls.report.document.Table;
import org.ardls.report.wording.Escaping;
import org.dhatim.fastexcel.StyleSetter;

/** A document on one sheet, as plain values. Numbers keep their full precision, and figures are left out. */
final class SheetRenderer implements Renderer {
    private static final int NAME_WIDTH = 34;
    private static final int NUMBER_WIDTH = 14;
    private static final int TEXT_COLUMNS = 8;

    private final Sheet sheet;

    private SheetRenderer(Sheet sheet) {
        this.sheet = sheet;
    }

    /** Adds the sheet. Its name stands in its first cell too, so that no title can make it pass for one of a study's sheets. */
    static void write(Document document, Book book, String name) throws IOException {
        Sheet sheet = new Sheet(
                book,
                name,
                IntStream.range(0, 40)
                        .map(column -> column == 0 ? NAME_WIDTH : NUMBER_WIDTH)
                        .toArray());
        sheet.fitToPageWidth();
        sheet.line(name + ": plain values, which do not follow the other sheets");
        document.renderOn(new SheetRenderer(sheet), 0);
        sheet.finish();
    }

    @Override
    public void begin(Document section, int depth) {
        sheet.next();
        sheet.cells
                .style(sheet.row(), 0)
                .bold()
                .fontSize(Math.max(11, 16 - 2 * depth))
                .set();
        sheet.line(Escaping.line(section.title()));
    }

    @Override
    public void paragraph(Block.Tone tone, String text) {
        wrapped(0, text);
    }

    @Override
    public void list(List<String> items) {
        items.forEach(item -> wrapped(0, item));
    }

    @Override
    public void facts(List<Facts.Fact> facts) {
        for (Facts.Fact fact : facts) {
            sheet.put(0, fact.label());
            sheet.cells.style(sheet.row(), 0).verticalAlignment("top").set();
            fact.lines().forEach(line -> wrapped(1, line));
        }
    }

    @Override
    public void table(Table table) {
        sheet.next();
        sheet.cells.style(sheet.row(), 0).bold().set();
        sheet.line(Escaping.line(table.caption()));
        sheet.fitHeight(sheet.row(), NUMBER_WIDTH, table.headings());
        sheet.heading(table.headings().stream().map(Escaping::line).toArray());
        List<Boolean> numeric = IntStream.range(0, table.headings().size())
                .mapToObj(table::isNumeric)
                .toList();
        for (List<Table.Cell> row : table.rows()) {
            sheet.fitHeight(sheet.row(), NAME_WIDTH, List.of(row.get(0).text()));
            sheet.fitHeight(
                    sheet.row(),
                    NUMBER_WIDTH,
                    row.stream().skip(1).map(Table.Cell::text).toList());
            for (int column = 0; column < row.size(); column++) {
                Table.Cell cell = row.get(column);
                boolean isNumber = !Double.isNaN(cell.number());

                StyleSetter style = sheet.cells
                        .style(sheet.row(), column)
                        .wrapText(true)
                        .horizontalAlignment(numeric.get(column) ? "right" : "left");
                style.format(
                        isNumber
                                ? cell.text()
                                        .replaceAll("^[^.]*", "0")
                                        .replaceAll("\\d", "0")
                                        .replaceAll("[^0.].*", "")
                                : "General");
                (cell.mark() == Table.Mark.STRONG || cell.mark() == Table.Mark.CAUTION ? style.bold() : style).set();
                sheet.put(column, isNumber ? (Object) cell.number() : Escaping.line(cell.text()));
            }
            sheet.next();
        }
        wrapped(0, table.note());
    }

    @Override
    public void figure(Block.Figure figure) {}

    private void wrapped(int column, String text) {
        sheet.cells
                .range(sheet.row(), column, sheet.row(), TEXT_COLUMNS)
                .style()
                .merge()
                .wrapText(true)
                .verticalAlignment("top")
                .set();
        sheet.fitHeight(sheet.row(), NUMBER_WIDTH * TEXT_COLUMNS + (column == 0 ? NAME_WIDTH : 0), List.of(text));
        sheet.put(column, Escaping.line(text));
        sheet.next();
    }
}
