package org.ardls.workbench.outline;

import java.util.List;
import java.util.Map;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Scale;

/**
 * How a node weighs its items, and who is asked.
 *
 * @param asksPeople whether everyone is asked, and not the owner alone
 * @param lowerIsBetter whether scores count by their reciprocals
 * @param scale what ratings are worth
 * @param gradeIds an id for each grade of the scale, by which an answer outlives a new name for its grade
 */
public record Weighing(
        Answers.Kind kind,
        boolean asksPeople,
        boolean lowerIsBetter,
        Scale scale,
        List<Integer> gradeIds,
        Particulars particulars) {
    /** Everyone compares the items in pairs. */
    public static final Weighing COMPARED =
            new Weighing(Answers.Kind.JUDGEMENTS, true, false, Scale.UNIT, List.of(), Particulars.NONE);

    public Weighing {
        gradeIds = List.copyOf(gradeIds);
    }

    /**
     * What a file can say of a node and the editor cannot.
     *
     * @param alternatives the only alternatives that the node weighs, beside its criteria; empty for the usual rule
     * @param scorers the people who gave scores where the others compare
     * @param voteShares the share of their vote that people have here, where it is not all of it
     */
    public record Particulars(List<Integer> alternatives, List<Integer> scorers, Map<Integer, Double> voteShares) {
        public static final Particulars NONE = new Particulars(List.of(), List.of(), Map.of());

        public Particulars {
            alternatives = List.copyOf(alternatives);
            scorers = List.copyOf(scorers);
            voteShares = Map.copyOf(voteShares);
        }
    }

    Weighing withAlternatives(List<Integer> ids) {
        Particulars other = new Particulars(ids, particulars.scorers(), particulars.voteShares());
        return new Weighing(kind, asksPeople, lowerIsBetter, scale, gradeIds, other);
    }
}
