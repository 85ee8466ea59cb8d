package org.ardls.checker;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A real number that is known to lie between two integers, in units of 2<sup>-512</sup>. Every operation rounds outward,
 * so its result encloses the true result for any numbers in the operands. A comparison is true only if it is certain.
 */
record Enclosure(BigInteger low, BigInteger high) {
    static final int BITS = 512;

    /** Without a limit, the entries of a 100×100 inverse could be made to grow to 300,000 bits each. */
    private static final int MOST_BITS = 4096;

    static final Enclosure ZERO = of(0);
    static final Enclosure ONE = of(1);

    static Enclosure of(long integer) {
        return dyadic(integer, 0);
    }

    /** Exactly numerator / 2<sup>bits</sup>. */
    static Enclosure dyadic(long numerator, int bits) {
        BigInteger units = BigInteger.valueOf(numerator).shiftLeft(BITS - bits);
        return new Enclosure(units, units);
    }

    static Enclosure of(BigDecimal decimal) {
        BigDecimal plain = decimal.setScale(Math.max(0, decimal.scale()));
        BigInteger numerator = plain.unscaledValue().shiftLeft(BITS);
        BigInteger denominator = BigInteger.TEN.pow(plain.scale());
        return new Enclosure(floor(numerator, denominator), ceiling(numerator, denominator));
    }

    Enclosure plus(Enclosure other) {
        return new Enclosure(low.add(other.low), high.add(other.high));
    }

    Enclosure minus(Enclosure other) {
        return plus(other.negated());
    }

    Enclosure negated() {
        return new Enclosure(high.negate(), low.negate());
    }

    Enclosure times(Enclosure other) {
        BigInteger a = low.multiply(other.low);
        BigInteger b = low.multiply(other.high);
        BigInteger c = high.multiply(other.low);
        BigInteger d = high.multiply(other.high);
        BigInteger least = a.min(b).min(c).min(d);
        BigInteger greatest = a.max(b).max(c).max(d);
        int bits = Math.max(least.bitLength(), greatest.bitLength()) - BITS;
        Rejection.unless(bits <= MOST_BITS, "a number is too large to work with");
        return new Enclosure(
                least.shiftRight(BITS), greatest.negate().shiftRight(BITS).negate()); // a shift rounds down
    }

    Enclosure times(long factor) {
        return times(of(factor));
    }

    Enclosure squared() {
        return times(this);
    }

    /** 1 over a number that is certainly positive. */
    Enclosure inverse() {
        Rejection.unless(exceeds(ZERO), "a number that must be positive is not, or is too small to work with");
        BigInteger one = BigInteger.ONE.shiftLeft(2 * BITS);
        return new Enclosure(floor(one, high), ceiling(one, low));
    }

    Enclosure over(Enclosure positive) {
        return times(positive.inverse());
    }

    /** An exact number that is above the square root of this one, which is not negative. */
    Enclosure aboveRoot() {
        BigInteger root = high.shiftLeft(BITS).sqrt().add(BigInteger.ONE);
        return new Enclosure(root, root);
    }

    Enclosure min(Enclosure other) {
        return new Enclosure(low.min(other.low), high.min(other.high));
    }

    Enclosure max(Enclosure other) {
        return new Enclosure(low.max(other.low), high.max(other.high));
    }

    /** Encloses both numbers and all between them. */
    Enclosure hull(Enclosure other) {
        return new Enclosure(low.min(other.low), high.max(other.high));
    }

    /** Its lower end, as an exact number. */
    Enclosure lowerEnd() {
        return new Enclosure(low, low);
    }

    boolean exceeds(Enclosure other) {
        return low.compareTo(other.high) > 0;
    }

    boolean isAtMost(Enclosure other) {
        return high.compareTo(other.low) <= 0;
    }

    private static BigInteger floor(BigInteger numerator, BigInteger positive) {
        return numerator.subtract(numerator.mod(positive)).divide(positive);
    }

    private static BigInteger ceiling(BigInteger numerator, BigInteger positive) {
        return floor(numerator.negate(), positive).negate();
    }
}
