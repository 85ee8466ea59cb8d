package org.ardls.io.write.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.AnchoredObjective;
import org.ardls.core.Anchoring;
import org.ardls.core.Proof;
import org.ardls.core.explain.MatrixReview;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.LambdaPath;
import org.ardls.core.whatif.report.Terrain;
import org.ardls.io.write.Narration;

/** A 3×3 matrix's DLS and ARDLS objectives over the first two weights, side by side (Yuen, Figures 1 to 4). */
final class LandscapeFigure {
    /** Each contour holds this share of the area, which shows shallow basins and steep walls alike. */
    private static final double[] AREAS = {0.7, 0.5, 0.34, 0.21, 0.12, 0.06, 0.025, 0.008};

    private static final int[][] PAIRS = {{0, 1}, {0, 2}, {1, 2}};
    private static final double SAME_SPOT = 0.02;

    private final MatrixReview review;
    private final List<String> items;
    private final ComparisonMatrix matrix;
    private final LambdaPath path;
    private final Anchoring anchoring;
    private final List<PriorityVector> directMinima;
    private final List<PriorityVector> anchoredMinima;
    private final Plot.Range across;
    private final Plot.Range up;

    /** The operators, gathered where their points would cover each other. */
    private final Map<PriorityVector, List<String>> spots = new LinkedHashMap<>();

    LandscapeFigure(MatrixReview review, LambdaPath path, Terrain terrain) {
        Map<String, PriorityVector> operators = terrain.operators();
        this.review = review;
        this.items = review.matrix().items();
        this.matrix = review.solution().matrix();
        this.path = path;
        this.anchoring = path.anchored().anchoring().orElseThrow();
        this.directMinima = terrain.directMinima();
        this.anchoredMinima = terrain.anchoredMinima();
        List<PriorityVector> points = Stream.of(
                        directMinima, anchoredMinima, operators.values(), corners(), List.of(anchoring.weights()))
                .flatMap(some -> some.stream())
                .toList();
        this.across = window(points, 0);
        this.up = window(points, 1);
        operators.forEach((id, point) -> spots.computeIfAbsent(
                        spots.keySet().stream()
                                .filter(spot -> isSameSpot(spot, point))
                                .findFirst()
                                .orElse(point),
                        spot -> new ArrayList<>())
                .add(id));
    }

    Element draw() {
        Element article = Element.of("article.landscape");
        article.child("h3").text(Blocks.title(review) + ": how well each set of weights fits");
        article.child("p")
                .text("Each point is a set of weights: two are on the axes, and " + Narration.quoted(items.get(2))
                        + " has the rest. Within a picture, darker is better. On each straight line one judgement holds"
                        + " exactly, so the lines of consistent judgements meet in one point.");
        article.child("div.pair")
                .add(
                        panel("dls", "DLS", path.direct().proof().orElseThrow(), directMinima, 0),
                        panel(
                                "ardls",
                                "ARDLS at λ = " + Figures.rounded(anchoring.lambda(), 5),
                                path.anchored().proof().orElseThrow(),
                                anchoredMinima,
                                anchoring.lambda()));
        return article.add(legend());
    }

    /** Where two judgement lines meet: each column of a complete matrix keeps two of its judgements. */
    private List<PriorityVector> corners() {
        return IntStream.range(0, matrix.isComplete() ? 3 : 0)
                .mapToObj(j -> PriorityVector.normalize(matrix.get(0, j), matrix.get(1, j), matrix.get(2, j)))
                .toList();
    }

    /** A range around the points, as operators often differ by far less than the whole triangle would show. */
    private static Plot.Range window(List<PriorityVector> points, int item) {
        double low = points.stream().mapToDouble(p -> p.get(item)).min().orElseThrow();
        double high = points.stream().mapToDouble(p -> p.get(item)).max().orElseThrow();
        double margin = high - low < 1e-6 ? 1 : Math.max(0.005, 0.45 * (high - low));
        return new Plot.Range(Math.max(0, low - margin), Math.min(1, high + margin));
    }

