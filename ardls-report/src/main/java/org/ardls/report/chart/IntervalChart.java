package org.ardls.report.chart;

import java.util.List;
import java.util.Map;
import org.ardls.core.panel.Interval;
import org.ardls.core.text.Figures;
import org.ardls.report.document.Drawing;
import org.ardls.report.document.Palette;

/** Weights as dots, each on the line of its interval. Several series share a row, in the order of the legend. */
public final class IntervalChart {
    private static final int LINE_HEIGHT = 9;
    private static final int MOST_HEIGHT = 560;

    private IntervalChart() {}

    /** How many rows fit on a page with so many series. */
    public static int mostRows(int series) {
        return Math.min(20, MOST_HEIGHT / rowHeight(series));
    }

    /** Draws each series, which has an interval for each name. One without a name gets its values beside it, and no legend. */
    public static Drawing draw(List<String> names, Map<String, List<Interval>> series, String axis) {
        List<List<Interval>> all = List.copyOf(series.values());
        double highest = all.stream()
                .flatMap(List::stream)
                .mapToDouble(interval -> interval.high().orElse(interval.value()))
                .reduce(0.001, Math::max);
        List<String> values = !series.containsKey("")
                ? List.of()
                : all.get(0).stream()
                        .map(interval -> Figures.fixed(interval.value(), 4))
                        .toList();
        double end = Math.min(1, 1.04 * highest);
        RowChart chart = new RowChart(640, names, values, new Range(0, end), axis, rowHeight(all.size()));
        for (int k = 0; k < all.size(); k++) {
            double offset = LINE_HEIGHT * (k - (all.size() - 1) / 2.0);
            for (int row = 0; row < names.size(); row++) {
                Interval interval = all.get(k).get(row);
                Drawing.Point dot = chart.at(row, interval.value());
                mark(
                        chart.drawing,
                        new Drawing.Point(dot.x(), dot.y() + offset),
                        chart.at(row, interval.low().orElse(interval.value())).x(),
                        chart.at(row, interval.high().orElse(interval.value())).x(),
                        k);
            }
        }
        for (int row = 1; all.size() > 1 && row < names.size(); row++) {
            double y = (chart.at(row - 1, 0).y() + chart.at(row, 0).y()) / 2;
            chart.drawing.line(chart.at(row, 0).x(), y, chart.at(row, end).x(), y, Drawing.Pen.line(Drawing.RULE, 0.6));
        }
        List<String> keys = series.containsKey("") ? List.of() : List.copyOf(series.keySet());
        for (int k = 0; k < keys.size(); k++) {
            Drawing.Point key = chart.drawing.legend(keys.get(k));
            mark(chart.drawing, key, key.x() - 10, key.x() + 10, k);
        }
        return chart.drawing;
    }

    private static int rowHeight(int series) {
        return 14 + LINE_HEIGHT * series;
    }

    /** Every second series is hollow, so that neighbours differ without colour too. */
    private static void mark(Drawing drawing, Drawing.Point dot, double left, double right, int series) {
        int colour = Palette.line(series);
        drawing.line(left, dot.y(), right, dot.y(), Drawing.Pen.line(colour, 1.8));
        drawing.circle(dot, 3.2, new Drawing.Pen(series % 2 == 0 ? colour : Drawing.WHITE, colour, 1.4, 0));
    }
}
