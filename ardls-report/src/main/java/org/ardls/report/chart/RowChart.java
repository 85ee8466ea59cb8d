package org.ardls.report.chart;

import java.util.List;
import org.ardls.core.text.Figures;
import org.ardls.report.document.Drawing;
import org.ardls.report.document.Drawing.Align;
import org.ardls.report.document.Drawing.Pen;
import org.ardls.report.document.Drawing.Point;
import org.ardls.report.wording.TextWidth;

/** A drawing with a named row for each item over one horizontal axis. Bars, dots or intervals go in the rows. */
public final class RowChart {
    private static final int NAME_CELLS = 30;

    public final Drawing drawing;
    private final Range range;
    private final int rowHeight;
    private final double left;
    private final double right;
    private final double bottom;

    /** Draws the names, the axis with its title, and at the right of each row its value, unless there are none. */
    public RowChart(int width, List<String> names, List<String> values, Range range, String title) {
        this(width, names, values, range, title, 0);
    }

    /** The same with rows that are at least so high. */
    RowChart(int width, List<String> names, List<String> values, Range range, String title, int leastHeight) {
        List<List<String>> labels =
                names.stream().map(name -> TextWidth.wrap(name, NAME_CELLS, 2)).toList();
        this.range = range;
        rowHeight = Math.max(leastHeight, labels.stream().anyMatch(lines -> lines.size() > 1) ? 34 : 22);
        left = 16
                + Drawing.LETTER
                        * labels.stream()
                                .flatMap(List::stream)
                                .mapToInt(TextWidth::of)
                                .max()
                                .orElse(0);
        right = width - (values.isEmpty() ? 28 : 66);
        bottom = 6 + rowHeight * names.size();
        drawing = new Drawing(width, (int) bottom + 44);
        for (double tick : range.ticks()) {
            double x = at(0, tick).x();
            drawing.line(x, 6, x, bottom + 3, Pen.line(Drawing.RULE, 0.6));
            drawing.label(x, bottom + 12, Align.MIDDLE, Figures.rounded(tick, 4));
        }
        drawing.label(
                width / 2.0,
                bottom + 30,
                Align.MIDDLE,
                Drawing.INK,
                TextWidth.wrap(title, (int) (width / Drawing.LETTER), 1));
        for (int row = 0; row < names.size(); row++) {
            drawing.label(left - 8, at(row, 0).y(), Align.END, Drawing.INK, labels.get(row));
            drawing.label(
                    width - 6,
                    at(row, 0).y(),
                    Align.END,
                    Drawing.INK,
                    values.isEmpty() ? values : List.of(values.get(row)));
        }
    }

    /** The place of a value in the middle of a row. */
    public Point at(int row, double value) {
        return new Point(left + range.share(value) * (right - left), 6 + rowHeight * (row + 0.5));
    }

    /** Fills a row between two values. */
    public void band(int row, double from, double to, Pen pen) {
        Point start = at(row, from);
        drawing.box(start.x(), start.y() - 8, at(row, to).x(), start.y() + 8, pen);
    }

    /** A dashed line through all rows. */
    public void rule(double value) {
        drawing.line(at(0, value).x(), 4, at(0, value).x(), bottom, new Pen(Drawing.CLEAR, Drawing.INK, 1, 3));
    }

    /** Adds a square of a colour to the legend. */
    public void key(String name, int colour) {
        Point key = drawing.legend(name);
        drawing.box(key.x() - 1, key.y() - 5, key.x() + 10, key.y() + 5, Pen.fill(colour));
    }
}