    private boolean isSameSpot(PriorityVector one, PriorityVector other) {
        return Math.hypot(
                        across.share(one.get(0)) - across.share(other.get(0)),
                        up.share(one.get(1)) - up.share(other.get(1)))
                < SAME_SPOT;
    }

    private Element panel(String id, String title, Proof proof, List<PriorityVector> minima, double lambda) {
        int global = proof.minima().size();
        String caption = title + ": " + Figures.count(global, "best fit", "equally good best fits")
                + (proof.status() == Proof.Status.UNPROVED ? " found, unproved" : ", proved")
                + (minima.size() > global
                        ? "; " + Figures.count(minima.size() - global, "poorer basin", "poorer basins") + " found"
                        : "");
        Plot plot = new Plot(caption, 330, 14, across, up);
        plot.percentsUp(false);
        plot.percentsAcross();
        plot.label("text.start", 0, plot.top - 10, "↑ weight of " + brief(items.get(1)));
        plot.label("text.end", plot.right, plot.bottom + 31, "weight of " + brief(items.get(0)) + " →");
        shade(plot, AnchoredObjective.of(matrix, anchoring.weights(), lambda));
        for (int k = 0; k < PAIRS.length; k++) {
            if (matrix.isKnown(PAIRS[k][0], PAIRS[k][1])) {
                drawJudgement(plot, k);
            }
        }
        List<double[]> taken = new ArrayList<>();
        for (int k = 0; k < minima.size(); k++) {
            mark(plot, k < global ? "circle.minimum" : "circle.basin", minima.get(k), 7, taken)
                    .add(Element.of("title", Narration.order(items, minima.get(k))));
        }
        if (lambda > 0) {
            mark(plot, "circle.anchor", anchoring.weights(), 11, taken);
        }
        spots.forEach((spot, ids) ->
                mark(plot, "circle.operator", spot, 3, taken).add(Element.of("title", String.join(", ", ids))));
        int number = 0;
        for (PriorityVector spot : spots.keySet()) {
            label(plot, spot, letter(number++), taken);
        }
        return Element.of("figure." + id).add(Element.of("figcaption", caption), plot.svg);
    }

    private static String brief(String name) {
        return Narration.quoted(
                name.codePointCount(0, name.length()) <= 22
                        ? name
                        : name.substring(0, name.offsetByCodePoints(0, 21)) + "…");
    }

    private static String letter(int number) {
        return number < 26 ? Character.toString('a' + number) : Integer.toString(number + 1);
    }

    private void shade(Plot plot, AnchoredObjective objective) {
        Contours contours = new Contours(
                across,
                up,
                (x, y) -> x > 0 && y > 0 && x + y < 1 - 1e-12
                        ? objective.value(new double[] {x, y, 1 - x - y})
                        : Double.POSITIVE_INFINITY);
        for (int level = 0; level <= AREAS.length; level++) {
            plot.svg
                    .child("path.level.l" + level)
                    .with(
                            "d",
                            contours.aroundLowest(level == 0 ? 1 : AREAS[level - 1]).stream()
                                    .map(outline -> plot.through(thinned(outline)) + "Z")
                                    .collect(Collectors.joining()));
        }
    }

    /** Points closer than a pixel or two add only to the size of the page. */
    private List<double[]> thinned(List<double[]> outline) {
        List<double[]> kept = new ArrayList<>(List.of(outline.get(0)));
        for (double[] point : outline) {
            double[] last = kept.get(kept.size() - 1);
            if (Math.hypot(across.share(point[0]) - across.share(last[0]), up.share(point[1]) - up.share(last[1]))
                    > 0.008) {
                kept.add(point);
            }
        }
        return kept;
    }

