package org.ardls.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them, the same in every locale. It avoids {@code Formatter}, which is slow to start. */
public final class Figures {
    private Figures() {}

    /** With this many decimals; from a billion up, with an exponent. */
    public static String fixed(double value, int decimals) {
        if (!(Math.abs(value) < 1e9)) {
            return rounded(value, decimals + 1);
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** With at most this many significant digits, and an exponent only for the very large and the very small. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal number =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        if (exponent >= -4 && exponent < 9) {
            return number.toPlainString();
        }
        return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /**
     * Reads a decimal number, with or without an exponent, or a fraction of two.
     *
     * @throws NumberFormatException for anything else, "NaN" and "1f" included
     */
    public static double parse(String text) {
        int slash = text.indexOf('/');
        double numerator = new BigDecimal((slash < 0 ? text : text.substring(0, slash)).strip()).doubleValue();
        return slash < 0
                ? numerator
                : numerator / new BigDecimal(text.substring(slash + 1).strip()).doubleValue();
    }

    /** In the fewest digits that read back as the same number, and without a point if it is whole. */
    public static String exact(double value) {
        return rounded(value, 20);
    }

    /** A judgement as it is typed: 3, 1/3, 2.5. */
    public static String judgement(double value) {
        return value < 1 && !rounded(value, 3).equals("1") ? "1/" + rounded(1 / value, 3) : rounded(value, 3);
    }

    /** A count and its noun: "1 pair", "2 pairs". */
    public static String count(long number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
