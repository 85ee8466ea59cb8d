package org.ardls.core.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ardls.api.PriorityVector;
import org.ardls.core.AnchoredObjective;
import org.ardls.core.Anchoring;
import org.ardls.core.Consistency;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.core.whatif.Allowance;
import org.ardls.core.whatif.Cost;
import org.ardls.core.whatif.LocalMinima;
import org.ardls.core.whatif.Trials;

/** Reviews the matrices of one decision. */
final class Reviewer {
    private static final int PEOPLE = 10;
    private static final double CLOSE = 0.05;
    private static final int MOST_STARTS = 200;
    private static final double STEPS_FOR_ONE_SEARCH = 2e8;

    private final Allowance repairs;
    private final Allowance searches;
    private int unrepaired;
    private int unsearched;

    Reviewer(Trials trials) {
        repairs = trials.allowance(3e9);
        searches = trials.allowance(2e9);
    }

    List<MatrixReview> review(Decision decision, List<String> limits) {
        List<MatrixReview> reviews = new ArrayList<>();
        for (NodeResult node : decision.nodes()) {
            node.matrices().stream()
                    .filter(matrix -> matrix.person().isEmpty())
                    .forEach(matrix -> reviews.add(review(node, matrix)));
            List<SolvedMatrix> people = node.matrices().stream()
                    .filter(matrix -> matrix.person().isPresent())
                    .sorted(Comparator.comparingLong((SolvedMatrix matrix) -> -Math.round(1e9 * cr(matrix)))
                            .thenComparing(matrix -> matrix.person().orElseThrow()))
                    .toList();
            people.stream().limit(PEOPLE).forEach(matrix -> reviews.add(review(node, matrix)));
            if (people.size() > PEOPLE) {
                limits.add(Phrases.path(node.path()) + ": of " + people.size() + " people's own matrices, the " + PEOPLE
                        + " with the highest CR are reviewed");
            }
        }
        if (unrepaired > 0) {
            limits.add("the search for advice was cut short in " + Figures.count(unrepaired, "matrix", "matrices"));
        }
        if (unsearched > 0) {
            limits.add("rival minima were not looked for in " + Figures.count(unsearched, "matrix", "matrices"));
        }
        return List.copyOf(reviews);
    }

    private static double cr(SolvedMatrix matrix) {
        return matrix.solution().consistency().map(Consistency::cr).orElse(0.0);
    }

    private MatrixReview review(NodeResult node, SolvedMatrix matrix) {
        List<String> items = matrix.items();
        Solution solution = matrix.solution();
        Repair repair = new Repair(solution, items);
        unrepaired += repair.search(repairs) ? 0 : 1;
        int starts = 0;
        if (solution.proof().isPresent() && items.size() > 2) {
            double descent = Cost.descent(items.size());
            starts = (int) Math.max(1, Math.min(MOST_STARTS, STEPS_FOR_ONE_SEARCH / descent));
            if (!searches.take(starts * descent)) {
                starts = 0;
                unsearched++;
            }
        }
        return new MatrixReview(
                node, matrix, repair.advice(), starts == 0 ? List.of() : rivals(solution, items, starts), starts);
    }

    private static List<Rival> rivals(Solution solution, List<String> items, int starts) {
        PriorityVector anchor = solution.anchoring().map(Anchoring::weights).orElse(solution.weights());
        double lambda = solution.anchoring().map(Anchoring::lambda).orElse(0.0);
        AnchoredObjective objective = AnchoredObjective.of(solution.matrix(), anchor, lambda);
        List<PriorityVector> tied = solution.proof().orElseThrow().minima();
        Map<String, Integer> ranks = ranks(items, solution.weights());
        List<Rival> rivals = new ArrayList<>();
        for (PriorityVector minimum : LocalMinima.of(solution.matrix(), anchor, lambda, starts)) {
            double excess = objective.value(minimum.toArray()) / solution.objective() - 1;
            if (excess <= CLOSE
                    && tied.stream().allMatch(known -> known.logDistanceTo(minimum) > 1e-3)
                    && !ranks(items, minimum).equals(ranks)) {
                rivals.add(new Rival(minimum, excess));
            }
        }
        return rivals;
    }

    private static Map<String, Integer> ranks(List<String> items, PriorityVector weights) {
        Map<String, Integer> ranks = new HashMap<>();
        for (Ranked ranked : Ranked.of(items, weights)) {
            ranks.put(ranked.name(), ranked.rank());
        }
        return ranks;
    }
}
