package org.ardls.io.write.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ardls.core.text.Figures;

/** Weights as lines. The leading few have a colour, and a shape at the right end, so colour is never needed. */
final class LineChart {
    private static final String SHAPES = "●■▲◆▼★✚";
    private static final int COLOURS = SHAPES.length();
    private static final int MOST_LINES = 30;
    private static final int HEIGHT = 220;
    private static final int LABEL_HEIGHT = 12;

    /** The series to draw, by their places in a ranking, the coloured ones first. */
    private final List<Integer> series;

    private final List<String> names;

    /** Lines for names in the order of a ranking; those at the given places are coloured before the rest. */
    LineChart(List<String> names, List<Integer> notable) {
        this.names = names;
        this.series = IntStream.concat(
                        IntStream.concat(IntStream.of(0), notable.stream().mapToInt(Integer::intValue)),
                        IntStream.range(0, names.size()))
                .distinct()
                .limit(MOST_LINES)
                .boxed()
                .toList();
    }

    Element legend() {
        Element legend = Element.of("ul.legend");
        coloured()
                .forEach(place -> legend.child("li")
                        .add(Element.of("span.key.s" + coloured().indexOf(place), shape(place)))
                        .text(names.get(place)));
        if (names.size() > COLOURS) {
            legend.child("li")
                    .add(Element.of("span.key.faint"))
                    .text(Figures.count(series.size() - COLOURS, "other", "others"));
        }
        return legend;
    }

    /** Draws a line for each series, where {@code weights.get(k)[place]} is its weight at {@code xs[k]}. */
    Plot draw(String description, double[] xs, List<double[]> weights) {
        double highest = 0;
        for (double[] column : weights) {
            highest = Math.max(
                    highest, series.stream().mapToDouble(p -> column[p]).max().orElseThrow());
        }
        Plot plot = new Plot(
                description,
                HEIGHT,
                22,
                new Plot.Range(xs[0], xs[xs.length - 1]),
                new Plot.Range(0, Math.min(1, 1.05 * highest)));
        plot.percentsUp(true);
        List<Integer> coloured = coloured();
        for (int s = series.size() - 1; s >= 0; s--) {
            int place = series.get(s);
            List<double[]> points = IntStream.range(0, xs.length)
                    .mapToObj(k -> new double[] {xs[k], weights.get(k)[place]})
                    .toList();
            plot.svg
                    .child("path.series." + (s < COLOURS ? "s" + coloured.indexOf(place) : "faint"))
                    .with("d", plot.through(points))
                    .add(Element.of("title", names.get(place)));
        }
        markEnds(plot, weights.get(weights.size() - 1));
        return plot;
    }

    private String shape(int place) {
        return String.valueOf(SHAPES.charAt(coloured().indexOf(place)));
    }

    private List<Integer> coloured() {
        return series.stream().limit(COLOURS).sorted().toList();
    }

    /** Shapes that would overlap are pushed apart, and joined to their lines. */
    private void markEnds(Plot plot, double[] last) {
        List<Integer> downward = new ArrayList<>(coloured());
        downward.sort(Comparator.comparingDouble(place -> -last[place]));
        double above = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < downward.size(); k++) {
            int place = downward.get(k);
            double end = plot.y(last[place]);
            above = Math.min(
                    Math.max(end, above + LABEL_HEIGHT), plot.bottom - LABEL_HEIGHT * (downward.size() - 1 - k));
            plot.line("line.leader.s" + coloured().indexOf(place), plot.right, end, plot.right + 9, above);
            plot.label("text.shape.s" + coloured().indexOf(place), plot.right + 14, above + 4, shape(place));
        }
    }
}
