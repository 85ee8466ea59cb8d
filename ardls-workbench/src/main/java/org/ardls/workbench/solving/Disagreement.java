package org.ardls.workbench.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Response;
import org.ardls.core.study.Study;

/**
 * How the people with a vote have judged one pair.
 *
 * @param spread the standard deviation of the logarithms of their judgements, weighted by votes
 */
public record Disagreement(List<String> path, String first, String second, double spread, List<Stance> stances) {
    private static final double NO_SPREAD = 1e-9;

    /** One person's judgement: the first item is so many times the second. */
    public record Stance(String person, double vote, double times) {}

    /** The pairs of a study on which people differ most, the widest first. O(people × pairs). */
    public static List<Disagreement> widest(Study study, int most) {
        List<Disagreement> widest = new ArrayList<>();
        for (Criterion node : study.nodes()) {
            List<String> items = node.items();
            for (int i = 0; node.responses().size() > 1 && i < items.size(); i++) {
                for (int j = i + 1; j < items.size(); j++) {
                    List<Stance> stances = stances(node, i, j);
                    double spread = deviation(stances);
                    if (spread > NO_SPREAD) {
                        widest.add(new Disagreement(node.path(), items.get(i), items.get(j), spread, stances));
                        widest.sort(
                                Comparator.comparingDouble(Disagreement::spread).reversed());
                        widest.subList(Math.min(most, widest.size()), widest.size())
                                .clear();
                    }
                }
            }
        }
        return widest;
    }

    private static List<Stance> stances(Criterion node, int i, int j) {
        List<Stance> stances = new ArrayList<>();
        for (Response response : node.responses()) {
            response.answers()
                    .matrix()
                    .filter(matrix -> response.vote() > 0 && matrix.isKnown(i, j))
                    .ifPresent(matrix -> stances.add(new Stance(response.person(), response.vote(), matrix.get(i, j))));
        }
        return stances;
    }

    private static double deviation(List<Stance> stances) {
        double votes = stances.stream().mapToDouble(Stance::vote).sum();
        double mean = stances.stream()
                .mapToDouble(stance -> stance.vote() / votes * Math.log(stance.times()))
                .sum();
        return Math.sqrt(stances.stream()
                .mapToDouble(stance -> stance.vote() / votes * Math.pow(Math.log(stance.times()) - mean, 2))
                .sum());
    }
}
