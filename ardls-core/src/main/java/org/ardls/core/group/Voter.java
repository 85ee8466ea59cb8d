package org.ardls.core.group;

import java.util.List;
import java.util.Objects;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.completion.LogFit;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Response;
import org.jspecify.annotations.Nullable;

/** One person in a {@link Pool}: their share of the votes, and what they say or imply about each pair. */
final class Voter {
    /** From 0 to 1. */
    final double vote;

    private final @Nullable ComparisonMatrix matrix;
    private final double[] merits;

    /** For each item, which group of connected items it is in, and the logarithm of its weight there. Made on first use. */
    private int[] groups = new int[0];

    private double[] logs = new double[0];

    private Voter(double vote, @Nullable ComparisonMatrix matrix, double[] merits) {
        this.vote = vote;
        this.matrix = matrix;
        this.merits = merits;
    }

    static Voter of(ComparisonMatrix matrix, double vote) {
        return new Voter(vote, matrix, new double[0]);
    }

    /**
     * Someone who gave judgements, or scores that count as their ratios.
     *
     * @throws ProblemException if two scores have no ratio within the range of a judgement
     */
    static Voter of(Response person, double vote, List<String> items) {
        Answers answers = person.answers();
        if (answers.matrix().isPresent()) {
            return of(answers.matrix().get(), vote);
        }
        double[] merits = new double[items.size()];
        for (int i = 0; i < merits.length; i++) {
            double score = answers.number(i).orElseThrow();
            merits[i] = answers.lowerIsBetter() ? 1 / score : score;
        }
        for (int i = 0; i < merits.length; i++) {
            for (int j = i + 1; j < merits.length; j++) {
                double ratio = merits[i] / merits[j];
                if (!(ratio >= 1 / ComparisonMatrix.MAX_JUDGEMENT && ratio <= ComparisonMatrix.MAX_JUDGEMENT)) {
                    throw notPoolable(person, i, j, items);
                }
            }
        }
        return new Voter(vote, null, merits);
    }

    boolean answered(int i, int j) {
        return matrix == null || matrix.isKnown(i, j);
    }

    /** Their judgement of a pair that they answered. */
    double judgement(int i, int j) {
        return matrix == null ? merits[i] / merits[j] : matrix.get(i, j);
    }

    /** The logarithm of the ratio that their judgements imply for a pair; NaN if these do not connect it. */
    double impliedLog(int i, int j) {
        if (groups.length == 0) {
            fit(Objects.requireNonNull(matrix));
        }
        return groups[i] == groups[j] ? logs[i] - logs[j] : Double.NaN;
    }

    private void fit(ComparisonMatrix judged) {
        groups = new int[judged.size()];
        logs = new double[judged.size()];
        for (List<Integer> group : judged.connectedGroups()) {
            int[] items = group.stream().mapToInt(Integer::intValue).toArray();
            double[] fitted = items.length == 1 ? new double[1] : LogFit.logs(judged, items);
            for (int k = 0; k < items.length; k++) {
                groups[items[k]] = items[0];
                logs[items[k]] = fitted[k];
            }
        }
    }

    private static ProblemException notPoolable(Response person, int i, int j, List<String> items) {
        return new ProblemException(Message.of("scores-not-poolable")
                .name("person", person.person())
                .say(" scores ")
                .name("first", items.get(i))
                .say(" " + person.answers().number(i).orElseThrow() + " and ")
                .name("second", items.get(j))
                .say(" " + person.answers().number(j).orElseThrow()
                        + "; pooling judgements needs their ratio, from 1e-6 to 1e6. Give scores above 0, or average"
                        + " the priorities (")
                .option("group", "priorities")
                .say(")"));
    }
}
