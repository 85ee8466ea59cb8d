package org.ardls.rankers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ardls.api.DecisionTable;
import org.ardls.api.Preference;
import org.ardls.api.UnfitTableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrometheeTest {
    /** Values and thresholds lie on one grid of decimals, so ties and differences of exactly q and p are frequent. */
    @ParameterizedTest
    @ValueSource(strings = {"usual", "u-shape", "v-shape", "level", "linear", "gaussian"})
    void theFastPathEqualsTheDoubleLoopOnTheTypedDecimals(String type) {
        int onAThreshold = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            BigDecimal step =
                    new BigDecimal(List.of("0.1", "0.05", "0.007", "3", "1e-9").get(seed % 5));
            BigDecimal origin =
                    step.multiply(BigDecimal.valueOf(List.of(0, -7, 1000).get(seed % 3)));
            List<BigDecimal> values = random.ints(1 + random.nextInt(40), 0, 15)
                    .mapToObj(k -> origin.add(step.multiply(BigDecimal.valueOf(k))))
                    .toList();
            BigDecimal q = step.multiply(BigDecimal.valueOf(random.nextInt(4)));
            BigDecimal p =
                    q.add(step.multiply(BigDecimal.valueOf(random.nextInt(5) + (type.equals("gaussian") ? 1 : 0))));
            boolean lower = random.nextBoolean();
            double[] expected = new double[values.size()];
            for (int a = 0; a < expected.length; a++) {
                for (BigDecimal other : values) {
                    BigDecimal lead = lower
                            ? other.subtract(values.get(a))
                            : values.get(a).subtract(other);
                    expected[a] += (preference(type, lead, q, p) - preference(type, lead.negate(), q, p))
                            / Math.max(1, expected.length - 1);
                    onAThreshold += lead.signum() > 0 && (lead.compareTo(q) == 0 || lead.compareTo(p) == 0) ? 1 : 0;
                }
            }
            DecisionTable table = DecisionTable.builder()
                    .column(
                            1,
                            lower,
                            form(type, q.doubleValue(), p.doubleValue()),
                            values.stream().mapToDouble(BigDecimal::doubleValue).toArray())
                    .build();
            assertArrayEquals(expected, new Promethee().score(table), 1e-12, "seed " + seed);
        }
        assertTrue(onAThreshold > 1000, "the tables must meet the thresholds");
    }

    @Test
    void aHugeValueDoesNotDrownTheLeadsAmongSmallOnes() {
        DecisionTable table = DecisionTable.builder()
                .column(1, false, form("v-shape", 0, 1), -1e18, 0.25, 0.5, 1e18)
                .build();
        assertArrayEquals(new double[] {-1, -0.25 / 3, 0.25 / 3, 1}, new Promethee().score(table), 1e-15);
    }

    @Test
    void theGaussianFormHasALimitAndNamesItsColumn() {
        double[] values = new double[10_001];
        DecisionTable table = DecisionTable.builder()
                .higherIsBetter(1, values)
                .column(1, false, form("gaussian", 0, 1), values)
                .build();
        UnfitTableException refusal = assertThrows(UnfitTableException.class, () -> new Promethee().score(table));
        assertEquals(1, refusal.column());
        assertTrue(refusal.getMessage().contains("at most 10,000"));
    }

    private static Preference form(String type, double q, double p) {
        return Preference.of(
                type,
                switch (type) {
                    case "usual" -> Map.of();
                    case "u-shape" -> Map.of("q", q);
                    case "v-shape" -> Map.of("p", p);
                    case "gaussian" -> Map.of("s", p);
                    default -> Map.of("q", q, "p", p);
                });
    }

    /** The six forms of Brans and Vincke, in exact decimals. */
    private static double preference(String type, BigDecimal d, BigDecimal q, BigDecimal p) {
        if (d.signum() <= 0) {
            return 0;
        }
        boolean aboveQ = d.compareTo(q) > 0;
        boolean aboveP = d.compareTo(p) > 0;
        return switch (type) {
            case "usual" -> 1;
            case "u-shape" -> aboveQ ? 1 : 0;
            case "v-shape" -> aboveP ? 1 : d.doubleValue() / p.doubleValue();
            case "level" -> aboveP ? 1 : aboveQ ? 0.5 : 0;
            case "linear" ->
                aboveP
                        ? 1
                        : aboveQ ? d.subtract(q).doubleValue() / p.subtract(q).doubleValue() : 0;
            default -> 1 - Math.exp(-Math.pow(d.doubleValue() / p.doubleValue(), 2) / 2);
        };
    }
}
