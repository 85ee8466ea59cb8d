package org.ardls.core.panel;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Ardls;
import org.ardls.core.Member;
import org.ardls.core.NodeResult;
import org.ardls.core.Solution;
import org.ardls.core.group.Pool;
import org.ardls.core.group.Votes;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.model.GapRule;
import org.ardls.core.study.Response;
import org.jspecify.annotations.Nullable;

/**
 * The answers that count at one node, as a row of numbers for each person. The group's weights follow from the sum of the
 * rows, so any choice of people is combined without a second look at their answers. Immutable.
 *
 * <p>A row has three parts, each times the person's vote: their values, a 1 for each value that they give or imply, and, for
 * pairs, a 1 for each that they answered themselves. The values are ratings, weights, or the logarithms of judgements.
 */
final class Ballots {
    private final NodeResult node;
    private final boolean pooled;
    private final int size;
    private final int values;

    /** By person; null for those who do not count here. */
    private final double[] @Nullable [] rows;

    private final double[] votes;

    /**
     * @param places each person's place among all who count in the decision
     * @param grades what the grades of the node's scale are worth
     */
    Ballots(NodeResult node, Map<String, Integer> places, GapRule gaps, Map<String, Double> grades) {
        List<Member> members = node.group().orElseThrow().members();
        this.node = node;
        this.pooled = node.solution().isPresent();
        this.size = node.items().size();
        this.values = pooled ? size * (size - 1) / 2 : size;
        this.rows = new double[places.size()][];
        this.votes = new double[places.size()];
        Votes shares = new Votes(members.stream().map(Member::response).toList());
        for (Member member : members) {
            int person = Objects.requireNonNull(places.get(member.name()));
            votes[person] = shares.of(member.response());
            double[] row = new double[width()];
            if (pooled) {
                fillPairs(row, member.response(), gaps, votes[person]);
            } else {
                double[] own = node.ratings().isPresent()
                        ? Ratings.of(
                                member.response().answers(), node.criterion().scale(), grades)
                        : member.weights().orElseThrow().toArray();
                for (int item = 0; item < size; item++) {
                    fill(row, item, own[item], votes[person]);
                }
            }
            rows[person] = row;
        }
    }

    int width() {
        return (pooled ? 3 : 2) * values;
    }

    /** A person's share of the greatest vote here; 0 if they do not count here. */
    double vote(int person) {
        return votes[person];
    }

    /** Adds a person's row so many times, and says whether they have one. */
    boolean add(double[] sums, int person, double times) {
        double[] row = rows[person];
        for (int k = 0; row != null && k < row.length; k++) {
            sums[k] += times * row[k];
        }
        return row != null;
    }

    /** The weights of the people whose rows were summed. Where they answer too little, the other weights stand in. */
    Outcome.Local weigh(double[] sums, int people, Outcome.Local otherwise, Ardls solver) {
        if (people == 0) {
            return otherwise.standingIn();
        }
        return pooled ? pool(sums, people, otherwise, solver) : average(sums, people, otherwise);
    }

    private Outcome.Local pool(double[] sums, int people, Outcome.Local otherwise, Ardls solver) {
        ComparisonMatrix.Builder pairs = ComparisonMatrix.builder(size);
        int pair = 0;
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++, pair++) {
                if (sums[2 * values + pair] > 0) {
                    pairs.set(i, j, Pool.withinRange(Math.exp(sums[pair] / sums[values + pair])));
                }
            }
        }
        ComparisonMatrix matrix = pairs.build();
        if (!matrix.isComplete() && matrix.connectedGroups().size() > 1) {
            return otherwise.standingIn();
        }
        Solution solution = solver.solve(matrix);
        return new Outcome.Local(solution.weights(), null, solution, people, false);
    }

    private Outcome.Local average(double[] sums, int people, Outcome.Local otherwise) {
        Ratings usual = otherwise.ratings();
        double[] means = new double[size];
        boolean borrowed = false;
        for (int item = 0; item < size; item++) {
            boolean given = sums[values + item] > 0;
            borrowed |= !given;
            means[item] = given
                    ? Math.min(1, sums[item] / sums[values + item])
                    : usual != null ? usual.get(item) : otherwise.weights().get(item);
        }
        return new Outcome.Local(
                Ratings.shares(means), usual == null ? null : new Ratings(means), null, people, borrowed);
    }

    private void fillPairs(double[] row, Response response, GapRule gaps, double vote) {
        double[][] given = Pool.given(response, node.items(), gaps);
        ComparisonMatrix own = response.answers().matrix().orElse(null);
        int pair = 0;
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++, pair++) {
                fill(row, pair, Math.log(given[i][j]), vote);
                row[2 * values + pair] = own == null || own.isKnown(i, j) ? vote : 0;
            }
        }
    }

    private void fill(double[] row, int place, double value, double vote) {
        if (!Double.isNaN(value)) {
            row[place] = vote * value;
            row[values + place] = vote;
        }
    }
}
