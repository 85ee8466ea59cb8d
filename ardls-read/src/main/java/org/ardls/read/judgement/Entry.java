package org.ardls.read.judgement;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What someone typed where a number belongs, and how precisely.
 *
 * @param text as typed
 * @param kind what it is
 * @param value a number's value, else NaN
 * @param unit the worth of a decimal's last digit; 0 for integers and fractions, which are exact
 */
public record Entry(String text, Kind kind, double value, double unit) {
    /** An empty cell. */
    public static final Entry EMPTY = new Entry("", Kind.MISSING, Double.NaN, 0);

    private static final Set<String> MISSING_MARKS =
            Set.of("na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", "none", "?", ".");

    /** Covers the arithmetic of programs that write all their digits, in single precision too. */
    private static final double ARITHMETIC = 1e-7;

    /** Judgements and names repeat, and parsing 17 digits or a date is slow. Entries are immutable, so a race only parses one twice. */
    private static final @Nullable Entry[] RECENT = new Entry[1024];

    private static final int LONGEST_KEPT = 100;

    /** What an entry can be. */
    public enum Kind {
        /** Nothing, a dash, NA or the like. */
        MISSING,
        NUMBER,
        /** What a spreadsheet makes of a typed fraction. */
        DATE,
        WORD
    }

    /** Reads tidy text. */
    public static Entry of(String text) {
        if (text.isEmpty()) {
            return EMPTY;
        }
        int slot = text.hashCode() & (RECENT.length - 1);
        Entry recent = RECENT[slot];
        if (recent != null && recent.text.equals(text)) {
            return recent;
        }
        Entry number = Numerals.parse(text);
        if (number != null) {
            RECENT[slot] = number;
            return number;
        }
        Kind kind = Kind.WORD;
        if (isDashes(text) || (text.length() <= 4 && MISSING_MARKS.contains(text.toLowerCase(Locale.ROOT)))) {
            kind = Kind.MISSING;
        } else if (Dates.fractions(text).length > 0) {
            kind = Kind.DATE;
        }
        Entry entry = new Entry(text, kind, Double.NaN, 0);
        RECENT[slot] = text.length() <= LONGEST_KEPT ? entry : recent;
        return entry;
    }

    private static boolean isDashes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != '-' && c != '_' && c != 0x2212 && (c < 0x2010 || c > 0x2015)) {
                return false;
            }
        }
        return true;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    public boolean isWord() {
        return kind == Kind.WORD;
    }

    /** Whether it is what a formula shows when it fails, such as #DIV/0!. */
    public boolean isError() {
        return text.startsWith("#") && (text.endsWith("!") || text.endsWith("?"));
    }

    /** Whether it is what a template's formula for the reciprocal shows while its partner is empty. */
    public boolean isDivisionByZero() {
        return text.equals("#DIV/0!");
    }

    /** Whether it is a number that is off Saaty's scale. */
    public boolean isOffScale() {
        return isNumber() && value != 0 && Double.isNaN(onScale());
    }

    /** Whether it gives no judgement: it is missing, or 0. */
    public boolean isAbsent() {
        return kind == Kind.MISSING || value == 0;
    }

    /** Whether it is a number other than 0, or a date that may have been one. */
    public boolean isValue() {
        return kind == Kind.DATE || (isNumber() && value != 0);
    }

    public boolean isOne() {
        return Math.abs(value - 1) <= ARITHMETIC;
    }

    /** Whether it may stand where an item meets itself: 1, nothing, or a mark that crosses the cell out. */
    public boolean fitsDiagonal() {
        return isOne() || isAbsent() || (text.length() == 1 && "xX*/\\\u00D7".contains(text));
    }

    /** Whether it could be this exact value, rounded or cut short at its last digit. */
    public boolean couldBe(double exact) {
        return lowest() <= exact * (1 + ARITHMETIC) && highest() >= exact * (1 - ARITHMETIC);
    }

    /** Whether the two could be each other's reciprocals. A date stands for any fraction that it was made from. */
    public boolean isReciprocalOf(Entry other) {
        if (kind == Kind.DATE) {
            return other.isNumber() && !Double.isNaN(fractionConfirmedBy(other));
        } else if (other.kind == Kind.DATE) {
            return other.isReciprocalOf(this);
        }
        return value > 0
                && other.value > 0
                && lowest() * other.lowest() <= 1 + ARITHMETIC
                && highest() * other.highest() >= 1 - ARITHMETIC;
    }

    /** The fraction that this date was typed as, given its partner across the diagonal, or NaN. */
    double fractionConfirmedBy(Entry partner) {
        for (double fraction : Dates.fractions(text)) {
            if (partner.couldBe(1 / fraction)) {
                return fraction;
            }
        }
        return Double.NaN;
    }

    /** The value of Saaty's scale, 1/9 to 9, that it is or, with two decimal places or more, stands for; else NaN. */
    public double onScale() {
        for (int k = 1; k <= 9; k++) {
            if (Math.abs(value - k) <= ARITHMETIC) {
                return k;
            } else if (Math.abs(value * k - 1) <= ARITHMETIC || (k > 1 && unit < 0.05 && couldBe(1.0 / k))) {
                return 1.0 / k;
            }
        }
        return Double.NaN;
    }

    /** Whether this is a number like 1,500, whose mark could also part thousands. */
    public boolean couldBeThousands(char mark) {
        int at = text.indexOf(mark);
        return unit > 0 && at >= 1 && at <= 3 && at == text.length() - 4 && value >= 1;
    }

    private double lowest() {
        return value - unit / 2;
    }

    /** Just short of the next digit: 0.1 is never 1/5 cut short. */
    private double highest() {
        return value + unit * 0.999;
    }
}
