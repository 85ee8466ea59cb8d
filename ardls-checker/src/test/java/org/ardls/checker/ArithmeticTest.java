package org.ardls.checker;

import static org.ardls.checker.Claims.decimal;
import static org.ardls.checker.Claims.exactly;
import static org.ardls.checker.Claims.lowOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.ardls.checker.InverseLaplacian.Edge;
import org.junit.jupiter.api.Test;

/** The checker's tools, against exact decimals and against sums worked by hand. */
class ArithmeticTest {
    private static final BigDecimal UNIT = decimal(BigInteger.ONE);
    private static final MathContext FINE = new MathContext(400);

    private final Random random = new Random(5);

    @Test
    void eachOperationGivesTheNarrowestEnclosureOfItsExactResults() {
        for (int k = 0; k < 100; k++) {
            Enclosure x = any();
            Enclosure y = any();
            assertTight(x.plus(y), corners(x, y, BigDecimal::add));
            assertTight(x.minus(y), corners(x, y, BigDecimal::subtract));
            assertTight(x.times(y), corners(x, y, BigDecimal::multiply));
            assertTight(x.times(-3), corners(x, Enclosure.of(-3), BigDecimal::multiply));
            assertTight(x.min(y), corners(x, y, BigDecimal::min));
            assertTight(x.max(y), corners(x, y, BigDecimal::max));
            assertTight(
                    x.hull(y),
                    Stream.of(x.low(), x.high(), y.low(), y.high())
                            .map(Claims::decimal)
                            .toList());
            assertTight(x.lowerEnd(), List.of(decimal(x.low())));
            Enclosure positive = x.plus(Enclosure.of(5));
            assertTight(positive.inverse(), corners(Enclosure.ONE, positive, (a, b) -> a.divide(b, FINE)));
            BigDecimal root = decimal(positive.high()).sqrt(FINE);
            BigInteger above = positive.aboveRoot().low();
            assertTight(new Enclosure(above.subtract(BigInteger.ONE), above), List.of(root));
            BigDecimal number = BigDecimal.valueOf(random.nextLong(), random.nextInt(60) - 20);
            assertTight(Enclosure.of(number), List.of(number));
        }
    }

    @Test
    void aComparisonHoldsOnlyIfItIsCertain() {
        Enclosure oneToTwo = Enclosure.ONE.hull(Enclosure.of(2));
        assertTrue(oneToTwo.exceeds(Enclosure.ZERO));
        assertFalse(oneToTwo.exceeds(Enclosure.ONE));
        assertFalse(Enclosure.of(2).exceeds(oneToTwo));
        assertTrue(oneToTwo.isAtMost(Enclosure.of(2)));
        assertFalse(oneToTwo.isAtMost(oneToTwo));
        assertThrows(Rejection.class, () -> Enclosure.of(-1).hull(Enclosure.ONE).inverse());
    }

    @Test
    void aProductMayHaveAtMost4096Bits() {
        BigInteger units = BigInteger.ONE.shiftLeft(4094);
        for (Enclosure large :
                List.of(new Enclosure(BigInteger.ZERO, units), new Enclosure(units.negate(), BigInteger.ZERO))) {
            assertEquals(large.plus(large), large.times(2));
            Rejection rejection = assertThrows(Rejection.class, () -> large.times(5));
            assertEquals("a number is too large to work with", rejection.getMessage());
        }
    }

    /** L = B'B, where B has 1 on its diagonal and ±1e499 beside it. Its inverse has 1e499 to the power 2n - 2. */
    @Test
    void anInverseCannotGrowWithoutLimit() {
        Enclosure huge = Enclosure.of(new BigDecimal("1e499"));
        List<Edge> edges = List.of(
                new Edge(0, 1, huge),
                new Edge(1, 2, huge.negated()),
                new Edge(0, 3, Enclosure.ONE.minus(huge)),
                new Edge(1, 3, Enclosure.ONE.plus(huge.squared())),
                new Edge(2, 3, Enclosure.ONE.plus(huge.squared()).plus(huge)));
        Rejection rejection = assertThrows(Rejection.class, () -> new InverseLaplacian(4, edges, "no"));
        assertEquals("a number is too large to work with", rejection.getMessage());
    }

