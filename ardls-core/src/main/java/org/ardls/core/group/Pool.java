package org.ardls.core.group;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.model.GapRule;
import org.ardls.core.study.Response;

/**
 * Several people's judgements as one matrix. Each pair that anyone answered gets the weighted geometric mean of what the
 * people say or, by the {@link GapRule}, imply. A pair that nobody answered stays missing. O(people × n²), and O(n³) for
 * each person whose gaps are filled.
 */
public final class Pool {
    private final ComparisonMatrix matrix;
    private final List<int[]> thinPairs = new ArrayList<>();
    private int filled;
    private int pairsFewAnswered;

    private Pool(List<Voter> voters, int size, GapRule gaps) {
        ComparisonMatrix.Builder pooled = ComparisonMatrix.builder(size);
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                if (isAnswered(voters, i, j)) {
                    pooled.set(i, j, mean(voters, i, j, gaps));
                }
            }
        }
        matrix = pooled.build();
    }

    /**
     * Pools people who each have a vote. A person's scores count as their ratios.
     *
     * @throws IllegalArgumentException if two scores have no ratio within the range of a judgement
     */
    public static Pool of(List<Response> people, List<String> items, GapRule gaps) {
        Votes votes = new Votes(people);
        List<Voter> voters = new ArrayList<>();
        for (Response person : people) {
            voters.add(Voter.of(person, votes.of(person), items));
        }
        return new Pool(voters, items.size(), gaps);
    }

    /** Pools one or more matrices of one size, with equal votes. */
    public static Pool of(Collection<ComparisonMatrix> matrices, GapRule gaps) {
        List<Voter> voters =
                matrices.stream().map(matrix -> Voter.of(matrix, 1)).toList();
        return new Pool(voters, matrices.iterator().next().size(), gaps);
    }

    /** What one person gives to each pair, by row and column: their answer, its implied value, or NaN for nothing. */
    public static double[][] given(Response person, List<String> items, GapRule gaps) {
        Voter voter = Voter.of(person, 1, items);
        double[][] given = new double[items.size()][items.size()];
        for (int i = 0; i < given.length; i++) {
            for (int j = 0; j < given.length; j++) {
                given[i][j] = voter.answered(i, j)
                        ? voter.judgement(i, j)
                        : gaps == GapRule.FILL ? Math.exp(voter.impliedLog(i, j)) : Double.NaN;
            }
        }
        return given;
    }

    /** A mean as a judgement. A long chain of strong judgements can imply more than a matrix holds. */
    public static double withinRange(double mean) {
        return within(1 / ComparisonMatrix.MAX_JUDGEMENT, mean, ComparisonMatrix.MAX_JUDGEMENT);
    }

    /** The pooled judgements. */
    public ComparisonMatrix matrix() {
        return matrix;
    }

    /** How many implied values stand in for answers, over all people and pairs. */
    public int filled() {
        return filled;
    }

    /** How many pairs have answers from under half of the votes, and rest on more only through implied values. */
    public int pairsFewAnswered() {
        return pairsFewAnswered;
    }

    /** The row and column of each pair that rests on under half of the votes, implied values included. */
    public List<int[]> thinPairs() {
        return Collections.unmodifiableList(thinPairs);
    }

    private static boolean isAnswered(List<Voter> voters, int i, int j) {
        for (Voter voter : voters) {
            if (voter.vote > 0 && voter.answered(i, j)) {
                return true;
            }
        }
        return false;
    }

    private double mean(List<Voter> voters, int i, int j, GapRule gaps) {
        double logs = 0;
        double answering = 0;
        double implying = 0;
        double abstaining = 0;
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (Voter voter : voters) {
            boolean answered = voter.answered(i, j);
            double log = answered
                    ? Math.log(voter.judgement(i, j))
                    : gaps == GapRule.FILL ? voter.impliedLog(i, j) : Double.NaN;
            if (Double.isNaN(log)) {
                abstaining += voter.vote;
                continue;
            } else if (answered) {
                answering += voter.vote;
            } else {
                implying += voter.vote;
                filled++;
            }
            logs += voter.vote * log;
            double ratio = answered ? voter.judgement(i, j) : Math.exp(log);
            least = Math.min(least, ratio);
            greatest = Math.max(greatest, ratio);
        }
        if (isFewer(answering + implying, abstaining)) {
            thinPairs.add(new int[] {i, j});
        } else if (isFewer(answering, implying + abstaining)) {
            pairsFewAnswered++;
        }
        // The people's own extremes undo rounding, so that a unanimous judgement stays exact.
        return withinRange(within(least, Math.exp(logs / (answering + implying)), greatest));
    }

    /** Compares two sums of votes, so that rounding does not turn an even split into a minority. */
    private static boolean isFewer(double votes, double others) {
        return votes < others * (1 - 1e-9);
    }

    private static double within(double least, double value, double greatest) {
        return Math.max(least, Math.min(greatest, value));
    }
}
