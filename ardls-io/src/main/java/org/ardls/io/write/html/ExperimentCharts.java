package org.ardls.io.write.html;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ardls.core.experiment.Estimate;
import org.ardls.core.experiment.ExperimentResult;
import org.ardls.core.experiment.Measure;
import org.ardls.core.experiment.MethodResult;
import org.ardls.core.text.Figures;
import org.ardls.io.write.ExperimentWording;
import org.ardls.io.write.Wording;

/** An experiment as a page: for each size and noise, a chart of each measure with its intervals, and the table. */
public final class ExperimentCharts {
    private static final int ROW_HEIGHT = 18;
    private static final int LEFT = 84;
    private static final int RIGHT = Plot.WIDTH - 26;
    private static final int LONGEST_LABEL = 13;

    private ExperimentCharts() {}

    /** Writes the page. */
    public static void write(ExperimentResult result, Writer out) throws IOException {
        String title = "Methods against known true weights";
        Element header = Element.of("header")
                .add(
                        Element.of("p.kicker", "Experiment"),
                        Element.of("h1", title),
                        Element.of("p.verdict", result.experiment() + "."),
                        Element.of("p", String.join(" ", ExperimentWording.legend())),
                        Element.of(
                                "p",
                                "In a chart, a dot is a mean and its line the 95% interval. The upright line marks ev."),
                        Blocks.notes(ExperimentWording.remarks(result)));
        Element contents = Element.of("nav").with("aria-label", "Contents");
        Element main = Element.of("main");
        int number = 0;
        for (Map.Entry<String, List<MethodResult>> setting :
                ExperimentWording.bySetting(result).entrySet()) {
            String id = "setting-" + ++number;
            contents.child("a").with("href", "#" + id).text(setting.getKey());
            fill(setting.getValue(), main.child("section").with("id", id).add(Element.of("h2", setting.getKey())));
        }
        Page.writeDocument(title, Element.of("body").add(header, contents, main), out);
    }

    private static void fill(List<MethodResult> rows, Element section) {
        Element charts = section.child("div.charts");
        for (Measure measure : Measure.values()) {
            String caption = ExperimentWording.heading(measure)
                    + (measure.higherIsBetter() ? ": more is better" : ": less is better");
            charts.child("figure").add(Element.of("figcaption", caption), chart(rows, measure, caption));
        }
        Element table = Blocks.table(
                Blocks.folded(section, "The figures"),
                "table",
                Stream.concat(
                                Stream.of("Method"),
                                Arrays.stream(Measure.values()).map(ExperimentWording::heading))
                        .toList());
        for (MethodResult row : rows) {
            Element cells = Blocks.row(table, Wording.label(row.settings()));
            Arrays.stream(Measure.values())
                    .forEach(measure -> cells.add(Element.of("td", ExperimentWording.cell(row, measure))));
        }
    }

    private static Element chart(List<MethodResult> rows, Measure measure, String caption) {
        double low = rows.stream()
                .mapToDouble(row -> row.estimate(measure).low())
                .min()
                .orElseThrow();
        double high = Math.max(
                low + 1e-6,
                rows.stream()
                        .mapToDouble(row -> row.estimate(measure).high())
                        .max()
                        .orElseThrow());
        Plot.Range across = new Plot.Range(low, high);
        DoubleUnaryOperator x = value -> LEFT + across.share(value) * (RIGHT - LEFT);
        double bottom = ROW_HEIGHT * (rows.size() + 0.7);
        Plot plot = new Plot(
                caption + "; the table below has the figures", ROW_HEIGHT * (rows.size() + 2), 0, across, across);
        plot.line("line.grid", LEFT, bottom, RIGHT, bottom);
        for (double share : new double[] {0, 0.5, 1}) {
            plot.label("text", x.applyAsDouble(across.at(share)), bottom + 15, Figures.rounded(across.at(share), 3));
        }
        for (int k = 0; k < rows.size(); k++) {
            Estimate estimate = rows.get(k).estimate(measure);
            String label = Wording.label(rows.get(k).settings());
            String colour = rows.get(k).settings().chosenMethod().optimizes() ? ".s1" : ".s0";
            double y = ROW_HEIGHT * (k + 1.0);
            double mean = x.applyAsDouble(estimate.mean());
            if (label.equals("ev")) {
                plot.line("line.rule", mean, 6, mean, bottom);
            }
            plot.label(
                    "text.end",
                    LEFT - 10,
                    y + 4,
                    label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 1) + "…" : label);
            plot.line("line.series" + colour, x.applyAsDouble(estimate.low()), y, x.applyAsDouble(estimate.high()), y);
            plot.dot("circle.shape" + colour, mean, y, 3.5)
                    .with("style", "fill:var(--line)")
                    .add(Element.of("title", label + ": " + ExperimentWording.cell(rows.get(k), measure)));
        }
        return plot.svg;
    }
}