    /** The digits are from Python's decimal module, and go beyond the enclosures' own. */
    @Test
    void exponentialsEncloseKnownValues() {
        Exponentials exp = new Exponentials();
        assertEncloses(
                exp.of(1),
                "1.0000000009313225750491593847538340347920469844993447701933340209396785855309108527498781178820618249"
                        + "34088405123632438252515574400887996165443090729098611879004071820577534247");
        assertEncloses(
                exp.of(-1),
                "0.9999999990686774258182023532345695124766082882404639327074361789532852185435322441546661201616440842"
                        + "395086044136289395456374918008779516775696450553520141170941992182718178346");
        assertEncloses(
                exp.of(-12345678901L),
                "0.0000101523083016007306236715002824389664883568259508475782833925066794064336554534646661433187604887"
                        + "8850950792207634413581920455343663869841956832457440674770080349219800655692118");
        assertEquals(Enclosure.ONE, exp.of(0));
        assertTrue(exp.of(Exponentials.MOST_TICKS).exceeds(exp.of(-Exponentials.MOST_TICKS)));
        assertThrows(Rejection.class, () -> exp.of(Exponentials.MOST_TICKS + 1));
        assertThrows(Rejection.class, () -> exp.of(-Exponentials.MOST_TICKS - 1));
    }

    @Test
    void aZoneKeepsWhatItsLimitsImplyAndNoMore() {
        Zone zone = new Zone(4);
        zone.limit(0, 1, 5);
        zone.limit(2, 3, -20);
        zone.limit(1, 2, 7);
        zone.limit(0, 1, 6);
        assertEquals(
                List.of(5L, 12L, -8L, 8L),
                List.of(zone.upper(0, 1), zone.upper(0, 2), zone.upper(0, 3), zone.lower(3, 0)));
        assertEquals(new Zone(4).upper(3, 0), zone.upper(3, 0));
        assertEquals(new Zone(4).upper(2, 1), zone.upper(2, 1));
        Zone point = new Zone(zone);
        point.limit(3, 0, 8);
        assertFalse(point.isEmpty());
        assertEquals(5, point.lower(0, 1));
        zone.limit(3, 0, 7);
        zone.limit(0, 1, 9);
        assertTrue(zone.isEmpty());
    }

    @Test
    void aLimitSaysNothingOfANodeThatIsNotJoinedToIt() {
        Zone zone = new Zone(3);
        zone.limit(0, 1, -5);
        long none = new Zone(3).upper(0, 1);
        assertEquals(List.of(none, none), List.of(zone.upper(0, 2), zone.upper(2, 1)));
    }

    /** With node 2 held, L = [[5, -2], [-2, 1]], whose inverse is [[1, 2], [2, 5]]. */
    @Test
    void aLaplacianIsInvertedOnlyIfItIsPositiveDefinite() {
        InverseLaplacian inverse = triangle(-1);
        assertEquals(1, lowOf(inverse.resistance(0, 2)), 1e-15);
        assertEquals(5, lowOf(inverse.resistance(2, 1)), 1e-15);
        assertEquals(2, lowOf(inverse.resistance(0, 1)), 1e-15);
        assertEquals(9 - 12 + 5, lowOf(inverse.form(new Enclosure[] {exactly(3), exactly(-1), exactly(77)})), 1e-15);
        assertEquals(
                "no", assertThrows(Rejection.class, () -> triangle(-1.2001)).getMessage());
    }

    private static InverseLaplacian triangle(double weight) {
        return new InverseLaplacian(
                3,
                List.of(new Edge(0, 1, exactly(2)), new Edge(2, 0, exactly(3)), new Edge(1, 2, exactly(weight))),
                "no");
    }

    private Enclosure any() {
        BigInteger one = new BigInteger(Enclosure.BITS + 3, random)
                .subtract(Enclosure.of(4).low());
        BigInteger other = new BigInteger(Enclosure.BITS + 3, random)
                .subtract(Enclosure.of(4).low());
        return new Enclosure(one.min(other), one.max(other));
    }

    private static List<BigDecimal> corners(Enclosure x, Enclosure y, BinaryOperator<BigDecimal> operation) {
        return Stream.of(x.low(), x.high())
                .flatMap(a -> Stream.of(y.low(), y.high()).map(b -> operation.apply(decimal(a), decimal(b))))
                .toList();
    }

    private static void assertTight(Enclosure enclosure, List<BigDecimal> values) {
        BigDecimal below = values.stream().reduce(BigDecimal::min).orElseThrow().subtract(decimal(enclosure.low()));
        BigDecimal above = decimal(enclosure.high())
                .subtract(values.stream().reduce(BigDecimal::max).orElseThrow());
        assertTrue(below.signum() >= 0 && below.compareTo(UNIT) < 0, "the lower end");
        assertTrue(above.signum() >= 0 && above.compareTo(UNIT) < 0, "the upper end");
    }

    private static void assertEncloses(Enclosure enclosure, String digits) {
        assertTrue(decimal(enclosure.low()).compareTo(new BigDecimal(digits)) < 0);
        assertTrue(decimal(enclosure.high()).compareTo(new BigDecimal(digits)) > 0);
        assertTrue(enclosure.high().subtract(enclosure.low()).bitLength() < 50);
    }
}
