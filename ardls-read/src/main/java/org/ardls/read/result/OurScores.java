package org.ardls.read.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.DecisionTable;
import org.ardls.api.Ranker;
import org.ardls.core.Ardls;
import org.ardls.core.PluginRegistry;
import org.ardls.core.study.Study;
import org.ardls.core.table.LeafTable;
import org.jspecify.annotations.Nullable;

/** A study's scores by each ranker and normalization, under the weights of each method. */
final class OurScores {
    /** The id of what is no ranker: the values as they stand, or the ratings, times the weights. */
    static final String PLAIN_SUM = "";

    private static final long PROOF_BUDGET = 2_000_000;

    /**
     * One way to the scores.
     *
     * @param words the ranker, with its normalization unless that is its default
     * @param merit 1, or −1 if the lowest score wins
     */
    record Way(String ranker, String words, String method, List<Double> scores, int merit) {}

    /** The table under each method's weights, by the method's id. */
    private final Map<String, LeafTable> tables = new LinkedHashMap<>();

    private final Map<String, Ranker> rankers = new LinkedHashMap<>();

    OurScores(Study study, PluginRegistry plugins) {
        for (String method : Stream.concat(plugins.operatorsInOrder().stream(), Stream.of(OurWeights.ARDLS))
                .toList()) {
            attempt(() -> LeafTable.of(
                            Ardls.builder()
                                    .plugins(plugins)
                                    .optimizer("newton")
                                    .proofBudget(PROOF_BUDGET)
                                    .randomStarts(16)
                                    .method(method)
                                    .build(),
                            study))
                    .ifPresent(table -> tables.put(method, table));
        }
        for (String id : plugins.rankersInOrder()) {
            attempt(() -> plugins.ranker(id)).ifPresent(ranker -> {
                rankers.put(id, ranker);
                for (String way : List.of("max", "sum", "minmax", "vector")) {
                    attempt(() -> ranker.settings()
                                            .getOrDefault("normalization", way)
                                            .equals(way)
                                    ? null
                                    : ranker.with("normalization", way))
                            .ifPresent(other -> rankers.put(id + " with the normalization " + way, other));
                }
            });
        }
    }

    /** The table under any one method; empty if the study cannot be solved. */
    Optional<LeafTable> anyTable() {
        return tables.values().stream().findFirst();
    }

    /** Every way, with the direction of these columns turned. */
    List<Way> ways(Set<Integer> turned) {
        List<Way> ways = new ArrayList<>();
        tables.forEach((method, leaves) -> {
            DecisionTable table = turned(leaves.table, turned);
            rankers.forEach((words, ranker) -> attempt(() -> new Way(
                            ranker.id(),
                            words,
                            method,
                            Arrays.stream(ranker.score(table)).boxed().toList(),
                            ranker.lowerIsBetter() ? -1 : 1))
                    .filter(way -> way.scores().size() == table.rows())
                    .ifPresent(ways::add));
            ways.add(new Way(PLAIN_SUM, "the weighted sum of the values as they stand", method, plainSums(leaves), 1));
        });
        return ways;
    }

    /** A rated column counts with its own numbers if it has those, as a spreadsheet adds up marks. */
    private static List<Double> plainSums(LeafTable leaves) {
        DecisionTable table = leaves.table;
        return IntStream.range(0, table.rows())
                .mapToObj(row -> IntStream.range(0, table.columns())
                        .mapToDouble(column -> table.weights().get(column)
                                * leaves.leaves
                                        .get(column)
                                        .answers()
                                        .filter(own -> own.size() == table.rows())
                                        .map(own -> own.number(row))
                                        .orElse(OptionalDouble.empty())
                                        .orElse(table.value(row, column)))
                        .sum())
                .toList();
    }

    private static DecisionTable turned(DecisionTable table, Set<Integer> columns) {
        DecisionTable.Builder other = DecisionTable.builder();
        for (int column = 0; column < table.columns(); column++) {
            other.column(
                    table.weights().get(column),
                    table.lowerIsBetter(column) != columns.contains(column),
                    table.preference(column),
                    table.values(column));
        }
        return other.build();
    }

    /** What fails here matches nothing; ranking or solving with it reports the failure. */
    private static <T> Optional<T> attempt(Supplier<@Nullable T> step) {
        try {
            return Optional.ofNullable(step.get());
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }
}
