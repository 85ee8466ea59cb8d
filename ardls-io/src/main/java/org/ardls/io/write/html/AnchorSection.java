package org.ardls.io.write.html;

import java.util.Arrays;
import java.util.List;
import org.ardls.core.Anchoring;
import org.ardls.core.Ranked;
import org.ardls.core.explain.MatrixReview;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.LambdaPath;
import org.ardls.core.whatif.report.Dossier;
import org.ardls.io.write.Wording;

/** For three items the contours of DLS and ARDLS, and for any number how the weights follow λ. */
final class AnchorSection {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private AnchorSection() {}

    static void fill(Dossier dossier, Element body) {
        if (dossier.paths().isEmpty()) {
            return;
        }
        body.child("p")
                .text("Direct least squares (DLS) seeks the weights that fit the judgements best, and several can fit"
                        + " equally well. ARDLS adds a pull of strength λ towards an anchor: with none it is DLS, and"
                        + " with a great one it is the anchor."
                        + (dossier.decision().settings().anchor().isPresent()
                                ? ""
                                : " This report's ranking is not by ARDLS; the charts show what it would do."));
        Element landscapes = body.child("div");
        body.child("h3").text("The weights as the pull grows");
        body.child("p")
                .text("Each chart runs from DLS on the left to the anchor ("
                        + dossier.paths().values().iterator().next().anchorName() + ") on the right.");
        Element charts = body.child("div.charts");
        List<String> ranking =
                dossier.decision().ranking().stream().map(Ranked::name).toList();
        int undrawn = 0;
        for (MatrixReview review : dossier.matrices()) {
            LambdaPath path = dossier.paths().get(review);
            if (path != null) {
                dossier.terrain(review)
                        .ifPresent(terrain -> landscapes.add(new LandscapeFigure(review, path, terrain).draw()));
                undrawn += review.solution().matrix().size() == 3
                                && dossier.terrain(review).isEmpty()
                        ? 1
                        : 0;
                charts.add(chart(review, path, ranking));
            }
        }
        if (undrawn > 0) {
            landscapes.child("p.note").text("The contours of " + undrawn + " more are not drawn.");
        }
    }

    /** λ = 0 has no place on a logarithmic axis, and stands a little to the left of the least λ. */
    private static Element chart(MatrixReview review, LambdaPath path, List<String> ranking) {
        List<String> items = review.matrix().items();
        // Alternatives keep the colours that they have in the other charts.
        List<String> names = ranking.size() == items.size() && ranking.containsAll(items)
                ? ranking
                : Ranked.of(items, review.solution().weights()).stream()
                        .map(Ranked::name)
                        .toList();
        int[] order = names.stream().mapToInt(items::indexOf).toArray();
        List<LambdaPath.Step> steps = path.steps();
        double first = Math.log10(steps.get(1).lambda());
        double last = Math.log10(steps.get(steps.size() - 1).lambda());
        double zero = first - (last - first) / 6;
        LineChart chart = new LineChart(names, List.of());
        Plot plot = chart.draw(
                "The weights of " + Blocks.title(review) + " against lambda",
                steps.stream()
                        .mapToDouble(step -> step.lambda() == 0 ? zero : Math.log10(step.lambda()))
                        .toArray(),
                steps.stream()
                        .map(step -> Arrays.stream(order)
                                .mapToDouble(step.weights()::get)
                                .toArray())
                        .toList());
        plot.tick(zero, "DLS");
        int stride = (int) Math.ceil((last - first) / 6);
        for (int power = (int) Math.round(last); power >= first - 1e-9; power -= stride) {
            plot.tick(power, powerOfTen(power));
        }
        Anchoring anchoring = path.anchored().anchoring().orElseThrow();
        plot.rule(
                anchoring.lambda() == 0 ? zero : Math.log10(anchoring.lambda()),
                "λ = " + Figures.rounded(anchoring.lambda(), 3));
        long unproved = steps.stream().filter(step -> !step.proved()).count();
        return Element.of("figure")
                .add(Element.of("figcaption", Blocks.title(review)), plot.svg, chart.legend())
                .add(Element.of(
                        "p.note",
                        "λ is " + Wording.lambda(path.anchored(), anchoring)
                                + (path.direct().proof().orElseThrow().minima().size() > 1
                                        ? " Where several tie, the lines follow one."
                                        : "")
                                + (unproved == 0
                                        ? ""
                                        : " At " + unproved + " of " + steps.size()
                                                + " values of λ the minimum is the best found, and unproved.")));
    }

    private static String powerOfTen(int power) {
        if (power >= -1 && power <= 2) {
            return Figures.rounded(Math.pow(10, power), 3);
        }
        StringBuilder text = new StringBuilder(power < 0 ? "10⁻" : "10");
        Integer.toString(Math.abs(power)).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }
}
