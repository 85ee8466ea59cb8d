package org.ardls.io.write.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Consistency;
import org.ardls.core.Solution;
import org.ardls.core.explain.Advice;
import org.ardls.core.explain.Judgement;
import org.ardls.core.explain.MatrixReview;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.report.Dossier;
import org.ardls.io.write.Narration;
import org.ardls.io.write.Wording;

/** Each matrix, with the judgements to reconsider marked; and the measured scores. */
final class MatrixSection {
    private static final int WIDEST = 30;
    private static final int DENSE = 12;
    private static final int BESIDE = 7;
    private static final int LISTED = 3;

    private MatrixSection() {}

    static void fill(Dossier dossier, Element body) {
        if (!dossier.matrices().isEmpty()) {
            body.child("p")
                    .text("A cell says how many times its row is worth its column. The consistency ratio (CR), the"
                            + " geometric index (GCI) and Koczkodaj's index are all 0 when the judgements agree with"
                            + " each other. Each suggestion is one change by itself: a question for whoever judged, and"
                            + " no correction.");
            Element legend = body.child("ul.legend");
            legend.child("li")
                    .add(Element.of("span.sample.suspect", "5").with("data-mark", "a"))
                    .text("to reconsider");
            legend.child("li")
                    .add(Element.of("span.sample.overruled", "5"))
                    .text("overruled: the weights put the two the other way round");
        }
        List<String> introduced = List.of();
        for (MatrixReview review : dossier.matrices()) {
            if (review.person().isEmpty()) {
                addFindings(review, body.child("article").add(heading("h3", review)));
            } else {
                if (!review.node().path().equals(introduced)) {
                    introduced = review.node().path();
                    body.child("h4")
                            .text(Blocks.title(review.node()) + ": people's own matrices, the least consistent first");
                }
                addFindings(review, body.child("details").add(heading("summary", review)));
            }
        }
        ValueTables.fill(dossier.decision(), body);
    }

    private static Element heading(String tag, MatrixReview review) {
        Element heading = Element.of(tag, review.person().orElse(Blocks.title(review)) + " ");
        review.solution()
                .consistency()
                .ifPresent(c -> heading.child(c.isHigh() ? "span.badge.caution" : "span.badge")
                        .text("CR " + Figures.fixed(c.cr(), 4) + (c.isHigh() ? ", high" : "")));
        return heading;
    }

    private static void addFindings(MatrixReview review, Element parent) {
        Solution solution = review.solution();
        int size = solution.matrix().size();
        Element columns = parent.child(size <= BESIDE ? "div.beside" : "div");
        Element left = columns.child("div");
        if (size <= WIDEST) {
            addTable(review, size <= DENSE || isHigh(review) ? left : Blocks.folded(left, "The matrix"));
        }
        String koczkodaj = review.koczkodaj().isPresent()
                ? "; Koczkodaj " + Figures.fixed(review.koczkodaj().getAsDouble(), 3)
                : "";
        left.child("p.note")
                .text((size <= WIDEST ? "" : "With " + size + " items, the matrix is too large to show. ") + "Read as: "
                        + Wording.readBack(solution.matrix(), review.matrix().items()) + " GCI "
                        + Figures.fixed(review.gci(), 3) + koczkodaj + "."
                        + (solution.matrix().isComplete()
                                ? ""
                                : " " + Figures.count(solution.matrix().missingPairs(), "pair was", "pairs were")
                                        + " not judged."));
        Element right = columns.child("div.findings");

        if (!review.advice().isEmpty()) {
            right.child("h4").text(isHigh(review) ? "Reconsider" : "Consistent enough; to do better still");
            Element list = right.child("ol.advice");
            advice(review).forEach(advice -> list.add(Element.of("li", Narration.advice(advice))));
        }
        if (!review.circles().isEmpty()) {
            long circles = Math.max(review.circularTriads(), review.circles().size());
            right.add(
                    Element.of("h4", "Circular preferences"),
                    Blocks.list(review.circles(), LISTED, circles, Narration::circle));
        }
        if (!review.overruled().isEmpty()) {
            right.add(
                    Element.of("h4", "Overruled by the other judgements"),
                    Blocks.list(review.overruled(), LISTED, review.overruledCount(), Narration::overruled));
        }
        if (right.isEmpty()) {
            right.child("p.note").text("No single change to suggest, no circle, and no judgement overruled.");
        }
    }

    private static boolean isHigh(MatrixReview review) {
        return review.solution().consistency().filter(Consistency::isHigh).isPresent();
    }

    /** Only the first where CR is within its limit, so that the marks draw the eye to the matrices that need it. */
    private static List<Advice> advice(MatrixReview review) {
        return isHigh(review) ? review.advice() : Blocks.first(review.advice(), 1);
    }

    private static void addTable(MatrixReview review, Element parent) {
        List<String> items = review.matrix().items();
        ComparisonMatrix matrix = review.solution().matrix();
        List<List<String>> suspects = advice(review).stream()
                .map(Advice::judgement)
                .map(MatrixSection::pair)
                .toList();
        Set<List<String>> overruled = new HashSet<>(
                review.overruled().stream().map(MatrixSection::pair).toList());
        List<String> labels = IntStream.range(0, items.size())
                .mapToObj(i -> Integer.toString(i + 1))
                .toList();
        boolean brief = items.stream().allMatch(item -> item.length() <= 3);
        List<String> headings = new ArrayList<>(List.of(""));
        headings.addAll(brief ? items : labels);
        headings.add("Weight");
        Element body = Blocks.table(parent, items.size() > DENSE ? "table.matrix.dense" : "table.matrix", headings);
        for (int i = 0; i < items.size(); i++) {
            Element row = Blocks.row(body, brief ? items.get(i) : labels.get(i) + ". " + items.get(i));
            for (int j = 0; j < items.size(); j++) {
                List<String> pair = List.of(items.get(i), items.get(j));
                int suspect = suspects.indexOf(pair);
                Element cell = row.child("td" + (i == j ? ".diagonal" : "") + (suspect < 0 ? "" : ".suspect")
                        + (overruled.contains(pair) ? ".overruled" : ""));
                if (suspect >= 0) {
                    cell.with("data-mark", Character.toString('a' + suspect));
                }
                cell.text(matrix.isKnown(i, j) ? Figures.judgement(matrix.get(i, j)) : "–");
            }
            row.child("td.weight")
                    .text(Narration.percent(review.solution().weights().get(i), 1));
        }
    }

    private static List<String> pair(Judgement judgement) {
        return List.of(judgement.first(), judgement.second());
    }
}