    /** The line runs from the third item's corner to the opposite side, and is cut to the window. */
    private void drawJudgement(Plot plot, int pair) {
        int i = PAIRS[pair][0];
        int j = PAIRS[pair][1];
        double[] from = new double[3];
        double[] to = new double[3];
        from[3 - i - j] = 1;
        to[j] = 1 / (1 + matrix.get(i, j));
        to[i] = matrix.get(i, j) * to[j];
        double enters = 0;
        double leaves = 1;
        for (int axis = 0; axis < 2; axis++) {
            Plot.Range range = axis == 0 ? across : up;
            double one = (range.low() - from[axis]) / (to[axis] - from[axis]);
            double other = (range.high() - from[axis]) / (to[axis] - from[axis]);
            enters = Math.max(enters, Math.min(one, other));
            leaves = Math.min(leaves, Math.max(one, other));
        }
        if (enters < leaves) {
            plot.line(
                    "line.judgement.j" + pair,
                    plot.x(from[0] + enters * (to[0] - from[0])),
                    plot.y(from[1] + enters * (to[1] - from[1])),
                    plot.x(from[0] + leaves * (to[0] - from[0])),
                    plot.y(from[1] + leaves * (to[1] - from[1])));
        }
    }

    private static Element mark(Plot plot, String selector, PriorityVector point, int radius, List<double[]> taken) {
        double x = plot.x(point.get(0));
        double y = plot.y(point.get(1));
        taken.add(new double[] {x, y});
        return plot.dot(selector, x, y, radius);
    }

    /** Puts a letter beside its point, on the side that is furthest from all else. */
    private static void label(Plot plot, PriorityVector point, String text, List<double[]> taken) {
        double x = plot.x(point.get(0));
        double y = plot.y(point.get(1));
        double[] place = IntStream.range(0, 12)
                .mapToObj(k ->
                        new double[] {x + 22 * StrictMath.cos(k * Math.PI / 6), y - 22 * StrictMath.sin(k * Math.PI / 6)
                        })
                .max(Comparator.comparingLong(candidate -> Math.round(taken.stream()
                        .mapToDouble(other -> 1 / (1 + Math.hypot(candidate[0] - other[0], candidate[1] - other[1])))
                        .map(nearness -> -1e6 * nearness * nearness)
                        .sum())))
                .orElseThrow();
        taken.add(place);
        plot.line("line.pointer", x, y, x + 0.7 * (place[0] - x), y + 0.7 * (place[1] - y));
        plot.label("text.strong.haloed", place[0], place[1] + 4, text);
    }

    private Element legend() {
        Element legend = Element.of("ul.legend");
        legend.child("li").add(Element.of("span.dot.minimum")).text("best fit");
        if (directMinima.size() + anchoredMinima.size()
                > path.direct().proof().orElseThrow().minima().size()
                        + path.anchored().proof().orElseThrow().minima().size()) {
            legend.child("li").add(Element.of("span.dot.basin")).text("poorer basin");
        }
        legend.child("li").add(Element.of("span.dot.anchor")).text("anchor (" + path.anchorName() + ")");
        int number = 0;
        for (List<String> ids : spots.values()) {
            legend.child("li")
                    .add(Element.of("span.dot.operator"), Element.of("b", letter(number++)))
                    .text(String.join(", ", ids));
        }
        for (int k = 0; k < PAIRS.length; k++) {
            if (matrix.isKnown(PAIRS[k][0], PAIRS[k][1])) {
                int preferred = matrix.get(PAIRS[k][0], PAIRS[k][1]) >= 1 ? 0 : 1;
                int i = PAIRS[k][preferred];
                int j = PAIRS[k][1 - preferred];
                legend.child("li")
                        .add(Element.of("span.stroke.j" + k))
                        .text(Narration.quoted(items.get(i)) + " is " + Figures.judgement(matrix.get(i, j)) + " times "
                                + Narration.quoted(items.get(j)));
            }
        }
        return legend;
    }
}
