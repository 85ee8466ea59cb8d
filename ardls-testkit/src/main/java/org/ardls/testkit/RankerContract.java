package org.ardls.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ardls.api.DecisionTable;
import org.ardls.api.Preference;
import org.ardls.api.Ranker;
import org.ardls.api.UnfitTableException;
import org.ardls.core.PluginRegistry;
import org.junit.jupiter.api.Test;

/**
 * What every ranker must do, as JUnit tests. All tables are seeded. To test other settings, extend it once more.
 *
 * <pre>{@code
 * class MyRankerTest extends RankerContract {
 *     protected Ranker subject() { return new MyRanker(); }
 * }
 * }</pre>
 */
public abstract class RankerContract {
    private static final double TOLERANCE = 1e-9;
    private static final int TRIALS = 200;

    /** For subclasses. */
    protected RankerContract() {}

    /** The ranker under test. */
    protected abstract Ranker subject();

    /** It is registered as a service, its id selects it, and it takes the settings that it states. */
    @Test
    public void isFoundByItsId() {
        Ranker ranker = subject();
        Expectations.wellFormedName(ranker.id());
        assertEquals(
                ranker.getClass(), PluginRegistry.load().ranker(ranker.id()).getClass());
        ranker.settings()
                .forEach((name, value) ->
                        assertEquals(ranker.settings(), ranker.with(name, value).settings()));
    }

    /** Reordering the rows reorders the scores and the compromise, and reordering the columns changes nothing; within 1e-9. */
    @Test
    public void ignoresTheOrderOfRowsAndColumns() {
        Random random = new Random(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            DecisionTable table = randomTable(random);
            List<Integer> rows = shuffled(table.rows(), random);
            DecisionTable mixed = changed(
                    table,
                    shuffled(table.columns(), random),
                    column -> rows.stream()
                            .mapToDouble(row -> table.value(row, column))
                            .toArray());
            double[] scores = scores(table);
            assertArrayEquals(rows.stream().mapToDouble(row -> scores[row]).toArray(), scores(mixed), TOLERANCE);
            assertEquals(
                    Set.copyOf(subject().compromise(table)),
                    subject().compromise(mixed).stream().map(rows::get).collect(Collectors.toSet()));
        }
    }

    /** A row that another matches in every column and beats in one never scores better than that other. */
    @Test
    public void neverPrefersADominatedRow() {
        Random random = new Random(2);
        for (int trial = 0; trial < TRIALS; trial++) {
            DecisionTable table = randomTable(random);
            int better = random.nextInt(table.rows());
            int spoilt = random.nextInt(table.columns());
            double[] merits = merits(changed(table, shuffled(table.columns(), random), column -> {
                double[] values = Arrays.copyOf(table.values(column), table.rows() + 1);
                values[table.rows()] = values[better] * (column != spoilt ? 1 : table.lowerIsBetter(column) ? 2 : 0.5);
                return values;
            }));
            assertTrue(
                    merits[table.rows()] <= merits[better] + TOLERANCE,
                    () -> "the last row is worse than row " + better + ": " + Arrays.toString(merits));
        }
    }

    /** A row that is best in every column wins alone. */
    @Test
    public void prefersTheRowThatIsBestEverywhere() {
        double[] merits = merits(DecisionTable.builder()
                .higherIsBetter(1, 2, 9, 4)
                .lowerIsBetter(3, 70, 10, 50)
                .build());
        assertTrue(
                merits[1] > merits[0] && merits[1] > merits[2],
                () -> "the second row must win: " + Arrays.toString(merits));
    }

    /** A single row, a constant column and a weight of 0 give finite scores, and rows that are alike get equal ones. */
    @Test
    public void scoresTablesThatTellLittle() {
        scores(DecisionTable.builder().higherIsBetter(1, 4).lowerIsBetter(1, 2).build());
        double[] alike = scores(DecisionTable.builder()
                .higherIsBetter(1, 4, 4, 4)
                .lowerIsBetter(1, 2, 2, 2)
                .build());
        assertArrayEquals(new double[] {alike[0], alike[0], alike[0]}, alike, TOLERANCE);
        double[] merits = merits(DecisionTable.builder()
                .lowerIsBetter(1, 3, 3, 3)
                .higherIsBetter(1, 5, 1, 5)
                .higherIsBetter(0, 1, 9, 2)
                .build());
        assertEquals(merits[0], merits[2], TOLERANCE, "they differ only in a column without weight");
        assertTrue(merits[0] > merits[1], "the one column that tells them apart must decide");
    }

    /** Zeros and negative values give finite scores, or a refusal that names one of them. */
    @Test
    public void takesAnySignOrNamesTheCell() {
        for (double[] values : new double[][] {{3, 0, 1}, {3, -2, 1}, {-3, -2, -1}, {0, 0, 0}, {1, 0, -1}}) {
            for (boolean lower : new boolean[] {false, true}) {
                DecisionTable table = DecisionTable.builder()
                        .higherIsBetter(1, 1, 2, 3)
                        .column(1, lower, Preference.USUAL, values)
                        .build();
                try {
                    scores(table);
                } catch (UnfitTableException e) {
                    assertTrue(table.value(e.row().orElseThrow(), e.column()) <= 0, "it refused a positive value");
                }
            }
        }
    }

    /** Each of its steps has a finite number in every cell. */
    @Test
    public void givesWholeSteps() {
        DecisionTable table = randomTable(new Random(3));
        subject().steps(table).forEach(step -> assertTrue(step.fits(table), step.name()));
    }

    /** One instance gives identical scores for a table each time, and on 16 threads at once. */
    @Test
    public void repeatsItselfOnManyThreads() {
        Ranker ranker = subject();
        Expectations.sameOnManyThreads(seed -> Arrays.toString(ranker.score(randomTable(new Random(seed)))));
    }

    private double[] scores(DecisionTable table) {
        double[] scores = subject().score(table);
        assertEquals(table.rows(), scores.length, "the number of scores");
        assertTrue(
                Arrays.stream(scores).allMatch(Double::isFinite),
                () -> "every score must be finite: " + Arrays.toString(scores));
        return scores;
    }

    /** The scores, turned so that the greatest wins. */
    private double[] merits(DecisionTable table) {
        return Arrays.stream(scores(table))
                .map(score -> subject().lowerIsBetter() ? -score : score)
                .toArray();
    }

    /** Up to 12 rows by 6 columns of whole numbers from 1 to 9, so that there are ties; half the columns have thresholds. */
    private static DecisionTable randomTable(Random random) {
        int rows = 2 + random.nextInt(11);
        DecisionTable.Builder table = DecisionTable.builder();
        for (int column = random.nextInt(6); column >= 0; column--) {
            table.column(
                    0.1 + random.nextDouble(),
                    random.nextBoolean(),
                    random.nextBoolean() ? Preference.USUAL : Preference.of("linear", Map.of("q", 1.0, "p", 4.0)),
                    random.ints(rows, 1, 10).asDoubleStream().toArray());
        }
        return table.build();
    }

    /** A table with its columns in this order, and with other values in them. */
    private static DecisionTable changed(DecisionTable table, List<Integer> columns, IntFunction<double[]> values) {
        DecisionTable.Builder other = DecisionTable.builder();
        for (int column : columns) {
            other.column(
                    table.weights().get(column),
                    table.lowerIsBetter(column),
                    table.preference(column),
                    values.apply(column));
        }
        return other.build();
    }

    private static List<Integer> shuffled(int size, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }
}
