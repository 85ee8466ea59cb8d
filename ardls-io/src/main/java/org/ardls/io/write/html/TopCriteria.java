package org.ardls.io.write.html;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ardls.core.explain.Explanation;
import org.ardls.core.explain.Sensitivity;

/** The criteria right under the goal, and what each adds to each total. Alternatives go by their place in the ranking. */
final class TopCriteria {
    private static final int COLOURS = 8;

    /** In the model's order; none for a lone matrix or a single criterion. */
    final List<Sensitivity> all;

    /** Those with a colour of their own: all, or of too many the heaviest. */
    final List<Integer> coloured;

    private final double[][] merits;
    private final double sum;

    TopCriteria(Explanation explanation) {
        List<Sensitivity> top = explanation.sensitivity().stream()
                .filter(criterion -> criterion.path().size() == 2)
                .toList();
        all = top.size() == explanation.decision().study().root().items().size() ? top : List.of();
        merits = all.stream().map(criterion -> criterion.totalsAt(1)).toArray(double[][]::new);
        double total = 0;
        for (int c = 0; c < merits.length; c++) {
            for (double merit : merits[c]) {
                total += all.get(c).weight() * merit;
            }
        }
        sum = total;
        coloured = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -all.get(c).weight()))
                .limit(COLOURS)
                .sorted()
                .toList();
    }

    /** An alternative's total if this criterion alone counted. */
    double merit(int criterion, int place) {
        return merits[criterion][place];
    }

    /** The part of an alternative's final weight that comes from this criterion. */
    double share(int criterion, int place) {
        return sum == 0 ? 0 : all.get(criterion).weight() * merits[criterion][place] / sum;
    }

    String name(int criterion) {
        return all.get(criterion).path().get(1);
    }

    /** The class of its colour. */
    String colour(int criterion) {
        return coloured.contains(criterion) ? "c" + coloured.indexOf(criterion) : "rest";
    }

    /** Its short label, which tells it apart without colour. */
    static String label(int criterion) {
        return "C" + (criterion + 1);
    }

    Element chip(int criterion) {
        return Element.of("span.chip." + colour(criterion), label(criterion));
    }
}
