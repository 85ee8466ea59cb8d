package org.ardls.io.write.html;

import java.util.List;
import org.ardls.core.text.Figures;

/** An SVG with two linear axes. It holds no names, which go in the HTML around it, where they can wrap. */
final class Plot {
    static final int WIDTH = 340;
    private static final int LEFT = 40;
    private static final int TOP = 20;
    private static final int BELOW = 24;

    /** The values at the two ends of an axis. */
    record Range(double low, double high) {
        double share(double value) {
            return (value - low) / (high - low);
        }

        double at(double share) {
            return low + share * (high - low);
        }
    }

    final Element svg;
    final double left = LEFT;
    final double right;
    final double top = TOP;
    final double bottom;
    private final Range across;
    private final Range up;

    Plot(String description, int height, int rightMargin, Range across, Range up) {
        this.across = across;
        this.up = up;
        this.right = WIDTH - rightMargin;
        this.bottom = height - BELOW;
        this.svg = Element.of("svg.plot")
                .with("viewBox", "0 0 " + WIDTH + " " + height)
                .with("role", "img")
                .with("aria-label", description);
    }

    double x(double value) {
        return left + across.share(value) * (right - left);
    }

    double y(double value) {
        return bottom - up.share(value) * (bottom - top);
    }

    /** Labels the vertical axis with percentages. */
    void percentsUp(boolean grid) {
        double step = step(up);
        for (long k = (long) Math.ceil(up.low() / step - 1e-9); k * step <= up.high() + 1e-12; k++) {
            line("line.grid", left - 3, y(k * step), grid ? right : left, y(k * step));
            label("text.end", left - 5, y(k * step) + 4, percent(k * step));
        }
    }

    void percentsAcross() {
        double step = step(across);
        for (long k = (long) Math.ceil(across.low() / step - 1e-9); k * step <= across.high() + 1e-12; k++) {
            tick(k * step, percent(k * step));
        }
    }

    void tick(double value, String text) {
        line("line.grid", x(value), bottom, x(value), bottom + 4);
        label("text", x(value), bottom + 16, text);
    }

    /** A vertical line with a word above it. */
    void rule(double value, String text) {
        line("line.rule", x(value), top - 4, x(value), bottom);
        label("text.strong", x(value), top - 8, text);
    }

    void line(String selector, double x1, double y1, double x2, double y2) {
        svg.child(selector).with("x1", x1).with("y1", y1).with("x2", x2).with("y2", y2);
    }

    void label(String selector, double x, double y, String text) {
        svg.child(selector).with("x", x).with("y", y).text(text);
    }

    Element dot(String selector, double x, double y, double radius) {
        return svg.child(selector).with("cx", x).with("cy", y).with("r", radius);
    }

    /** Path data through points that are given as values on the two axes. */
    String through(List<double[]> points) {
        StringBuilder data = new StringBuilder();
        for (double[] point : points) {
            data.append(data.isEmpty() ? 'M' : ' ').append(Figures.fixed(x(point[0]), 1));
            data.append(' ').append(Figures.fixed(y(point[1]), 1));
        }
        return data.toString();
    }

    /** 1, 2 or 5 times a power of ten, for about five ticks. */
    private static double step(Range range) {
        double rough = (range.high() - range.low()) / 5.5;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    }

    private static String percent(double share) {
        return Figures.rounded(100 * share, 4) + "%";
    }
}
