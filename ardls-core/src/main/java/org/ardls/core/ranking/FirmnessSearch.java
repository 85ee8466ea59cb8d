package org.ardls.core.ranking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ardls.api.DecisionTable;
import org.ardls.api.PriorityVector;
import org.ardls.api.Ranker;
import org.ardls.core.ranking.Firmness.WeightChange;
import org.ardls.core.table.LeafTable;
import org.jspecify.annotations.Nullable;

/** Ranks a table again and again, under other weights and without one loser, within a bound on the work. */
final class FirmnessSearch {
    private static final int STEPS = 200;

    /** They narrow a step to under 1e-7. */
    private static final int HALVINGS = 16;

    private final Ranker ranker;
    private final LeafTable leaves;
    private final DecisionTable table;
    private final BitSet winners;
    private final BooleanSupplier stopped;

    /** How many times each of the two searches may rank the table. */
    private final double rankings;

    FirmnessSearch(Ranker ranker, LeafTable leaves, BitSet winners, long cells, BooleanSupplier stopped) {
        this.ranker = ranker;
        this.leaves = leaves;
        this.table = leaves.table;
        this.winners = winners;
        this.stopped = stopped;
        this.rankings = cells / Math.max(1, ranker.work(table));
    }

    /** Searches, given the rows from the best to the worst. */
    Firmness run(int[] order) {
        int[] losers = Arrays.stream(order).filter(row -> !winners.get(row)).toArray();
        Map<String, String> reversals = new LinkedHashMap<>();
        int tried = 0;
        // A table that is too large for one round of the weights gets neither search.
        boolean affordable = rankings >= 2.0 * table.columns();
        for (int loser : affordable ? extremesFirst(losers) : new int[0]) {
            if (tried >= rankings || stopped.getAsBoolean()) {
                break;
            }
            tried++;
            newWinner(table.without(loser), loser).ifPresent(winner -> reversals.put(name(loser), winner));
        }
        if (losers.length == 0 || table.columns() == 1) {
            return new Firmness(null, 1, reversals, tried);
        }
        WeightChange nearest = null;
        int step = 0;
        while (nearest == null
                && step < STEPS
                && (step + 1) * 2.0 * table.columns() <= rankings
                && !stopped.getAsBoolean()) {
            nearest = nearestIn(++step);
        }
        return new Firmness(nearest, (double) step / STEPS, reversals, tried);
    }

    /** Those who hold a column's least or greatest value come first, as most normalisations depend on those. */
    private int[] extremesFirst(int[] losers) {
        BitSet extreme = new BitSet();
        for (int column = 0; column < table.columns(); column++) {
            double[] values = table.values(column);
            DoubleSummaryStatistics ends = Arrays.stream(values).summaryStatistics();
            for (double end : new double[] {ends.getMin(), ends.getMax()}) {
                IntStream.range(0, values.length)
                        .filter(row -> values[row] == end)
                        .findFirst()
                        .ifPresent(extreme::set);
            }
        }
        return losers.length <= rankings
                ? losers
                : IntStream.concat(
                                Arrays.stream(losers).filter(extreme::get),
                                Arrays.stream(losers).filter(row -> !extreme.get(row)))
                        .toArray();
    }

    /** The nearest change among the weights that are this many steps from the study's; null if there is none. */
    private @Nullable WeightChange nearestIn(int step) {
        WeightChange nearest = null;
        for (int column = 0; column < table.columns(); column++) {
            double weight = table.weights().get(column);
            for (int sign : new int[] {-1, 1}) {
                double held = weight + sign * (step - 1.0) / STEPS;
                double next = Math.max(0, Math.min(1, weight + sign * (double) step / STEPS));
                WeightChange change = sign * (next - held) > 0 ? between(column, held, next) : null;
                if (change != null && (nearest == null || change.distance() < nearest.distance() - 1e-6)) {
                    nearest = change;
                }
            }
        }
        return nearest;
    }

    private @Nullable WeightChange between(int column, double held, double next) {
        String winner = newWinner(reweighed(column, next), table.rows()).orElse(null);
        if (winner == null) {
            return null;
        }
        double holds = held;
        double changes = next;
        for (int k = 0; k < HALVINGS; k++) {
            double middle = (holds + changes) / 2;
            Optional<String> there = newWinner(reweighed(column, middle), table.rows());
            holds = there.isPresent() ? holds : middle;
            changes = there.isPresent() ? middle : changes;
            winner = there.orElse(winner);
        }
        return new WeightChange(
                leaves.leaves.get(column).path(), table.weights().get(column), changes, winner);
    }

    /** The other columns keep their proportions, or share alike if they all weigh nothing. */
    private DecisionTable reweighed(int column, double weight) {
        double[] weights = table.weights().toArray();
        weights[column] = 0;
        double rest = Arrays.stream(weights).sum();
        Arrays.setAll(
                weights,
                k -> k == column ? weight : (1 - weight) * (rest > 0 ? weights[k] / rest : 1.0 / (weights.length - 1)));
        return table.withWeights(PriorityVector.normalize(weights));
    }

    /** Who wins a changed table, if none of the present winners does. The rows from {@code removed} on have moved up by one. */
    private Optional<String> newWinner(DecisionTable changed, int removed) {
        int[] first = new Scoring(ranker, changed)
                .winners().stream().map(row -> row < removed ? row : row + 1).toArray();
        return Arrays.stream(first).anyMatch(winners::get)
                ? Optional.empty()
                : Arrays.stream(first).mapToObj(this::name).min(Comparator.naturalOrder());
    }

    private String name(int row) {
        return leaves.study.alternatives().get(row);
    }
}
